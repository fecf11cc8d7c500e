/* The LL(1) table of the given grammar, conflicts included. */
#include "core/notation/grammar_write.h"
#include "core/notation/grid.h"
#include "core/parse/ll1.h"
#include "core/transform/analysis.h"
#include "grader/kinds/kind.h"
#include "grader/kinds/ll1_cells.h"
#include "grader/kinds/working.h"

typedef struct {
    Arena *arena;
    const Grammar *g;
    Ll1Table table;
    bool sync;
    Findings *findings;
} Marker;

static const char *column_name(const Grammar *g, Symbol column) {
    return column == ll1_epsilon_column(g) ? "ε" : lookahead_name(g, column);
}

static const char *cited_text(Arena *arena, const Grammar *g, const CitedRule *rule) {
    return rule_text(arena, g, &(Rule){.head = rule->head, .body = rule->body});
}

static const char *cell_text(Arena *arena, const Grammar *g, const Ll1Cell *cell) {
    Buffer out = {.arena = arena};
    EACH (rule, cell->rules)
        buffer_add_item(&out, " / ", cited_text(arena, g, rule));
    if (cell->is_sync)
        buffer_add_item(&out, " / ", "sinc");
    return buffer_text(&out);
}

static const char *table_text(Arena *arena, const Grammar *g, const Ll1Answer *answer) {
    Ints variables = grammar_variables(arena, g);
    Ints columns = lookahead_symbols(arena, g);
    EACH (variable, variables)
        if (ll1_answer_cell(answer, *variable, ll1_epsilon_column(g))->rules.count > 0)
            ints_add(arena, &columns, ll1_epsilon_column(g));
    Buffer out = {.arena = arena};
    for (int row = NONE; row < variables.count; row++) {
        Strings cells = {0};
        PUSH(arena, cells, row == NONE ? "" : symbol_name(g, variables.items[row]));
        EACH (column, columns)
            PUSH(arena, cells,
                 row == NONE ? column_name(g, *column)
                             : cell_text(arena, g, ll1_answer_cell(answer, variables.items[row], *column)));
        grid_write_row(&out, cells);
    }
    return buffer_text(&out);
}

static Ll1Cell model_cell(const Marker *m, Symbol variable, Symbol column) {
    Ll1Cell cell = {0};
    if (column == ll1_epsilon_column(m->g))
        return cell;
    Ints rules = ll1_cell(m->arena, &m->table, variable, column);
    EACH (rule, rules)
        PUSH(m->arena, cell.rules, {variable, body_of(m->g, *rule)});
    cell.is_sync = m->sync && ll1_is_sync(&m->table, variable, column);
    return cell;
}

/* The first rule of `cell` that `other` lacks, or NULL. */
static const CitedRule *rule_not_in(const Ll1Cell *cell, const Ll1Cell *other) {
    EACH (rule, cell->rules) {
        bool is_there = false;
        EACH (candidate, other->rules)
            is_there |= candidate->head == rule->head && ints_equal(candidate->body, rule->body);
        if (!is_there)
            return rule;
    }
    return NULL;
}

static const char *why_unwanted(const Marker *m, Symbol variable, Symbol column, const CitedRule *rule) {
    if (column == ll1_epsilon_column(m->g))
        return "cell.ll1-epsilon-column";
    if (grammar_find_rule(m->g, rule->head, rule->body) == NONE)
        return "cell.ll1-no-such-rule";
    if (rule->head != variable)
        return "cell.ll1-other-row";
    return form_within(rule->body, m->table.sets.nullable) ? "cell.ll1-not-follow" : "cell.ll1-not-first";
}

/* Says whether the cell is right; if not, adds a finding with the cause. */
static bool mark_cell(const Marker *m, Symbol variable, Symbol column, const Ll1Cell *written,
                      const Ll1Cell *model) {
    const CitedRule *unwanted = rule_not_in(written, model);
    const CitedRule *lacking = rule_not_in(model, written);
    const CitedRule *rule = unwanted ? unwanted : lacking;
    /* Where `sinc` is not asked for, one in its right place does no harm. */
    bool may_sync = column != ll1_epsilon_column(m->g) && ll1_is_sync(&m->table, variable, column);
    if (!rule && (written->is_sync ? may_sync : !model->is_sync))
        return true;
    const char *key = unwanted   ? why_unwanted(m, variable, column, unwanted)
                      : !lacking ? (model->is_sync ? "cell.ll1-sync-lacking" : "cell.ll1-sync-unwanted")
                      : bitset_has(first_of(m->arena, &m->table.sets, lacking->body), column)
                          ? "cell.ll1-first"
                          : "cell.ll1-follow";
    const char *expected = cell_text(m->arena, m->g, model);
    Finding *finding = FINDING(m->findings, written->at, key, symbol_name(m->g, variable),
                               column_name(m->g, column), rule ? cited_text(m->arena, m->g, rule) : "",
                               rule ? form_text(m->arena, m->g, rule->body) : "", *expected ? expected : "∅");
    finding->row = symbol_name(m->g, variable);
    finding->column = column_name(m->g, column);
    return false;
}

static void grade(Arena *arena, const Problem *problem, const Source *source, Result *result) {
    const Grammar *g = given_grammar(problem);
    Ll1Answer answer;
    if (!ll1_answer_read(arena, g, source, &answer, &result->findings))
        return;
    result->read_as = table_text(arena, g, &answer);
    Marker m = {arena, g, ll1_table(arena, g), problem->sync, &result->findings};
    Ints variables = grammar_variables(arena, g);
    Ints columns = lookahead_symbols(arena, g);
    PUSH(arena, columns, ll1_epsilon_column(g));
    Tally tally = {0};
    EACH (variable, variables) {
        EACH (column, columns) {
            Ll1Cell model = model_cell(&m, *variable, *column);
            tally_part(
                &tally, model.rules.count > 0 || model.is_sync,
                mark_cell(&m, *variable, *column, ll1_answer_cell(&answer, *variable, *column), &model));
        }
    }
    result_by_parts(result, tally);
}

static const char *solve(Arena *arena, const Problem *problem, Findings *steps) {
    const Grammar *g = given_grammar(problem);
    Marker m = {arena, g, ll1_table(arena, g), problem->sync, steps};
    show_lookaheads(steps, g);
    Ll1Answer model = {.width = ll1_epsilon_column(g) + 1};
    model.cells = NEW_ARRAY(arena, Ll1Cell, g->symbols.count * model.width);
    for (Symbol variable = 0; variable < g->symbols.count; variable++)
        for (Symbol column = 0; column <= end_marker(g) && is_variable(g, variable); column++)
            *ll1_answer_cell(&model, variable, column) = model_cell(&m, variable, column);
    return table_text(arena, g, &model);
}

const Kind kind_ll1_table = {
    .name = "ll1-table", .needs = NEEDS_GRAMMAR, .optional_keys = "sync", .grade = grade, .solve = solve};
