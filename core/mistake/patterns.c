#include "core/mistake/patterns.h"

#include "core/base/limits.h"
#include "core/transform/closure.h"
#include "core/transform/simplify.h"

enum { STEPS_FOR_LONGEST = 3000000, STEPS_FOR_REVERSAL = 1000000 };

static int form_length(Form form, const int *lengths) {
    int length = 0;
    EACH (symbol, form) {
        if (lengths[*symbol] == NONE)
            return NONE;
        length = int_min(length + lengths[*symbol], LIMIT_WORD_LENGTH);
    }
    return length;
}

/* NONE if there is no longest word, or it is very long. `g` has no useless rule. In a finite language no tree
 * needs a variable twice on a path, so the lengths settle in as many rounds as there are symbols. */
static int longest_length(Arena *arena, const Grammar *g) {
    int *longest = NEW_ARRAY(arena, int, g->symbols.count);
    for (Symbol symbol = 0; symbol < g->symbols.count; symbol++)
        longest[symbol] = is_variable(g, symbol) ? NONE : 1;
    Budget budget = {STEPS_FOR_LONGEST};
    for (int round = 0; round <= g->symbols.count && !budget_is_spent(&budget); round++) {
        bool grew = false;
        for (int index = g->rules.count - 1; index >= 0; index--) {
            const Rule *rule = &g->rules.items[index];
            int length = form_length(rule->body, longest);
            if (length == LIMIT_WORD_LENGTH)
                return NONE;
            grew |= length > longest[rule->head];
            longest[rule->head] = int_max(longest[rule->head], length);
            budget_spend(&budget, rule->body.count + 1);
        }
        if (!grew)
            return longest[g->start];
    }
    return NONE;
}

/* A target may have no grammar, so it counts as infinite if it has words in the upper half of its depth. */
static bool goes_on_past(const Target *target, int length) {
    for (int longer = target_depth(target); longer > int_max(length, target_depth(target) / 2); longer--)
        if (target->words.items[longer] != SET_EMPTY)
            return true;
    return false;
}

static bool is_reversal(Window *window, const Grammar *g, const Census *census) {
    Sample difference;
    return census->missing > 0 && census->missing == census->extra &&
           window_compare(window, grammar_reverse(window->arena, g), census->length,
                          &(Budget){STEPS_FOR_REVERSAL}, &difference) == LANGUAGES_SAME;
}

Patterns patterns_of(Window *window, const Grammar *g, const Census *census) {
    g = remove_useless(window->arena, g);
    int longest = longest_length(window->arena, g);
    return (Patterns){.is_empty = g->rules.count == 0,
                      .longest = goes_on_past(window->target, longest) ? longest : NONE,
                      .reversal = is_reversal(window, g, census) ? census->length : NONE};
}
