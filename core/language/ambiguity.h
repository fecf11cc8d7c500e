/* Whether some word has two parse trees. That is undecidable, so a grammar is proved unambiguous where a
 * deterministic parser exists, and otherwise checked on every word up to a length. */
#pragma once

#include "core/parse/tree.h"

typedef enum {
    UNAMBIGUITY_UNPROVED,
    UNAMBIGUITY_BY_LL1,
    UNAMBIGUITY_BY_LR1,
    UNAMBIGUITY_BY_REVERSED_LR1, /* it is LR(1) when read from right to left */
} UnambiguityProof;

typedef enum {
    AMBIGUITY_FOUND,
    AMBIGUITY_NOT_FOUND,   /* up to `checked_length`, or at any length if there is a proof */
    AMBIGUITY_UNDECIDED,   /* the budget ran out short of the required depth */
    AMBIGUITY_UNCONFIRMED, /* the parser gives no two trees for the word: they are too large, or a fault */
} AmbiguityVerdict;

typedef struct {
    AmbiguityVerdict verdict;
    UnambiguityProof proof;
    int checked_length; /* no word up to here is ambiguous */
    Word word;          /* the shortest ambiguous word, the alphabetically first of its length */
    TreePair trees;
} Ambiguity;

/* Useless rules are left out. It runs under a budget. */
UnambiguityProof unambiguity_proof(const Grammar *g);

/* Searches the words up to `depth`, under the budgets of effort.h, and tries no proof. */
Ambiguity ambiguity_search(Arena *arena, const Grammar *g, int depth);

/* A proof, or else the search. */
Ambiguity ambiguity_of(Arena *arena, const Grammar *g, int depth);
