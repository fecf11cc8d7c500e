/* Left recursion: A derives, in one step or more, a form that starts with A. */
#pragma once

#include "core/model/grammar.h"

/* For each rule, the variables on a way from its head back to its head through that rule, the head at both
 * ends; none if the rule starts no left recursion. It is seen through nullable variables too. */
Ints *left_recursive_cycles(Arena *arena, const Grammar *g);

bool is_left_recursive(Arena *arena, const Grammar *g);

/* The same language without left recursion; NULL if the grammar would grow too large. */
Grammar *remove_left_recursion(Arena *arena, const Grammar *g);

/* `g` with each body of `head` that starts with `first` replaced by one for each body of `first`. */
Grammar *substitute_first(Arena *arena, const Grammar *g, Symbol head, Symbol first);

/* Conversions that can grow exponentially give up beyond this. */
enum { MOST_CONVERTED_RULES = 3000 };
