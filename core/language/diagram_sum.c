/* Operations on many products at once, by Brzozowski's derivatives: what follows a letter in a sum of
 * products is the sum of what follows it in their left sides, each with its own right side.
 *
 * The terms lie on the stack as a key: one plain set, then the left and right of each product. A product
 * whose left side is used up joins the plain set, which keeps keys short and lets different prefixes arrive
 * at the same key. */
#include "core/language/diagram_nodes.h"

#include <string.h>

/* Which words are wanted: those in at least one term, or in at least two. */
typedef enum { IN_ANY, IN_TWO } Quorum;

enum { MOST_KEYS_AT_NODE = 4 };

/* A remembered result. */
typedef struct {
    Set result;
    uint32_t earlier; /* the entry before it at the same node, or zero */
    uint32_t shape;   /* the key's size and the quorum */
    uint32_t key[];
} Entry;

/* Where an entry is, or is to go. */
typedef struct {
    Set anchor; /* the newest of the key's plain set and left sides */
    uint32_t shape;
    bool is_in_table;
    uint32_t hash;
} Place;

static inline Entry *entry_at(const Diagram *d, size_t index) {
    return (Entry *)(d->keys.words + index);
}

static inline bool holds(const Entry *entry, uint32_t shape, const uint32_t *key, size_t size) {
    if (entry->shape != shape)
        return false;
    for (size_t i = 0; i < size; i++)
        if (entry->key[i] != key[i])
            return false;
    return true;
}

static const Entry *find_entry(const Diagram *d, Quorum quorum, const uint32_t *key, size_t size,
                               Place *place) {
    Set anchor = key[0];
    for (size_t at = 1; at < size; at += 2)
        anchor = newer(anchor, key[at]);
    *place = (Place){.anchor = anchor, .shape = (uint32_t)(2 * size + quorum)};
    int at_node = 0;
    for (uint32_t index = node_at(d, anchor)->last_key; index != 0;
         index = entry_at(d, index)->earlier, at_node++)
        if (holds(entry_at(d, index), place->shape, key, size))
            return entry_at(d, index);
    place->is_in_table = at_node >= MOST_KEYS_AT_NODE;
    if (!place->is_in_table)
        return NULL;
    place->hash = hash_words(key, size);
    const Table *table = &d->sums;
    for (uint32_t at = place->hash & table->mask; table->slots[at].value != 0; at = (at + 1) & table->mask)
        if (table->slots[at].hash == place->hash &&
            holds(entry_at(d, table->slots[at].value), place->shape, key, size))
            return entry_at(d, table->slots[at].value);
    return NULL;
}

static void remember(Diagram *d, const Place *place, const uint32_t *key, size_t size, Set result) {
    uint32_t index = (uint32_t)pool_extend(d->region, &d->keys, sizeof(Entry) / sizeof(uint32_t) + size);
    Entry *entry = entry_at(d, index);
    Node *anchor = node_at(d, place->anchor);
    *entry = (Entry){.result = result, .earlier = anchor->last_key, .shape = place->shape};
    memcpy(entry->key, key, size * sizeof(uint32_t));
    if (place->is_in_table)
        table_insert(d->region, &d->sums, (Slot){place->hash, index});
    else
        anchor->last_key = index;
}

/* Adds `more` to a plain set, and the words that both had to `twice` if that is wanted. */
static inline Set join(Diagram *d, Quorum quorum, Set plain, Set more, Set *twice) {
    if (quorum == IN_TWO)
        *twice = set_union(d, *twice, set_intersection(d, plain, more));
    return plain == SET_EMPTY ? more : set_union(d, plain, more);
}

/* Pushes the key of what follows `letter` in the terms at `key`. Gives the words that joining found twice. */
static inline Set push_derivative(Diagram *d, Quorum quorum, size_t key, size_t size, size_t letter) {
    size_t derived = pool_extend(d->region, &d->stack, size);
    const size_t stride = d->stride;
    const Set *column = node_at(d, 0)->children + letter;
    uint32_t *stack = d->stack.words;
    size_t end = derived + 1;
    Set plain = column[stack[key] * stride];
    Set twice = SET_EMPTY;
    for (size_t at = key + 1; at < key + size; at += 2) {
        Set left = column[stack[at] * stride];
        stack[end] = left;
        stack[end + 1] = stack[at + 1];
        end += left > SET_EPSILON ? 2 : 0;
        if (left == SET_EPSILON) {
            plain = join(d, quorum, plain, stack[at + 1], &twice);
            column = node_at(d, 0)->children + letter;
            stack = d->stack.words;
        }
    }
    stack[derived] = plain;
    d->stack.count = end;
    return twice;
}

static Set expand(Diagram *d, Quorum quorum, size_t key, size_t size);

/* The words that enough of the terms have. Their key lies on the stack from `key` on, and is popped. */
static inline Set pop_terms(Diagram *d, Quorum quorum, size_t key) {
    size_t size = d->stack.count - key;
    const uint32_t *words = d->stack.words + key;
    if (size > 3 || (size == 3 && words[0] != SET_EMPTY)) {
        Set result = expand(d, quorum, key, size);
        d->stack.count = key;
        return result;
    }
    d->stack.count = key;
    if (quorum == IN_TWO)
        return SET_EMPTY;
    return size == 1 ? words[0] : set_concat(d, words[1], words[2]);
}

static Set expand(Diagram *d, Quorum quorum, size_t key, size_t size) {
    Place place;
    const Entry *known = find_entry(d, quorum, d->stack.words + key, size, &place);
    if (known || !may_work(d, (size + STEPS_FOR_LOOKUP) * d->width))
        return known ? known->result : SET_EMPTY;
    size_t frame = pool_extend(d->region, &d->stack, d->width);
    for (size_t i = 0; i < d->width; i++) {
        Set twice = push_derivative(d, quorum, key, size, i);
        Set child = pop_terms(d, quorum, frame + d->width);
        child = twice == SET_EMPTY ? child : set_union(d, child, twice);
        d->stack.words[frame + i] = child;
    }
    Set result = set_node(d, d->stack.words + frame);
    if (!budget_is_spent(&d->budget))
        remember(d, &place, d->stack.words + key, size, result);
    return result;
}

static Set words_in(Diagram *d, Quorum quorum, const Product *products, int count) {
    size_t key = pool_extend(d->region, &d->stack, 1);
    Set plain = SET_EMPTY;
    Set twice = SET_EMPTY;
    for (int i = 0; i < count; i++) {
        Product product = products[i];
        if (product.left == SET_EMPTY || product.right == SET_EMPTY)
            continue;
        if (product.left == SET_EPSILON || product.right == SET_EPSILON) {
            plain =
                join(d, quorum, plain, product.left == SET_EPSILON ? product.right : product.left, &twice);
        } else {
            size_t at = pool_extend(d->region, &d->stack, 2);
            d->stack.words[at] = product.left;
            d->stack.words[at + 1] = product.right;
        }
    }
    d->stack.words[key] = plain;
    budget_spend(&d->budget, count + 1);
    return set_union(d, pop_terms(d, quorum, key), twice);
}

Set set_sum(Diagram *d, const Product *products, int count) {
    return words_in(d, IN_ANY, products, count);
}

Set set_overlap(Diagram *d, const Product *products, int count) {
    return words_in(d, IN_TWO, products, count);
}
