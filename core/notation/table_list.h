/* A table written as a list of entries: `M[A, a] = ...`, `A, a: ...`, or `a: ...` under `A:`. */
#pragma once

#include "core/notation/table_reader.h"

TableReader table_read_list(Arena *arena, TableLabels labels, Spans lines);
