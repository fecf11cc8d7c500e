/* A grammar as the word sets work on it: no body is longer than two, and the variables are in the order in
 * which their sets are computed. Every word has as many parse trees as it had. */
#pragma once

#include "core/model/grammar.h"

/* A body; `right` is NONE if it has one symbol, and `left` too if it has none. */
typedef struct {
    Symbol left;
    Symbol right;
} Pair;

typedef ARRAY(Pair) Pairs;

typedef struct {
    Pairs bodies;     /* none for a terminal, or for a variable that derives nothing */
    int shortest;     /* the length of its shortest word, or NO_WORD */
    int context;      /* the fewest letters that stand around it in a word; NO_WORD if it is useless */
    Ints same_length; /* the symbols whose words are its own: by a unit rule, or beside a nullable one */
} Equation;

/* Variables of one context that are computed together, as each has the words of the others. */
typedef struct {
    Ints variables;
    int context;
} Group;

typedef struct Recurrence {
    /* For the grammar's symbols under their own numbers, then for new variables. */
    ARRAY(Equation) equations;

    /* By falling context; within one context, after the groups whose words they have. */
    ARRAY(Group) groups;
} Recurrence;

Recurrence recurrence_of(Arena *arena, const Grammar *g);
