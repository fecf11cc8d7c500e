/* A shortest word for each variable. */
#pragma once

#include "core/model/grammar.h"

typedef struct {
    const Grammar *g;
    const int *lengths; /* as shortest_lengths gives them */
    const int *rules;   /* the first rule of its derivation; following them never goes round in a circle */
} ShortestWords;

ShortestWords shortest_words(Arena *arena, const Grammar *g);

/* The symbol must derive a word, and the caller bounds its length. */
void append_shortest_word(Arena *arena, const ShortestWords *shortest, Symbol symbol, Form *word);
