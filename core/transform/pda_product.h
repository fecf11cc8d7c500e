/* The product of a PDA with a finite automaton, which accepts the intersection of their languages. */
#pragma once

#include "core/model/pda.h"

/* `pda` accepts by final state, and so does the result. Only the pairs of states that can be reached are
 * made. */
Pda *pda_product(Arena *arena, const Pda *pda, const Pda *automaton);
