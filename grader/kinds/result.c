#include "grader/kinds/result.h"

#include <math.h>
#include <string.h>

static const char *const names[VERDICT_COUNT] = {"correct", "wrong", "unreadable", "review", "missing"};

const char *verdict_name(Verdict verdict) {
    return names[verdict];
}

Verdict verdict_named(const char *name) {
    for (Verdict verdict = 0; verdict < VERDICT_COUNT; verdict++)
        if (text_equal(names[verdict], name))
            return verdict;
    return VERDICT_REVIEW;
}

bool verdict_is_scored(Verdict verdict) {
    return verdict != VERDICT_UNREADABLE && verdict != VERDICT_REVIEW;
}

const char *result_proof(const Result *result) {
    const Finding *proof = result->proved ? findings_with(&result->findings, "proof") : NULL;
    return proof ? proof->key + strlen("proof.") : NULL;
}

Result result_create(Arena *arena, Verdict verdict, double max_score) {
    return (Result){.verdict = verdict,
                    .max_score = max_score,
                    .checked_length = NONE,
                    .text = "",
                    .read_as = "",
                    .signature = "",
                    .findings = {.arena = arena}};
}

void result_pass(Result *result) {
    result->verdict = VERDICT_CORRECT;
    result->score = result->max_score;
}

void result_fail(Result *result, double share) {
    result->verdict = VERDICT_WRONG;
    result->proved = false;
    double hundredths = fmin(round(share * result->max_score * 100), ceil(result->max_score * 100) - 1);
    result->score = fmax(0, hundredths) / 100;
}

void result_prove(Result *result) {
    result_pass(result);
    result->proved = true;
}

bool tally_part(Tally *tally, bool is_expected, bool is_right) {
    tally->expected += is_expected;
    tally->right += is_expected && is_right;
    tally->added += !is_expected && !is_right;
    return is_right;
}

void result_by_parts(Result *result, Tally tally) {
    if (tally.right == tally.expected && tally.added == 0) {
        result_prove(result);
        return;
    }
    Arena *arena = result->findings.arena;
    FINDING(&result->findings, NOWHERE, tally.added > 0 ? "credit.parts-and-added" : "credit.parts",
            text_of_int(arena, tally.right), text_of_int(arena, tally.expected),
            tally.added > 0 ? text_of_int(arena, tally.added) : NULL);
    result_fail(result, (double)(tally.right - tally.added) / int_max(tally.expected, 1));
}
