#include "core/transform/left_recursion.h"

#include "core/transform/analysis.h"
#include "core/transform/simplify.h"

/* The part of the body whose symbols can come first. */
static Form left_corners(Form body, Bitset nullable) {
    int count = 0;
    while (count < body.count && bitset_has(nullable, body.items[count]))
        count++;
    return ints_slice(body, 0, int_min(count + 1, body.count));
}

/* For each variable that leads to `goal` by left corners, the next one on a shortest way there. */
static const int *ways_to(Arena *arena, const Grammar *g, const Ints *corner_of, Symbol goal) {
    int *next = ints_filled(arena, g->symbols.count, NONE);
    next[goal] = goal;
    Ints queue = ints_single(arena, goal);
    for (int i = 0; i < queue.count; i++) {
        Symbol symbol = queue.items[i];
        EACH (head, corner_of[symbol]) {
            if (next[*head] == NONE) {
                next[*head] = symbol;
                PUSH(arena, queue, *head);
            }
        }
    }
    return next;
}

Ints *left_recursive_cycles(Arena *arena, const Grammar *g) {
    Bitset nullable = nullable_symbols(arena, g);
    Ints *corner_of = NEW_ARRAY(arena, Ints, g->symbols.count);
    EACH (rule, g->rules)
        EACH (corner, left_corners(rule->body, nullable))
            PUSH(arena, corner_of[*corner], rule->head);
    Ints *cycles = NEW_ARRAY(arena, Ints, g->rules.count);
    for (Symbol head = 0; head < g->symbols.count; head++) {
        const int *next = rules_of(g, head).count > 0 ? ways_to(arena, g, corner_of, head) : NULL;
        for (int i = 0; next && i < rules_of(g, head).count; i++) {
            Ints *cycle = &cycles[rules_of(g, head).items[i]];
            Form corners = left_corners(body_of(g, rules_of(g, head).items[i]), nullable);
            EACH (corner, corners) {
                if (next[*corner] == NONE || cycle->count > 0)
                    continue;
                PUSH(arena, *cycle, head);
                for (Symbol symbol = *corner; symbol != head; symbol = next[symbol])
                    PUSH(arena, *cycle, symbol);
                PUSH(arena, *cycle, head);
            }
        }
    }
    return cycles;
}

static Bitset left_recursive_variables(Arena *arena, const Grammar *g) {
    const Ints *cycles = left_recursive_cycles(arena, g);
    Bitset variables = bitset_create(arena, g->symbols.count);
    for (int rule = 0; rule < g->rules.count; rule++)
        if (cycles[rule].count > 0)
            bitset_add(variables, g->rules.items[rule].head);
    return variables;
}

bool is_left_recursive(Arena *arena, const Grammar *g) {
    return bitset_next(left_recursive_variables(arena, g), 0) != NONE;
}

static bool starts_with(const Rule *rule, Symbol symbol) {
    return rule->body.count > 0 && rule->body.items[0] == symbol;
}

static Form after_first(const Rule *rule) {
    return ints_slice(rule->body, 1, rule->body.count);
}

Grammar *substitute_first(Arena *arena, const Grammar *g, Symbol head, Symbol first) {
    Grammar *out = grammar_with_symbols(arena, g);
    EACH (rule, g->rules) {
        if (rule->head != head || !starts_with(rule, first))
            grammar_add_rule(out, rule->head, rule->body, rule->at);
        else
            EACH (inner, rules_of(g, first))
                if (out->rules.count <= MOST_CONVERTED_RULES)
                    grammar_add_rule(out, head, ints_concat(arena, body_of(g, *inner), after_first(rule)),
                                     rule->at);
    }
    return out;
}

/* A -> A α | β becomes A -> β A' and A' -> α A' | ε. */
static Grammar *remove_immediate(Arena *arena, Grammar *g, Symbol head) {
    bool is_recursive = false;
    EACH (rule, g->rules)
        is_recursive |= rule->head == head && starts_with(rule, head);
    if (!is_recursive)
        return g;
    Grammar *out = grammar_with_symbols(arena, g);
    Symbol tail = grammar_fresh_variable(out, symbol_name(g, head));
    for (int index = 0; index < g->rules.count; index++) {
        const Rule *rule = &g->rules.items[index];
        if (rule->head != head)
            grammar_add_rule(out, rule->head, rule->body, rule->at);
        else if (!starts_with(rule, head))
            grammar_add_rule(out, head, ints_concat(arena, rule->body, ints_single(arena, tail)), rule->at);
        if (index != LAST(rules_of(g, head)))
            continue;
        EACH (own, g->rules)
            if (own->head == head && starts_with(own, head) && own->body.count > 1)
                grammar_add_rule(out, tail, ints_concat(arena, after_first(own), ints_single(arena, tail)),
                                 own->at);
        grammar_add_rule(out, tail, (Form){0}, NOWHERE);
    }
    return out;
}

static bool closes_cycle(Arena *arena, const Grammar *g, Symbol head, Symbol first) {
    const Ints *cycles = left_recursive_cycles(arena, g);
    EACH (rule, rules_of(g, head))
        if (cycles[*rule].count > 0 && starts_with(&g->rules.items[*rule], first))
            return true;
    return false;
}

/* Paull's algorithm, applied only where there is a cycle, so that the rest of the grammar stays as it was. */
static Grammar *in_order_of_variables(Arena *arena, const Grammar *original) {
    Grammar *g = grammar_copy(arena, original);
    Ints order = bitset_members(arena, left_recursive_variables(arena, g));
    for (int i = 0; i < order.count; i++) {
        for (int j = 0; j < i && g->rules.count <= MOST_CONVERTED_RULES; j++)
            if (closes_cycle(arena, g, order.items[i], order.items[j]))
                g = substitute_first(arena, g, order.items[i], order.items[j]);
        if (g->rules.count > MOST_CONVERTED_RULES)
            return NULL;
        g = remove_immediate(arena, g, order.items[i]);
    }
    return g;
}

Grammar *remove_left_recursion(Arena *arena, const Grammar *g) {
    Grammar *direct = in_order_of_variables(arena, remove_useless(arena, g));
    if (direct && !is_left_recursive(arena, direct))
        return remove_useless(arena, direct);
    /* The algorithm is sure to work only without ε-rules and cycles. */
    Grammar *simple = in_order_of_variables(arena, simplify(arena, g));
    if (simple && bitset_has(nullable_symbols(arena, g), g->start))
        simple = restore_empty_word(arena, simple);
    return simple ? remove_useless(arena, simple) : NULL;
}
