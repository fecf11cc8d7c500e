/* Touching fresh memory a page at a time costs more than all that is then done with it. So once a region
 * has outgrown its arena it asks for huge pages, where the system has them. */
#define _GNU_SOURCE /* NOLINT: the name by which libc offers mremap */
#include "core/base/region.h"

#include "core/base/array.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { ARENA_BYTES = 256 * 1024, HUGE_PAGE = 2 * 1024 * 1024, CACHE_LINE = 64 };

typedef struct {
    unsigned char *start;
    size_t bytes;
    bool is_shared; /* among small blocks, which are not released one by one */
} Mapping;

struct Region {
    Arena *arena;
    size_t requested; /* in all, so far */
    ARRAY(Mapping) mappings;
    unsigned char *free; /* in the newest shared mapping */
    size_t free_bytes;
};

static size_t round_up(size_t bytes, size_t unit) {
    return (bytes + unit - 1) / unit * unit;
}

#if defined(__linux__) && !defined(CFGRADE_SANITIZE)
#include <sys/mman.h>

enum { LARGEST_SHARED = HUGE_PAGE / 2 };

static Mapping map(size_t bytes) {
    bytes = round_up(bytes, HUGE_PAGE);
    unsigned char *wide =
        mmap(NULL, bytes + HUGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (wide == MAP_FAILED)
        abort();
    size_t before = round_up((uintptr_t)wide, HUGE_PAGE) - (uintptr_t)wide;
    if (before > 0)
        munmap(wide, before);
    munmap(wide + before + bytes, HUGE_PAGE - before);
    madvise(wide + before, bytes, MADV_HUGEPAGE);
    return (Mapping){.start = wide + before, .bytes = bytes};
}

/* The pages are moved, not copied. */
static Mapping remap(Mapping old, size_t bytes) {
    Mapping grown = map(bytes);
    if (mremap(old.start, old.bytes, grown.bytes, MREMAP_MAYMOVE | MREMAP_FIXED, grown.start) == MAP_FAILED)
        abort();
    return grown;
}

static void unmap(Mapping mapping) {
    munmap(mapping.start, mapping.bytes);
}

#else

enum { LARGEST_SHARED = 0 };

static Mapping map(size_t bytes) {
    return (Mapping){.start = heap_zeroed(1, bytes), .bytes = bytes};
}

static Mapping remap(Mapping old, size_t bytes) {
    return (Mapping){.start = heap_resize(old.start, 1, bytes), .bytes = bytes};
}

static void unmap(Mapping mapping) {
    free(mapping.start);
}

#endif

static void release_all(void *owned) {
    const Region *region = owned;
    EACH (mapping, region->mappings)
        unmap(*mapping);
}

Region *region_create(Arena *arena) {
    Region *region = NEW(arena, Region);
    region->arena = arena;
    arena_adopt(arena, region, release_all);
    return region;
}

void *region_allocate(Region *region, size_t bytes) {
    region->requested += region->requested > ARENA_BYTES ? 0 : bytes;
    if (region->requested <= ARENA_BYTES)
        return arena_allocate(region->arena, 1, bytes);
    if (bytes > LARGEST_SHARED) {
        PUSH(region->arena, region->mappings, map(bytes));
        return LAST(region->mappings).start;
    }
    bytes = round_up(bytes, CACHE_LINE);
    if (bytes > region->free_bytes) {
        PUSH(region->arena, region->mappings, map(HUGE_PAGE));
        LAST(region->mappings).is_shared = true;
        region->free = LAST(region->mappings).start;
        region->free_bytes = HUGE_PAGE;
    }
    region->free += bytes;
    region->free_bytes -= bytes;
    return region->free - bytes;
}

/* The mapping that holds just this block, or NULL. */
static Mapping *own_mapping(const Region *region, const void *block) {
    for (int i = 0; i < region->mappings.count; i++)
        if (region->mappings.items[i].start == block && !region->mappings.items[i].is_shared)
            return &region->mappings.items[i];
    return NULL;
}

void *region_grow(Region *region, void *block, size_t old_bytes, size_t bytes) {
    Mapping *mapping = own_mapping(region, block);
    if (mapping) {
        *mapping = bytes > mapping->bytes ? remap(*mapping, bytes) : *mapping;
        return mapping->start;
    }
    void *grown = region_allocate(region, bytes);
    if (old_bytes > 0)
        memcpy(grown, block, old_bytes);
    return grown;
}

void region_release(Region *region, void *block) {
    Mapping *mapping = own_mapping(region, block);
    if (mapping) {
        unmap(*mapping);
        *mapping = region->mappings.items[--region->mappings.count];
    }
}
