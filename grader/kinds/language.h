/* What the kinds that ask for a language share: its target, and the findings of a comparison. */
#pragma once

#include "core/language/compare.h"
#include "grader/kinds/kind.h"
#include "grader/kinds/requirement.h"

/* A grammar for a device of the problem's own, or NULL if it is too large. */
const Grammar *grammar_of_device(Arena *arena, Device device, Acceptance acceptance);

/* Builds `problem->target` from the `language`, or else the `operation`, or else the reference, or else the
 * given. */
bool prepare_language(Arena *arena, Problem *problem, Findings *findings);

Comparison compare_answer(Arena *arena, const Problem *problem, const Grammar *answer);

/* Adds the evidence and sets the verdict. */
void conclude_comparison(const Comparison *comparison, Device answer, FormVerdict form, Result *result);
