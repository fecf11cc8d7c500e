/* A pushdown automaton for a language. */
#include "core/notation/device_notation.h"
#include "core/transform/grammar_to_pda.h"
#include "core/transform/pda_standard.h"
#include "grader/kinds/language.h"
#include "grader/kinds/operation.h"

static bool prepare(Arena *arena, Problem *problem, Findings *findings) {
    /* Otherwise the given PDA, handed back, would be right. */
    bool converts = problem->given.count == 1 && problem->given.items[0].pda &&
                    !problem->given.items[0].pda->is_finite && !device_exists(problem->reference) &&
                    !problem->target;
    if (converts && problem->accept == ACCEPT_EITHER && problem->require.count == 0 && !problem->operation &&
        !problem->language) {
        FINDING(findings, NOWHERE, "problem.accept-unstated", "accept");
        return false;
    }
    return prepare_language(arena, problem, findings);
}

static void grade(Arena *arena, const Problem *problem, const Source *source, Result *result) {
    Device answer = device_read(arena, source, EXPECT_AUTOMATON, problem->alphabet, &result->findings);
    if (answer.pda)
        grade_device(arena, problem, answer, result);
}

static const char *solve(Arena *arena, const Problem *problem, Findings *steps) {
    if (!device_exists(problem->model))
        return NULL;
    if (problem->operation)
        FINDING(steps, NOWHERE, problem->operation->working);
    const Pda *pda = problem->model.pda;
    Acceptance acceptance = pda ? pda_acceptance(pda, problem->model_accept) : ACCEPT_EMPTY;
    if (!pda) {
        FINDING(steps, NOWHERE, "working.grammar-to-pda");
        pda = grammar_to_pda(arena, problem->model.grammar);
    }
    if (problem->accept != ACCEPT_EITHER && problem->accept != acceptance) {
        FINDING(steps, NOWHERE,
                acceptance == ACCEPT_FINAL ? "working.to-empty-stack" : "working.to-final-state");
        pda = (acceptance == ACCEPT_FINAL ? pda_to_empty_stack : pda_to_final_state)(arena, pda, acceptance);
    }
    return device_write(arena, (Device){.pda = pda});
}

const Kind kind_pda = {.name = "pda",
                       .needs = NEEDS_LANGUAGE,
                       .optional_keys = "require accept",
                       .prepare = prepare,
                       .grade = grade,
                       .solve = solve};
