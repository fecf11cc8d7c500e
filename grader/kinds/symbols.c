/* A set of variables of the given grammar: nullable, generating, reachable, useless, or reached by unit
 * rules. */
#include "core/notation/grammar_write.h"
#include "core/transform/analysis.h"
#include "grader/kinds/answer_text.h"
#include "grader/kinds/symbols_text.h"
#include "grader/kinds/working.h"

static const struct {
    const char *belongs;
    const char *does_not;
} reasons[] = {
    [SET_NULLABLE] = {"member.nullable", "member.not-nullable"},
    [SET_GENERATING] = {"member.generating", "member.not-generating"},
    [SET_REACHABLE] = {"member.reachable", "member.not-reachable"},
    [SET_USELESS] = {"member.useless", "member.useful"},
    [SET_UNIT] = {"member.unit", "member.not-unit"},
};

static bool prepare(Arena *arena, Problem *problem, Findings *findings) {
    (void)arena;
    if (problem->set == SET_UNIT && !problem->variable)
        FINDING(findings, NOWHERE, "problem.key-absent", "variable");
    else if (problem->variable && grammar_find_variable(given_grammar(problem), problem->variable) == NONE)
        FINDING(findings, NOWHERE, "problem.no-such-variable", "variable", problem->variable);
    return findings->count == 0;
}

static Bitset model_set(Arena *arena, const Problem *problem) {
    const Grammar *g = given_grammar(problem);
    if (problem->set == SET_NULLABLE)
        return nullable_symbols(arena, g);
    if (problem->set == SET_GENERATING)
        return generating_symbols(arena, g);
    if (problem->set == SET_REACHABLE)
        return reachable_symbols(arena, g);
    Bitset set = bitset_create(arena, g->symbols.count);
    Bitset useful = useful_symbols(arena, g);
    Ints candidates = problem->set == SET_UNIT
                          ? unit_closure(arena, g, grammar_find_variable(g, problem->variable))
                          : grammar_variables(arena, g);
    EACH (variable, candidates)
        if (problem->set == SET_UNIT || !bitset_has(useful, *variable))
            bitset_add(set, *variable);
    return set;
}

static const char *text_of(Arena *arena, const Grammar *g, Bitset set) {
    return text_format(arena, "%s\n",
                       set_text(arena, symbol_names(arena, g, variables_within(arena, g, set))));
}

static void grade(Arena *arena, const Problem *problem, const Source *source, Result *result) {
    const Grammar *g = given_grammar(problem);
    Spans lines;
    Bitset answer = {0};
    if (!answer_flat_lines(arena, source, problem->alphabet, &lines, &result->findings) ||
        !read_variable_set(arena, problem, lines, &answer, &result->findings))
        return;
    result->read_as = text_of(arena, g, answer);
    Bitset model = model_set(arena, problem);
    Tally tally = {0};
    Ints variables = grammar_variables(arena, g);
    EACH (variable, variables) {
        bool belongs = bitset_has(model, *variable);
        if (!tally_part(&tally, belongs, belongs == bitset_has(answer, *variable)))
            FINDING(&result->findings, NOWHERE,
                    belongs ? reasons[problem->set].belongs : reasons[problem->set].does_not,
                    symbol_name(g, *variable), problem->variable);
    }
    /* Listing every variable is no work, however many of them belong. */
    if (tally.added > 0 && variables_within(arena, g, answer).count == variables.count)
        tally.right = 0;
    result_by_parts(result, tally);
}

/* Round by round, as the course's algorithms go: a variable joins when a whole body of its is in the set. */
static void show_rounds(Arena *arena, const Grammar *g, bool with_terminals, Findings *steps) {
    Bitset known = bitset_create(arena, g->symbols.count);
    for (Symbol symbol = 0; symbol < g->symbols.count && with_terminals; symbol++)
        if (!is_variable(g, symbol))
            bitset_add(known, symbol);
    for (;;) {
        Bitset found = bitset_create(arena, g->symbols.count);
        EACH (rule, g->rules)
            if (form_within(rule->body, known))
                bitset_add(found, rule->head);
        if (!bitset_unite(known, found))
            return;
        show_variables(steps, with_terminals ? "working.generating-so-far" : "working.nullable-so-far", g,
                       known);
    }
}

static const char *solve(Arena *arena, const Problem *problem, Findings *steps) {
    const Grammar *g = given_grammar(problem);
    if (problem->set == SET_NULLABLE || problem->set == SET_GENERATING || problem->set == SET_USELESS)
        show_rounds(arena, g, problem->set != SET_NULLABLE, steps);
    if (problem->set == SET_USELESS)
        show_variables(steps, "working.useful", g, useful_symbols(arena, g));
    Bitset model = model_set(arena, problem);
    EACH (rule, g->rules)
        if (bitset_has(model, rule->head) &&
            (problem->set == SET_REACHABLE || (problem->set == SET_UNIT && is_unit_rule(g, rule))))
            FINDING(steps, NOWHERE, "working.follow-rule", rule_text(arena, g, rule));
    return text_of(arena, g, model);
}

const Kind kind_symbols = {.name = "symbols",
                           .needs = NEEDS_GRAMMAR,
                           .required_keys = "set",
                           .optional_keys = "variable",
                           .prepare = prepare,
                           .grade = grade,
                           .solve = solve};
