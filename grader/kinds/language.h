/* What the kinds that ask for a language share: its target, and the grading of an answer. */
#pragma once

#include "grader/kinds/judgement.h"
#include "grader/kinds/kind.h"

/* A grammar for a device of the problem's own, or NULL if it is too large. */
const Grammar *grammar_of_device(Arena *arena, Device device, Acceptance acceptance);

/* Builds `problem->target` from the `language`, or else the `operation`, or else the reference, or else the
 * given. */
bool prepare_language(Arena *arena, Problem *problem, Findings *findings);

/* Sets the verdict and the score of a grammar or an automaton that has been read, and says why. */
void grade_device(Arena *arena, const Problem *problem, Device answer, Result *result);
