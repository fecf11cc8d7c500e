/* A PDA running on one word, as steps to be marked. */
#pragma once

#include "core/notation/lexicon.h"
#include "grader/kinds/problem.h"
#include "grader/kinds/steps.h"

typedef struct {
    Stepper stepper;
    const Pda *pda;
    Acceptance acceptance;
    bool is_accepted;
    Names letters; /* the PDA's, and then any that only the word has */

    /* For each stack symbol on top, no fewer letters take it off, or lead to a final state above it. */
    int *letters_to_pop;
    int *letters_to_accept;
} Runner;

/* A model run goes to `run`; none if it cannot be found. */
Runner runner_create(Arena *arena, const Problem *problem, Configurations *run);

/* The stack is listed from its top. */
Configuration runner_configuration(Arena *arena, int state, Ints input, Ints stack);

Configuration runner_stack_reversed(Arena *arena, Configuration c);

/* The moves that apply. */
const char *runner_moves_text(const Runner *r, Configuration from);
