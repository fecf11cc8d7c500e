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
    int checked_length;  /* NONE if no languages were compared */
    const char *text;    /* the answer as it came out of its container, to which positions refer */
    const char *read_as; /* in plain notation; a table is tab-separated */
    Findings findings;
} Result;

const char *verdict_name(Verdict verdict);

/* An unknown name is VERDICT_REVIEW. */
Verdict verdict_named(const char *name);

/* False for the verdicts that wait for a person. */
bool verdict_is_scored(Verdict verdict);

/* A result with no score and no findings yet. */
Result result_create(Arena *arena, Verdict verdict, double max_score);

/* Marks it correct, or wrong with that share of the points, which is kept short of all of them. */
void result_pass(Result *result);
void result_fail(Result *result, double share);

/* Passes a table or a list of steps with no faults; else credits what is right, less what was added. */
void result_by_parts(Result *result, int expected, int right, int added);
