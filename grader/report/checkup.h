/* One student's results, which `check` shows and does not store. */
#pragma once

#include "grader/intake/class.h"
#include "grader/report/terminal.h"

typedef struct {
    const Problem *problem;
    const char *path; /* "" if nothing was handed in */
    const Result *result;
    Feedback feedback;
} CheckedAnswer;

typedef struct {
    const char *assignment;
    ARRAY(CheckedAnswer) answers;
    const Class *class; /* for its unmatched files */
} Checkup;

/* The forms in which CI systems take results. */
const char *checkup_junit(Arena *arena, const Catalogue *catalogue, const Checkup *checkup);
const char *checkup_gradescope(Arena *arena, const Catalogue *catalogue, const Checkup *checkup);

/* GitHub's workflow commands, which put annotations at the lines; and Markdown for its step summary. */
const char *checkup_github(Arena *arena, const Catalogue *catalogue, const Checkup *checkup);
const char *checkup_github_summary(Arena *arena, const Catalogue *catalogue, const Checkup *checkup);
