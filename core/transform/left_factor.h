/* Left factoring: no two bodies of a variable start with the same symbol. */
#pragma once

#include "core/model/grammar.h"

/* An earlier rule of the same head whose body starts as this one's does, or NONE. */
int rule_with_same_start(const Grammar *g, int rule);

/* The longest prefix of both. */
Form common_prefix(Form a, Form b);

Grammar *left_factor(Arena *arena, const Grammar *g);
