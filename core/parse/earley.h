/* Earley's recogniser, for any grammar: ε-rules and cycles included. */
#pragma once

#include "core/model/grammar.h"

/* The rule with a dot before body[dot], begun at position `origin` of the word. */
typedef struct {
    int rule;
    int dot;
    int origin;
} EarleyItem;

typedef ARRAY(EarleyItem) EarleySet;

typedef struct {
    EarleySet *sets; /* one for each position, from 0 to the word's length */
    int length;
    bool accepted;
} EarleyChart;

EarleyChart earley_chart(Arena *arena, const Grammar *g, Word word);

bool earley_accepts(const Grammar *g, Word word);
