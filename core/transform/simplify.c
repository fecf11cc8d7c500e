#include "core/transform/simplify.h"

#include "core/transform/analysis.h"

/* A body with k nullable symbols has 2^k shortenings; beyond this k it is split first. */
enum { MOST_NULLABLE_IN_BODY = 6 };

Grammar *remove_useless(Arena *arena, const Grammar *g) {
    Bitset useful = useful_symbols(arena, g);
    Grammar *reduced = grammar_with_symbols(arena, g);
    EACH (rule, g->rules)
        if (bitset_has(useful, rule->head) && form_within(rule->body, useful))
            grammar_add_rule(reduced, rule->head, rule->body, rule->at);
    return reduced;
}

static Grammar *split_very_nullable_bodies(Arena *arena, const Grammar *g) {
    Bitset nullable = nullable_symbols(arena, g);
    Grammar *split = grammar_with_symbols(arena, g);
    EACH (rule, g->rules) {
        Symbol head = rule->head;
        Form body = {0};
        int optional = 0;
        EACH (symbol, rule->body) {
            if (bitset_has(nullable, *symbol) && ++optional > MOST_NULLABLE_IN_BODY) {
                Symbol rest = grammar_numbered_variable(split, "N");
                PUSH(arena, body, rest);
                grammar_add_rule(split, head, body, rule->at);
                head = rest;
                body = (Form){0};
                optional = 1;
            }
            PUSH(arena, body, *symbol);
        }
        grammar_add_rule(split, head, body, rule->at);
    }
    return split;
}

/* Adds every non-empty body that leaves out some of the nullable symbols, the whole body first. */
static void add_shortenings(Grammar *out, const Rule *rule, Bitset nullable) {
    int optional = 0;
    EACH (symbol, rule->body)
        optional += bitset_has(nullable, *symbol);
    for (unsigned dropped = 0; dropped < 1U << optional; dropped++) {
        Form body = {0};
        unsigned bit = 1U << optional;
        EACH (symbol, rule->body) {
            bool is_optional = bitset_has(nullable, *symbol);
            bit >>= is_optional;
            if (!is_optional || !(dropped & bit))
                PUSH(out->arena, body, *symbol);
        }
        if (body.count > 1 || (body.count == 1 && body.items[0] != rule->head))
            grammar_add_rule(out, rule->head, body, rule->at);
    }
}

Grammar *remove_epsilon_rules(Arena *arena, const Grammar *g) {
    const Grammar *split = split_very_nullable_bodies(arena, g);
    Bitset nullable = nullable_symbols(arena, split);
    Grammar *out = grammar_with_symbols(arena, split);
    EACH (rule, split->rules)
        add_shortenings(out, rule, nullable);
    return out;
}

Grammar *remove_unit_rules(Arena *arena, const Grammar *g) {
    Grammar *out = grammar_with_symbols(arena, g);
    Ints variables = grammar_variables(arena, g);
    EACH (variable, variables) {
        Ints closure = unit_closure(arena, g, *variable);
        EACH (reached, closure) {
            EACH (index, rules_of(g, *reached)) {
                const Rule *rule = &g->rules.items[*index];
                if (!is_unit_rule(g, rule))
                    grammar_add_rule(out, *variable, rule->body, rule->at);
            }
        }
    }
    return out;
}

Grammar *simplify(Arena *arena, const Grammar *g) {
    return remove_useless(arena, remove_unit_rules(arena, remove_epsilon_rules(arena, g)));
}

Grammar *restore_empty_word(Arena *arena, const Grammar *g) {
    Grammar *out = grammar_copy(arena, g);
    if (first_use(g, g->start) != NONE) {
        out->start = grammar_fresh_variable(out, "S0");
        EACH (rule, rules_of(g, g->start))
            grammar_add_rule(out, out->start, body_of(g, *rule), NOWHERE);
    }
    grammar_add_rule(out, out->start, (Form){0}, NOWHERE);
    return out;
}
