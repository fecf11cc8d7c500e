/* Finds a yes or a no in an answer, said outright or by stating the property: "it is not finite". */
#pragma once

#include "core/notation/source.h"
#include "grader/kinds/problem.h"

typedef enum { SAID_NOTHING = 0, SAID_YES = 1, SAID_NO = 2, SAID_BOTH = 3 } Said;

Said read_yes_or_no(Arena *arena, const Problem *problem, Spans lines);
