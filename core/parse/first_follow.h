/* FIRST and FOLLOW sets. They hold terminals and the end marker; ε is told by `nullable`. */
#pragma once

#include "core/base/bitset.h"
#include "core/model/grammar.h"

typedef struct {
    const Grammar *g;
    Bitset nullable;
    Bitset *first;  /* for each symbol */
    Bitset *follow; /* for each variable */
} Lookahead;

/* The end of the input, `$`, is numbered after the grammar's own symbols. */
static inline Symbol end_marker(const Grammar *g) {
    return g->symbols.count;
}

/* The name of a symbol or of the end marker. */
const char *lookahead_name(const Grammar *g, Symbol symbol);

/* The terminals in order of appearance, then the end marker: the columns of a parsing table. */
Ints lookahead_symbols(Arena *arena, const Grammar *g);

Lookahead lookahead_compute(Arena *arena, const Grammar *g);

/* FIRST of a string of symbols. */
Bitset first_of(Arena *arena, const Lookahead *sets, Form form);
