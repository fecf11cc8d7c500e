/* Inclusion by block lengths, for a grammar within a1* ... ak* and any other. */
#pragma once

#include "core/proof/method.h"

/* PROOF_OF_SAME means that `outer` has every word of `inner`, the empty one aside. */
ProofOutcome blocks_within(Arena *arena, const Grammar *inner, const Grammar *outer, Alphabet alphabet,
                           Budget *budget);
