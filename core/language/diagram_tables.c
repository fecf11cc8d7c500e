#include "core/language/diagram_tables.h"

enum { FIRST_SLOTS = 32, FIRST_WORDS = 128, MOST_MEMOS = 1 << 22 };

Table table_create(Region *region) {
    return (Table){.slots = region_allocate(region, FIRST_SLOTS * sizeof(Slot)), .mask = FIRST_SLOTS - 1};
}

Cache cache_create(Region *region) {
    return (Cache){.memos = region_allocate(region, FIRST_SLOTS * sizeof(Memo)), .mask = FIRST_SLOTS - 1};
}

void pool_grow(Region *region, Pool *pool, size_t more) {
    pool->capacity = 2 * (pool->count + more) + FIRST_WORDS;
    pool->words =
        region_grow(region, pool->words, pool->count * sizeof(uint32_t), pool->capacity * sizeof(uint32_t));
}

/* Small tables grow by long strides, since moving their entries costs more than their room does. */
static uint32_t next_capacity(uint32_t mask) {
    enum { LARGEST_TO_QUADRUPLE = 1 << 16 };
    return (mask < LARGEST_TO_QUADRUPLE ? 4 : 2) * (mask + 1);
}

void table_grow(Region *region, Table *table) {
    Table old = *table;
    table->mask = next_capacity(old.mask) - 1;
    table->slots = region_allocate(region, (table->mask + 1) * sizeof(Slot));
    for (uint32_t at = 0; at <= old.mask; at++)
        if (old.slots[at].value != 0)
            table_place(table, old.slots[at]);
    region_release(region, old.slots);
}

void cache_grow(Region *region, Cache *cache) {
    Cache old = *cache;
    if (old.mask + 1 >= MOST_MEMOS) {
        cache->stores = 0;
        return;
    }
    cache->mask = next_capacity(old.mask) - 1;
    cache->memos = region_allocate(region, (cache->mask + 1) * sizeof(Memo));
    for (const Memo *memo = old.memos; memo <= old.memos + old.mask; memo++)
        *cache_slot(cache, memo->a, memo->b) = *memo;
    region_release(region, old.memos);
}
