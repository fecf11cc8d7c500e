#include "core/language/diagram.h"

#include <stdlib.h>
#include <string.h>

/* What the nodes and the remembered sums may each take. With the tables, a diagram stays near 1 GiB. */
enum { MOST_WORDS = 96 * 1024 * 1024 };

/* A step is about the cost of reading one child. */
enum { STEPS_FOR_LOOKUP = 8 };

/* After its children, a node has room for what is most often asked about it. Those questions are about nodes
 * just made or just read, so the answers are in the cache where a hash table's would not be. */
enum {
    FIRST_PARENT,  /* the first node made whose newest child this is; later ones go in `unique` */
    CONCAT_RIGHT,  /* the last set that was appended to this one, */
    CONCAT_RESULT, /* and the result */
    EXTRA_WORDS,
};

typedef struct {
    Set a;
    Set b;
    Set result;
} Memo;

/* Open addressing with linear probing; zero marks a free slot. */
typedef struct {
    uint32_t hash;
    uint32_t value;
} Slot;

typedef struct {
    Slot *slots;
    uint32_t mask;
    uint32_t count;
} Table;

/* A cache in which a newer result replaces an older one. */
typedef struct {
    Memo *memos;
    uint32_t mask;
    uint32_t stores;
} Cache;

typedef struct {
    uint32_t *words;
    size_t count;
    size_t capacity;
} Pool;

struct Diagram {
    size_t width;
    size_t stride;
    Set size;
    Budget budget;
    Pool nodes;
    Table unique;
    Cache unions;
    Cache differences;
    Cache concats;
    Table sums;
    Pool sum_keys; /* result, size, then the key: a set, and the left and right of each product */
    Pool stack;    /* children and products under construction, addressed by index as it may move */
};

static size_t pool_extend(Pool *pool, size_t count) {
    if (pool->count + count > pool->capacity) {
        pool->capacity = 2 * (pool->count + count);
        pool->words = heap_resize(pool->words, pool->capacity, sizeof(uint32_t));
    }
    pool->count += count;
    return pool->count - count;
}

static uint32_t hash_words(const uint32_t *words, size_t count) {
    uint64_t hash = count;
    for (size_t i = 0; i < count; i++)
        hash = (hash + words[i]) * 0x9E3779B97F4A7C15U + (hash >> 32);
    return (uint32_t)((hash ^ hash >> 29) * 0xBF58476D1CE4E5B9U >> 32);
}

static bool same_words(const uint32_t *a, const uint32_t *b, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (a[i] != b[i])
            return false;
    return true;
}

static Table table_create(uint32_t capacity) {
    return (Table){.slots = heap_zeroed(capacity, sizeof(Slot)), .mask = capacity - 1};
}

static void table_place(Table *table, Slot slot) {
    uint32_t at = slot.hash & table->mask;
    while (table->slots[at].value != 0)
        at = (at + 1) & table->mask;
    table->slots[at] = slot;
    table->count++;
}

static void table_insert(Table *table, Slot slot) {
    if (table->count > table->mask / 2) {
        Table grown = table_create(2 * (table->mask + 1));
        for (uint32_t at = 0; at <= table->mask; at++)
            if (table->slots[at].value != 0)
                table_place(&grown, table->slots[at]);
        free(table->slots);
        *table = grown;
    }
    table_place(table, slot);
}

static Cache cache_create(uint32_t capacity) {
    return (Cache){.memos = heap_zeroed(capacity, sizeof(Memo)), .mask = capacity - 1};
}

static Memo *cache_slot(const Cache *cache, Set a, Set b) {
    return &cache->memos[hash_words((const uint32_t[]){a, b}, 2) & cache->mask];
}

static void cache_store(Cache *cache, Memo memo) {
    enum { MOST_MEMOS = 1 << 22 };
    if (++cache->stores > cache->mask && cache->mask + 1 < MOST_MEMOS) {
        Cache grown = cache_create(4 * (cache->mask + 1));
        for (const Memo *old = cache->memos; old <= cache->memos + cache->mask; old++)
            *cache_slot(&grown, old->a, old->b) = *old;
        free(cache->memos);
        *cache = grown;
    }
    *cache_slot(cache, memo.a, memo.b) = memo;
}

static uint32_t *node_at(const Diagram *d, Set set) {
    return d->nodes.words + set * d->stride;
}

static void release_tables(void *diagram) {
    Diagram *d = diagram;
    free(d->nodes.words);
    free(d->unique.slots);
    free(d->unions.memos);
    free(d->differences.memos);
    free(d->concats.memos);
    free(d->sums.slots);
    free(d->sum_keys.words);
    free(d->stack.words);
}

Diagram *diagram_create(Arena *arena, int width) {
    enum { FIRST_CAPACITY = 256 };
    Diagram *d = NEW(arena, Diagram);
    arena_adopt(arena, d, release_tables);
    d->width = (size_t)int_max(width, 1);
    d->stride = d->width + EXTRA_WORDS;
    d->size = 2;
    pool_extend(&d->nodes, d->size * d->stride);
    memset(d->nodes.words, 0, d->nodes.count * sizeof(uint32_t));
    pool_extend(&d->sum_keys, 1);
    d->unique = table_create(FIRST_CAPACITY);
    d->sums = table_create(FIRST_CAPACITY);
    d->unions = cache_create(FIRST_CAPACITY);
    d->differences = cache_create(FIRST_CAPACITY);
    d->concats = cache_create(FIRST_CAPACITY);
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
    return node_at(d, set)[letter];
}

static bool may_work(Diagram *d, size_t words) {
    if (d->nodes.count > MOST_WORDS || d->sum_keys.count > MOST_WORDS)
        d->budget.steps = -1;
    return budget_spend(&d->budget, (int64_t)words + STEPS_FOR_LOOKUP);
}

static Set append_node(Diagram *d, const Set *children) {
    pool_extend(&d->nodes, d->stride);
    uint32_t *node = node_at(d, d->size);
    for (size_t i = 0; i < d->width; i++)
        node[i] = children[i];
    memset(node + d->width, 0, EXTRA_WORDS * sizeof(uint32_t));
    return d->size++;
}

Set set_node(Diagram *d, const Set *children) {
    Set newest = SET_EMPTY;
    for (size_t i = 0; i < d->width; i++)
        newest = children[i] > newest ? children[i] : newest;
    if (newest == SET_EMPTY || budget_is_spent(&d->budget))
        return SET_EMPTY;

    Set first = node_at(d, newest)[d->width + FIRST_PARENT];
    if (first == SET_EMPTY) {
        first = append_node(d, children);
        node_at(d, newest)[d->width + FIRST_PARENT] = first;
        return first;
    }
    if (same_words(node_at(d, first), children, d->width))
        return first;

    uint32_t hash = hash_words(children, d->width);
    for (uint32_t at = hash & d->unique.mask; d->unique.slots[at].value != 0;
         at = (at + 1) & d->unique.mask) {
        Slot slot = d->unique.slots[at];
        if (slot.hash == hash && same_words(node_at(d, slot.value), children, d->width))
            return slot.value;
    }
    Set set = append_node(d, children);
    table_insert(&d->unique, (Slot){hash, set});
    return set;
}

/* Makes a node of the children that lie on the stack from `frame` on, and pops them. */
static Set pop_node(Diagram *d, size_t frame) {
    d->stack.count = frame;
    return set_node(d, d->stack.words + frame);
}

Set set_letter(Diagram *d, int letter) {
    size_t frame = pool_extend(&d->stack, d->width);
    for (size_t i = 0; i < d->width; i++)
        d->stack.words[frame + i] = i == (size_t)letter ? SET_EPSILON : SET_EMPTY;
    return pop_node(d, frame);
}

/* The recursion that union and difference share, once their easy cases are settled. */
static inline Set combine(Diagram *d, Cache *cache, Set (*operation)(Diagram *, Set, Set), Set a, Set b) {
    const Memo *memo = cache_slot(cache, a, b);
    if (memo->a == a && memo->b == b)
        return memo->result;
    if (!may_work(d, 2 * d->width + STEPS_FOR_LOOKUP))
        return SET_EMPTY;
    size_t frame = pool_extend(&d->stack, d->width);
    for (size_t i = 0; i < d->width; i++) {
        Set child = operation(d, node_at(d, a)[i], node_at(d, b)[i]);
        d->stack.words[frame + i] = child;
    }
    Set result = pop_node(d, frame);
    if (!budget_is_spent(&d->budget))
        cache_store(cache, (Memo){a, b, result});
    return result;
}

Set set_union(Diagram *d, Set a, Set b) {
    if (a == b || b == SET_EMPTY)
        return a;
    if (a == SET_EMPTY)
        return b;
    return combine(d, &d->unions, set_union, a < b ? a : b, a < b ? b : a);
}

Set set_difference(Diagram *d, Set a, Set b) {
    if (a == b || a == SET_EMPTY)
        return SET_EMPTY;
    if (b == SET_EMPTY)
        return a;
    return combine(d, &d->differences, set_difference, a, b);
}

/* `right` is not empty. */
static Set concat(Diagram *d, Set left, Set right) {
    if (left <= SET_EPSILON)
        return left == SET_EMPTY ? SET_EMPTY : right;
    const uint32_t *extra = node_at(d, left) + d->width;
    if (extra[CONCAT_RIGHT] == right)
        return extra[CONCAT_RESULT];
    if (extra[CONCAT_RIGHT] != SET_EMPTY) {
        const Memo *memo = cache_slot(&d->concats, left, right);
        if (memo->a == left && memo->b == right)
            return memo->result;
    }
    if (!may_work(d, 2 * d->width))
        return SET_EMPTY;
    size_t frame = pool_extend(&d->stack, d->width);
    for (size_t i = 0; i < d->width; i++) {
        Set child = concat(d, node_at(d, left)[i], right);
        d->stack.words[frame + i] = child;
    }
    Set result = pop_node(d, frame);
    if (budget_is_spent(&d->budget))
        return SET_EMPTY;
    uint32_t *last = node_at(d, left) + d->width;
    if (last[CONCAT_RIGHT] != SET_EMPTY)
        cache_store(&d->concats, (Memo){left, last[CONCAT_RIGHT], last[CONCAT_RESULT]});
    last[CONCAT_RIGHT] = right;
    last[CONCAT_RESULT] = result;
    return result;
}

static const uint32_t *find_sum(const Diagram *d, const uint32_t *key, size_t size, uint32_t hash) {
    for (uint32_t at = hash & d->sums.mask; d->sums.slots[at].value != 0; at = (at + 1) & d->sums.mask) {
        const uint32_t *entry = d->sum_keys.words + d->sums.slots[at].value;
        if (d->sums.slots[at].hash == hash && entry[1] == size && same_words(entry + 2, key, size))
            return entry;
    }
    return NULL;
}

static void remember_sum(Diagram *d, const uint32_t *key, size_t size, uint32_t hash, Set result) {
    size_t entry = pool_extend(&d->sum_keys, size + 2);
    d->sum_keys.words[entry] = result;
    d->sum_keys.words[entry + 1] = (uint32_t)size;
    memcpy(d->sum_keys.words + entry + 2, key, size * sizeof(uint32_t));
    table_insert(&d->sums, (Slot){hash, (uint32_t)entry});
}

/* Pushes the key of what follows `letter` in the sum at `key`. A product whose left side is used up joins
 * the plain set, which keeps keys short and lets different prefixes arrive at the same key. */
static void push_derivative(Diagram *d, size_t key, size_t size, size_t letter) {
    size_t derived = pool_extend(&d->stack, size);
    size_t end = derived + 1;
    Set plain = node_at(d, d->stack.words[key])[letter];
    for (size_t at = key + 1; at < key + size; at += 2) {
        Set left = node_at(d, d->stack.words[at])[letter];
        Set right = d->stack.words[at + 1];
        if (left == SET_EPSILON) {
            plain = set_union(d, plain, right);
        } else if (left != SET_EMPTY) {
            d->stack.words[end++] = left;
            d->stack.words[end++] = right;
        }
    }
    d->stack.words[derived] = plain;
    d->stack.count = end;
}

/* The sum whose key lies on the stack from `key` on, which it pops. */
static Set pop_sum(Diagram *d, size_t key) {
    size_t size = d->stack.count - key;
    const uint32_t *words = d->stack.words + key;
    if (size == 1 || (size == 3 && words[0] == SET_EMPTY)) {
        d->stack.count = key;
        return size == 1 ? words[0] : concat(d, words[1], words[2]);
    }
    uint32_t hash = hash_words(words, size);
    const uint32_t *known = find_sum(d, words, size, hash);
    if (known || !may_work(d, (size + STEPS_FOR_LOOKUP) * d->width)) {
        d->stack.count = key;
        return known ? known[0] : SET_EMPTY;
    }
    size_t frame = pool_extend(&d->stack, d->width);
    for (size_t i = 0; i < d->width; i++) {
        push_derivative(d, key, size, i);
        Set child = pop_sum(d, frame + d->width);
        d->stack.words[frame + i] = child;
    }
    Set result = pop_node(d, frame);
    if (!budget_is_spent(&d->budget))
        remember_sum(d, d->stack.words + key, size, hash, result);
    d->stack.count = key;
    return result;
}

Set set_sum(Diagram *d, const Product *products, int count) {
    size_t key = pool_extend(&d->stack, 1);
    Set plain = SET_EMPTY;
    for (const Product *product = products; product < products + count; product++) {
        if (product->left == SET_EMPTY || product->right == SET_EMPTY)
            continue;
        if (product->left == SET_EPSILON || product->right == SET_EPSILON) {
            plain = set_union(d, plain, product->left == SET_EPSILON ? product->right : product->left);
        } else {
            size_t at = pool_extend(&d->stack, 2);
            d->stack.words[at] = product->left;
            d->stack.words[at + 1] = product->right;
        }
    }
    d->stack.words[key] = plain;
    budget_spend(&d->budget, count + 1);
    return pop_sum(d, key);
}
