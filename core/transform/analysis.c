#include "core/transform/analysis.h"

/* For each symbol, the rules whose bodies hold it, once for each occurrence. */
static Ints *occurrences(Arena *arena, const Grammar *g) {
    Ints *uses = NEW_ARRAY(arena, Ints, g->symbols.count);
    for (int rule = 0; rule < g->rules.count; rule++)
        EACH (symbol, body_of(g, rule))
            PUSH(arena, uses[*symbol], rule);
    return uses;
}

static int form_length(Form form, const int *shortest) {
    int length = 0;
    EACH (symbol, form) {
        if (shortest[*symbol] == NO_WORD)
            return NO_WORD;
        length = int_min(length + shortest[*symbol], NO_WORD - 1);
    }
    return length;
}

int *shortest_lengths(Arena *arena, const Grammar *g) {
    int *shortest = NEW_ARRAY(arena, int, g->symbols.count);
    for (Symbol symbol = 0; symbol < g->symbols.count; symbol++)
        shortest[symbol] = is_variable(g, symbol) ? NO_WORD : 1;
    const Ints *uses = occurrences(arena, g);
    bool *waiting = NEW_ARRAY(arena, bool, g->rules.count);
    Ints queue = {0};
    for (int rule = 0; rule < g->rules.count; rule++) {
        PUSH(arena, queue, rule);
        waiting[rule] = true;
    }
    for (int next = 0; next < queue.count; next++) {
        const Rule *rule = &g->rules.items[queue.items[next]];
        waiting[queue.items[next]] = false;
        int length = form_length(rule->body, shortest);
        if (length >= shortest[rule->head])
            continue;
        shortest[rule->head] = length;
        EACH (use, uses[rule->head]) {
            if (!waiting[*use])
                PUSH(arena, queue, *use);
            waiting[*use] = true;
        }
    }
    return shortest;
}

int *shortest_rules(Arena *arena, const Grammar *g) {
    const int *shortest = shortest_lengths(arena, g);
    int *chosen = ints_filled(arena, g->symbols.count, NONE);
    for (bool grew = true; grew;) {
        grew = false;
        for (int index = 0; index < g->rules.count; index++) {
            const Rule *rule = &g->rules.items[index];
            int64_t length = 0;
            EACH (symbol, rule->body)
                length += is_variable(g, *symbol) && chosen[*symbol] == NONE ? NO_WORD : shortest[*symbol];
            if (chosen[rule->head] == NONE && length == shortest[rule->head] && length < NO_WORD) {
                chosen[rule->head] = index;
                grew = true;
            }
        }
    }
    return chosen;
}

static Bitset with_word_below(Arena *arena, const Grammar *g, int bound) {
    const int *shortest = shortest_lengths(arena, g);
    Bitset symbols = bitset_create(arena, g->symbols.count);
    for (Symbol symbol = 0; symbol < g->symbols.count; symbol++)
        if (shortest[symbol] < bound)
            bitset_add(symbols, symbol);
    return symbols;
}

Bitset nullable_symbols(Arena *arena, const Grammar *g) {
    return with_word_below(arena, g, 1);
}

Bitset generating_symbols(Arena *arena, const Grammar *g) {
    return with_word_below(arena, g, NO_WORD);
}

/* What the start symbol reaches, through rules within `allowed` alone if that is given. */
static Bitset reached(Arena *arena, const Grammar *g, const Bitset *allowed) {
    Bitset seen = bitset_create(arena, g->symbols.count);
    if (allowed && !bitset_has(*allowed, g->start))
        return seen;
    bitset_add(seen, g->start);
    Ints queue = ints_single(arena, g->start);
    for (int next = 0; next < queue.count; next++) {
        Ints rules = rules_of(g, queue.items[next]);
        EACH (rule, rules) {
            if (allowed && !form_within(body_of(g, *rule), *allowed))
                continue;
            EACH (symbol, body_of(g, *rule))
                if (bitset_add(seen, *symbol))
                    PUSH(arena, queue, *symbol);
        }
    }
    return seen;
}

Bitset reachable_symbols(Arena *arena, const Grammar *g) {
    return reached(arena, g, NULL);
}

Bitset useful_symbols(Arena *arena, const Grammar *g) {
    Bitset generating = generating_symbols(arena, g);
    return reached(arena, g, &generating);
}

bool is_unit_rule(const Grammar *g, const Rule *rule) {
    return rule->body.count == 1 && is_variable(g, rule->body.items[0]);
}

Ints unit_closure(Arena *arena, const Grammar *g, Symbol variable) {
    Bitset seen = bitset_create(arena, g->symbols.count);
    bitset_add(seen, variable);
    Ints closure = ints_single(arena, variable);
    for (int next = 0; next < closure.count; next++) {
        Ints rules = rules_of(g, closure.items[next]);
        EACH (index, rules) {
            const Rule *rule = &g->rules.items[*index];
            if (is_unit_rule(g, rule) && bitset_add(seen, rule->body.items[0]))
                PUSH(arena, closure, rule->body.items[0]);
        }
    }
    return closure;
}

bool form_has_variable(const Grammar *g, Form form) {
    EACH (symbol, form)
        if (is_variable(g, *symbol))
            return true;
    return false;
}

bool form_within(Form form, Bitset set) {
    EACH (symbol, form)
        if (!bitset_has(set, *symbol))
            return false;
    return true;
}

int first_use(const Grammar *g, Symbol symbol) {
    for (int rule = 0; rule < g->rules.count; rule++)
        if (ints_find(body_of(g, rule), symbol) != NONE)
            return rule;
    return NONE;
}
