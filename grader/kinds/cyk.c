/* The CYK table of a word. A cell's labels are its length and its start, both from 1. */
#include "core/notation/grammar_write.h"
#include "core/transform/cnf.h"
#include "grader/kinds/answer_text.h"
#include "grader/kinds/cyk_layout.h"
#include "grader/kinds/working.h"

typedef struct {
    Arena *arena;
    const Grammar *g;
    Word word;
    Form input;
    CykTable model;
} Marker;

static bool prepare(Arena *arena, Problem *problem, Findings *findings) {
    enum { LONGEST_WORD = 100 };
    if (!is_cnf(given_grammar(problem)))
        FINDING(findings, NOWHERE, "problem.not-cnf", "given");
    if (problem->word.count == 0 || problem->word.count > LONGEST_WORD)
        FINDING(findings, NOWHERE, "problem.word-length", "word", text_of_int(arena, LONGEST_WORD));
    return findings->count == 0;
}

static Marker marker_create(Arena *arena, const Problem *problem) {
    const Grammar *g = given_grammar(problem);
    return (Marker){arena, g, problem->word, grammar_spell(arena, g, problem->word),
                    cyk_table(arena, g, problem->word)};
}

static const char *cell_text(const Marker *m, Bitset cell) {
    Strings names = symbol_names(m->arena, m->g, bitset_members(m->arena, cell));
    strings_sort(&names);
    return names.count > 0 ? text_format(m->arena, "{%s}", text_join(m->arena, names, ", ")) : "∅";
}

static const char *table_text(const Marker *m, CykTable table) {
    Buffer out = {.arena = m->arena};
    for (int start = 1; start <= table.length; start++)
        buffer_format(&out, "\t%d", start);
    for (int length = 1; length <= table.length; length++) {
        buffer_format(&out, "\n%d", length);
        for (int start = 0; start + length <= table.length; start++)
            buffer_format(&out, "\t%s", cell_text(m, cyk_cell(table, start, length)));
    }
    return text_format(m->arena, "%s\n", buffer_text(&out));
}

static const char *piece_text(const Marker *m, int start, int length) {
    return word_text(m->arena, (Word){.items = m->word.items + start, .count = length}, m->word);
}

/* `S -> A B: A ⇒* ba, B ⇒* ab`: the rule and the split that put the variable in the cell. */
static const char *cause_of(const Marker *m, Symbol variable, int start, int length) {
    EACH (index, rules_of(m->g, variable)) {
        const Rule *rule = &m->g->rules.items[*index];
        const Symbol *body = rule->body.items;
        if (length == 1 && rule->body.count == 1 && body[0] == m->input.items[start])
            return rule_text(m->arena, m->g, rule);
        for (int split = 1; split < length && rule->body.count == 2; split++)
            if (bitset_has(cyk_cell(m->model, start, split), body[0]) &&
                bitset_has(cyk_cell(m->model, start + split, length - split), body[1]))
                return text_format(m->arena, "%s, %s ⇒* %s, %s ⇒* %s", rule_text(m->arena, m->g, rule),
                                   symbol_name(m->g, body[0]), piece_text(m, start, split),
                                   symbol_name(m->g, body[1]), piece_text(m, start + split, length - split));
    }
    return "";
}

static bool follows_from_own_cells(const Marker *m, CykTable written, int start, int length) {
    Bitset derived = bitset_create(m->arena, m->g->symbols.count);
    cyk_fill_cell(m->g, m->input, written, start, length, derived);
    return cyk_cells_equal(derived, cyk_cell(written, start, length));
}

static void explain_cell(const Marker *m, const CykAnswer *answer, int start, int length, bool is_excused,
                         Findings *findings) {
    Bitset model = cyk_cell(m->model, start, length);
    Bitset written = cyk_cell(answer->table, start, length);
    Symbol variable = 0;
    while (bitset_has(model, variable) == bitset_has(written, variable))
        variable++;
    const char *key = is_excused                    ? "cell.cyk-carried"
                      : bitset_has(model, variable) ? "cell.cyk-lacking"
                                                    : "cell.cyk-unwanted";
    const char *row = text_of_int(m->arena, length);
    const char *column = text_of_int(m->arena, start + 1);
    CELL_FINDING(findings, answer->places[(length - 1) * m->model.length + start], row, column, key, row,
                 column, piece_text(m, start, length), symbol_name(m->g, variable),
                 cause_of(m, variable, start, length), cell_text(m, model));
}

static void grade(Arena *arena, const Problem *problem, const Source *source, Result *result) {
    Marker m = marker_create(arena, problem);
    int n = m.model.length;
    Spans lines;
    CykAnswer answer;
    if (!answer_lines(arena, source, problem->alphabet, &lines, &result->findings) ||
        !read_cyk_table(arena, m.g, m.model, lines, &answer, &result->findings))
        return;
    result->read_as = table_text(&m, answer.table);
    /* What follows from a slip is excused only while slips are isolated: a blank table follows
     * from itself. */
    int slips = 0;
    for (int length = 1; length <= n; length++)
        for (int start = 0; start + length <= n; start++)
            slips +=
                !cyk_cells_equal(cyk_cell(m.model, start, length), cyk_cell(answer.table, start, length)) &&
                !follows_from_own_cells(&m, answer.table, start, length);
    Tally tally = {0};
    for (int length = 1; length <= n; length++) {
        for (int start = 0; start + length <= n; start++) {
            bool is_right =
                cyk_cells_equal(cyk_cell(m.model, start, length), cyk_cell(answer.table, start, length));
            bool is_excused = !is_right && slips <= int_max(1, n / 3) &&
                              follows_from_own_cells(&m, answer.table, start, length);
            tally_part(&tally, bitset_next(cyk_cell(m.model, start, length), 0) != NONE,
                       is_right || is_excused);
            if (!is_right)
                explain_cell(&m, &answer, start, length, is_excused, &result->findings);
        }
    }
    result_by_parts(result, tally);
}

static const char *solve(Arena *arena, const Problem *problem, Findings *steps) {
    Marker m = marker_create(arena, problem);
    int n = m.model.length;
    for (int length = 1; length <= n; length++) {
        for (int start = 0; start + length <= n; start++) {
            Ints variables = variables_within(arena, m.g, cyk_cell(m.model, start, length));
            EACH (variable, variables)
                FINDING(steps, NOWHERE, "working.cyk", symbol_name(m.g, *variable),
                        text_of_int(arena, start + 1), text_of_int(arena, length),
                        cause_of(&m, *variable, start, length));
        }
    }
    FINDING(steps, NOWHERE,
            bitset_has(cyk_cell(m.model, 0, n), m.g->start) ? "working.accepted" : "working.rejected");
    return table_text(&m, m.model);
}

const Kind kind_cyk = {.name = "cyk",
                       .needs = NEEDS_GRAMMAR,
                       .required_keys = "word",
                       .prepare = prepare,
                       .grade = grade,
                       .solve = solve};
