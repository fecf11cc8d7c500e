/* A near miss is a word outside the language that starts with a letter, ends with a letter and has only pairs
 * of neighbours that the language's words have: for aⁿbⁿ, the other words of a⁺b⁺. To keep out `ba` takes no
 * understanding of that language, so it earns nothing. A language with hardly any near misses has all the
 * words outside it counted instead. */
#include "core/mistake/census.h"

#include "core/base/bitset.h"
#include "core/base/mix.h"
#include "core/language/effort.h"

#include <assert.h>

enum { STEPS_FOR_CENSUS = 3000000, PAST_DIFFERENCE = 4, LEAST_LENGTHS_WITH_NEAR_MISSES = 3 };

typedef struct {
    double sum;
    int count;
} Mean;

static void mean_add(Mean *mean, double part, double whole) {
    mean->sum += whole > 0 ? part / whole : 0;
    mean->count += whole > 0;
}

static double mean_of(Mean mean) {
    return mean.count > 0 ? mean.sum / mean.count : 1;
}

/* For each letter, those that follow it in some word. The number after the last letter stands for the start
 * of a word, and for its end. */
static const Bitset *neighbours_in(Window *w, int depth) {
    int edge = w->alphabet.count;
    Bitset *next = bitsets_create(w->arena, edge + 1, edge + 1);
    Sets queue = {0};
    for (int length = 1; length <= depth; length++) {
        PUSH(w->arena, queue, window_words(w, length));
        for (int letter = 0; letter < edge; letter++)
            if (set_child(w->diagram, LAST(queue), letter) != SET_EMPTY)
                bitset_add(next[edge], letter);
    }
    Bitset seen = bitset_create(w->arena, (int)diagram_size(w->diagram));
    for (int i = 0; i < queue.count; i++) {
        for (int letter = 0; letter < edge; letter++) {
            Set rest = set_child(w->diagram, queue.items[i], letter);
            if (rest == SET_EPSILON)
                bitset_add(next[letter], edge);
            for (int after = 0; after < edge && rest > SET_EPSILON; after++)
                if (set_child(w->diagram, rest, after) != SET_EMPTY)
                    bitset_add(next[letter], after);
            if (rest > SET_EPSILON && bitset_add(seen, (int)rest))
                PUSH(w->arena, queue, rest);
        }
    }
    return next;
}

static const Bitset *any_neighbours(Window *w) {
    int edge = w->alphabet.count;
    Bitset *next = bitsets_create(w->arena, edge + 1, edge + 1);
    bitset_add(next[edge], edge);
    EACH (letter, w->target->alphabet)
        bitset_add(next[edge], strings_find(w->alphabet, *letter));
    for (int letter = 0; letter < edge; letter++)
        next[letter] = next[edge];
    return next;
}

/* By length, the words outside the target that have only such neighbours. The empty word is left out. */
static Sets words_outside(Window *w, const Bitset *next, int depth) {
    int edge = w->alphabet.count;
    Set *after = NEW_ARRAY(w->arena, Set, edge + 1); /* what may follow each letter, at the length so far */
    Set *children = NEW_ARRAY(w->arena, Set, edge + 1);
    for (int letter = 0; letter < edge; letter++)
        after[letter] = bitset_has(next[letter], edge) ? SET_EPSILON : SET_EMPTY;
    Sets outside = {0};
    PUSH(w->arena, outside, SET_EMPTY);
    for (int length = 1; length <= depth; length++) {
        Set *longer = NEW_ARRAY(w->arena, Set, edge + 1);
        for (int before = 0; before <= edge; before++) {
            for (int letter = 0; letter < edge; letter++)
                children[letter] = bitset_has(next[before], letter) ? after[letter] : SET_EMPTY;
            longer[before] = set_node(w->diagram, children);
        }
        after = longer;
        PUSH(w->arena, outside, set_difference(w->diagram, after[edge], window_words(w, length)));
    }
    return outside;
}

static int count_inhabited(Sets sets) {
    int count = 0;
    EACH (set, sets)
        count += *set != SET_EMPTY;
    return count;
}

static double count_without(Window *w, Set set, Set others) {
    return set_count(&w->counter, set_difference(w->diagram, set, others));
}

static void weigh_exclusion(Window *w, Sets ours, Census *census) {
    Sets outside = words_outside(w, any_neighbours(w), census->length);
    Sets near = words_outside(w, neighbours_in(w, census->length), census->length);
    if (count_inhabited(near) < LEAST_LENGTHS_WITH_NEAR_MISSES)
        near = outside;
    Mean kept_out = {0};
    census->has_every_word = count_inhabited(outside) > 0;
    for (int length = 1; length < ours.count; length++) {
        Set words = ours.items[length];
        mean_add(&kept_out, count_without(w, near.items[length], words),
                 set_count(&w->counter, near.items[length]));
        census->has_every_word = census->has_every_word &&
                                 count_without(w, outside.items[length], words) == 0 &&
                                 count_without(w, window_words(w, length), words) == 0;
    }
    census->exclusion = mean_of(kept_out);
}

static void count_differences(Window *w, Sets ours, Census *census) {
    Mean overlap = {0};
    for (int length = w->first; length < ours.count; length++) {
        Set theirs = window_words(w, length);
        double wanted = set_count(&w->counter, theirs);
        double missing = count_without(w, theirs, ours.items[length]);
        double extra = count_without(w, ours.items[length], theirs);
        mean_add(&overlap, wanted - missing, wanted + extra);
        census->wanted += wanted;
        census->missing += missing;
        census->written += wanted - missing + extra;
        census->extra += extra;
    }
    census->overlap = mean_of(overlap);
}

/* By the names of the letters, so that the rest of the alphabet makes no difference. `known` is by node. */
static uint64_t hash_of_set(const Window *w, Set set, uint64_t *known) {
    if (set <= SET_EPSILON || known[set] != 0)
        return set <= SET_EPSILON ? set : known[set];
    uint64_t hash = 0;
    for (int letter = 0; letter < w->alphabet.count; letter++) {
        Set rest = set_child(w->diagram, set, letter);
        if (rest != SET_EMPTY)
            hash = hash_mix(hash_mix_text(hash, w->alphabet.items[letter]), hash_of_set(w, rest, known));
    }
    return known[set] = hash;
}

static uint64_t signature_of(const Window *w, Sets ours, Word first_difference) {
    uint64_t *known = NEW_ARRAY(w->arena, uint64_t, diagram_size(w->diagram));
    uint64_t hash = 0;
    for (int length = w->first; length < ours.count; length++)
        hash = hash_mix(hash, hash_of_set(w, ours.items[length], known));
    EACH (letter, first_difference)
        hash = hash_mix_text(hash, *letter);
    return hash;
}

static Word first_difference(const Comparison *c) {
    bool is_missing = c->missing.found && (!c->extra.found || c->missing.word.count <= c->extra.word.count);
    return is_missing ? c->missing.word : c->extra.word;
}

Census census_take(Window *w, const Grammar *g, const Comparison *comparison) {
    Word first = first_difference(comparison);
    int deepest = target_depth(w->target);
    int depth = first.count > deepest ? w->depth : int_max(w->depth, first.count + PAST_DIFFERENCE);
    WordSets *sets = word_sets_create(w->arena, w->diagram, w->alphabet, g);
    *diagram_budget(w->diagram) = (Budget){STEPS_FOR_CENSUS};

    /* That the empty word is the only fault is worth saying only after a longer look. */
    bool only_empty = first.count == 0 && !(comparison->missing.found && comparison->extra.found);
    Sets ours = {0};
    RESERVE(w->arena, ours, int_max(depth, REQUIRED_DEPTH) + 1);
    assert(ours.items);
    for (Set words; ours.count <= int_min(deepest, only_empty ? int_max(depth, REQUIRED_DEPTH) : depth) &&
                    word_sets_of_length(sets, ours.count, &words);) {
        only_empty = only_empty && (ours.count == 0 || words == window_words(w, ours.count));
        PUSH(w->arena, ours, words);
    }
    *diagram_budget(w->diagram) = BUDGET_UNLIMITED;
    Census census = {.length = int_max(ours.count - 1, 0),
                     .errs_only_on_empty_word = only_empty && ours.count > 1,
                     .signature = signature_of(w, ours, first)};
    count_differences(w, ours, &census);
    weigh_exclusion(w, ours, &census);
    return census;
}
