#include "core/base/arena.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* The sanitizer sees an overrun only when every allocation is a block of its own. */
#ifdef CFGRADE_SANITIZE
enum { CHUNK_BYTES = 0 };
#else
enum { CHUNK_BYTES = 32 * 1024 };
#endif

typedef struct Chunk {
    struct Chunk *next;
    alignas(max_align_t) unsigned char bytes[];
} Chunk;

typedef struct Adopted {
    struct Adopted *next;
    void *owned;
    void (*release)(void *owned);
} Adopted;

struct Arena {
    Chunk *chunks;
    Adopted *adopted;
    unsigned char *free;
    size_t free_bytes;
};

static size_t total_bytes(size_t count, size_t size) {
    if (size != 0 && count > SIZE_MAX / 2 / size)
        abort();
    return count * size > 0 ? count * size : 1;
}

void *heap_resize(void *block, size_t count, size_t size) {
    void *resized = realloc(block, total_bytes(count, size));
    if (!resized)
        abort();
    return resized;
}

void *heap_zeroed(size_t count, size_t size) {
    void *block = calloc(1, total_bytes(count, size));
    if (!block)
        abort();
    return block;
}

Arena *arena_create(void) {
    return heap_zeroed(1, sizeof(Arena));
}

void arena_adopt(Arena *arena, void *owned, void (*release)(void *owned)) {
    Adopted *adopted = NEW(arena, Adopted);
    *adopted = (Adopted){.next = arena->adopted, .owned = owned, .release = release};
    arena->adopted = adopted;
}

void arena_destroy(Arena *arena) {
    for (const Adopted *adopted = arena->adopted; adopted; adopted = adopted->next)
        adopted->release(adopted->owned);
    for (Chunk *chunk = arena->chunks, *next; chunk; chunk = next) {
        next = chunk->next;
        free(chunk);
    }
    free(arena);
}

static unsigned char *add_chunk(Arena *arena, size_t bytes) {
    Chunk *chunk = heap_zeroed(1, sizeof(Chunk) + bytes);
    chunk->next = arena->chunks;
    arena->chunks = chunk;
    return chunk->bytes;
}

void *arena_allocate(Arena *arena, size_t count, size_t size) {
    size_t bytes = total_bytes(count, size);
    if (bytes > CHUNK_BYTES / 4)
        return add_chunk(arena, bytes);
    bytes = (bytes + alignof(max_align_t) - 1) / alignof(max_align_t) * alignof(max_align_t);
    if (bytes > arena->free_bytes) {
        arena->free = add_chunk(arena, CHUNK_BYTES);
        arena->free_bytes = CHUNK_BYTES;
    }
    void *block = arena->free;
    arena->free += bytes;
    arena->free_bytes -= bytes;
    return block;
}

void *arena_copy(Arena *arena, const void *bytes, size_t size) {
    void *copy = arena_allocate(arena, 1, size);
    if (size > 0)
        memcpy(copy, bytes, size);
    return copy;
}
