/* The kinds of exercise. Each is a file that defines one of these, and a row in kind.c. */
#pragma once

#include "grader/kinds/problem.h"
#include "grader/kinds/result.h"

/* What a kind works from, checked before its `prepare` runs. */
typedef enum { NEEDS_NOTHING, NEEDS_LANGUAGE, NEEDS_GRAMMAR, NEEDS_PDA, NEEDS_DEVICE } Needs;

struct Kind {
    const char *name;
    Needs needs;
    const char *required_keys; /* space-separated, beyond those that every problem may have */
    const char *optional_keys;
    bool stays_out_of_kit; /* unless the problem says otherwise: checking would give the answer away */

    /* Optional. False if the problem cannot be set so, with a `problem` finding whose first argument is the
     * key. */
    bool (*prepare)(Arena *arena, Problem *problem, Findings *findings);

    /* Leaves the verdict at `review` if it stops on a finding of a reader. NULL if only a person
     * can grade. */
    void (*grade)(Arena *arena, const Problem *problem, const Source *answer, Result *result);

    /* A model answer, or NULL if none can be computed. The working goes to `steps`. */
    const char *(*solve)(Arena *arena, const Problem *problem, Findings *steps);
};

/* NULL if there is no such kind. */
const Kind *kind_named(const char *name);
Strings kind_names(Arena *arena);

/* Grades an answer. `intake` holds what was found in opening it; `answer` is NULL if that failed. */
Result grade_answer(Arena *arena, const Problem *problem, const Source *answer, const Findings *intake);

/* The given grammar of a kind that needs one. */
static inline const Grammar *given_grammar(const Problem *problem) {
    return problem->given.items[0].grammar;
}
