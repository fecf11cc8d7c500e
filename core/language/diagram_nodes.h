/* How a diagram keeps its nodes. Only the files of operations on sets include this. */
#pragma once

#include "core/language/diagram_tables.h"

/* What the nodes and the remembered sums may each take. With the tables, a diagram stays near 1 GiB. */
enum { MOST_WORDS = 96 * 1024 * 1024 };

/* A step is about the cost of reading one child. */
enum { STEPS_FOR_LOOKUP = 8 };

/* A node has room for what is most often asked about it. Those questions are about nodes just made or just
 * read, so the answers are in the processor's cache where a hash table's would not be. */
typedef struct {
    Set right;
    Set result;
} Appended;

typedef struct {
    Set parents[2];       /* the first nodes made whose newest child this is; later ones go in `unique` */
    Appended appended[2]; /* the last sets appended to this one, the later first; others go in `concats` */
    uint32_t
        last_key; /* in `keys`, the last of the first few whose newest set this is; others go in `sums` */
    Set children[];
} Node;

struct Diagram {
    size_t width;
    size_t stride; /* of a node, in words */
    Budget budget;
    Region *region;
    Set size;
    Pool nodes;
    Pool stack; /* children and products under construction */
    Table unique;
    Cache unions;
    Cache differences;
    Cache intersections;
    Cache concats;
    Table sums;

    Pool keys; /* of those two: for each, its result, its size, and the key itself */
};

static inline Node *node_at(const Diagram *d, Set set) {
    return (Node *)(d->nodes.words + set * d->stride);
}

static inline Set newer(Set a, Set b) {
    return a > b ? a : b;
}

static inline bool may_work(Diagram *d, size_t words) {
    if (d->nodes.count > MOST_WORDS || d->keys.count > MOST_WORDS)
        d->budget.steps = -1;
    return budget_spend(&d->budget, (int64_t)words + STEPS_FOR_LOOKUP);
}

/* Each word of `left` followed by each word of `right`, which is not empty. */
Set set_concat(Diagram *d, Set left, Set right);
