/* Counting parse trees by brute force. Every letter must be one ASCII character. */
#pragma once

#include "core/model/grammar.h"

/* How many trees the word has: 0, 1, or 2 for any more. */
int oracle_tree_count(const Grammar *g, const char *word);
