/* The constructions under which context-free languages are closed. */
#pragma once

#include "core/model/grammar.h"

Grammar *grammar_union(Arena *arena, const Grammar *first, const Grammar *second);
Grammar *grammar_concat(Arena *arena, const Grammar *first, const Grammar *second);
Grammar *grammar_star(Arena *arena, const Grammar *g);
Grammar *grammar_plus(Arena *arena, const Grammar *g);
Grammar *grammar_reverse(Arena *arena, const Grammar *g);
