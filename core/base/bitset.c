#include "core/base/bitset.h"

static int word_count(int size) {
    return (size + 63) / 64;
}

Bitset bitset_create(Arena *arena, int size) {
    return (Bitset){.words = NEW_ARRAY(arena, uint64_t, word_count(size)), .size = size};
}

Bitset *bitsets_create(Arena *arena, int count, int size) {
    Bitset *sets = NEW_ARRAY(arena, Bitset, count);
    for (int i = 0; i < count; i++)
        sets[i] = bitset_create(arena, size);
    return sets;
}

bool bitset_add(Bitset set, int member) {
    bool is_new = !bitset_has(set, member);
    set.words[member / 64] |= UINT64_C(1) << (member % 64);
    return is_new;
}

bool bitset_unite(Bitset set, Bitset other) {
    uint64_t gained = 0;
    for (int i = 0; i < word_count(set.size); i++) {
        gained |= other.words[i] & ~set.words[i];
        set.words[i] |= other.words[i];
    }
    return gained != 0;
}

int bitset_next(Bitset set, int from) {
    for (int member = from; member < set.size; member = (member / 64 + 1) * 64) {
        uint64_t rest = set.words[member / 64] >> (member % 64);
        if (rest != 0)
            return member + __builtin_ctzll(rest);
    }
    return NONE;
}

Ints bitset_members(Arena *arena, Bitset set) {
    Ints members = {0};
    for (int member = bitset_next(set, 0); member != NONE; member = bitset_next(set, member + 1))
        PUSH(arena, members, member);
    return members;
}
