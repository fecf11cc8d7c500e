/* A parse tree in brackets, `[S a [S ε] b]`: how findings carry one. Reading it back needs no grammar. */
#pragma once

#include "core/parse/tree.h"

/* A label that could be taken for punctuation is quoted, with its own quotes doubled. */
const char *tree_write(Arena *arena, ParseTree tree);

/* Reads what tree_write wrote; no tree if the text is something else. */
ParseTree tree_read(Arena *arena, const char *text);
