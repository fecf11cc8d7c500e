/* A device on which one edit after another is tried in place. */
#pragma once

#include "core/mistake/edit.h"
#include "core/mistake/span_chart.h"
#include "core/mistake/stack_graph.h"

typedef struct {
    Device device; /* unedited */
    Acceptance acceptance;
    int patched; /* the rule or move that differs from the device's, or NONE */

    Rule *rules; /* with room for one more */
    int rule_count;
    Symbol start;
    SpanChart chart; /* of the last word */

    Pda pda;
    StackGraph *graph; /* likewise */
} Draft;

Draft *draft_create(Arena *arena, Device device, Acceptance acceptance);

/* Makes the edit in place of any earlier one. NULL only undoes. */
void draft_set(Draft *draft, const Edit *edit);

/* The word has at most LONGEST_SPANNED letters. Meaningless if the budget ran out. */
bool draft_accepts(Draft *draft, Ints word, Budget *budget);

static inline SpanRules draft_rules(const Draft *draft, Symbol wildcard) {
    return (SpanRules){draft->rules, draft->rule_count, wildcard};
}
