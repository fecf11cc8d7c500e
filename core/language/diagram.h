/* Sets of words of one length, as a layered decision diagram.
 *
 * A node has one child for each letter: the words that follow that letter. Nodes are shared, so two sets of
 * one diagram are equal exactly when their numbers are. Letters are the numbers below the diagram's width.
 * Recursion is as deep as the words are long, which callers keep within LIMIT_WORD_LENGTH. */
#pragma once

#include "core/base/array.h"
#include "core/base/budget.h"

typedef uint32_t Set;

enum { SET_EMPTY = 0, SET_EPSILON = 1 };

typedef ARRAY(Set) Sets;

typedef struct Diagram Diagram;

/* The words of `left`, each followed by each word of `right`. */
typedef struct {
    Set left;
    Set right;
} Product;

/* It lives as long as `arena`. */
Diagram *diagram_create(Arena *arena, int width);

/* The budget that operations draw on; it starts at zero. Once it is spent, or the diagram has filled its
 * memory, operations return meaningless sets and remember nothing, so work can go on under a new budget. */
Budget *diagram_budget(Diagram *diagram);

int diagram_width(const Diagram *diagram);

/* Every set's number is below this. */
Set diagram_size(const Diagram *diagram);

/* `set` must not be SET_EPSILON. */
Set set_child(const Diagram *diagram, Set set, int letter);

Set set_node(Diagram *diagram, const Set *children);
Set set_letter(Diagram *diagram, int letter);

/* The two sets must have words of the same length. */
Set set_union(Diagram *diagram, Set a, Set b);
Set set_intersection(Diagram *diagram, Set a, Set b);
Set set_difference(Diagram *diagram, Set a, Set b);

/* The union of products whose words all have one length. It builds no set for any of them alone. */
Set set_sum(Diagram *diagram, const Product *products, int count);

/* The words that are in two or more of the products. */
Set set_overlap(Diagram *diagram, const Product *products, int count);
