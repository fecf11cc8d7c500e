/* Parse trees as a textbook draws them, root at the top, in characters of one width. */
#pragma once

#include "core/parse/tree.h"

/* A tree too large to take in is given in brackets instead. */
const char *tree_draw(Arena *arena, ParseTree tree);

/* Two trees of one word: side by side if they fit, and else one above the other. The first node that they
 * expand differently stands between guillemets. */
const char *trees_draw(Arena *arena, ParseTree first, ParseTree second);
