/* Two leftmost derivations, or two parse trees, of one word of the student's choice. */
#include "grader/kinds/answer_text.h"
#include "grader/kinds/derivation_text.h"

static const char *pair_text(Arena *arena, const Grammar *g, Forms first, Forms second) {
    return text_format(arena, second.count > 0 ? "%s\n%s\n" : "%s\n%s", derivation_text(arena, g, first),
                       derivation_text(arena, g, second));
}

static bool are_the_same(Trace a, Trace b) {
    for (int i = 0; i < a.count && a.count == b.count; i++)
        if (!ints_equal(a.items[i].configuration, b.items[i].configuration))
            return false;
    return a.count == b.count;
}

/* The share of a derivation that is right, as one of whatever word it ends in. */
static double mark_one(Arena *arena, const Grammar *g, Trace trace, DerivationOrder order,
                       Findings *findings) {
    Form last = LAST(trace).configuration;
    if (outermost_variable(g, last, ORDER_LEFTMOST) != NONE) {
        FINDING(findings, LAST(trace).at, "step.not-a-word");
        return 0;
    }
    Tally tally = mark_derivation(arena, g, symbol_names(arena, g, last), order, trace, findings);
    return (double)tally.right / tally.expected;
}

static double mark_pair(Arena *arena, const Grammar *g, Traces pair, DerivationOrder order,
                        Findings *findings) {
    double first = mark_one(arena, g, pair.items[0], order, findings);
    if (pair.count < 2) {
        FINDING(findings, NOWHERE, "step.only-one");
        return 0;
    }
    double second = mark_one(arena, g, pair.items[1], order, findings);
    /* Valid derivations that show no ambiguity are no part of the answer. */
    if (!ints_equal(LAST(pair.items[0]).configuration, LAST(pair.items[1]).configuration))
        FINDING(findings, LAST(pair.items[1]).at, "step.other-word");
    else if (are_the_same(pair.items[0], pair.items[1]))
        FINDING(findings, pair.items[1].items[0].at, "step.same-derivation");
    else
        return first * second;
    return 0;
}

/* Rules that were copied beside two derivations read as short ones. */
static void drop_cited_rules(Traces *all) {
    int longer = 0;
    for (int i = 0; i < all->count; i++)
        longer += all->items[i].count > 2;
    if (longer < 2)
        return;
    int kept = 0;
    for (int i = 0; i < all->count; i++)
        if (all->items[i].count > 2)
            all->items[kept++] = all->items[i];
    all->count = kept;
}

static void grade(Arena *arena, const Problem *problem, const Source *source, Result *result) {
    const Grammar *g = given_grammar(problem);
    Spans lines;
    Traces all = {0};
    if (!answer_flat_lines(arena, source, problem->alphabet, &lines, &result->findings) ||
        !read_derivations(arena, g, lines, ORDER_LEFTMOST, &all, &result->findings))
        return;
    drop_cited_rules(&all);
    Traces pair = {.items = all.items + int_max(0, all.count - 2), .count = int_min(all.count, 2)};
    if (all.count > 2)
        FINDING(&result->findings, pair.items[0].items[0].at, "caution.several-derivations");
    result->read_as = pair_text(arena, g, forms_of(arena, pair.items[0]),
                                pair.count > 1 ? forms_of(arena, pair.items[1]) : (Forms){0});
    /* Two rightmost derivations show it just as well. */
    Findings leftmost = {.arena = arena};
    Findings rightmost = {.arena = arena};
    double share = mark_pair(arena, g, pair, ORDER_LEFTMOST, &leftmost);
    mark_pair(arena, g, pair, ORDER_RIGHTMOST, &rightmost);
    if (leftmost.count == 0 || rightmost.count == 0) {
        result_prove(result);
        return;
    }
    findings_append(&result->findings, &leftmost);
    result_fail(result, share);
}

static const char *solve(Arena *arena, const Problem *problem, Findings *steps) {
    const Grammar *g = given_grammar(problem);
    Forms first;
    Forms second;
    if (!find_two_derivations(arena, g, &first, &second))
        return NULL;
    FINDING(steps, NOWHERE, "working.ambiguous",
            word_display(arena, symbol_names(arena, g, LAST(first)), problem->alphabet));
    return pair_text(arena, g, first, second);
}

const Kind kind_ambiguity = {.name = "ambiguity", .needs = NEEDS_GRAMMAR, .grade = grade, .solve = solve};
