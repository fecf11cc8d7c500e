/* The counts for each piece of the word, shortest first, are raised until the rules raise none. */
#include "tests/support/tree_oracle.h"

#include <string.h>

typedef struct {
    const Grammar *g;
    const char *word;
    int positions;
    int *counts;
} Counter;

static int *count_of(const Counter *c, Symbol symbol, int from, int to) {
    return &c->counts[(symbol * c->positions + from) * c->positions + to];
}

static int count_form(const Counter *c, Form form, int from, int to) {
    if (form.count == 0)
        return from == to;
    int total = 0;
    for (int cut = from; cut <= to; cut++) {
        int first = *count_of(c, form.items[0], from, cut);
        total += first > 0 ? first * count_form(c, ints_slice(form, 1, form.count), cut, to) : 0;
    }
    return int_min(total, 2);
}

static bool raise_counts(const Counter *c, int from, int to) {
    bool grew = false;
    for (Symbol symbol = 0; symbol < c->g->symbols.count; symbol++) {
        int total =
            !is_variable(c->g, symbol) && to == from + 1 && *symbol_name(c->g, symbol) == c->word[from];
        EACH (rule, rules_of(c->g, symbol))
            total = int_min(total + count_form(c, body_of(c->g, *rule), from, to), 2);
        grew |= total != *count_of(c, symbol, from, to);
        *count_of(c, symbol, from, to) = total;
    }
    return grew;
}

int oracle_tree_count(const Grammar *g, const char *word) {
    Arena *scratch = arena_create();
    int length = (int)strlen(word);
    Counter c = {g, word, length + 1, NEW_ARRAY(scratch, int, g->symbols.count *(length + 1) * (length + 1))};
    for (int size = 0; size <= length; size++)
        for (int from = 0; from + size <= length; from++)
            while (raise_counts(&c, from, from + size)) {
            }
    int count = *count_of(&c, g->start, 0, length);
    arena_destroy(scratch);
    return count;
}
