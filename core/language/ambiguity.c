#include "core/language/ambiguity.h"

#include "core/language/ambiguous_words.h"
#include "core/language/effort.h"
#include "core/language/set_words.h"
#include "core/parse/ll1.h"
#include "core/parse/lr.h"
#include "core/transform/canonical.h"
#include "core/transform/closure.h"

enum {
    STEPS_FOR_LR_TABLE = 4000000,

    /* FIRST and FOLLOW take time and room by the square of the grammar's size, outside the budget. */
    MOST_SYMBOLS_TO_PROVE = 500,
};

/* LALR comes first because its table is small where the canonical one can be too large to build. */
static bool is_lr1(const Grammar *g) {
    return lr_is_shown_free_of_conflicts(g, LR_LALR, (Budget){STEPS_FOR_LR_TABLE}) ||
           lr_is_shown_free_of_conflicts(g, LR_1, (Budget){STEPS_FOR_LR_TABLE});
}

static UnambiguityProof proof_for_reduced(Arena *arena, const Grammar *g) {
    if (g->symbols.count > MOST_SYMBOLS_TO_PROVE)
        return UNAMBIGUITY_UNPROVED;
    Ll1Table table = ll1_table(arena, g);
    if (ll1_conflicts(arena, &table).count == 0)
        return UNAMBIGUITY_BY_LL1;
    if (is_lr1(g))
        return UNAMBIGUITY_BY_LR1;
    return is_lr1(grammar_reverse(arena, g)) ? UNAMBIGUITY_BY_REVERSED_LR1 : UNAMBIGUITY_UNPROVED;
}

UnambiguityProof unambiguity_proof(const Grammar *g) {
    Arena *scratch = arena_create();
    UnambiguityProof proof = proof_for_reduced(scratch, canonical_grammar(scratch, g));
    arena_destroy(scratch);
    return proof;
}

typedef struct {
    Diagram *diagram;
    WordSets *sets;
    Symbol start;
    int checked_length;
    Set found;
} Search;

static void search_until(Search *s, int depth, Budget budget) {
    *diagram_budget(s->diagram) = budget;
    for (Set words; s->found == SET_EMPTY && s->checked_length < depth &&
                    ambiguous_words(s->diagram, s->sets, s->start, s->checked_length + 1, &words);) {
        s->found = words;
        s->checked_length += words == SET_EMPTY;
    }
}

static bool is_confirmed(Arena *arena, const Grammar *g, const Ambiguity *found) {
    return tree_derives(arena, g, found->trees.first, found->word) &&
           tree_derives(arena, g, found->trees.second, found->word) &&
           !tree_equal(found->trees.first, found->trees.second);
}

Ambiguity ambiguity_search(Arena *arena, const Grammar *g, int depth) {
    const Grammar *canonical = canonical_grammar(arena, g);
    Alphabet alphabet = grammar_alphabet(arena, canonical);
    Arena *scratch = arena_create();
    Search s = {
        .diagram = diagram_create(scratch, alphabet.count), .start = canonical->start, .checked_length = -1};
    s.sets = word_sets_create(scratch, s.diagram, alphabet, canonical);
    int required = int_min(depth, REQUIRED_DEPTH);
    /* The overlaps cost about as much again as the word sets that a comparison builds. */
    search_until(&s, depth, (Budget){2 * (int64_t)STEPS_FOR_ANSWER});
    search_until(&s, required, (Budget){2 * (int64_t)STEPS_FOR_REQUIRED_DEPTH});
    Ambiguity result = {.verdict = s.checked_length < required ? AMBIGUITY_UNDECIDED : AMBIGUITY_NOT_FOUND,
                        .checked_length = s.checked_length};
    if (s.found != SET_EMPTY) {
        result.word = set_first(arena, s.diagram, alphabet, s.found);
        result.trees = parse_two_trees(arena, g, result.word);
        result.verdict = is_confirmed(arena, g, &result) ? AMBIGUITY_FOUND : AMBIGUITY_UNCONFIRMED;
    }
    arena_destroy(scratch);
    return result;
}

Ambiguity ambiguity_of(Arena *arena, const Grammar *g, int depth) {
    UnambiguityProof proof = unambiguity_proof(g);
    return proof != UNAMBIGUITY_UNPROVED
               ? (Ambiguity){.verdict = AMBIGUITY_NOT_FOUND, .proof = proof, .checked_length = -1}
               : ambiguity_search(arena, g, depth);
}
