/* The containers inside a diagram. What runs for every node is inline; growing is not. */
#pragma once

#include "core/base/region.h"
#include "core/language/diagram.h"

/* It may move as it grows, so it is addressed by index. */
typedef struct {
    uint32_t *words;
    size_t count;
    size_t capacity;
} Pool;

/* A hash table of numbers whose keys are kept elsewhere. It probes linearly; zero marks a free slot. */
typedef struct {
    uint32_t hash;
    uint32_t value;
} Slot;

typedef struct {
    Slot *slots;
    uint32_t mask;
    uint32_t count;
} Table;

/* Results of an operation on two sets. A newer one replaces an older. */
typedef struct {
    Set a;
    Set b;
    Set result;
} Memo;

typedef struct {
    Memo *memos;
    uint32_t mask;
    uint32_t stores;
} Cache;

Table table_create(Region *region);
Cache cache_create(Region *region);

void pool_grow(Region *region, Pool *pool, size_t more);
void table_grow(Region *region, Table *table);
void cache_grow(Region *region, Cache *cache);

/* Adds `count` words of no particular value, and gives the index of the first. */
static inline size_t pool_extend(Region *region, Pool *pool, size_t count) {
    if (pool->count + count > pool->capacity)
        pool_grow(region, pool, count);
    pool->count += count;
    return pool->count - count;
}

/* A hash is built up by hash_pair from zero, and ended by hash_end. */
static inline uint64_t hash_pair(uint64_t hash, uint32_t a, uint32_t b) {
    return ((hash << 27 | hash >> 37) + ((uint64_t)b << 32 | a)) * 0x9E3779B97F4A7C15U;
}

static inline uint32_t hash_end(uint64_t hash) {
    return (uint32_t)((hash ^ hash >> 32) * 0xBF58476D1CE4E5B9U >> 32);
}

static inline uint32_t hash_words(const uint32_t *words, size_t count) {
    uint64_t hash = count % 2 ? hash_pair(0, words[0], 0) : 0;
    for (size_t i = count % 2; i < count; i += 2)
        hash = hash_pair(hash, words[i], words[i + 1]);
    return hash_end(hash);
}

static inline void table_place(Table *table, Slot slot) {
    uint32_t at = slot.hash & table->mask;
    while (table->slots[at].value != 0)
        at = (at + 1) & table->mask;
    table->slots[at] = slot;
}

static inline void table_insert(Region *region, Table *table, Slot slot) {
    if (++table->count > table->mask / 2)
        table_grow(region, table);
    table_place(table, slot);
}

static inline Memo *cache_slot(const Cache *cache, Set a, Set b) {
    return &cache->memos[hash_end(hash_pair(0, a, b)) & cache->mask];
}

static inline void cache_store(Region *region, Cache *cache, Memo memo) {
    if (++cache->stores > cache->mask)
        cache_grow(region, cache);
    *cache_slot(cache, memo.a, memo.b) = memo;
}
