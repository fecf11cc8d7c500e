/* Deterministic PDAs: no configuration allows two moves. */
#pragma once

#include "core/model/pda.h"

/* An earlier move that can apply where this one does, or NONE. */
int clashing_move(const Pda *pda, int move);

/* The first move that has a clash, or NONE if the PDA is deterministic. */
int first_clash(const Pda *pda);

/* A deterministic PDA that accepts by final state the words over `alphabet` that `pda` does not accept in
 * the way given. NULL if `pda` is not deterministic. */
Pda *pda_complement(Arena *arena, const Pda *pda, Acceptance acceptance, Alphabet alphabet);
