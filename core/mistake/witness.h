/* Why a device has a word, or where it loses it. */
#pragma once

#include "core/model/device.h"

typedef struct {
    bool is_accepted;

    /* The rules of a leftmost derivation, or the moves of an accepting run. For a word that a PDA rejects,
     * the moves of a run that reads as much of it as any. There are none to be had if they are too many. */
    bool has_steps;
    Ints steps;

    /* For a rejected word: */
    int viable;    /* the length of its longest prefix that starts an accepted word; NONE if none is known */
    Ints expected; /* the letters that can follow that prefix, by their places in the alphabet */
    bool may_end;  /* the prefix is itself accepted */
} Witness;

/* `g` is the device's grammar, or NULL for a PDA that is too large to have one. `alphabet` holds
 * its letters. */
Witness witness_of(Arena *arena, Device device, const Grammar *g, Acceptance acceptance, Alphabet alphabet,
                   Word word);

Witness witness_copy(Arena *arena, const Witness *witness);
