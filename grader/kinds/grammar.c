/* A grammar for a language, perhaps in a required form. */
#include "core/notation/device_notation.h"
#include "grader/kinds/language.h"
#include "grader/kinds/operation.h"
#include "grader/kinds/requirement.h"

static void grade(Arena *arena, const Problem *problem, const Source *source, Result *result) {
    Device answer = device_read(arena, source, EXPECT_GRAMMAR, problem->alphabet, &result->findings);
    if (answer.grammar)
        grade_device(arena, problem, answer, result);
}

static const char *solve(Arena *arena, const Problem *problem, Findings *steps) {
    const Grammar *g = device_exists(problem->model)
                           ? grammar_of_device(arena, problem->model, problem->model_accept)
                           : NULL;
    if (problem->operation)
        FINDING(steps, NOWHERE, problem->operation->working);
    if (problem->model.pda)
        FINDING(steps, NOWHERE, "working.triples");
    g = g ? convert_to_required(arena, problem, g, steps) : NULL;
    return g ? device_write(arena, (Device){.grammar = g}) : NULL;
}

const Kind kind_grammar = {.name = "grammar",
                           .needs = NEEDS_LANGUAGE,
                           .optional_keys = "require empty_word",
                           .prepare = prepare_language,
                           .grade = grade,
                           .solve = solve};
