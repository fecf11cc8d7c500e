#include "core/base/map.h"

#include <stdint.h>
#include <string.h>

typedef struct MapSlot {
    const void *key; /* NULL in a free slot */
    size_t size;
    uint32_t hash;
    int value;
} MapSlot;

/* FNV-1a, folded so that the low bits depend on every byte. */
static uint32_t hash_bytes(const unsigned char *bytes, size_t size) {
    uint64_t hash = 0xcbf29ce484222325U;
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ bytes[i]) * 0x100000001b3U;
    return (uint32_t)(hash ^ hash >> 32);
}

static MapSlot *probe(const Map *map, const void *key, size_t size, uint32_t hash) {
    uint32_t mask = (uint32_t)map->capacity - 1;
    for (uint32_t at = hash & mask;; at = (at + 1) & mask) {
        MapSlot *slot = &map->slots[at];
        if (!slot->key)
            return slot;
        if (slot->hash == hash && slot->size == size && (size == 0 || memcmp(slot->key, key, size) == 0))
            return slot;
    }
}

static void grow(Arena *arena, Map *map) {
    Map grown = {.count = map->count, .capacity = int_max(16, 2 * map->capacity)};
    grown.slots = NEW_ARRAY(arena, MapSlot, grown.capacity);
    for (int i = 0; i < map->capacity; i++) {
        const MapSlot *slot = &map->slots[i];
        if (slot->key)
            *probe(&grown, slot->key, slot->size, slot->hash) = *slot;
    }
    *map = grown;
}

int map_find(const Map *map, const void *key, size_t size) {
    if (map->count == 0)
        return NONE;
    const MapSlot *slot = probe(map, key, size, hash_bytes(key, size));
    return slot->key ? slot->value : NONE;
}

int *map_entry(Arena *arena, Map *map, const void *key, size_t size) {
    if (2 * map->count >= map->capacity)
        grow(arena, map);
    uint32_t hash = hash_bytes(key, size);
    MapSlot *slot = probe(map, key, size, hash);
    if (!slot->key) {
        *slot = (MapSlot){.key = arena_copy(arena, key, size), .size = size, .hash = hash, .value = NONE};
        map->count++;
    }
    return &slot->value;
}

int map_find_text(const Map *map, const char *key) {
    return map_find(map, key, strlen(key));
}

int *map_text_entry(Arena *arena, Map *map, const char *key) {
    return map_entry(arena, map, key, strlen(key));
}

int map_find_ints(const Map *map, Ints key) {
    return map_find(map, key.items, (size_t)key.count * sizeof(int));
}

int *map_ints_entry(Arena *arena, Map *map, Ints key) {
    return map_entry(arena, map, key.items, (size_t)key.count * sizeof(int));
}

int names_add(Arena *arena, Names *names, const char *name) {
    int *index = map_text_entry(arena, &names->index, name);
    if (*index == NONE) {
        *index = names->list.count;
        PUSH(arena, names->list, arena_copy(arena, name, strlen(name) + 1));
    }
    return *index;
}

int names_find(const Names *names, const char *name) {
    return map_find_text(&names->index, name);
}
