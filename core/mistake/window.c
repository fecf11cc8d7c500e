#include "core/mistake/window.h"

#include "core/base/mix.h"

#include <assert.h>

/* The window reaches past the shortest word, unless the sets grow too fast for that. */
enum { LEAST_DEPTH = 12, PAST_SHORTEST = 10, SURELY_PAST_SHORTEST = 4, MOST_NODES = 1500 };

Set window_words(Window *w, int length) {
    Budget *budget = diagram_budget(w->diagram);
    Budget kept = *budget;
    *budget = BUDGET_UNLIMITED;
    while (w->words.count <= length)
        PUSH(w->arena, w->words, set_copy(&w->copier, w->target->words.items[w->words.count]));
    *budget = kept;
    assert(w->words.items);
    return w->words.items[length];
}

Window *window_create(Arena *arena, const Target *target, Alphabet alphabet, CompareScope scope) {
    Window *w = NEW(arena, Window);
    Diagram *diagram = diagram_create(arena, alphabet.count);
    *w = (Window){.arena = arena,
                  .target = target,
                  .alphabet = alphabet,
                  .diagram = diagram,
                  .counter = {.arena = arena, .diagram = diagram},
                  .copier = {.arena = arena, .from = target->diagram, .to = diagram},
                  .first = scope == COMPARE_WITHOUT_EMPTY_WORD};
    EACH (letter, target->alphabet)
        PUSH(arena, w->copier.letters, strings_find(alphabet, *letter));
    int shortest = 0;
    while (target_has_words(target) && target->words.items[shortest] == SET_EMPTY)
        shortest++;
    int last = int_min(int_max(LEAST_DEPTH, shortest + PAST_SHORTEST), target_depth(target));
    while (w->depth < last &&
           (w->depth < shortest + SURELY_PAST_SHORTEST || diagram_size(diagram) < MOST_NODES))
        window_words(w, ++w->depth);
    return w;
}

Sample window_sample(Window *w, Ints letters) {
    Set rest = window_words(w, letters.count);
    EACH (letter, letters)
        rest = set_child(w->diagram, rest, *letter);
    return (Sample){letters, rest == SET_EPSILON};
}

Ints window_pick(const Window *w, Set set, unsigned seed) {
    Ints letters = {0};
    int width = diagram_width(w->diagram);
    while (set > SET_EPSILON) {
        int letter = seed == 0 ? 0 : (int)(hash_mix(seed, (uint64_t)letters.count) % (uint64_t)width);
        while (set_child(w->diagram, set, letter) == SET_EMPTY)
            letter = (letter + 1) % width;
        PUSH(w->arena, letters, letter);
        set = set_child(w->diagram, set, letter);
    }
    return letters;
}

static LanguageVerdict compare_sets(Window *w, WordSets *sets, int depth, Sample *difference) {
    for (int length = w->first; length <= depth; length++) {
        Set ours = SET_EMPTY;
        if (!word_sets_of_length(sets, length, &ours))
            return LANGUAGES_UNDECIDED;
        Set theirs = window_words(w, length);
        if (ours == theirs)
            continue;
        Set missing = set_difference(w->diagram, theirs, ours);
        Set only = missing != SET_EMPTY ? missing : set_difference(w->diagram, ours, theirs);
        if (budget_is_spent(diagram_budget(w->diagram)))
            return LANGUAGES_UNDECIDED;
        *difference = (Sample){window_pick(w, only, 0), missing != SET_EMPTY};
        return LANGUAGES_DIFFER;
    }
    return LANGUAGES_SAME;
}

LanguageVerdict window_compare(Window *w, const Grammar *g, int depth, Budget *budget, Sample *difference) {
    Arena *scratch = arena_create();
    *diagram_budget(w->diagram) = *budget;
    WordSets *sets = word_sets_create(scratch, w->diagram, w->alphabet, g);
    LanguageVerdict verdict = compare_sets(w, sets, int_min(depth, target_depth(w->target)), difference);
    *budget = *diagram_budget(w->diagram);
    arena_destroy(scratch);
    return verdict;
}
