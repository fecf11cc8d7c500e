#include "core/transform/grammar_to_pda.h"

#include "core/transform/pda_standard.h"

Pda *grammar_to_pda(Arena *arena, const Grammar *g) {
    Pda *pda = pda_create(arena);
    pda->start = names_add(arena, &pda->states, "q0");
    /* So that a symbol's number is the same on the stack. Bracketed names would not read back as
     * one symbol. */
    for (Symbol symbol = 0; symbol < g->symbols.count; symbol++) {
        bool is_bracketed = is_variable(g, symbol) && utf8_contains("[<", (Codepoint)*symbol_name(g, symbol));
        pda_fresh(pda, &pda->stack,
                  is_bracketed ? text_format(arena, "V%d", symbol) : symbol_name(g, symbol));
    }
    pda->bottom = g->start;
    EACH (rule, g->rules)
        pda_add_standard_move(pda, pda->start, NONE, rule->head, pda->start, rule->body);
    Ints terminals = grammar_terminals(arena, g);
    EACH (terminal, terminals)
        pda_add_standard_move(pda, pda->start, names_add(arena, &pda->inputs, symbol_name(g, *terminal)),
                              *terminal, pda->start, (Ints){0});
    return pda;
}

static bool is_linear(const Grammar *g, bool on_the_right) {
    EACH (rule, g->rules)
        for (int i = 0; i < rule->body.count; i++)
            if (is_variable(g, rule->body.items[i]) && i != (on_the_right ? rule->body.count - 1 : 0))
                return false;
    return true;
}

Pda *linear_grammar_to_automaton(Arena *arena, const Grammar *g) {
    bool on_the_right = is_linear(g, true);
    if (!on_the_right && !is_linear(g, false))
        return NULL;
    Pda *automaton = pda_create(arena);
    automaton->is_finite = true;
    int outside = g->symbols.count; /* where a rule without a variable leads, or comes from */
    for (int state = 0; state <= outside; state++)
        names_add(arena, &automaton->states, text_format(arena, "r%d", state));
    automaton->start = on_the_right ? g->start : outside;
    automaton->finals = ints_single(arena, on_the_right ? outside : g->start);
    EACH (rule, g->rules) {
        Move move = {.from = rule->head, .to = rule->head};
        int *other = on_the_right ? &move.to : &move.from;
        *other = outside;
        EACH (symbol, rule->body) {
            if (is_variable(g, *symbol))
                *other = *symbol;
            else
                PUSH(arena, move.read, names_add(arena, &automaton->inputs, symbol_name(g, *symbol)));
        }
        PUSH(arena, automaton->moves, move);
    }
    return automaton;
}
