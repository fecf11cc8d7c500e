/* A recogniser for short words that needs no preparation, so that thousands of grammars can be tried in a
 * millisecond. For each symbol and each place in the word, one machine word holds the places where something
 * that the symbol derives from there can end. */
#pragma once

#include "core/base/budget.h"
#include "core/model/grammar.h"

enum { LONGEST_SPANNED = 63 };

/* Places in a word, from 0 to its length, as bits. */
typedef uint64_t Places;

typedef struct {
    int symbols;
    int length;
    Places *ends; /* by place, and then by symbol */
} SpanChart;

/* Bare rules. One whose head is NONE is passed over. */
typedef struct {
    const Rule *items;
    int count;
    Symbol wildcard; /* a variable that is taken to derive every word, or NONE */
} SpanRules;

/* For words of up to `longest` letters. */
SpanChart span_chart_create(Arena *arena, int symbols, int longest);

/* The letters of the word are terminals. If the budget runs out, the chart is incomplete. */
void span_chart_fill(SpanChart *chart, SpanRules rules, Ints word, Budget *budget);

static inline Places span_ends(const SpanChart *chart, int place, Symbol symbol) {
    return chart->ends[place * chart->symbols + symbol];
}

/* Where the symbol can end if it starts at any of `starts`. */
static inline Places span_step(const SpanChart *chart, Places starts, Symbol symbol) {
    Places ends = 0;
    for (; starts != 0; starts &= starts - 1)
        ends |= span_ends(chart, __builtin_ctzll(starts), symbol);
    return ends;
}

static inline Places span_every_place(const SpanChart *chart) {
    return ~(Places)0 >> (LONGEST_SPANNED - chart->length);
}

static inline bool span_is_whole(const SpanChart *chart, Symbol symbol) {
    return span_ends(chart, 0, symbol) >> chart->length;
}

/* Whether the rule would let its head derive a part of the word that it does not derive yet. */
bool span_chart_gains(const SpanChart *chart, const Rule *rule);
