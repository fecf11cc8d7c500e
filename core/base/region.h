/* Memory for tables that start small and may grow to hundreds of megabytes. */
#pragma once

#include "core/base/arena.h"

typedef struct Region Region;

/* It lives as long as `arena`, and so do the blocks that are not released before. */
Region *region_create(Arena *arena);

/* Zeroed memory. Running out aborts the process, as in an arena. */
void *region_allocate(Region *region, size_t bytes) __attribute__((returns_nonnull));

/* A block of `bytes` that starts with the contents of `block`, which is released. The rest is not zeroed. */
void *region_grow(Region *region, void *block, size_t old_bytes, size_t bytes)
    __attribute__((returns_nonnull));

void region_release(Region *region, void *block);
