/* A region of memory that is freed all at once. */
#pragma once

#include <stddef.h>

typedef struct Arena Arena;

Arena *arena_create(void);
void arena_destroy(Arena *arena);

/* Zeroed memory. Callers bound their sizes beforehand, so running out aborts the process. */
void *arena_allocate(Arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));

void *arena_copy(Arena *arena, const void *bytes, size_t size) __attribute__((returns_nonnull));

/* Has `release(owned)` called just before the arena's memory goes. */
void arena_adopt(Arena *arena, void *owned, void (*release)(void *owned));

/* Like realloc, for the few tables too large to leave their old copies in an arena. The caller frees. */
void *heap_resize(void *block, size_t count, size_t size) __attribute__((returns_nonnull));

/* Like calloc, for the same tables. */
void *heap_zeroed(size_t count, size_t size) __attribute__((returns_nonnull));

#define NEW(arena, Type) ((Type *)arena_allocate(arena, 1, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_allocate(arena, (size_t)(count), sizeof(Type)))
