#include "core/proof/tidy.h"

#include "core/transform/components.h"
#include "core/transform/simplify.h"

/* Inlining can double a body with each variable. */
enum { LONGEST_INLINED = 12 };

int grammar_size(const Grammar *g) {
    int size = g->rules.count;
    EACH (rule, g->rules)
        size += rule->body.count;
    return size;
}

static Form substitute(Arena *arena, Form body, const Form *images) {
    Form out = {0};
    EACH (symbol, body)
        EACH (part, images[*symbol])
            PUSH(arena, out, *part);
    return out;
}

Grammar *inline_variables(Arena *arena, const Grammar *g) {
    Form *images = NEW_ARRAY(arena, Form, g->symbols.count);
    for (Symbol symbol = 0; symbol < g->symbols.count; symbol++)
        images[symbol] = ints_single(arena, symbol);
    Components components = grammar_components(arena, g);
    EACH (members, components.members) {
        EACH (variable, *members) {
            if (rules_of(g, *variable).count != 1)
                continue;
            Form image = substitute(arena, body_of(g, rules_of(g, *variable).items[0]), images);
            if (image.count <= LONGEST_INLINED)
                images[*variable] = image;
        }
    }
    Grammar *out = grammar_with_symbols(arena, g);
    EACH (rule, g->rules) {
        Form body = substitute(arena, rule->body, images);
        if (body.count != 1 || body.items[0] != rule->head)
            grammar_add_rule(out, rule->head, body, NOWHERE);
    }
    if (images[g->start].count == 1 && is_variable(g, images[g->start].items[0]))
        out->start = images[g->start].items[0];
    return remove_useless(arena, out);
}

/* Adds the rules of `g` to `out`, where a variable is named by `stem` and its class, or else its number.
 * Gives the images of `*starts`. */
static void add_renamed(Grammar *out, const Grammar *g, const char *stem, const int *classes, Ints starts) {
    Arena *arena = out->arena;
    Form *images = NEW_ARRAY(arena, Form, g->symbols.count);
    for (Symbol symbol = 0; symbol < g->symbols.count; symbol++) {
        int number = classes ? classes[symbol] : symbol;
        if (!is_variable(g, symbol))
            images[symbol] = ints_single(arena, grammar_terminal(out, symbol_name(g, symbol)));
        else if (rules_of(g, symbol).count > 0 || ints_find(starts, symbol) != NONE)
            images[symbol] =
                ints_single(arena, grammar_variable(out, text_format(arena, "%s%d", stem, number)));
    }
    EACH (rule, g->rules)
        grammar_add_rule(out, images[rule->head].items[0], substitute(arena, rule->body, images), NOWHERE);
    for (int i = 0; i < starts.count; i++)
        starts.items[i] = images[starts.items[i]].items[0];
}

/* A number for each distinct key, in the order of arrival. */
static int number_of(Arena *arena, Map *numbers, Ints key) {
    int next = numbers->count;
    int *number = map_ints_entry(arena, numbers, key);
    return *number = *number == NONE ? next : *number;
}

/* Splits each class by the bodies of its variables, read as strings of classes; gives how many there are. */
static int refine(Arena *arena, const Grammar *g, const int *classes, int *refined) {
    Map bodies = {0};
    Map signatures = {0};
    Ints body = {0};
    Ints signature = {0};
    for (Symbol symbol = 0; symbol < g->symbols.count; symbol++) {
        signature.count = 0;
        EACH (rule, rules_of(g, symbol)) {
            body.count = 0;
            EACH (part, body_of(g, *rule))
                PUSH(arena, body, classes[*part]);
            PUSH(arena, signature, number_of(arena, &bodies, body));
        }
        ints_sort_unique(&signature);
        PUSH(arena, signature, classes[symbol]);
        refined[symbol] = number_of(arena, &signatures, signature);
    }
    return signatures.count;
}

/* The coarsest partition that `refine` leaves alone. Within a class, a derivation from one variable can be
 * copied step by step from any other, so they have one language. NULL if the budget runs out. */
static const int *alike_variables(Arena *arena, const Grammar *g, Budget *budget) {
    enum { STEPS_PER_SYMBOL = 30 };
    int *classes = NEW_ARRAY(arena, int, g->symbols.count);
    for (Symbol symbol = 0; symbol < g->symbols.count; symbol++)
        classes[symbol] = is_variable(g, symbol) ? NONE : symbol;
    for (int count = 0; budget_spend(budget, STEPS_PER_SYMBOL * grammar_size(g));) {
        int *refined = NEW_ARRAY(arena, int, g->symbols.count);
        int before = count;
        count = refine(arena, g, classes, refined);
        if (count == before)
            return refined;
        classes = refined;
    }
    return NULL;
}

GrammarPair pair_grammars(Arena *arena, const Grammar *first, const Grammar *second, Budget *budget) {
    Ints starts = ints_concat(arena, ints_single(arena, first->start), ints_single(arena, second->start));
    Grammar *both = grammar_create(arena);
    add_renamed(both, first, "A", NULL, ints_slice(starts, 0, 1));
    add_renamed(both, second, "B", NULL, ints_slice(starts, 1, 2));
    Grammar *merged = grammar_create(arena);
    add_renamed(merged, both, "V", alike_variables(arena, both, budget), starts);
    merged->start = starts.items[0];
    return (GrammarPair){merged, {starts.items[0], starts.items[1]}};
}

bool are_alike(Arena *arena, const Grammar *first, const Grammar *second, Budget *budget) {
    GrammarPair pair =
        pair_grammars(arena, inline_variables(arena, first), inline_variables(arena, second), budget);
    return pair.starts[0] == pair.starts[1];
}
