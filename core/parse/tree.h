/* Parse trees, for any grammar: ε-rules and cycles included. */
#pragma once

#include "core/model/grammar.h"

typedef struct {
    const char *label;
    bool is_variable;
    int rule;      /* that expands it; NONE for a terminal, and in a tree that was read from text */
    int parent;    /* NONE for the root */
    Ints children; /* from left to right; a variable that has none derives ε */
} TreeNode;

/* The nodes in preorder: the root is node 0, and each node comes before its children. A tree can be as deep
 * as it is large, so walk it with a loop. With no nodes, it is no tree. */
typedef ARRAY(TreeNode) ParseTree;

/* Erasing nullable variables can take exponentially many nodes. A larger tree is not built. */
enum { MOST_TREE_NODES = 50000 };

/* Appends a node as the last child of `parent`, and gives its number. */
int tree_add(Arena *arena, ParseTree *tree, int parent, const char *label, bool is_variable);

/* A tree for the word; none if `g` does not derive it. */
ParseTree parse_tree(Arena *arena, const Grammar *g, Word word);

/* The tree of a leftmost derivation from the start symbol, given by its rules. */
ParseTree tree_of_derivation(Arena *arena, const Grammar *g, Ints rules);

typedef struct {
    ParseTree first;
    ParseTree second; /* another, if the word has one */
    int fork;         /* the first node that they expand differently; it has this number in both */
} TreePair;

TreePair parse_two_trees(Arena *arena, const Grammar *g, Word word);

/* Whether the root is the start symbol, each variable is expanded by a rule, and the leaves spell
 * the word. */
bool tree_derives(Arena *arena, const Grammar *g, ParseTree tree, Word word);

bool tree_equal(ParseTree a, ParseTree b);
