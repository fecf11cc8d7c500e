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

/* Looks for several rules whose bodies are one letter or none, all for one variable or all ε-rules, that mend
 * the grammar together with the edits in `chosen`. If there are such, they are added to it. */
bool find_base_cases(Sieve *sieve, Edits *chosen);

/* Looks for one step that mends a PDA if it is added for every symbol on top, leaving the stack as it is. */
bool find_change_of_phase(Sieve *sieve, Edits *chosen);

/* Another start state; a final state added, dropped or moved; a move dropped, added or changed in a part. */
void sift_pda_edits(Sieve *sieve, Reach reach);
