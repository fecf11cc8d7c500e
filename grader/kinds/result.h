/* What grading an answer comes to. */
#pragma once

#include "core/base/finding.h"

typedef enum {
    VERDICT_CORRECT,
    VERDICT_WRONG,
    VERDICT_UNREADABLE,
    VERDICT_REVIEW,
    VERDICT_MISSING,
    VERDICT_COUNT
} Verdict;

typedef struct {
    Verdict verdict;
    double score; /* meaningless unless verdict_is_scored */
    double max_score;
    bool proved;
    int checked_length;    /* NONE if no languages were compared */
    const char *text;      /* the answer as it came out of its container, to which positions refer */
    const char *read_as;   /* in plain notation; a table is tab-separated */
    const char *signature; /* equal for wrong answers that define one language; else "" */
    Findings findings;
} Result;

const char *verdict_name(Verdict verdict);

/* An unknown name is VERDICT_REVIEW. */
Verdict verdict_named(const char *name);

/* False for the verdicts that wait for a person. */
bool verdict_is_scored(Verdict verdict);

/* The method by which a proved language was proved, such as "induction"; else NULL. */
const char *result_proof(const Result *result);

/* A result with no score and no findings yet. */
Result result_create(Arena *arena, Verdict verdict, double max_score);

/* Marks it correct, or wrong with that share of the points, which is kept short of all of them. */
void result_pass(Result *result);
void result_fail(Result *result, double share);

/* Marks it correct by a check that is exact. */
void result_prove(Result *result);

/* The parts of a table or a list of steps: those that the model fills, how many of them are right, and how
 * many more the answer wrongly fills. */
typedef struct {
    int expected;
    int right;
    int added;
} Tally;

/* Counts a part, and returns `is_right`. */
bool tally_part(Tally *tally, bool is_expected, bool is_right);

/* Correct if there is no fault; else the share that is right, less what was added. */
void result_by_parts(Result *result, Tally tally);
