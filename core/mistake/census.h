/* A wrong language, counted against the target's length by length. */
#pragma once

#include "core/mistake/window.h"

typedef struct {
    int length; /* all that follows holds up to here */

    /* Numbers of words, of all those lengths together. */
    double wanted;
    double missing;
    double written;
    double extra;

    /* Means over the lengths, from 0 to 1. `overlap` is the share of the words on either side that are on
     * both. `exclusion` is the share of the near misses that the answer keeps out. */
    double overlap;
    double exclusion;

    bool errs_only_on_empty_word;
    bool has_every_word; /* with or without the empty one, while the target does not */

    /* Equal for languages that agree up to `length`, which is past the first difference. */
    uint64_t signature;
} Census;

/* `comparison` found that `g` differs from the window's target. */
Census census_take(Window *window, const Grammar *g, const Comparison *comparison);
