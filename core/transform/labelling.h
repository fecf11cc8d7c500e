/* A numbering of things that depends only on how they are related, and not on how they were numbered. */
#pragma once

#include "core/base/array.h"

/* A tuple relates things by their numbers. Negative entries are marks, which stand for themselves. */
typedef ARRAY(Ints) Tuples;

typedef struct {
    Ints things; /* the old numbers in their new order, which is by rising sort */
    Ints tuples; /* likewise */
    Ints key;    /* the renumbered whole: if two keys are equal, so are the structures */
} Labelling;

/* Thing i has the sort `sorts[i]`, and only things of one sort can change places. Past a step budget, which
 * only thousands of look-alike things can spend, ties are left in their old order. */
Labelling label_canonically(Arena *arena, Ints sorts, Tuples tuples);
