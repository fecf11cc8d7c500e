/* Lists of words, each said to be in the language or out of it: by a label, a heading or a column. */
#pragma once

#include "core/notation/source.h"
#include "grader/kinds/problem.h"

typedef enum { SIDE_IN, SIDE_OUT, SIDE_COUNT, SIDE_UNSAID = SIDE_COUNT } Side;

typedef struct {
    Words words[SIDE_COUNT];
} Lists;

/* False if there are none or one cannot be read, with a finding that says why. */
bool read_word_lists(Arena *arena, const Problem *problem, Spans lines, Lists *lists, Findings *findings);
