/* What a wrong language is like as a whole. */
#pragma once

#include "core/mistake/census.h"

typedef struct {
    bool is_empty;
    int longest;  /* the length of its longest word, if it has one and the target goes on; else NONE */
    int reversal; /* the length up to which it is the target's words backwards; NONE if it is not */
} Patterns;

Patterns patterns_of(Window *window, const Grammar *g, const Census *census);
