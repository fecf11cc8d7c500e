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
