#include "grader/kinds/ll1_cells.h"

#include "core/notation/characters.h"
#include "core/notation/table_read.h"
#include "core/parse/first_follow.h"

typedef struct {
    Arena *arena;
    const Grammar *g;
    Lexicon symbols;
    Findings *findings;
} Reader;

Symbol ll1_epsilon_column(const Grammar *g) {
    return end_marker(g) + 1;
}

bool spells_sync(Arena *arena, Span text) {
    return text_in_list(span_folded(arena, span_trim(text)), "sinc sync synch sincr sincro sinc. pop");
}

/* An entry is a rule, a body, `sinc`, or a rule's number counted from 1. */
static bool read_entry(Reader *r, Symbol row, Span text, Ll1Cell *cell) {
    CitedRule rule;
    if (spells_sync(r->arena, text)) {
        cell->is_sync = true;
        return true;
    }
    if (!read_cited_rule(&r->symbols, text, &rule, r->findings)) {
        Span bare = span_unwrap(text, "([");
        int number = span_number(span_from(bare, utf8_contains("rRpP", span_at(bare, 0))));
        if (number < 1 || number > r->g->rules.count)
            return false;
        rule = (CitedRule){r->g->rules.items[number - 1].head, body_of(r->g, number - 1)};
        if (!findings_with(r->findings, "caution"))
            FINDING(r->findings, span_position(text), "caution.rule-numbers");
    }
    rule.head = rule.head != NONE ? rule.head : cell->rules.count > 0 ? LAST(cell->rules).head : row;
    EACH (earlier, cell->rules)
        if (earlier->head == rule.head && ints_equal(earlier->body, rule.body))
            return true;
    PUSH(r->arena, cell->rules, rule);
    return true;
}

static bool starts_rule(const Reader *r, Span text) {
    int arrow = span_find(text, 0, GLYPH_ARROW);
    return arrow != NONE && lexicon_find(&r->symbols, span_slice(text, 0, arrow)) != NONE;
}

static bool is_body_of(const Reader *r, Symbol row, Span text) {
    CitedRule rule;
    Findings ignored = {.arena = r->arena};
    return span_trim(text).count > 0 && read_cited_rule(&r->symbols, text, &rule, &ignored) &&
           grammar_find_rule(r->g, row, rule.body) != NONE;
}

/* Whether the entries of a conflict part at `at`. A sign that is also a terminal parts them only before a
 * head and its arrow, or between two bodies of the row. */
static bool parts_entries(const Reader *r, Symbol row, Span text, int start, int at) {
    Codepoint code = span_at(text, at);
    Span before = span_trim(span_slice(text, start, at));
    Span after = span_from(text, at + 1);
    if (code == GLYPH_BREAK || (code == ' ' && span_has_any(before, "→") &&
                                LAST(before).code != GLYPH_ARROW && starts_rule(r, after)))
        return true;
    if (!utf8_contains("/,;|", code) || before.count == 0)
        return false;
    if (lexicon_find(&r->symbols, span_slice(text, at, at + 1)) == NONE || starts_rule(r, after))
        return true;
    return !is_body_of(r, row, span_from(text, start)) && is_body_of(r, row, before) &&
           is_body_of(r, row, after);
}

static bool read_cell(Reader *r, Symbol row, Span text, Ll1Cell *cell) {
    enum { LONGEST_CELL = 1000 };
    Form form;
    bool is_placeholder = spells_nothing(r->arena, text) || span_is(text, ".");
    if (is_placeholder &&
        !(lexicon_read(&r->symbols, text, &form) && form.count > 0 && is_body_of(r, row, text)))
        return true;
    cell->at = span_position(text);
    text =
        span_at(text, 0) == '{' && grammar_find_terminal(r->g, "{") == NONE ? span_unwrap(text, "{") : text;
    for (int start = 0, at = 0; at <= text.count; at++) {
        if (at < text.count && text.count <= LONGEST_CELL && !parts_entries(r, row, text, start, at))
            continue;
        Span entry = span_trim(span_slice(text, start, text.count > LONGEST_CELL ? text.count : at));
        if (text.count > LONGEST_CELL || (entry.count > 0 && !read_entry(r, row, entry, cell))) {
            FINDING(r->findings, span_position(entry), "syntax.cell", span_text(r->arena, entry));
            return false;
        }
        start = at + 1;
    }
    return true;
}

bool ll1_answer_read(Arena *arena, const Grammar *g, const Source *source, Ll1Answer *answer,
                     Findings *findings) {
    Alphabet alphabet = grammar_alphabet(arena, g);
    Spans lines = source_lines(arena, source, alphabet, findings);
    Lexicon rows = lexicon_of_grammar(arena, g, SYMBOLS_VARIABLES);
    Lexicon columns = lexicon_of_grammar(arena, g, SYMBOLS_TERMINALS | SYMBOLS_END_MARKER);
    lexicon_add(&columns, "ε", ll1_epsilon_column(g));
    lexicon_add(&columns, "λ", ll1_epsilon_column(g));
    Table table;
    if (findings_stop_reading(findings) ||
        !table_read(arena, lines, (TableLabels){&columns, &rows, alphabet}, &table, findings))
        return false;
    Reader r = {.arena = arena,
                .g = g,
                .symbols = lexicon_of_grammar(arena, g, SYMBOLS_VARIABLES | SYMBOLS_TERMINALS),
                .findings = findings};
    answer->width = ll1_epsilon_column(g) + 1;
    answer->cells = NEW_ARRAY(arena, Ll1Cell, g->symbols.count * answer->width);
    EACH (cell, table.cells)
        if (!read_cell(&r, cell->row, cell->text, ll1_answer_cell(answer, cell->row, cell->column)))
            return false;
    return true;
}
