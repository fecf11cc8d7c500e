/* Pairs of simple grammars with one language: each body starts with a terminal that no other body of its
 * variable starts with, and goes on with variables. */
#pragma once

#include "tests/support/corpus.h"
#include "tests/support/random.h"

/* Each pair is one random grammar, regrouped in two ways, `steps` times each. A step gives two neighbouring
 * variables a variable of their own. */
Corpus regrouped_pairs(Arena *arena, Random *random, int count, int steps);
