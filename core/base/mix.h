/* Hashes of structures, which are the same on every machine. */
#pragma once

#include <stdint.h>

/* The hash of a sequence, from the hash of all but its last value. */
static inline uint64_t hash_mix(uint64_t hash, uint64_t value) {
    hash = (hash * 0xD6E8FEB86659FD93U + value + 1) * 0x9E3779B97F4A7C15U;
    hash = (hash ^ hash >> 32) * 0xBF58476D1CE4E5B9U;
    return hash ^ hash >> 29;
}

static inline uint64_t hash_mix_text(uint64_t hash, const char *text) {
    for (; *text; text++)
        hash = hash_mix(hash, (unsigned char)*text);
    return hash_mix(hash, 0);
}
