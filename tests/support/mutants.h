/* Answers with a slip in them. */
#pragma once

#include "core/base/text.h"

/* The answer without each of a few lines, and with each of a few symbols changed to another of its own. Some
 * stay right, and some become unreadable. */
Strings mutants_of(Arena *arena, const char *answer);
