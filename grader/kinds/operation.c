#include "grader/kinds/operation.h"

#include "core/transform/closure.h"
#include "core/transform/determinism.h"
#include "core/transform/grammar_to_pda.h"
#include "core/transform/pda_product.h"
#include "core/transform/pda_standard.h"
#include "grader/kinds/language.h"

static const Grammar *operand(Arena *arena, const Problem *problem, int index, Findings *findings) {
    const Grammar *g = grammar_of_device(arena, problem->given.items[index], problem->given_accept);
    if (!g)
        FINDING(findings, NOWHERE, "problem.too-large", "given");
    return g;
}

static Device of_one(Arena *arena, const Problem *problem, Findings *findings,
                     Grammar *(*construct)(Arena *, const Grammar *)) {
    const Grammar *g = operand(arena, problem, 0, findings);
    return (Device){.grammar = g ? construct(arena, g) : NULL};
}

static Device of_two(Arena *arena, const Problem *problem, Findings *findings,
                     Grammar *(*construct)(Arena *, const Grammar *, const Grammar *)) {
    const Grammar *first = operand(arena, problem, 0, findings);
    const Grammar *second = first ? operand(arena, problem, 1, findings) : NULL;
    return (Device){.grammar = second ? construct(arena, first, second) : NULL};
}

static Device unite(Arena *arena, const Problem *problem, Findings *findings) {
    return of_two(arena, problem, findings, grammar_union);
}

static Device concatenate(Arena *arena, const Problem *problem, Findings *findings) {
    return of_two(arena, problem, findings, grammar_concat);
}

static Device star(Arena *arena, const Problem *problem, Findings *findings) {
    return of_one(arena, problem, findings, grammar_star);
}

static Device plus(Arena *arena, const Problem *problem, Findings *findings) {
    return of_one(arena, problem, findings, grammar_plus);
}

static Device reverse(Arena *arena, const Problem *problem, Findings *findings) {
    return of_one(arena, problem, findings, grammar_reverse);
}

static Device intersect(Arena *arena, const Problem *problem, Findings *findings) {
    Device first = problem->given.items[0];
    Device second = problem->given.items[1];
    const Pda *automaton = second.grammar ? linear_grammar_to_automaton(arena, second.grammar) : second.pda;
    if (!automaton || !automaton->is_finite) {
        FINDING(findings, NOWHERE, "problem.not-regular", "given");
        return (Device){0};
    }
    const Pda *pda = first.pda ? first.pda : grammar_to_pda(arena, first.grammar);
    if (first.grammar || pda_acceptance(pda, problem->given_accept) == ACCEPT_EMPTY)
        pda = pda_to_final_state(arena, pda, ACCEPT_EMPTY);
    return (Device){.pda = pda_product(arena, pda, automaton)};
}

static Device complement(Arena *arena, const Problem *problem, Findings *findings) {
    const Pda *pda = problem->given.items[0].pda;
    const Pda *result =
        pda ? pda_complement(arena, pda, pda_acceptance(pda, problem->given_accept), problem->alphabet)
            : NULL;
    if (!result)
        FINDING(findings, NOWHERE, "problem.not-deterministic", "given");
    return (Device){.pda = result};
}

static const Operation operations[] = {
    {"union", 2, "working.union", unite},
    {"concat", 2, "working.concat", concatenate},
    {"star", 1, "working.star", star},
    {"plus", 1, "working.plus", plus},
    {"reverse", 1, "working.reverse", reverse},
    {"intersect", 2, "working.intersect", intersect},
    {"complement", 1, "working.complement", complement},
};

const Operation *operation_named(const char *name) {
    for (int i = 0; i < COUNT_OF(operations); i++)
        if (text_equal(operations[i].name, name))
            return &operations[i];
    return NULL;
}

Strings operation_names(Arena *arena) {
    Strings names = {0};
    for (int i = 0; i < COUNT_OF(operations); i++)
        PUSH(arena, names, operations[i].name);
    return names;
}
