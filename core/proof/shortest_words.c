#include "core/proof/shortest_words.h"

#include "core/transform/analysis.h"

/* Whether the rule gives its head a shortest word, from symbols that have theirs. */
static bool settles(const ShortestWords *shortest, const Rule *rule) {
    int64_t length = 0;
    EACH (symbol, rule->body) {
        if (is_variable(shortest->g, *symbol) && shortest->rules[*symbol] == NONE)
            return false;
        length += shortest->lengths[*symbol];
    }
    return length == shortest->lengths[rule->head];
}

ShortestWords shortest_words(Arena *arena, const Grammar *g) {
    int *rules = ints_filled(arena, g->symbols.count, NONE);
    ShortestWords shortest = {g, shortest_lengths(arena, g), rules};
    for (bool grew = true; grew;) {
        grew = false;
        for (int i = g->rules.count - 1; i >= 0; i--) {
            const Rule *rule = &g->rules.items[i];
            if (rules[rule->head] == NONE && settles(&shortest, rule)) {
                rules[rule->head] = i;
                grew = true;
            }
        }
    }
    return shortest;
}

void append_shortest_word(Arena *arena, const ShortestWords *shortest, Symbol symbol, Form *word) {
    const Grammar *g = shortest->g;
    for (Ints waiting = ints_single(arena, symbol); waiting.count > 0;) {
        symbol = waiting.items[--waiting.count];
        if (!is_variable(g, symbol)) {
            PUSH(arena, *word, symbol);
        } else if (shortest->lengths[symbol] > 0) {
            Form body = body_of(g, shortest->rules[symbol]);
            for (int i = body.count - 1; i >= 0; i--)
                PUSH(arena, waiting, body.items[i]);
        }
    }
}
