/* Reading a set of a diagram: how many words it has, which, and the same set in another diagram. */
#pragma once

#include "core/base/region.h"
#include "core/language/diagram.h"
#include "core/model/word.h"

/* Start one as `SetCounter counter = {.arena = arena, .diagram = diagram}`. */
typedef struct {
    Arena *arena;
    const Diagram *diagram;
    Region *region;
    double *counts; /* for the first `counted` nodes */
    Set counted;
    Set capacity;
} SetCounter;

/* The number of words: exact up to 2^53. */
double set_count(SetCounter *counter, Set set);

/* Appends the set's words in alphabetical order, until `words` has `limit` of them. */
void set_list(Arena *arena, const Diagram *diagram, Alphabet alphabet, Set set, int limit, Words *words);

/* The alphabetically first word of a set that is not empty. */
Word set_first(Arena *arena, const Diagram *diagram, Alphabet alphabet, Set set);

/* Copies sets into another diagram. Start one with its first four fields. */
typedef struct {
    Arena *arena;
    const Diagram *from;
    Diagram *to;
    Ints letters; /* for each letter of `from`, its number in `to` */
    Region *region;
    Set *copies; /* for each node of `from`; SET_EMPTY until it is copied */
    Set capacity;
    Sets pending; /* the children of the nodes being copied */
} SetCopier;

/* It spends no steps; but if the budget of `to` is already spent, the copy is meaningless. */
Set set_copy(SetCopier *copier, Set set);
