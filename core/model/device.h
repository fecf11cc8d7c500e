/* Whatever defines a language: a grammar or an automaton. Both are NULL if there is none. */
#pragma once

#include "core/model/grammar.h"
#include "core/model/pda.h"

typedef struct {
    const Grammar *grammar;
    const Pda *pda;
} Device;

static inline bool device_exists(Device device) {
    return device.grammar || device.pda;
}

/* The number of rules or moves. */
static inline int device_size(Device device) {
    return device.grammar ? device.grammar->rules.count : device.pda->moves.count;
}

static inline Alphabet device_alphabet(Arena *arena, Device device) {
    return device.grammar ? grammar_alphabet(arena, device.grammar) : pda_alphabet(arena, device.pda);
}
