/* An automaton as a diagram shows it, taken from what pda_write wrote. It needs no alphabet. */
#pragma once

#include "core/base/map.h"

typedef struct {
    int from;
    int to;
    Strings labels; /* `a, Z / A Z` for each move */
} OutlineArc;

typedef struct {
    Names states; /* the start comes first */
    Ints finals;
    ARRAY(OutlineArc) arcs;
} PdaOutline;

/* It has no states if the text is something else. */
PdaOutline pda_outline(Arena *arena, const char *plain);
