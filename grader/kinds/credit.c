#include "grader/kinds/credit.h"

#include <math.h>

enum { MOST_FOR_WRONG = 80, MOST_WITHOUT_WORK = 10, LEAST_FOR_ONE_SLIP = 50, LEAST_FOR_TWO_SLIPS = 25 };

int percent_of(double share) {
    return (int)lround(100 * share);
}

static int part_of(int whole, int percent) {
    return percent == NONE ? whole : (whole * percent + 50) / 100;
}

static int closeness(const Credit *c) {
    return part_of(part_of(part_of(100, c->overlap), c->exclusion), c->conversion);
}

static int least_percent(const Credit *c) {
    static const int by_slips[] = {0, LEAST_FOR_ONE_SLIP, LEAST_FOR_TWO_SLIPS};
    return c->substance == SUBSTANCE_REAL ? by_slips[c->slips] : 0;
}

/* What closeness can add. */
static int range_percent(const Credit *c) {
    return (c->substance == SUBSTANCE_REAL ? MOST_FOR_WRONG : MOST_WITHOUT_WORK) - least_percent(c);
}

int credit_percent(const Credit *credit) {
    return least_percent(credit) + part_of(range_percent(credit), closeness(credit));
}

void explain_credit(const Credit *c, Findings *findings) {
    static const char *const by_slips[] = {"credit.far", "credit.one-slip", "credit.two-slips"};
    static const char *const by_substance[] = {[SUBSTANCE_NO_WORDS] = "credit.no-words",
                                               [SUBSTANCE_LISTED_WORDS] = "credit.listed-words",
                                               [SUBSTANCE_EVERY_WORD] = "credit.every-word",
                                               [SUBSTANCE_HANDED_BACK] = "credit.handed-back"};
    Arena *arena = findings->arena;
    const char *close = text_of_int(arena, closeness(c));
    const char *conversion = text_of_int(arena, c->conversion);
    FINDING(findings, NOWHERE,
            c->substance == SUBSTANCE_REAL ? by_slips[c->slips] : by_substance[c->substance],
            text_of_int(arena, credit_percent(c)), text_of_int(arena, least_percent(c)),
            text_of_int(arena, range_percent(c)), close);
    if (c->substance == SUBSTANCE_HANDED_BACK)
        return;
    if (c->overlap == NONE)
        FINDING(findings, NOWHERE, "credit.conversion", conversion);
    else
        FINDING(findings, NOWHERE, c->conversion == NONE ? "credit.words" : "credit.words-and-conversion",
                close, text_of_int(arena, c->overlap), text_of_int(arena, c->exclusion),
                text_of_int(arena, c->length), conversion);
}
