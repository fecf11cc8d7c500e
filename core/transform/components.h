/* The groups of mutually recursive variables. */
#pragma once

#include "core/model/grammar.h"

typedef struct {
    ARRAY(Ints) members; /* a group comes after every group that its rules use */
    const int *group_of; /* for each symbol; NONE for a terminal */
} Components;

Components grammar_components(Arena *arena, const Grammar *g);
