#include "core/model/grammar.h"

#include "core/base/bitset.h"

#include <string.h>

Grammar *grammar_create(Arena *arena) {
    Grammar *g = NEW(arena, Grammar);
    g->arena = arena;
    g->start = NONE;
    return g;
}

static Symbol add_symbol(Grammar *g, const char *name, bool variable) {
    int *symbol = map_text_entry(g->arena, variable ? &g->variables : &g->terminals, name);
    if (*symbol == NONE) {
        *symbol = g->symbols.count;
        PUSH(g->arena, g->symbols,
             {.name = text_copy(g->arena, name, strlen(name)), .is_variable = variable});
    }
    return *symbol;
}

Grammar *grammar_with_symbols(Arena *arena, const Grammar *g) {
    Grammar *bare = grammar_create(arena);
    EACH (entry, g->symbols)
        add_symbol(bare, entry->name, entry->is_variable);
    bare->start = g->start;
    return bare;
}

Grammar *grammar_copy(Arena *arena, const Grammar *g) {
    Grammar *copy = grammar_with_symbols(arena, g);
    EACH (rule, g->rules)
        grammar_add_rule(copy, rule->head, rule->body, rule->at);
    return copy;
}

Symbol grammar_variable(Grammar *g, const char *name) {
    return add_symbol(g, name, true);
}

Symbol grammar_terminal(Grammar *g, const char *name) {
    return add_symbol(g, name, false);
}

Symbol grammar_find_variable(const Grammar *g, const char *name) {
    return map_find_text(&g->variables, name);
}

Symbol grammar_find_terminal(const Grammar *g, const char *name) {
    return map_find_text(&g->terminals, name);
}

static bool is_taken(const Grammar *g, const char *name) {
    return grammar_find_variable(g, name) != NONE || grammar_find_terminal(g, name) != NONE;
}

Symbol grammar_fresh_variable(Grammar *g, const char *name) {
    while (is_taken(g, name)) {
        int inside = (int)strlen(name) - (*name == '<' || *name == '['); /* a prime goes within brackets */
        name = text_format(g->arena, "%.*s'%s", inside, name, name + inside);
    }
    return grammar_variable(g, name);
}

Symbol grammar_numbered_variable(Grammar *g, const char *stem) {
    /* Numbers are given out in order, so a binary search finds the first free one. */
    int taken = 0;
    int vacant = 1;
    for (; is_taken(g, text_format(g->arena, "%s%d", stem, vacant)); vacant *= 2)
        taken = vacant;
    while (vacant - taken > 1) {
        int middle = (taken + vacant) / 2;
        *(is_taken(g, text_format(g->arena, "%s%d", stem, middle)) ? &taken : &vacant) = middle;
    }
    return grammar_variable(g, text_format(g->arena, "%s%d", stem, vacant));
}

static Ints rule_key(Arena *arena, Symbol head, Form body) {
    return ints_concat(arena, (Ints){.items = &head, .count = 1}, body);
}

bool grammar_add_rule(Grammar *g, Symbol head, Form body, Position at) {
    Ints key = rule_key(g->arena, head, body);
    int *rule = map_ints_entry(g->arena, &g->rule_index, key);
    if (*rule != NONE)
        return false;
    *rule = g->rules.count;
    PUSH(g->arena, g->symbols.items[head].rules, *rule);
    PUSH(g->arena, g->rules, {.head = head, .body = ints_slice(key, 1, key.count), .at = at});
    return true;
}

int grammar_find_rule(const Grammar *g, Symbol head, Form body) {
    EACH (rule, rules_of(g, head))
        if (ints_equal(body_of(g, *rule), body))
            return *rule;
    return NONE;
}

/* Appends the symbols of one sort in the bodies that are not yet `listed`. */
static Ints append_used(Arena *arena, const Grammar *g, bool variables, Ints list, Bitset listed) {
    EACH (rule, g->rules)
        EACH (symbol, rule->body)
            if (is_variable(g, *symbol) == variables && bitset_add(listed, *symbol))
                PUSH(arena, list, *symbol);
    return list;
}

Ints grammar_variables(Arena *arena, const Grammar *g) {
    Bitset listed = bitset_create(arena, g->symbols.count);
    Ints variables = ints_single(arena, g->start);
    bitset_add(listed, g->start);
    EACH (rule, g->rules)
        if (bitset_add(listed, rule->head))
            PUSH(arena, variables, rule->head);
    return append_used(arena, g, true, variables, listed);
}

Ints grammar_terminals(Arena *arena, const Grammar *g) {
    return append_used(arena, g, false, (Ints){0}, bitset_create(arena, g->symbols.count));
}

Alphabet grammar_alphabet(Arena *arena, const Grammar *g) {
    return alphabet_of(arena, symbol_names(arena, g, grammar_terminals(arena, g)));
}

Strings symbol_names(Arena *arena, const Grammar *g, Ints symbols) {
    Strings names = {0};
    EACH (symbol, symbols)
        PUSH(arena, names, symbol_name(g, *symbol));
    return names;
}

Form grammar_spell(Arena *arena, const Grammar *g, Word word) {
    Form form = {0};
    EACH (letter, word)
        PUSH(arena, form, grammar_find_terminal(g, *letter));
    return form;
}
