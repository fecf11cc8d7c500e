/* One grammar for all that differ only in the names of their variables and the order of their rules. */
#pragma once

#include "core/model/grammar.h"

/* The useful rules of `g`, renamed and sorted by structure alone. Work done on the result costs the same
 * number of steps however the student named and ordered things. */
Grammar *canonical_grammar(Arena *arena, const Grammar *g);
