#include "core/language/set_words.h"

double set_count(SetCounter *counter, Set set) {
    /* A node is made after its children, so one pass in order of number counts them all. */
    int width = diagram_width(counter->diagram);
    while ((Set)counter->counts.count <= set) {
        Set node = (Set)counter->counts.count;
        double count = node == SET_EPSILON;
        for (int letter = 0; letter < width && node > SET_EPSILON; letter++)
            count += counter->counts.items[set_child(counter->diagram, node, letter)];
        PUSH(counter->arena, counter->counts, count);
    }
    return counter->counts.items[set];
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
