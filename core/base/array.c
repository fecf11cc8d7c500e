#include "core/base/array.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

void *array_grow(Arena *arena, const void *items, int count, int more, int *capacity, size_t size) {
    if (count > INT_MAX / 2 || more > INT_MAX / 2)
        abort();
    *capacity = count + int_max(count, more);
    void *grown = arena_allocate(arena, (size_t)*capacity, size);
    if (count > 0)
        memcpy(grown, items, (size_t)count * size);
    return grown;
}

void array_sort(void *items, int count, size_t size, int (*compare)(const void *, const void *)) {
    if (count > 1)
        qsort(items, (size_t)count, size, compare);
}

int *ints_filled(Arena *arena, int count, int value) {
    int *ints = NEW_ARRAY(arena, int, count);
    for (int i = 0; i < count; i++)
        ints[i] = value;
    return ints;
}

Ints ints_slice(Ints ints, int from, int to) {
    return from < to ? (Ints){.items = ints.items + from, .count = to - from} : (Ints){0};
}

Ints ints_single(Arena *arena, int value) {
    return (Ints){.items = ints_filled(arena, 1, value), .count = 1};
}

Ints ints_concat(Arena *arena, Ints first, Ints second) {
    int count = first.count + second.count;
    Ints both = {.items = NEW_ARRAY(arena, int, count), .count = count};
    for (int i = 0; i < count; i++)
        both.items[i] = i < first.count ? first.items[i] : second.items[i - first.count];
    return both;
}

Ints ints_reversed(Arena *arena, Ints ints) {
    Ints reversed = {.items = NEW_ARRAY(arena, int, ints.count), .count = ints.count};
    for (int i = 0; i < ints.count; i++)
        reversed.items[i] = ints.items[ints.count - 1 - i];
    return reversed;
}

int ints_find(Ints ints, int value) {
    for (int i = 0; i < ints.count; i++)
        if (ints.items[i] == value)
            return i;
    return NONE;
}

int ints_compare(Ints a, Ints b) {
    for (int i = 0; i < a.count && i < b.count; i++)
        if (a.items[i] != b.items[i])
            return int_order(a.items[i], b.items[i]);
    return int_order(a.count, b.count);
}

bool ints_equal(Ints a, Ints b) {
    return a.count == b.count && ints_compare(a, b) == 0;
}

bool ints_start_with(Ints ints, Ints prefix) {
    return ints.count >= prefix.count && ints_equal(ints_slice(ints, 0, prefix.count), prefix);
}

static int compare_ints(const void *a, const void *b) {
    return int_order(*(const int *)a, *(const int *)b);
}

void ints_sort_unique(Ints *ints) {
    SORT(*ints, compare_ints);
    int kept = 0;
    for (int i = 0; i < ints->count; i++)
        if (kept == 0 || ints->items[kept - 1] != ints->items[i])
            ints->items[kept++] = ints->items[i];
    ints->count = kept;
}

bool ints_add(Arena *arena, Ints *ints, int value) {
    if (ints_find(*ints, value) != NONE)
        return false;
    PUSH(arena, *ints, value);
    return true;
}

int strings_find(Strings strings, const char *string) {
    for (int i = 0; i < strings.count; i++)
        if (strcmp(strings.items[i], string) == 0)
            return i;
    return NONE;
}

static int compare_strings(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

void strings_sort(Strings *strings) {
    SORT(*strings, compare_strings);
}
