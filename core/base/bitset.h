/* Sets of the integers below a size that is fixed at creation. Copies share their bits. */
#pragma once

#include "core/base/array.h"

#include <stdint.h>

typedef struct {
    uint64_t *words;
    int size;
} Bitset;

Bitset bitset_create(Arena *arena, int size);

/* `count` empty sets of one size. */
Bitset *bitsets_create(Arena *arena, int count, int size);

static inline bool bitset_has(Bitset set, int member) {
    return (set.words[member / 64] >> (member % 64)) & 1U;
}

/* These two say whether the set grew. */
bool bitset_add(Bitset set, int member);
bool bitset_unite(Bitset set, Bitset other);

/* The least member from `from` on, or NONE. */
int bitset_next(Bitset set, int from);

Ints bitset_members(Arena *arena, Bitset set);
