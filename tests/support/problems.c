#include "tests/support/problems.h"

#include "grader/kinds/language.h"
#include "grader/kinds/requirement.h"
#include "tests/support/testing.h"

static Problem *bare_problem(Arena *arena, const Grammar *g, const char *kind) {
    Problem *problem = NEW(arena, Problem);
    *problem = (Problem){.id = "p",
                         .kind = kind_named(kind),
                         .points = 100,
                         .partial_credit = true,
                         .alphabet = grammar_alphabet(arena, g),
                         .accept = ACCEPT_EITHER,
                         .max_length = NONE};
    return problem;
}

static Problem *prepared(Arena *arena, Problem *problem) {
    if (!problem->kind->prepare(arena, problem, &(Findings){.arena = arena}))
        fail_with("the problem cannot be prepared");
    problem->memory = NULL;
    return problem;
}

Problem *problem_for(Arena *arena, const Grammar *reference, bool wants_pda) {
    Problem *problem = bare_problem(arena, reference, wants_pda ? "pda" : "grammar");
    problem->reference.grammar = reference;
    return prepared(arena, problem);
}

Problem *conversion_for(Arena *arena, const Grammar *given, const char *form) {
    Problem *problem = bare_problem(arena, given, "grammar");
    PUSH(arena, problem->given, {.grammar = given});
    PUSH(arena, problem->require, requirement_named(form));
    return prepared(arena, problem);
}

Result graded(Arena *arena, const Problem *problem, const char *answer) {
    return grade_answer(arena, problem, &(Source){.text = answer}, &(Findings){.arena = arena});
}

Result graded_device(Arena *arena, const Problem *problem, Device answer) {
    Result result = result_create(arena, VERDICT_REVIEW, problem->points);
    grade_device(arena, problem, answer, &result);
    return result;
}
