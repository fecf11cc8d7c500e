/* To forget where a recursion stops is one slip, though it may take several rules to mend: S → ε | a | b for
 * palindromes, or an ε-rule for each new variable of a grammar freed of left recursion. In a PDA it is the
 * step from one phase to the next, which is written once for each symbol that may be on top. */
#include "core/mistake/candidates.h"

enum { FEWEST_ADDED = 2, MOST_ADDED = 4 };

/* Tries `chosen` with each way of adding `more` of the rules from `first` on. */
static bool try_choices(Sieve *sieve, Edits rules, int first, int more, Edits *chosen) {
    if (more == 0)
        return sieve_try_together(sieve, *chosen);
    for (int i = first; i + more <= rules.count && !sieve_is_done(sieve); i++) {
        PUSH(sieve->arena, *chosen, rules.items[i]);
        if (try_choices(sieve, rules, i + 1, more - 1, chosen))
            return true;
        chosen->count--;
    }
    return false;
}

static bool try_family(Sieve *sieve, Edits rules, Edits *chosen) {
    for (int size = FEWEST_ADDED; size <= MOST_ADDED; size++)
        if (try_choices(sieve, rules, 0, size, chosen))
            return true;
    return false;
}

/* Adds the rule to the family, unless it alone brings in a word that is known to be wrong. */
static void offer(Sieve *sieve, Symbol head, Form body, Edits *family) {
    Edit edit = {.kind = EDIT_ADD, .index = NONE, .rule = {.head = head, .body = body}};
    if (grammar_find_rule(sieve->draft->device.grammar, head, body) != NONE)
        return;
    draft_set(sieve->draft, &edit);
    EACH (test, sieve->tests)
        if (!test->sample.is_in && !test->is_failed &&
            draft_accepts(sieve->draft, test->sample.letters, &sieve->budget))
            return;
    PUSH(sieve->arena, *family, edit);
}

bool find_base_cases(Sieve *sieve, Edits *chosen) {
    const Grammar *g = sieve->draft->device.grammar;
    Edits empty_rules = {0};
    for (Symbol head = 0; head < g->symbols.count && !sieve_is_done(sieve); head++) {
        if (!is_variable(g, head))
            continue;
        Edits own = {0};
        offer(sieve, head, (Form){0}, &own);
        EACH (rule, own)
            PUSH(sieve->arena, empty_rules, *rule);
        EACH (letter, sieve->letters)
            offer(sieve, head, ints_single(sieve->arena, *letter), &own);
        if (try_family(sieve, own, chosen))
            return true;
    }
    return try_family(sieve, empty_rules, chosen);
}

bool find_change_of_phase(Sieve *sieve, Edits *chosen) {
    const Pda *pda = sieve->draft->device.pda;
    int states = pda->states.list.count;
    for (int letter = NONE; letter < sieve->letters.count; letter++) {
        Ints read = letter == NONE ? (Ints){0} : ints_slice(sieve->letters, letter, letter + 1);
        for (int pair = 0; pair < states * states && !sieve_is_done(sieve); pair++) {
            chosen->count = 0;
            for (int symbol = 0; symbol < pda->stack.list.count; symbol++) {
                Ints top = ints_single(sieve->arena, symbol);
                PUSH(sieve->arena, *chosen,
                     {.kind = EDIT_ADD,
                      .index = NONE,
                      .move = {pair / states, read, top, pair % states, top, NOWHERE}});
            }
            if (chosen->count >= FEWEST_ADDED && sieve_try_together(sieve, *chosen))
                return true;
        }
    }
    return false;
}
