/* The form `unambiguous`: no word has two parse trees. */
#pragma once

#include "grader/kinds/requirement.h"

/* Looks as deep as answers to the problem are compared. */
FormCheck search_for_ambiguity(Arena *arena, const Problem *problem, const Grammar *g, Findings *findings);
