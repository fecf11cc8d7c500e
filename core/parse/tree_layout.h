/* Where the nodes of a parse tree go when it is drawn with its root at the top, in columns one character
 * wide. */
#pragma once

#include "core/parse/tree.h"

/* A subtree has the columns from `left` on to itself. */
typedef struct {
    int left;
    int width;
    int stem; /* the column at which lines meet its root */
    int level;
} TreeBox;

typedef struct {
    ParseTree tree; /* with a leaf for each ε, and the fork between guillemets */
    const TreeBox *boxes;
    int width;
    int height; /* in levels */
} TreeLayout;

/* The first node that two trees of one word expand differently, or NONE. */
int trees_fork(ParseTree a, ParseTree b);

/* `fork` may be NONE. The layout has no nodes if the tree is too large to take in. */
TreeLayout tree_lay_out(Arena *arena, ParseTree tree, int fork);
