/* Grammars and PDAs from a seed, the same on every machine. */
#pragma once

#include "core/model/device.h"

typedef struct {
    uint64_t state;
} Random;

/* From 0 to `bound` - 1. */
int random_below(Random *random, int bound);

/* Up to four variables, with ε-rules, unit rules, cycles and useless symbols as they fall. */
Grammar *random_grammar(Arena *arena, Random *random, Strings terminals);

/* Over a and b, with ε-loops, empty and double pops, and long pushes as they fall. */
Pda *random_pda(Arena *arena, Random *random);
