/* Each breach of a form, as a `form` finding at its rule or move. */
#pragma once

#include "grader/kinds/problem.h"

/* For the forms that ban ε-rules; their own checks leave those rules to this one. */
void check_empty_rules(Arena *arena, const Grammar *g, EmptyWordRule convention, Findings *findings);

void check_cnf(Arena *arena, Device answer, Findings *findings);
