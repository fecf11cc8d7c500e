/* A set of variables as students write it: in braces, as a list or a sentence, or growing round by round. */
#pragma once

#include "core/base/bitset.h"
#include "grader/kinds/kind.h"

/* Of several sets the last counts. False if there is none or one is malformed, with a finding. */
bool read_variable_set(Arena *arena, const Problem *problem, Spans lines, Bitset *answer, Findings *findings);
