/* Earley's item sets for a word, as the course's records (i, j, A, α, β) or as dotted items with their
 * origins. */
#include "core/parse/earley.h"
#include "core/notation/declarations.h"
#include "grader/kinds/answer_text.h"
#include "grader/kinds/items.h"

/* Items are compared as text, so that one which is no rule of the grammar has a place too. */
typedef struct {
    Arena *arena;
    const Grammar *g;
    Lexicon symbols;
    Word word;
    Names *sets; /* for each position */
    Position *places;
    Findings *findings;
} Reader;

static const char *item_text(Arena *arena, const Grammar *g, const Rule *rule, int dot, int origin) {
    return text_format(arena, "[%s, %d]", dotted_text(arena, g, rule, dot), origin);
}

static void add_item(Reader *r, int position, const Rule *rule, int dot, int origin) {
    if (position == NONE || position > r->word.count || origin == NONE) {
        FINDING(r->findings, rule->at, "syntax.earley-positions");
        return;
    }
    r->places[position] = r->sets[position].list.count == 0 ? rule->at : r->places[position];
    names_add(r->arena, &r->sets[position], item_text(r->arena, r->g, rule, dot, origin));
}

typedef struct {
    int origin;
    int position;
    Codepoint closer;
    Rule rule;
    int dot;
} Record;

/* `L,,S` can be cut at either comma. α ends with a comma if that is the letter which it read last. */
static bool ends_with_comma(const Reader *r, const Record *record) {
    Symbol comma = grammar_find_terminal(r->g, ",");
    return comma != NONE && record->origin < record->position && record->position <= r->word.count &&
           grammar_spell(r->arena, r->g, r->word).items[record->position - 1] == comma;
}

/* α and β may hold commas and brackets. Of the ways to cut them, one that makes a rule is taken, or else
 * the first that can be followed by another record. Returns the index after the record, or NONE. */
static int read_halves(Reader *r, Span line, int from, Record *record) {
    enum { LONGEST = 200 };
    int found = NONE;
    Span near = span_slice(line, 0, from + LONGEST);
    for (int comma = span_find(near, from, ','); comma != NONE; comma = span_find(near, comma + 1, ',')) {
        Form before;
        Form after;
        bool is_letter_too =
            span_at(line, span_skip_spaces(line, comma + 1)) == ',' && ends_with_comma(r, record);
        if (is_letter_too || !read_form(&r->symbols, span_slice(line, from, comma), &before, r->findings))
            continue;
        for (int close = span_find(near, comma, record->closer); close != NONE;
             close = span_find(near, close + 1, record->closer)) {
            if (!read_form(&r->symbols, span_slice(line, comma + 1, close), &after, r->findings))
                break;
            Form body = ints_concat(r->arena, before, after);
            bool is_rule = grammar_find_rule(r->g, record->rule.head, body) != NONE;
            if (span_at(line, close + 1) == record->closer || (!is_rule && found != NONE))
                continue;
            record->rule.body = body;
            record->dot = before.count;
            found = close + 1;
            if (is_rule)
                return found;
        }
    }
    return found;
}

/* Says whether the line has records. */
static bool read_records(Reader *r, Span line) {
    enum { LONGEST_START = 60 };
    bool has_any = false;
    for (int at = 0; at < line.count; at++) {
        if (!utf8_contains("([", span_at(line, at)))
            continue;
        Spans fields = span_split(r->arena, span_slice(line, at + 1, at + LONGEST_START), ",");
        if (fields.count < 4)
            continue;
        Record record = {.origin = span_number(span_trim(fields.items[0])),
                         .position = span_number(span_trim(fields.items[1])),
                         .closer = span_at(line, at) == '(' ? ')' : ']',
                         .rule = {.head = lexicon_find(&r->symbols, fields.items[2]),
                                  .at = span_position(span_slice(line, at, at + 1))}};
        if (record.origin == NONE || record.position == NONE || span_has_any(fields.items[2], "→"))
            continue;
        int from = at + 4 + fields.items[0].count + fields.items[1].count + fields.items[2].count;
        bool has_head = record.rule.head != NONE && is_variable(r->g, record.rule.head);
        int end = has_head ? read_halves(r, line, from, &record) : NONE;
        has_any = true;
        if (end == NONE) {
            FINDING(r->findings, record.rule.at, "syntax.record");
            break;
        }
        add_item(r, record.position, &record.rule, record.dot, record.origin);
        at = end - 1;
    }
    return has_any;
}

/* Where an item starts and ends; NONE for what is not written. */
typedef struct {
    int origin;
    int position;
} Extent;

/* The first two numbers of a text, before any word but one that names the origin. */
static Extent read_extent(Arena *arena, Span text) {
    int numbers[] = {NONE, NONE};
    for (int at = 0, count = 0, end; at < text.count && count < 2; at = int_max(end, at + 1)) {
        for (end = at; is_letter(span_at(text, end));)
            end++;
        bool names_origin =
            end > at && count == 0 &&
            text_in_list(span_folded(arena, span_slice(text, at, end)), "origin origen start inicio");
        if (end > at && !names_origin)
            break;
        while (!names_origin && is_digit(span_at(text, end)))
            end++;
        if (end > at && !names_origin)
            numbers[count++] = span_number(span_slice(text, at, end));
        int next = int_max(end, at + 1);
        if (count > 0 && (utf8_contains("])", span_at(text, next)) || span_has_gap(text, next)))
            break;
    }
    return (Extent){numbers[0], numbers[1]};
}

/* It mostly follows the item, but may lead it: `[0, A -> α • β]` or `[0, 2] A -> α • β`. */
static Extent extent_of(Arena *arena, const WrittenItem *item) {
    int open = item->lead.count - 1;
    while (open >= 0 && !utf8_contains("([", span_at(item->lead, open)))
        open--;
    Span group = open >= 0 ? span_from(item->lead, open) : (Span){0};
    Extent before = read_extent(arena, group);
    Extent after = read_extent(arena, item->rest);
    if (before.origin != NONE && !span_has_any(group, "])"))
        return before;
    return after.origin == NONE && before.position != NONE ? before : after;
}

/* The closing sentence may cite an item that the last set lacks. */
static bool cites_absent_item(Arena *arena, Span line) {
    return span_has_any(line, "∉") ||
           (mentions(arena, line, "como porque since because") && mentions(arena, line, "no not"));
}

static void read_chart(Reader *r, Spans lines) {
    bool has_names = has_named_sets(r->arena, &r->symbols, lines);
    int position = NONE;
    EACH (line, lines) {
        if (findings_stop_reading(r->findings) || cites_absent_item(r->arena, *line) ||
            read_records(r, *line))
            continue;
        Span before;
        WrittenItems items = read_items(r->arena, r->g, &r->symbols, *line, &before, r->findings);
        int label = has_names ? set_label(r->arena, before) : bare_label(before);
        position = label != NONE ? label : position;
        EACH (item, items) {
            if (item->rule.head == NONE) /* an added start symbol, which some books have */
                continue;
            Extent extent = extent_of(r->arena, item);
            add_item(r, extent.position != NONE ? extent.position : position, &item->rule, item->dot,
                     extent.origin);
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
        bool is_optional = position == r->word.count && position > 0 && item->origin == position;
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
                problem->word,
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
