#include "core/transform/left_factor.h"

Form common_prefix(Form a, Form b) {
    int length = 0;
    while (length < a.count && length < b.count && a.items[length] == b.items[length])
        length++;
    return ints_slice(a, 0, length);
}

int rule_with_same_start(const Grammar *g, int rule) {
    EACH (other, rules_of(g, g->rules.items[rule].head))
        if (*other < rule && common_prefix(body_of(g, *other), body_of(g, rule)).count > 0)
            return *other;
    return NONE;
}

/* Each level takes at least a symbol off the bodies, so their length bounds the recursion. */
static void add_factored(Grammar *out, Symbol head, Forms bodies) {
    Arena *arena = out->arena;
    bool *is_done = NEW_ARRAY(arena, bool, bodies.count);
    for (int i = 0; i < bodies.count; i++) {
        if (is_done[i])
            continue;
        Form prefix = bodies.items[i];
        Forms group = {0};
        for (int j = i; j < bodies.count; j++) {
            if (j == i || common_prefix(prefix, bodies.items[j]).count > 0) {
                prefix = common_prefix(prefix, bodies.items[j]);
                PUSH(arena, group, bodies.items[j]);
                is_done[j] = true;
            }
        }
        if (group.count == 1) {
            grammar_add_rule(out, head, prefix, NOWHERE);
            continue;
        }
        Symbol rest = grammar_fresh_variable(out, symbol_name(out, head));
        grammar_add_rule(out, head, ints_concat(arena, prefix, ints_single(arena, rest)), NOWHERE);
        for (int j = 0; j < group.count; j++)
            group.items[j] = ints_slice(group.items[j], prefix.count, group.items[j].count);
        add_factored(out, rest, group);
    }
}

Grammar *left_factor(Arena *arena, const Grammar *g) {
    Grammar *out = grammar_with_symbols(arena, g);
    Ints variables = grammar_variables(arena, g);
    EACH (variable, variables) {
        Forms bodies = {0};
        EACH (rule, rules_of(g, *variable))
            PUSH(arena, bodies, body_of(g, *rule));
        add_factored(out, *variable, bodies);
    }
    return out;
}
