/* Slow and plain ways to list a language, which share no algorithm with the code under test. Every letter
 * must be one ASCII character. */
#pragma once

#include "core/model/device.h"

/* All the words of up to `max_length` letters, sorted. */
Strings oracle_words(Arena *arena, const Grammar *g, int max_length);

/* The same for each symbol, unsorted. */
const Names *oracle_words_by_symbol(Arena *arena, const Grammar *g, int max_length);

/* Searches the configurations whose stack is at most `max_stack` high. */
bool oracle_accepts(Arena *arena, const Pda *pda, Acceptance acceptance, const char *word, int max_stack);

/* Every word over the characters of `letters`, of up to `max_length` of them. */
Strings all_words(Arena *arena, const char *letters, int max_length);
