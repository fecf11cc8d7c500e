/* Sifts edits, from the cheapest test to the dearest: sample words, the form, every short word, the referee.
 * The word on which an edit fails the third becomes a sample, so few edits get that far. */
#pragma once

#include "core/mistake/draft.h"
#include "core/mistake/repair.h"

typedef struct {
    Sample sample;
    bool is_failed; /* by the unedited device */
    bool is_set_aside;
} Test;

/* An edit that leaves fewer samples wrong. */
typedef struct {
    Edit edit;
    int failures;
} Lead;

enum { MOST_LEADS = 6, MOST_MISSED = 3 };

typedef struct {
    Arena *arena;
    const Attempt *attempt;
    Budget budget;
    int depth;        /* of the short words */
    int appeals_left; /* to the referee */
    Ints letters;     /* those that the target has */
    ARRAY(Test) tests;
    Ints order; /* of the tests: the last to have refused an edit comes first */

    Draft *draft;
    bool breaks_form;
    int settled; /* a rule or move that is not to be edited, or NONE */

    bool is_scouting;  /* for leads, and not for a repair */
    ARRAY(Lead) leads; /* the best first */
    bool has_found;
    Edit found;
} Sieve;

Sieve *sieve_create(Arena *arena, const Attempt *attempt);

/* Turns to the edits of a device. */
void sieve_load(Sieve *sieve, Device device, Acceptance acceptance, int settled);

/* From here until the next load, an edit need only put one failed test right, without failing a shorter word
 * or losing one; the best such are kept as leads. */
void sieve_scout(Sieve *sieve, int test);

static inline bool sieve_is_done(const Sieve *sieve) {
    return sieve->has_found || budget_is_spent(&sieve->budget);
}

/* Does nothing once the sieve is done. */
void sieve_try(Sieve *sieve, const Edit *edit);

/* Whether the edits together mend the device. It costs much more than trying one. */
bool sieve_try_together(Sieve *sieve, Edits edits);

/* Words of the language that a device does not accept. */
typedef struct {
    Ints words[MOST_MISSED];
    int count;
} Missed;

/* Whether some new rule or move could mend the device when rule or move `index` is gone, or when all stay if
 * that is NONE. If so, the draft is left without it, and the new one must bring in each word of `missed`. */
bool sieve_open_gap(Sieve *sieve, int index, Missed *missed);
