/* A hash map from byte strings to indices, and a table of names built on it. Zeroed, both are empty. */
#pragma once

#include "core/base/array.h"

typedef struct {
    struct MapSlot *slots;
    int count;
    int capacity;
} Map;

/* The value stored under the key, or NONE. */
int map_find(const Map *map, const void *key, size_t size);

/* The place of the key's value, which is NONE if the key is new. It is valid until the next insertion. */
int *map_entry(Arena *arena, Map *map, const void *key, size_t size);

int map_find_text(const Map *map, const char *key);
int *map_text_entry(Arena *arena, Map *map, const char *key);
int map_find_ints(const Map *map, Ints key);
int *map_ints_entry(Arena *arena, Map *map, Ints key);

/* Distinct strings, numbered in the order of their arrival. */
typedef struct {
    Strings list;
    Map index;
} Names;

int names_add(Arena *arena, Names *names, const char *name);
int names_find(const Names *names, const char *name);
