/* Reading a set of a diagram: how many words it has, and which. */
#pragma once

#include "core/language/diagram.h"
#include "core/model/word.h"

/* Start one as `SetCounter counter = {.arena = arena, .diagram = diagram}`. */
typedef struct {
    Arena *arena;
    const Diagram *diagram;
    ARRAY(double) counts; /* for each node so far */
} SetCounter;

/* The number of words: exact up to 2^53. */
double set_count(SetCounter *counter, Set set);

/* Appends the set's words in alphabetical order, until `words` has `limit` of them. */
void set_list(Arena *arena, const Diagram *diagram, Alphabet alphabet, Set set, int limit, Words *words);

/* The alphabetically first word of a set that is not empty. */
Word set_first(Arena *arena, const Diagram *diagram, Alphabet alphabet, Set set);
