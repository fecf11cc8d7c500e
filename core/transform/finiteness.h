/* Whether a grammar's language is finite. */
#pragma once

#include "core/model/grammar.h"

/* The names of variables on a cycle of the simplified grammar, the first of them at both ends. There is one
 * exactly when the language is infinite. */
Strings pumping_cycle(Arena *arena, const Grammar *g);
