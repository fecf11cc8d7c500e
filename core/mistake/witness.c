#include "core/mistake/witness.h"

#include "core/mistake/stack_graph.h"
#include "core/parse/earley.h"
#include "core/parse/tree.h"
#include "core/transform/simplify.h"

enum { MOST_WITNESS_STEPS = 2000, STEPS_FOR_RUN = 20000000 };

/* Without useless rules, each item of Earley's chart can be carried on to a word. */
static void find_viable_prefix(Arena *arena, const Grammar *g, Alphabet alphabet, Word word, Witness *w) {
    g = remove_useless(arena, g);
    EarleyChart chart = earley_chart(arena, g, word);
    w->viable = word.count;
    while (w->viable != NONE && chart.sets[w->viable].count == 0)
        w->viable--;
    if (w->viable == NONE)
        return;
    EACH (item, chart.sets[w->viable]) {
        const Rule *rule = &g->rules.items[item->rule];
        if (item->dot == rule->body.count)
            w->may_end |= item->origin == 0 && rule->head == g->start;
        else if (!is_variable(g, rule->body.items[item->dot]))
            PUSH(arena, w->expected, strings_find(alphabet, symbol_name(g, rule->body.items[item->dot])));
    }
    ints_sort_unique(&w->expected);
}

static void find_derivation(Arena *arena, const Grammar *g, Word word, Witness *w) {
    ParseTree tree = parse_tree(arena, g, word);
    EACH (node, tree)
        if (node->is_variable)
            PUSH(arena, w->steps, node->rule);
    w->is_accepted = tree.count > 0 || earley_accepts(g, word);
    w->has_steps = tree.count > 0 && w->steps.count <= MOST_WITNESS_STEPS;
}

static void find_run(Arena *arena, const Pda *pda, const Grammar *g, Acceptance acceptance, Word word,
                     Witness *w) {
    Ints letters = {0};
    EACH (letter, word)
        PUSH(arena, letters, names_find(&pda->inputs, *letter));
    StackGraph *graph = stack_graph_create(arena);
    Budget budget = {STEPS_FOR_RUN};
    w->is_accepted = stack_graph_accepts(graph, pda, acceptance, letters, &budget);
    if (budget_is_spent(&budget))
        w->is_accepted = g && earley_accepts(g, word);
    else
        w->has_steps = stack_graph_run(arena, graph, MOST_WITNESS_STEPS, &w->steps);
}

Witness witness_of(Arena *arena, Device device, const Grammar *g, Acceptance acceptance, Alphabet alphabet,
                   Word word) {
    Witness w = {.viable = NONE};
    if (device.grammar)
        find_derivation(arena, device.grammar, word, &w);
    else
        find_run(arena, device.pda, g, acceptance, word, &w);
    if (!w.has_steps)
        w.steps = (Ints){0};
    if (!w.is_accepted && g)
        find_viable_prefix(arena, g, alphabet, word, &w);
    return w;
}

Witness witness_copy(Arena *arena, const Witness *witness) {
    Witness copy = *witness;
    copy.steps = ints_concat(arena, witness->steps, (Ints){0});
    copy.expected = ints_concat(arena, witness->expected, (Ints){0});
    return copy;
}
