/* The LL(1) table. */
#pragma once

#include "core/parse/first_follow.h"

typedef struct {
    Lookahead sets;
    Bitset *predict; /* for each rule, the columns that hold it */
} Ll1Table;

/* A -> α goes under FIRST(α) and, when α is nullable, under FOLLOW(A). */
Ll1Table ll1_table(Arena *arena, const Grammar *g);

/* The rules in a cell; two or more are a conflict. */
Ints ll1_cell(Arena *arena, const Ll1Table *table, Symbol variable, Symbol lookahead);

/* Whether panic mode marks the cell `sinc`: it has no rule, and its column is in FOLLOW of its row. */
bool ll1_is_sync(const Ll1Table *table, Symbol variable, Symbol lookahead);

typedef struct {
    int first_rule;
    int second_rule;
    Symbol lookahead;
} Ll1Conflict;

typedef ARRAY(Ll1Conflict) Ll1Conflicts;

/* For each rule that shares a cell with an earlier one, one such cell. */
Ll1Conflicts ll1_conflicts(Arena *arena, const Ll1Table *table);
