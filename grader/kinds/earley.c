/* Earley's item sets for a word, as the course's records (i, j, A, α, β) or as dotted items with their
 * origins. */
#include "core/parse/earley.h"
#include "grader/kinds/answer_text.h"
#include "grader/kinds/items.h"

/* Items are compared as text, so that one which is no rule of the grammar has a place too. */
typedef struct {
    Arena *arena;
    const Grammar *g;
    Lexicon symbols;
    int length;
    Names *sets; /* for each position */
    Position *places;
    Findings *findings;
} Reader;

static const char *item_text(Arena *arena, const Grammar *g, const Rule *rule, int dot, int origin) {
    return text_format(arena, "[%s, %d]", dotted_text(arena, g, rule, dot), origin);
}

static void add_item(Reader *r, int position, const Rule *rule, int dot, int origin) {
    if (position == NONE || position > r->length || origin == NONE) {
        FINDING(r->findings, rule->at, "syntax.earley-positions");
        return;
    }
    r->places[position] = r->sets[position].list.count == 0 ? rule->at : r->places[position];
    names_add(r->arena, &r->sets[position], item_text(r->arena, r->g, rule, dot, origin));
}

/* α and β may hold commas and brackets. Of the ways to cut them, one that makes a rule is taken, or else
 * the first that can be followed by another record. Returns the index after the record, or NONE. */
static int read_halves(Reader *r, Span line, int from, Rule *rule, int *dot) {
    enum { LONGEST = 200 };
    int found = NONE;
    Span near = span_slice(line, 0, from + LONGEST);
    for (int comma = span_find(near, from, ','); comma != NONE; comma = span_find(near, comma + 1, ',')) {
        Form before;
        Form after;
        for (int close = span_find(near, comma, ')');
             close != NONE && read_form(&r->symbols, span_slice(line, from, comma), &before, r->findings);
             close = span_find(near, close + 1, ')')) {
            if (!read_form(&r->symbols, span_slice(line, comma + 1, close), &after, r->findings))
                break;
            Form body = ints_concat(r->arena, before, after);
            bool is_rule = grammar_find_rule(r->g, rule->head, body) != NONE;
            if (span_at(line, close + 1) != ')' && (is_rule || found == NONE)) {
                rule->body = body;
                *dot = before.count;
                found = close + 1;
            }
            if (is_rule && found == close + 1)
                return found;
        }
    }
    return found;
}

/* Says whether the line has records. */
static bool read_records(Reader *r, Span line) {
    bool has_any = false;
    for (int at = span_find(line, 0, '('); at != NONE; at = span_find(line, at + 1, '(')) {
        Spans fields = span_split(r->arena, span_slice(line, at + 1, at + 60), ",");
        if (fields.count < 4 || span_number(span_trim(fields.items[0])) == NONE ||
            span_number(span_trim(fields.items[1])) == NONE)
            continue;
        Rule rule = {.head = lexicon_find(&r->symbols, fields.items[2]),
                     .at = span_position(span_slice(line, at, at + 1))};
        int dot = 0;
        int from = at + 4 + fields.items[0].count + fields.items[1].count + fields.items[2].count;
        int end = rule.head == NONE || !is_variable(r->g, rule.head)
                      ? NONE
                      : read_halves(r, line, from, &rule, &dot);
        has_any = true;
        if (end == NONE) {
            FINDING(r->findings, rule.at, "syntax.record");
            break;
        }
        add_item(r, span_number(span_trim(fields.items[1])), &rule, dot,
                 span_number(span_trim(fields.items[0])));
        at = end - 1;
    }
    return has_any;
}

/* The first two numbers of a text, before any word; NONE for each that is not there. */
static void read_positions(Span text, int numbers[2]) {
    numbers[0] = numbers[1] = NONE;
    for (int at = 0, count = 0; at < text.count && count < 2 && !is_letter(span_at(text, at)); at++) {
        int end = at;
        while (is_digit(span_at(text, end)))
            end++;
        if (end > at)
            numbers[count++] = span_number(span_slice(text, at, end));
        at = int_max(at, end - 1);
        if (count > 0 && (utf8_contains("])", span_at(text, at + 1)) || span_has_gap(text, at + 1)))
            return;
    }
}

static void read_chart(Reader *r, Spans lines) {
    int position = NONE;
    EACH (line, lines) {
        if (findings_stop_reading(r->findings) || read_records(r, *line))
            continue;
        Span before;
        WrittenItems items = read_items(r->arena, r->g, &r->symbols, *line, &before, r->findings);
        position = set_label(r->arena, before) != NONE ? set_label(r->arena, before) : position;
        EACH (item, items) {
            int numbers[2];
            read_positions(item->rest, numbers);
            if (item->rule.head !=
                NONE) /* else it is the item of an added start symbol, which some books have */
                add_item(r, numbers[1] != NONE ? numbers[1] : position, &item->rule, item->dot, numbers[0]);
        }
    }
}

static const char *chart_text(Arena *arena, const Names *sets, int length) {
    Buffer out = {.arena = arena};
    for (int position = 0; position <= length; position++) {
        buffer_format(&out, "S%d:\n", position);
        EACH (item, sets[position].list)
            buffer_format(&out, "  %s\n", *item);
    }
    return buffer_text(&out);
}

static const char *model_item_text(Arena *arena, const Grammar *g, const EarleyItem *item) {
    return item_text(arena, g, &g->rules.items[item->rule], item->dot, item->origin);
}

/* Which operation adds the item, and from which other. */
static const char *key_for(const Grammar *g, const EarleyItem *item) {
    if (item->dot == 0)
        return "cell.earley-predict";
    return is_variable(g, body_of(g, item->rule).items[item->dot - 1]) ? "cell.earley-complete"
                                                                       : "cell.earley-scan";
}

static void mark_set(const Reader *r, const EarleyChart *chart, int position, Tally *tally) {
    const char *label = text_of_int(r->arena, position);
    Names model = {0};
    EACH (item, chart->sets[position]) {
        const char *text = model_item_text(r->arena, r->g, item);
        const EarleyItem *previous = earley_item_at(chart, item->previous);
        names_add(r->arena, &model, text);
        /* Predictions at the end of the word can lead to nothing, and may be left out. */
        bool is_optional = position == r->length && position > 0 && item->origin == position;
        if (!is_optional && !tally_part(tally, true, names_find(&r->sets[position], text) != NONE))
            CELL_FINDING(r->findings, r->places[position], label, text, key_for(r->g, item), label, text,
                         previous ? model_item_text(r->arena, r->g, previous) : "",
                         symbol_name(r->g, item->dot == 0 ? r->g->rules.items[item->rule].head
                                                          : body_of(r->g, item->rule).items[item->dot - 1]));
    }
    EACH (text, r->sets[position].list)
        if (!tally_part(tally, false, names_find(&model, *text) != NONE))
            CELL_FINDING(r->findings, r->places[position], label, *text, "cell.earley-unwanted", label,
                         *text);
}

static void grade(Arena *arena, const Problem *problem, const Source *source, Result *result) {
    const Grammar *g = given_grammar(problem);
    int length = problem->word.count;
    Reader r = {arena,
                g,
                lexicon_of_grammar(arena, g, SYMBOLS_VARIABLES | SYMBOLS_TERMINALS),
                length,
                NEW_ARRAY(arena, Names, length + 1),
                NEW_ARRAY(arena, Position, length + 1),
                &result->findings};
    Spans lines;
    if (answer_flat_lines(arena, source, problem->alphabet, &lines, r.findings))
        read_chart(&r, lines);
    int items = 0;
    for (int position = 0; position <= length; position++)
        items += r.sets[position].list.count;
    if (items == 0 && !findings_stop_reading(r.findings))
        FINDING(r.findings, (Position){.line = 1}, "syntax.record");
    if (findings_stop_reading(r.findings))
        return;
    result->read_as = chart_text(arena, r.sets, length);
    EarleyChart chart = earley_chart(arena, g, problem->word);
    Tally tally = {0};
    for (int position = 0; position <= length; position++)
        mark_set(&r, &chart, position, &tally);
    result_by_parts(result, tally);
}

static const char *solve(Arena *arena, const Problem *problem, Findings *steps) {
    const Grammar *g = given_grammar(problem);
    EarleyChart chart = earley_chart(arena, g, problem->word);
    Names *sets = NEW_ARRAY(arena, Names, chart.length + 1);
    for (int position = 0; position <= chart.length; position++) {
        EACH (item, chart.sets[position]) {
            const char *key = item->dot == 0                                     ? "working.predict"
                              : text_equal(key_for(g, item), "cell.earley-scan") ? "working.scan"
                                                                                 : "working.complete";
            names_add(arena, &sets[position], model_item_text(arena, g, item));
            FINDING(steps, NOWHERE, key, text_of_int(arena, position), LAST(sets[position].list));
        }
    }
    FINDING(steps, NOWHERE, chart.accepted ? "working.accepted" : "working.rejected");
    return chart_text(arena, sets, chart.length);
}

const Kind kind_earley = {
    .name = "earley", .needs = NEEDS_GRAMMAR, .required_keys = "word", .grade = grade, .solve = solve};
