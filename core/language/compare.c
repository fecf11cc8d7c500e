#include "core/language/compare.h"

#include "core/language/effort.h"
#include "core/language/set_words.h"
#include "core/transform/canonical.h"

#include <assert.h>
#include <string.h>

typedef struct {
    Arena *arena;
    const Target *target;
    Target *growing; /* the same target, if it is built along the way */
    CompareScope scope;
    Diagram *diagram;
    WordSets *sets;
    SetCounter counter;
    Ints letters; /* the target's letters, in this diagram */
    Sets copies;  /* the target's sets, in this diagram; SET_EMPTY until copied */
    Sets pending; /* children of the nodes being copied */
    Comparison result;
} Comparer;

static Set copy_from_target(Comparer *c, Set set) {
    if (set <= SET_EPSILON)
        return set;
    assert(c->copies.items);
    if (c->copies.items[set] != SET_EMPTY)
        return c->copies.items[set];
    int frame = c->pending.count;
    for (int letter = 0; letter < diagram_width(c->diagram); letter++)
        PUSH(c->arena, c->pending, SET_EMPTY);
    for (int letter = 0; letter < c->letters.count; letter++) {
        Set child = copy_from_target(c, set_child(c->target->diagram, set, letter));
        c->pending.items[frame + c->letters.items[letter]] = child;
    }
    c->pending.count = frame;
    return c->copies.items[set] = set_node(c->diagram, c->pending.items + frame);
}

static void note_difference(Comparer *c, Set side, Set other, Counterexample *example) {
    if (example->found)
        return;
    Set only = set_difference(c->diagram, side, other);
    if (only != SET_EMPTY && !budget_is_spent(diagram_budget(c->diagram)))
        *example = (Counterexample){.found = true,
                                    .word = set_first(c->arena, c->diagram, c->result.alphabet, only),
                                    .count = set_count(&c->counter, only),
                                    .out_of = set_count(&c->counter, side)};
}

/* Compares the next length; false if a budget ran out. */
static bool compare_next_length(Comparer *c) {
    int length = c->result.checked_length + 1;
    Set ours = SET_EMPTY;
    if ((c->growing && !target_reach(c->growing, length)) || !word_sets_of_length(c->sets, length, &ours))
        return false;
    while ((Set)c->copies.count < diagram_size(c->target->diagram) &&
           (Set)c->copies.count <= c->target->words.items[length])
        PUSH(c->arena, c->copies, SET_EMPTY);
    Set theirs = copy_from_target(c, c->target->words.items[length]);
    if (ours != theirs && (length > 0 || c->scope == COMPARE_EVERY_WORD)) {
        /* The two sets are built and known to differ, so the budget must not hide it. */
        Budget *budget = diagram_budget(c->diagram);
        bool is_first = !c->result.missing.found && !c->result.extra.found;
        budget->steps += is_first && budget->steps < STEPS_FOR_REQUIRED_DEPTH ? STEPS_FOR_REQUIRED_DEPTH : 0;
        note_difference(c, theirs, ours, &c->result.missing);
        note_difference(c, ours, theirs, &c->result.extra);
        if (budget_is_spent(budget)) {
            c->result.verdict = LANGUAGES_UNDECIDED;
            return false;
        }
    }
    c->result.checked_length = length;
    return true;
}

static int examples_found(const Comparer *c) {
    return c->result.missing.found + c->result.extra.found;
}

static void compare_until(Comparer *c, int depth, int examples, Budget ours, Budget theirs) {
    *diagram_budget(c->diagram) = ours;
    if (c->growing)
        *diagram_budget(c->growing->diagram) = theirs;
    while (c->result.checked_length < depth && examples_found(c) < examples && compare_next_length(c)) {
    }
}

static bool is_confirmed(const Counterexample *example, const Grammar *g, const Target *target,
                         bool in_grammar) {
    return !example->found || (grammar_derives(g, example->word) == in_grammar &&
                               target_contains(target, example->word) != in_grammar);
}

static Comparison compare(Comparer *c, const Grammar *g, int depth, bool unlimited) {
    Arena *arena = c->arena;
    const Grammar *canonical = canonical_grammar(arena, g);
    Alphabet alphabet = alphabet_union(arena, c->target->alphabet, grammar_alphabet(arena, canonical));
    c->result = (Comparison){.verdict = LANGUAGES_SAME, .checked_length = -1, .alphabet = alphabet};
    c->diagram = diagram_create(arena, alphabet.count);
    c->sets = word_sets_create(arena, c->diagram, alphabet, canonical);
    c->counter = (SetCounter){.arena = arena, .diagram = c->diagram};
    EACH (letter, c->target->alphabet)
        PUSH(arena, c->letters, strings_find(alphabet, *letter));

    int required = unlimited ? depth : int_min(depth, REQUIRED_DEPTH);
    Budget ample = unlimited ? BUDGET_UNLIMITED : (Budget){STEPS_FOR_REQUIRED_DEPTH};
    compare_until(c, depth, 1, (Budget){STEPS_FOR_ANSWER}, (Budget){STEPS_FOR_TARGET});
    compare_until(c, required, 1, ample, ample);
    if (examples_found(c) > 0) {
        compare_until(c, depth, 2, (Budget){STEPS_PAST_DIFFERENCE}, (Budget){STEPS_PAST_DIFFERENCE});
        bool confirmed = is_confirmed(&c->result.missing, g, c->target, false) &&
                         is_confirmed(&c->result.extra, g, c->target, true);
        c->result.verdict = confirmed ? LANGUAGES_DIFFER : LANGUAGES_UNCONFIRMED;
    } else if (c->result.checked_length < required) {
        c->result.verdict = LANGUAGES_UNDECIDED;
    }
    return c->result;
}

Comparison compare_with_target(Arena *arena, const Grammar *g, const Target *target, CompareScope scope) {
    Comparer c = {.arena = arena, .target = target, .scope = scope};
    return compare(&c, g, target_depth(target), false);
}

Comparison compare_grammars(Arena *arena, const Grammar *first, const Grammar *second, Alphabet alphabet,
                            int max_length) {
    Target *target = target_of_grammar(arena, first, alphabet);
    Comparer c = {.arena = arena, .target = target, .growing = target};
    return compare(&c, second, max_length == NONE ? target_usual_depth(target) : max_length,
                   max_length != NONE);
}
