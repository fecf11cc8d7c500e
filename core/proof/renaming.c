/* The same grammar, once both are reduced and inlined, but for the names of its variables. */
#include "core/proof/method.h"
#include "core/proof/tidy.h"
#include "core/transform/simplify.h"

/* Removing unit rules can square a grammar. */
enum { LARGEST_TO_SIMPLIFY = 1000 };

static const Grammar *simplified(Arena *arena, const Grammar *g) {
    return simplify(arena, inline_variables(arena, g));
}

Proof prove_by_renaming(Arena *arena, const ProofTask *task, Budget *budget) {
    if (!task->target)
        return (Proof){0};
    bool same = are_alike(arena, task->answer, task->target, budget) ||
                (grammar_size(task->answer) + grammar_size(task->target) <= LARGEST_TO_SIMPLIFY &&
                 are_alike(arena, simplified(arena, task->answer), simplified(arena, task->target), budget));
    return (Proof){.outcome = same ? PROOF_OF_SAME : PROOF_NOT_FOUND};
}
