#include "core/language/set_words.h"

#include "core/language/diagram_nodes.h"

#include <string.h>

double set_count(SetCounter *counter, Set set) {
    const Diagram *d = counter->diagram;
    if (set >= counter->capacity) {
        counter->region = counter->region ? counter->region : region_create(counter->arena);
        counter->capacity = d->size > 2 * counter->capacity ? d->size : 2 * counter->capacity;
        counter->counts = region_grow(counter->region, counter->counts, counter->counted * sizeof(double),
                                      counter->capacity * sizeof(double));
    }
    /* A node is made after its children, so one pass in order of number counts them all. */
    for (; counter->counted <= set; counter->counted++) {
        const Set *children = node_at(d, counter->counted)->children;
        double count = counter->counted == SET_EPSILON;
        for (size_t letter = 0; letter < d->width && counter->counted > SET_EPSILON; letter++)
            count += counter->counts[children[letter]];
        counter->counts[counter->counted] = count;
    }
    return counter->counts[set];
}

typedef struct {
    Arena *arena;
    const Diagram *diagram;
    Alphabet alphabet;
    int limit;
    Word prefix;
    Words *words;
} Listing;

static void list_from(Listing *l, Set set) {
    if (set == SET_EMPTY || l->words->count >= l->limit)
        return;
    if (set == SET_EPSILON) {
        Word word = {0};
        EACH (letter, l->prefix)
            PUSH(l->arena, word, *letter);
        PUSH(l->arena, *l->words, word);
        return;
    }
    for (int letter = 0; letter < l->alphabet.count; letter++) {
        PUSH(l->arena, l->prefix, l->alphabet.items[letter]);
        list_from(l, set_child(l->diagram, set, letter));
        l->prefix.count--;
    }
}

void set_list(Arena *arena, const Diagram *diagram, Alphabet alphabet, Set set, int limit, Words *words) {
    Listing listing = {
        .arena = arena, .diagram = diagram, .alphabet = alphabet, .limit = limit, .words = words};
    list_from(&listing, set);
}

Word set_first(Arena *arena, const Diagram *diagram, Alphabet alphabet, Set set) {
    Words words = {0};
    set_list(arena, diagram, alphabet, set, 1, &words);
    return words.count > 0 ? words.items[0] : (Word){0};
}

static Set copy_node(SetCopier *c, Set set) {
    if (set <= SET_EPSILON || c->copies[set] != SET_EMPTY)
        return set <= SET_EPSILON ? set : c->copies[set];
    int frame = c->pending.count;
    for (size_t letter = 0; letter < c->to->width; letter++)
        PUSH(c->arena, c->pending, SET_EMPTY);
    for (int letter = 0; letter < c->letters.count; letter++) {
        Set child = copy_node(c, node_at(c->from, set)->children[letter]);
        c->pending.items[frame + c->letters.items[letter]] = child;
    }
    c->pending.count = frame;
    return c->copies[set] = set_node(c->to, c->pending.items + frame);
}

Set set_copy(SetCopier *c, Set set) {
    if (set > SET_EPSILON && budget_is_spent(&c->to->budget))
        return SET_EMPTY;
    if (set >= c->capacity) {
        Set capacity = 2 * (set + 1);
        c->region = c->region ? c->region : region_create(c->arena);
        c->copies = region_grow(c->region, c->copies, c->capacity * sizeof(Set), capacity * sizeof(Set));
        memset(c->copies + c->capacity, 0, (capacity - c->capacity) * sizeof(Set));
        c->capacity = capacity;
    }
    return copy_node(c, set);
}
