#include "core/parse/first_follow.h"

#include "core/transform/analysis.h"

const char *lookahead_name(const Grammar *g, Symbol symbol) {
    return symbol == end_marker(g) ? "$" : symbol_name(g, symbol);
}

Ints lookahead_symbols(Arena *arena, const Grammar *g) {
    Ints symbols = grammar_terminals(arena, g);
    PUSH(arena, symbols, end_marker(g));
    return symbols;
}

static bool add_first(const Lookahead *sets, Form form, Bitset into) {
    bool grew = false;
    EACH (symbol, form) {
        grew |= bitset_unite(into, sets->first[*symbol]);
        if (!bitset_has(sets->nullable, *symbol))
            break;
    }
    return grew;
}

Bitset first_of(Arena *arena, const Lookahead *sets, Form form) {
    Bitset first = bitset_create(arena, end_marker(sets->g) + 1);
    add_first(sets, form, first);
    return first;
}

static bool add_follow(const Lookahead *sets, const Rule *rule) {
    bool grew = false;
    for (int i = 0; i < rule->body.count; i++) {
        Bitset follow = sets->follow[rule->body.items[i]];
        Form rest = ints_slice(rule->body, i + 1, rule->body.count);
        grew |= add_first(sets, rest, follow);
        if (form_within(rest, sets->nullable))
            grew |= bitset_unite(follow, sets->follow[rule->head]);
    }
    return grew;
}

Lookahead lookahead_compute(Arena *arena, const Grammar *g) {
    int count = g->symbols.count;
    Lookahead sets = {.g = g,
                      .nullable = nullable_symbols(arena, g),
                      .first = bitsets_create(arena, count, count + 1),
                      .follow = bitsets_create(arena, count, count + 1)};
    for (Symbol symbol = 0; symbol < count; symbol++)
        if (!is_variable(g, symbol))
            bitset_add(sets.first[symbol], symbol);
    bitset_add(sets.follow[g->start], end_marker(g));
    for (bool grew = true; grew;) {
        grew = false;
        EACH (rule, g->rules) {
            grew |= add_first(&sets, rule->body, sets.first[rule->head]);
            grew |= add_follow(&sets, rule);
        }
    }
    return sets;
}
