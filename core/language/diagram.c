#include "core/language/diagram_nodes.h"

#include <assert.h>
#include <string.h>

Diagram *diagram_create(Arena *arena, int width) {
    Diagram *d = NEW(arena, Diagram);
    Region *region = region_create(arena);
    *d = (Diagram){.width = (size_t)int_max(width, 1),
                   .region = region,
                   .size = 2,
                   .unique = table_create(region),
                   .unions = cache_create(region),
                   .differences = cache_create(region),
                   .intersections = cache_create(region),
                   .concats = cache_create(region),
                   .sums = table_create(region)};
    d->stride = sizeof(Node) / sizeof(uint32_t) + d->width;
    pool_extend(region, &d->nodes, d->size * d->stride);
    assert(d->nodes.words);
    memset(d->nodes.words, 0, d->nodes.count * sizeof(uint32_t));
    pool_extend(region, &d->keys, 1);
    return d;
}

Budget *diagram_budget(Diagram *d) {
    return &d->budget;
}

int diagram_width(const Diagram *d) {
    return (int)d->width;
}

Set diagram_size(const Diagram *d) {
    return d->size;
}

Set set_child(const Diagram *d, Set set, int letter) {
    return node_at(d, set)->children[letter];
}

static inline Set append_node(Diagram *d, const Set *children) {
    pool_extend(d->region, &d->nodes, d->stride);
    Node *node = node_at(d, d->size);
    *node = (Node){0};
    for (size_t i = 0; i < d->width; i++)
        node->children[i] = children[i];
    return d->size++;
}

static inline bool has_children(const Diagram *d, Set set, const Set *children) {
    const Set *own = node_at(d, set)->children;
    Set differences = 0;
    for (size_t i = 0; i < d->width; i++)
        differences |= own[i] ^ children[i];
    return differences == 0;
}

static Set later_parent(Diagram *d, const Set *children) {
    uint32_t hash = hash_words(children, d->width);
    for (uint32_t at = hash & d->unique.mask; d->unique.slots[at].value != 0;
         at = (at + 1) & d->unique.mask) {
        Slot slot = d->unique.slots[at];
        if (slot.hash == hash && has_children(d, slot.value, children))
            return slot.value;
    }
    Set set = append_node(d, children);
    table_insert(d->region, &d->unique, (Slot){hash, set});
    return set;
}

/* `newest` is the greatest of the children. */
static inline Set node_over(Diagram *d, const Set *children, Set newest) {
    if (newest == SET_EMPTY || budget_is_spent(&d->budget))
        return SET_EMPTY;
    Node *child = node_at(d, newest);
    for (int i = 0; i < COUNT_OF(child->parents); i++) {
        if (child->parents[i] == SET_EMPTY) {
            child->parents[i] = d->size;
            return append_node(d, children);
        }
        if (has_children(d, child->parents[i], children))
            return child->parents[i];
    }
    return later_parent(d, children);
}

Set set_node(Diagram *d, const Set *children) {
    Set newest = SET_EMPTY;
    for (size_t i = 0; i < d->width; i++)
        newest = newer(newest, children[i]);
    return node_over(d, children, newest);
}

/* Makes a node of the children that lie on the stack from `frame` on, and pops them. */
static inline Set pop_node(Diagram *d, size_t frame, Set newest) {
    d->stack.count = frame;
    return node_over(d, d->stack.words + frame, newest);
}

Set set_letter(Diagram *d, int letter) {
    size_t frame = pool_extend(d->region, &d->stack, d->width);
    for (size_t i = 0; i < d->width; i++)
        d->stack.words[frame + i] = i == (size_t)letter ? SET_EPSILON : SET_EMPTY;
    return pop_node(d, frame, (size_t)letter < d->width ? SET_EPSILON : SET_EMPTY);
}

/* The recursion that the operations on two sets share, once their easy cases are settled. */
static inline Set combine(Diagram *d, Cache *cache, Set (*operation)(Diagram *, Set, Set), Set a, Set b) {
    const Memo *memo = cache_slot(cache, a, b);
    if (memo->a == a && memo->b == b)
        return memo->result;
    if (!may_work(d, 2 * d->width + STEPS_FOR_LOOKUP))
        return SET_EMPTY;
    size_t frame = pool_extend(d->region, &d->stack, d->width);
    Set newest = SET_EMPTY;
    for (size_t i = 0; i < d->width; i++) {
        Set child = operation(d, node_at(d, a)->children[i], node_at(d, b)->children[i]);
        d->stack.words[frame + i] = child;
        newest = newer(newest, child);
    }
    Set result = pop_node(d, frame, newest);
    if (!budget_is_spent(&d->budget))
        cache_store(d->region, cache, (Memo){a, b, result});
    return result;
}

Set set_union(Diagram *d, Set a, Set b) {
    if (a == b || b == SET_EMPTY)
        return a;
    if (a == SET_EMPTY)
        return b;
    return combine(d, &d->unions, set_union, a < b ? a : b, newer(a, b));
}

Set set_intersection(Diagram *d, Set a, Set b) {
    if (a == b || a == SET_EMPTY || b == SET_EMPTY)
        return a < b ? a : b;
    return combine(d, &d->intersections, set_intersection, a < b ? a : b, newer(a, b));
}

Set set_difference(Diagram *d, Set a, Set b) {
    if (a == b || a == SET_EMPTY)
        return SET_EMPTY;
    if (b == SET_EMPTY)
        return a;
    return combine(d, &d->differences, set_difference, a, b);
}

static Set concat_anew(Diagram *d, Set left, Set right);

static inline Set concat(Diagram *d, Set left, Set right) {
    if (left <= SET_EPSILON)
        return left == SET_EMPTY ? SET_EMPTY : right;
    const Appended *appended = node_at(d, left)->appended;
    if (appended[0].right == right)
        return appended[0].result;
    if (appended[1].right == right)
        return appended[1].result;
    return concat_anew(d, left, right);
}

static Set concat_anew(Diagram *d, Set left, Set right) {
    if (node_at(d, left)->appended[1].right != SET_EMPTY) {
        const Memo *memo = cache_slot(&d->concats, left, right);
        if (memo->a == left && memo->b == right)
            return memo->result;
    }
    if (!may_work(d, 2 * d->width))
        return SET_EMPTY;
    size_t frame = pool_extend(d->region, &d->stack, d->width);
    Set newest = SET_EMPTY;
    for (size_t i = 0; i < d->width; i++) {
        Set child = concat(d, node_at(d, left)->children[i], right);
        d->stack.words[frame + i] = child;
        newest = newer(newest, child);
    }
    Set result = pop_node(d, frame, newest);
    if (budget_is_spent(&d->budget))
        return SET_EMPTY;
    Appended *appended = node_at(d, left)->appended;
    if (appended[1].right != SET_EMPTY)
        cache_store(d->region, &d->concats, (Memo){left, appended[1].right, appended[1].result});
    appended[1] = appended[0];
    appended[0] = (Appended){right, result};
    return result;
}

Set set_concat(Diagram *d, Set left, Set right) {
    return concat(d, left, right);
}
