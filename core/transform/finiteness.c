#include "core/transform/finiteness.h"

#include "core/base/bitset.h"
#include "core/transform/simplify.h"

/* A variable in a body of `variable` that is not in `finite`, or NONE. */
static Symbol unbounded_child(const Grammar *g, Symbol variable, Bitset finite) {
    EACH (rule, rules_of(g, variable))
        EACH (symbol, body_of(g, *rule))
            if (!bitset_has(finite, *symbol))
                return *symbol;
    return NONE;
}

Strings pumping_cycle(Arena *arena, const Grammar *g) {
    g = simplify(arena, g);
    Bitset finite = bitset_create(arena, g->symbols.count);
    for (bool grew = true; grew;) {
        grew = false;
        for (Symbol symbol = g->symbols.count - 1; symbol >= 0; symbol--)
            grew |= unbounded_child(g, symbol, finite) == NONE && bitset_add(finite, symbol);
    }
    if (bitset_has(finite, g->start))
        return (Strings){0};
    Ints path = {0};
    Symbol variable = g->start;
    while (ints_add(arena, &path, variable))
        variable = unbounded_child(g, variable, finite);
    Ints cycle = ints_slice(path, ints_find(path, variable), path.count);
    PUSH(arena, cycle, variable);
    return symbol_names(arena, g, cycle);
}
