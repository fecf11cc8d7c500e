/* How hard comparisons try. docs/verdicts.md explains these to users. */
#pragma once

enum {
    USUAL_DEPTH = 64,

    /* An unproved answer that cannot be compared this far, or to the problem's depth, is not `correct`. */
    REQUIRED_DEPTH = 20,

    /* For the look that comes before any search for a proof. */
    SHORT_DEPTH = 12,
    STEPS_FOR_SHORT_WORDS = 30000,

    /* For a target's words. An answer may need more, as its grammar may be larger. */
    STEPS_FOR_TARGET = 600000,
    STEPS_FOR_ANSWER = 3000000,

    /* For either, while it is short of REQUIRED_DEPTH. */
    STEPS_FOR_REQUIRED_DEPTH = 150000000,

    /* For looking past the first difference, at the other direction and the counts. */
    STEPS_PAST_DIFFERENCE = 300000,
};
