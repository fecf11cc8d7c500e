/* Finds a CYK table in whichever of the usual layouts it was written. */
#pragma once

#include "core/notation/source.h"
#include "core/parse/cyk.h"

typedef struct {
    CykTable table;
    Position *places; /* indexed as the table's cells */
} CykAnswer;

/* Several layouts have the same shape and differ only in what the cells mean. All are allowed, so the one
 * in which fewest cells differ from `model` is taken. False if none fits, with a finding. */
bool read_cyk_table(Arena *arena, const Grammar *g, CykTable model, Spans lines, CykAnswer *answer,
                    Findings *findings);

bool cyk_cells_equal(Bitset a, Bitset b);
