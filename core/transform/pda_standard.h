/* Hopcroft and Ullman's shape of PDA, on which the constructions work. */
#pragma once

#include "core/model/pda.h"

/* A PDA in which every move reads at most one letter and pops exactly one symbol. It starts in a new state,
 * which puts a new bottom symbol under the old stack; no move removes that symbol, and it is on top exactly
 * when the stack of `pda` would be empty. The states of `pda` keep their numbers. */
Pda *pda_standardise(Arena *arena, const Pda *pda);

/* Whether `pda` has a bottom symbol, and each move reads at most one letter and pops exactly one symbol. */
bool pda_is_standard(const Pda *pda);

/* A standard PDA that accepts by empty stack what `pda` accepts in the way given. */
Pda *pda_to_empty_stack(Arena *arena, const Pda *pda, Acceptance acceptance);

/* A standard PDA that accepts by final state what `pda` accepts in the way given. */
Pda *pda_to_final_state(Arena *arena, const Pda *pda, Acceptance acceptance);

/* Adds a move that pops one symbol; `letter` is NONE for ε. */
void pda_add_standard_move(Pda *pda, int from, int letter, int pop, int to, Ints push);
