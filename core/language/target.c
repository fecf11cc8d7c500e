#include "core/language/target.h"

#include "core/base/limits.h"
#include "core/language/effort.h"
#include "core/language/formula_sets.h"
#include "core/parse/cyk.h"
#include "core/parse/earley.h"
#include "core/transform/analysis.h"
#include "core/transform/canonical.h"
#include "core/transform/cnf.h"

Target *target_of_word_sets(Arena *arena, Alphabet alphabet) {
    Target *target = NEW(arena, Target);
    *target =
        (Target){.arena = arena, .alphabet = alphabet, .diagram = diagram_create(arena, alphabet.count)};
    return target;
}

Target *target_of_grammar(Arena *arena, const Grammar *g, Alphabet alphabet) {
    Target *target = target_of_word_sets(arena, alphabet_union(arena, alphabet, grammar_alphabet(arena, g)));
    target->grammar = g;
    target->grammar_sets =
        word_sets_create(arena, target->diagram, target->alphabet, canonical_grammar(arena, g));
    return target;
}

Target *target_of_formula(Arena *arena, const Formula *formula, Alphabet alphabet) {
    Target *target = target_of_word_sets(arena, alphabet_union(arena, alphabet, formula->alphabet));
    target->formula = formula;
    return target;
}

void target_drop_empty_word(Target *target) {
    target->empty_word = EMPTY_WORD_DROPPED;
    if (target->words.count > 0)
        target->words.items[0] = SET_EMPTY;
}

int target_depth(const Target *target) {
    return target->words.count - 1;
}

static bool has_only_word_sets(const Target *target) {
    return !target->formula && !target->grammar;
}

bool target_reach(Target *target, int depth) {
    if (has_only_word_sets(target))
        return depth <= target_depth(target);
    for (int length = target->words.count; length <= depth; length++) {
        Set words = SET_EMPTY;
        if (target->formula
                ? !formula_words_of_length(target->diagram, target->alphabet, target->formula, length, &words)
                : !word_sets_of_length(target->grammar_sets, length, &words))
            return false;
        PUSH(target->arena, target->words,
             length == 0 && target->empty_word == EMPTY_WORD_DROPPED ? SET_EMPTY : words);
    }
    return true;
}

/* A formula's is known only once the target has grown that far. */
static int shortest_length(const Target *target) {
    if (target->grammar)
        return shortest_lengths(target->arena, target->grammar)[target->grammar->start];
    for (int length = 0; length < target->words.count; length++)
        if (target->words.items[length] != SET_EMPTY)
            return length;
    return NO_WORD;
}

int target_usual_depth(const Target *target) {
    int shortest = shortest_length(target);
    return shortest == NO_WORD ? USUAL_DEPTH : int_min(int_max(USUAL_DEPTH, 2 * shortest), LIMIT_WORD_LENGTH);
}

bool target_has_words(const Target *target) {
    EACH (words, target->words)
        if (*words != SET_EMPTY)
            return true;
    return false;
}

bool target_prepare(Target *target, int max_length) {
    Budget *budget = diagram_budget(target->diagram);
    if (max_length != NONE) {
        *budget = BUDGET_UNLIMITED;
        return target_reach(target, max_length);
    }
    *budget = (Budget){STEPS_FOR_TARGET};
    if (target_reach(target, USUAL_DEPTH) && target_reach(target, target_usual_depth(target)) &&
        target_has_words(target))
        return true;
    /* Short of its first word, a target would agree with any answer that generates nothing. */
    *budget = (Budget){STEPS_FOR_REQUIRED_DEPTH};
    int shortest = shortest_length(target);
    int last = target->formula       ? 4 * USUAL_DEPTH
               : shortest == NO_WORD ? 0
                                     : int_min(shortest, LIMIT_WORD_LENGTH);
    while (!target_has_words(target) && target_depth(target) < last &&
           target_reach(target, target_depth(target) + 1)) {
    }
    target_reach(target, target_has_words(target) && target_depth(target) > USUAL_DEPTH
                             ? target_usual_depth(target)
                             : REQUIRED_DEPTH);
    return true;
}

bool target_knows(const Target *target, Word word) {
    return !has_only_word_sets(target) || word.count <= target_depth(target);
}

static bool is_in_word_sets(const Target *target, Word word) {
    Set rest = word.count <= target_depth(target) ? target->words.items[word.count] : SET_EMPTY;
    EACH (name, word) {
        int letter = strings_find(target->alphabet, *name);
        rest = letter == NONE ? SET_EMPTY : set_child(target->diagram, rest, letter);
    }
    return rest == SET_EPSILON;
}

bool target_contains(const Target *target, Word word) {
    if (has_only_word_sets(target))
        return is_in_word_sets(target, word);
    if (word.count == 0 && target->empty_word == EMPTY_WORD_DROPPED)
        return false;
    return target->formula ? formula_contains(target->formula, word) : grammar_derives(target->grammar, word);
}

bool grammar_derives(const Grammar *g, Word word) {
    /* CYK's table is always cubic work; on long words Earley is far quicker. */
    enum { LONGEST_FOR_CYK = 100 };
    return word.count <= LONGEST_FOR_CYK && is_cnf(g) ? cyk_accepts(g, word) : earley_accepts(g, word);
}
