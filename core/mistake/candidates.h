/* The edits that a sieve is given, the likeliest slips first. */
#pragma once

#include "core/mistake/sieve.h"

typedef enum {
    ONE_SLIP,
    TWO_SLIPS_IN_ONE, /* rule or move */
} Reach;

/* Another start symbol; a rule dropped; a symbol of a rule changed, dropped, added or swapped with the next;
 * a rule added, with a body of up to four symbols. */
void sift_grammar_edits(Sieve *sieve, Reach reach);

/* Another start state; a final state added, dropped or moved; a move dropped, added or changed in a part. */
void sift_pda_edits(Sieve *sieve, Reach reach);
