/* The Cocke-Younger-Kasami table, for grammars in Chomsky normal form. */
#pragma once

#include "core/base/bitset.h"
#include "core/model/grammar.h"

typedef struct {
    int length;
    Bitset *cells;
} CykTable;

/* A table of empty cells for a word of that length. */
CykTable cyk_blank(Arena *arena, const Grammar *g, int length);

/* The variables that derive the `length` letters from index `start` (counted from 0) on. */
static inline Bitset cyk_cell(CykTable table, int start, int length) {
    return table.cells[(length - 1) * table.length + start];
}

/* Adds to `cell` what the shorter cells of `table` put in the cell at (start, length). */
void cyk_fill_cell(const Grammar *g, Form input, CykTable table, int start, int length, Bitset cell);

CykTable cyk_table(Arena *arena, const Grammar *g, Word word);

bool cyk_accepts(const Grammar *g, Word word);
