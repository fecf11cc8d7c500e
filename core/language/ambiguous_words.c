/* Two trees of a word part at some node, whose variable derives its letters by two bodies or by two splits
 * of one. So a variable's ambiguous words are that overlap, and the products that have an ambiguous side.
 *
 * While no word shorter than n is ambiguous, a variable with context c has no ambiguous word shorter than
 * n - c. One set for each variable, of just that length, is therefore all there is to compute. */
#include "core/language/ambiguous_words.h"

#include "core/language/recurrence.h"

typedef struct {
    Diagram *diagram;
    WordSets *sets;
    const Equation *equations;
    int length;
    Set *ambiguous; /* for each symbol, of `length` less its context */
} Search;

/* The words of a body of `head` that have an ambiguous side. */
static Set inherited(const Search *s, Symbol head, Pair body) {
    int context = s->equations[head].context;
    Product products[2] = {{0}};
    if (body.left != NONE)
        products[0] =
            (Product){s->ambiguous[body.left],
                      word_sets_known(s->sets, body.right, s->equations[body.left].context - context)};
    if (body.right != NONE)
        products[1] =
            (Product){word_sets_known(s->sets, body.left, s->equations[body.right].context - context),
                      s->ambiguous[body.right]};
    return set_sum(s->diagram, products, COUNT_OF(products));
}

static bool pass_upwards(const Search *s, Ints variables) {
    bool grew = false;
    EACH (variable, variables) {
        EACH (body, s->equations[*variable].bodies) {
            Set before = s->ambiguous[*variable];
            s->ambiguous[*variable] = set_union(s->diagram, before, inherited(s, *variable, *body));
            grew |= s->ambiguous[*variable] != before;
        }
    }
    return grew && !budget_is_spent(diagram_budget(s->diagram));
}

bool ambiguous_words(Diagram *diagram, WordSets *sets, Symbol start, int length, Set *words) {
    if (!word_sets_of_length(sets, length, words))
        return false;
    const Recurrence *recurrence = word_sets_recurrence(sets);
    Arena *scratch = arena_create();
    Search s = {diagram, sets, recurrence->equations.items, length,
                NEW_ARRAY(scratch, Set, recurrence->equations.count)};
    Ints variables = {0};
    bool has_any = false;
    EACH (group, recurrence->groups) {
        for (int i = 0; i < group->variables.count && group->context <= length; i++) {
            Symbol variable = group->variables.items[i];
            PUSH(scratch, variables, variable);
            s.ambiguous[variable] = word_sets_overlap(sets, variable, length - group->context);
            has_any |= s.ambiguous[variable] != SET_EMPTY;
        }
    }
    while (has_any && pass_upwards(&s, variables)) {
    }
    *words = s.ambiguous[start];
    arena_destroy(scratch);
    return !budget_is_spent(diagram_budget(diagram));
}
