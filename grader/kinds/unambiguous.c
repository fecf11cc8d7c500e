#include "grader/kinds/unambiguous.h"

#include "core/language/ambiguity.h"
#include "core/parse/tree_text.h"

/* It stands at a rule of the node where the trees part. */
static void show_trees(const Problem *problem, const Grammar *g, const Ambiguity *found, Findings *findings) {
    Arena *arena = findings->arena;
    Alphabet alphabet = alphabet_union(arena, problem->target->alphabet, grammar_alphabet(arena, g));
    const TreeNode *fork = &found->trees.second.items[found->trees.fork];
    FINDING(findings, g->rules.items[fork->rule].at, "ambiguous.word",
            word_display(arena, found->word, alphabet), tree_write(arena, found->trees.first),
            tree_write(arena, found->trees.second), fork->label)
        ->word = word_text(arena, found->word, alphabet);
}

FormCheck search_for_ambiguity(Arena *arena, const Problem *problem, const Grammar *g, Findings *findings) {
    static const char *const proofs[] = {[UNAMBIGUITY_BY_LL1] = "unambiguous.ll1",
                                         [UNAMBIGUITY_BY_LR1] = "unambiguous.lr1",
                                         [UNAMBIGUITY_BY_REVERSED_LR1] = "unambiguous.reversed-lr1"};
    Ambiguity ambiguity = ambiguity_of(arena, g, target_depth(problem->target));
    const char *length = text_of_int(arena, int_max(ambiguity.checked_length, 0));
    if (ambiguity.verdict == AMBIGUITY_FOUND) {
        show_trees(problem, g, &ambiguity, findings);
        return (FormCheck){.verdict = FORM_BROKEN};
    }
    if (ambiguity.verdict == AMBIGUITY_UNDECIDED) {
        FINDING(findings, NOWHERE, "limit.ambiguity", length);
        return (FormCheck){.verdict = FORM_UNDECIDED};
    }
    if (ambiguity.verdict == AMBIGUITY_UNCONFIRMED) {
        FINDING(findings, NOWHERE, "limit.ambiguity-trees",
                word_display(arena, ambiguity.word, grammar_alphabet(arena, g)));
        return (FormCheck){.verdict = FORM_UNDECIDED};
    }
    if (ambiguity.proof == UNAMBIGUITY_UNPROVED) {
        FINDING(findings, NOWHERE, "unambiguous.checked", length);
        return (FormCheck){FORM_CHECKED, ambiguity.checked_length};
    }
    FINDING(findings, NOWHERE, proofs[ambiguity.proof]);
    return (FormCheck){.verdict = FORM_PROVED};
}
