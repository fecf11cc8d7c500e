#include "core/transform/gnf.h"

#include "core/transform/cnf.h"
#include "core/transform/left_recursion.h"
#include "core/transform/simplify.h"

GnfShape gnf_shape(const Grammar *g, const Rule *rule) {
    if (rule->body.count == 0)
        return GNF_EMPTY;
    if (is_variable(g, rule->body.items[0]))
        return GNF_STARTS_WITH_VARIABLE;
    for (int i = 1; i < rule->body.count; i++)
        if (!is_variable(g, rule->body.items[i]))
            return GNF_LATER_TERMINAL;
    return GNF_FITS;
}

static const Rule *first_starting_with_variable(const Grammar *g) {
    for (int rule = g->rules.count - 1; rule >= 0; rule--)
        if (gnf_shape(g, &g->rules.items[rule]) == GNF_STARTS_WITH_VARIABLE)
            return &g->rules.items[rule];
    return NULL;
}

Grammar *gnf_convert(Arena *arena, const Grammar *g) {
    Grammar *out = remove_left_recursion(arena, simplify(arena, g));
    if (!out)
        return NULL;
    /* With no left recursion and no ε-rule, substituting for first variables comes to an end. */
    out = remove_epsilon_rules(arena, out);
    for (const Rule *rule; (rule = first_starting_with_variable(out));) {
        out = substitute_first(arena, out, rule->head, rule->body.items[0]);
        if (out->rules.count > MOST_CONVERTED_RULES)
            return NULL;
    }
    return isolate_terminals(arena, remove_useless(arena, out), 1);
}
