#include "core/transform/closure.h"

/* Adds the rules of `g` to `out`, renaming variables whose names are taken; returns its start
 * symbol there. */
static Symbol embed(Grammar *out, const Grammar *g) {
    int *renamed = NEW_ARRAY(out->arena, int, g->symbols.count);
    for (Symbol symbol = 0; symbol < g->symbols.count; symbol++)
        renamed[symbol] =
            (is_variable(g, symbol) ? grammar_fresh_variable : grammar_terminal)(out, symbol_name(g, symbol));
    EACH (rule, g->rules) {
        Form body = {0};
        EACH (symbol, rule->body)
            PUSH(out->arena, body, renamed[*symbol]);
        grammar_add_rule(out, renamed[rule->head], body, NOWHERE);
    }
    return renamed[g->start];
}

/* The start symbol's bodies are written with 0 for itself, and 1 and 2 for the operands' start symbols. */
static Grammar *combined(Arena *arena, const Grammar *first, const Grammar *second, const char *bodies) {
    Grammar *out = grammar_create(arena);
    Symbol starts[3] = {NONE, embed(out, first), NONE};
    starts[2] = second ? embed(out, second) : NONE;
    starts[0] = out->start = grammar_fresh_variable(out, "S");
    for (Form body = {0};; bodies++) {
        if (*bodies >= '0' && *bodies <= '2') {
            PUSH(arena, body, starts[*bodies - '0']);
            continue;
        }
        grammar_add_rule(out, out->start, body, NOWHERE);
        body = (Form){0};
        if (!*bodies)
            return out;
    }
}

Grammar *grammar_union(Arena *arena, const Grammar *first, const Grammar *second) {
    return combined(arena, first, second, "1|2");
}

Grammar *grammar_concat(Arena *arena, const Grammar *first, const Grammar *second) {
    return combined(arena, first, second, "12");
}

Grammar *grammar_star(Arena *arena, const Grammar *g) {
    return combined(arena, g, NULL, "10|");
}

Grammar *grammar_plus(Arena *arena, const Grammar *g) {
    return combined(arena, g, NULL, "10|1");
}

Grammar *grammar_reverse(Arena *arena, const Grammar *g) {
    Grammar *out = grammar_with_symbols(arena, g);
    EACH (rule, g->rules)
        grammar_add_rule(out, rule->head, ints_reversed(arena, rule->body), NOWHERE);
    return out;
}
