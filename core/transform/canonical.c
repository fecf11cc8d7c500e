/* Variables are coloured by what they derive and where they are used, until the colours settle (colour
 * refinement). They are then numbered as a breadth-first walk meets them, taking rules in order of colour. */
#include "core/transform/canonical.h"

#include "core/transform/simplify.h"

#include <stdint.h>

/* Each round looks one rule further; deeper differences only leave a tie, which is harmless. */
enum { MOST_ROUNDS = 12 };

typedef struct {
    uint64_t colour;
    int rule;
} ColouredRule;

static uint64_t mix(uint64_t hash, uint64_t value) {
    hash = (hash ^ value) * 0x9E3779B97F4A7C15U;
    return hash ^ hash >> 31;
}

static uint64_t rule_colour(const Rule *rule, const uint64_t *colours) {
    uint64_t colour = mix(1, colours[rule->head]);
    EACH (symbol, rule->body)
        colour = mix(colour + 1, colours[*symbol]);
    return colour;
}

static uint64_t first_colour(const Grammar *g, Symbol symbol) {
    if (is_variable(g, symbol))
        return symbol == g->start ? 1 : 2;
    uint64_t colour = 3;
    for (const char *c = symbol_name(g, symbol); *c; c++)
        colour = mix(colour, (unsigned char)*c);
    return colour;
}

static const uint64_t *colour_symbols(Arena *arena, const Grammar *g) {
    uint64_t *colours = NEW_ARRAY(arena, uint64_t, g->symbols.count);
    uint64_t *sums = NEW_ARRAY(arena, uint64_t, g->symbols.count);
    for (Symbol symbol = 0; symbol < g->symbols.count; symbol++)
        colours[symbol] = first_colour(g, symbol);
    for (int round = 0; round < MOST_ROUNDS; round++) {
        EACH (rule, g->rules) {
            uint64_t colour = rule_colour(rule, colours);
            sums[rule->head] += colour;
            for (int i = 0; i < rule->body.count; i++)
                sums[rule->body.items[i]] += mix(colour, (uint64_t)i + 1);
        }
        for (Symbol symbol = 0; symbol < g->symbols.count; symbol++)
            if (is_variable(g, symbol))
                colours[symbol] = mix(colours[symbol], sums[symbol]);
    }
    return colours;
}

static int compare_rules(const void *a, const void *b) {
    const ColouredRule *first = a;
    const ColouredRule *second = b;
    if (first->colour != second->colour)
        return first->colour < second->colour ? -1 : 1;
    return int_order(first->rule, second->rule);
}

Grammar *canonical_grammar(Arena *arena, const Grammar *g) {
    g = remove_useless(arena, g);
    const uint64_t *colours = colour_symbols(arena, g);
    Grammar *out = grammar_create(arena);
    int *renamed = ints_filled(arena, g->symbols.count, NONE);
    out->start = renamed[g->start] = grammar_variable(out, "V0");
    Ints queue = ints_single(arena, g->start);
    for (int next = 0; next < queue.count; next++) {
        Symbol head = queue.items[next];
        ARRAY(ColouredRule) rules = {0};
        EACH (rule, rules_of(g, head))
            PUSH(arena, rules, {rule_colour(&g->rules.items[*rule], colours), *rule});
        SORT(rules, compare_rules);
        EACH (entry, rules) {
            Form body = {0};
            EACH (symbol, body_of(g, entry->rule)) {
                if (!is_variable(g, *symbol)) {
                    renamed[*symbol] = grammar_terminal(out, symbol_name(g, *symbol));
                } else if (renamed[*symbol] == NONE) {
                    renamed[*symbol] = grammar_variable(out, text_format(arena, "V%d", queue.count));
                    PUSH(arena, queue, *symbol);
                }
                PUSH(arena, body, renamed[*symbol]);
            }
            grammar_add_rule(out, renamed[head], body, NOWHERE);
        }
    }
    return out;
}
