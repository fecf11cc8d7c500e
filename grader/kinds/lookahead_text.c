#include "grader/kinds/lookahead_text.h"

#include "core/notation/characters.h"
#include "core/notation/declarations.h"
#include "core/notation/table_read.h"
#include "core/parse/first_follow.h"

static const char *const names[WHICH_COUNT] = {
    "first firsts fi p pr prim primero primeros iniciales cabecera",
    "follow follows fo s sig siguiente siguientes seguidores"};

typedef struct {
    Arena *arena;
    const Grammar *g;
    Lexicon variables;
    Lexicon symbols;
    WrittenSet *sets;
    int count;
    Findings *findings;
} Reader;

Symbol epsilon_member(const Grammar *g) {
    return end_marker(g) + 1;
}

static bool read_members(Reader *r, Span text, Bitset set) {
    Spans members = spells_nothing(r->arena, text) && lexicon_find(&r->symbols, text) == NONE
                        ? (Spans){0}
                        : set_members(r->arena, text);
    EACH (member, members) {
        Form form;
        if (!read_form(&r->symbols, *member, &form, r->findings))
            return false;
        EACH (symbol, form)
            bitset_add(set, *symbol);
        if (form.count == 0 || span_has_any(*member, "ελ"))
            bitset_add(set, epsilon_member(r->g));
    }
    return true;
}

static void record(Reader *r, int index, Span text, bool is_stated) {
    WrittenSet set = {true, is_stated, bitset_create(r->arena, epsilon_member(r->g) + 1),
                      span_position(text)};
    if (!read_members(r, text, set.members))
        FINDING(r->findings, set.at, "syntax.set", span_text(r->arena, text));
    if (is_stated || !r->sets[index].is_stated)
        r->sets[index] = set;
    r->count++;
}

static int which_named(const char *word) {
    return text_in_list(word, names[WHICH_FIRST])    ? WHICH_FIRST
           : text_in_list(word, names[WHICH_FOLLOW]) ? WHICH_FOLLOW
                                                     : NONE;
}

/* If `FIRST(A)` is at `*at`, steps past it and returns its index among the sets; else NONE. */
static int take_subject(const Reader *r, Span text, int *at) {
    int end = *at;
    while (is_letter(span_at(text, end)))
        end++;
    int open = span_skip_spaces(text, end + span_match(text, end, "_1"));
    if (is_letter(span_at(text, *at - 1)) || end == *at || !utf8_contains("([", span_at(text, open)))
        return NONE;
    int which = which_named(span_folded(r->arena, span_slice(text, *at, end)));
    int close = span_closing(span_slice(text, 0, open + 60), open);
    Symbol variable = close == NONE ? NONE : lexicon_find(&r->variables, span_slice(text, open + 1, close));
    if (which == NONE || variable == NONE)
        return NONE;
    *at = close + 1;
    return WHICH_COUNT * variable + which;
}

static int line_end(Span text, int at) {
    int end = span_find(text, at, '\n');
    return end == NONE ? text.count : end;
}

/* Where the set that starts at `at` ends. A brace that is a terminal is followed by a comma and a member, or
 * by another brace. */
static int set_end(const Reader *r, Span text, int at) {
    int last = line_end(text, at);
    if (span_at(text, at) == GLYPH_EMPTY_SET)
        return at + 1;
    for (int end = at + 1; end < last; end++) {
        int next = span_skip_spaces(span_slice(text, 0, last), end + 1);
        int after_comma = span_skip_spaces(text, next + 1);
        bool is_member = grammar_find_terminal(r->g, "}") != NONE &&
                         (span_at(text, next) == '}' ||
                          (span_at(text, next) == ',' && take_subject(r, text, &after_comma) == NONE));
        int subject = end;
        if (span_at(text, at) == '{' ? span_at(text, end) == '}' && !is_member
                                     : take_subject(r, text, &subject) != NONE)
            return end + (span_at(text, at) == '{');
    }
    return last;
}

/* The next `=` of an equation, on this line or opening a later one; NONE if the equation ends first. */
static int next_equals(const Reader *r, Span text, int at) {
    for (; at < text.count; at++) {
        int subject = at;
        if (span_at(text, at) == '=')
            return at;
        if (span_at(text, at) == '\n')
            return span_at(text, span_skip_spaces(text, at)) == '=' ? span_skip_spaces(text, at) : NONE;
        if (span_at(text, at) == '{')
            at = set_end(r, text, at) - 1;
        else if (!span_has_any(span_slice(text, at - 3, at), "∪U+-") &&
                 take_subject(r, text, &subject) != NONE)
            return NONE;
    }
    return NONE;
}

static bool stands_alone(Span text, int end) {
    while (span_at(text, end) == ' ' || span_at(text, end) == '\t')
        end++;
    return !utf8_contains("∪U+-\\", span_at(text, end));
}

/* `FIRST(E) = FIRST(T E') = { (, i } = FIRST(T)`: the last plain set is the value of each plain subject. */
static int read_equation(Reader *r, Span text, int first, int at) {
    Ints subjects = ints_single(r->arena, first);
    Span value = {0};
    at = span_skip_spaces(text, at);
    for (int sign = utf8_contains("=:→", span_at(text, at)) ? at : NONE; sign != NONE;
         sign = next_equals(r, text, at)) {
        int start = at = span_skip_spaces(span_slice(text, 0, line_end(text, sign)), sign + 1);
        int subject = take_subject(r, text, &at);
        Span rest = span_slice(text, start, line_end(text, start));
        bool is_expression = span_has_any(span_slice(rest, 0, 12), "(") && is_letter(span_at(rest, 0)) &&
                             is_upper(span_at(rest, 0));
        if (subject != NONE && stands_alone(text, at)) {
            PUSH(r->arena, subjects, subject);
        } else if (subject == NONE && !is_expression && rest.count > 0) {
            at = set_end(r, text, start);
            value = stands_alone(text, at) ? span_trim(span_slice(text, start, at)) : value;
        }
    }
    for (int i = 0; i < subjects.count && value.count > 0; i++)
        record(r, subjects.items[i], value, i == 0);
    if (value.count == 0 && subjects.count > 1 && !r->sets[first].is_written) /* FOLLOW(E') = FOLLOW(E) */
        r->sets[first] = (WrittenSet){r->sets[LAST(subjects)].is_written, false,
                                      r->sets[LAST(subjects)].members, r->sets[LAST(subjects)].at};
    return at;
}

static void read_equations(Reader *r, Spans lines) {
    Span text = {0};
    EACH (line, lines) {
        span_append(r->arena, &text, *line);
        PUSH(r->arena, text, {.code = '\n'});
    }
    for (int at = 0; at < text.count && !findings_stop_reading(r->findings); at++) {
        int end = at;
        int subject = take_subject(r, text, &end);
        at = subject == NONE ? at : read_equation(r, text, subject, end) - 1;
    }
}

/* `E: (, i` under a heading that says which sets follow. */
static void read_lists(Reader *r, Spans lines) {
    int which = NONE;
    EACH (written, lines) {
        Span line = strip_list_marker(*written);
        int sign = 1;
        while (sign < line.count && !utf8_contains(":=→", span_at(line, sign)))
            sign++;
        Symbol variable = sign < line.count ? lexicon_find(&r->variables, span_slice(line, 0, sign)) : NONE;
        Strings words = variable == NONE ? words_of(r->arena, line) : (Strings){0};
        EACH (word, words)
            which = utf8_length(*word) > 2 && which_named(*word) != NONE ? which_named(*word) : which;
        if (variable != NONE && which != NONE)
            record(r, WHICH_COUNT * variable + which, span_trim(span_from(line, sign + 1)), true);
    }
}

static void read_table(Reader *r, Spans lines) {
    static const char *const headings[] = {"first primero primeros prim", "follow siguiente siguientes sig",
                                           "nullable nullable? anulable anulable?"};
    Lexicon columns = {.arena = r->arena};
    for (int column = 0; column < COUNT_OF(headings); column++) {
        Strings words = text_split(r->arena, headings[column], " ");
        EACH (word, words) {
            Span spelled = span_of_text(r->arena, *word);
            for (int i = 0; i <= spelled.count; i++) { /* lower case, capitalised, and all in capitals */
                if (i <= 1 || i == spelled.count)
                    lexicon_add(&columns, span_text(r->arena, spelled), column);
                if (is_lower(span_at(spelled, i)))
                    spelled.items[i].code -= 'a' - 'A';
            }
        }
    }
    Table table;
    Findings own = {.arena = r->arena};
    if (!table_read(r->arena, lines, (TableLabels){&columns, &r->variables, grammar_alphabet(r->arena, r->g)},
                    &table, &own) &&
        !text_equal(own.items[0].key, "syntax.no-table"))
        findings_append(r->findings, &own);
    EACH (cell, table.cells)
        if (cell->column < WHICH_COUNT)
            record(r, WHICH_COUNT * cell->row + cell->column, cell->text, true);
}

const WrittenSet *read_lookahead_sets(Arena *arena, const Grammar *g, Spans lines, Findings *findings) {
    Reader r = {arena,
                g,
                lexicon_of_grammar(arena, g, SYMBOLS_VARIABLES),
                lexicon_of_grammar(arena, g, SYMBOLS_TERMINALS | SYMBOLS_END_MARKER),
                NEW_ARRAY(arena, WrittenSet, WHICH_COUNT * g->symbols.count),
                0,
                findings};
    read_equations(&r, lines);
    if (r.count == 0)
        read_table(&r, lines);
    if (r.count == 0 && !findings_stop_reading(findings))
        read_lists(&r, lines);
    if (r.count == 0 && !findings_stop_reading(findings))
        FINDING(findings, (Position){.line = 1}, "syntax.no-lookaheads");
    return findings_stop_reading(findings) ? NULL : r.sets;
}
