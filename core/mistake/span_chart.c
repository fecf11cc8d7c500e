#include "core/mistake/span_chart.h"

#include <string.h>

SpanChart span_chart_create(Arena *arena, int symbols, int longest) {
    return (SpanChart){.symbols = symbols, .ends = NEW_ARRAY(arena, Places, (longest + 1) * symbols)};
}

static inline Places body_ends(const SpanChart *chart, int place, Form body, int64_t *steps) {
    if (body.count == 0)
        return (Places)1 << place;
    Places ends = span_ends(chart, place, body.items[0]);
    for (int i = 1; i < body.count && ends != 0; i++) {
        ends = span_step(chart, ends, body.items[i]);
        *steps += 2 + (chart->length - place) / 4;
    }
    return ends;
}

/* Later places are settled first, so only what starts at one place can depend on itself. */
void span_chart_fill(SpanChart *chart, SpanRules rules, Ints word, Budget *budget) {
    chart->length = word.count;
    memset(chart->ends, 0, (size_t)((word.count + 1) * chart->symbols) * sizeof(Places));
    for (int place = word.count; place >= 0; place--) {
        Places *ends = chart->ends + place * chart->symbols;
        if (place < word.count)
            ends[word.items[place]] = (Places)2 << place;
        if (rules.wildcard != NONE)
            ends[rules.wildcard] = span_every_place(chart) >> place << place;
        for (Places gained = 1; gained != 0 && !budget_is_spent(budget);) {
            int64_t steps = rules.count + 2;
            gained = 0;
            for (const Rule *rule = rules.items; rule < rules.items + rules.count; rule++) {
                Places found = rule->head == NONE ? 0 : body_ends(chart, place, rule->body, &steps);
                if (found != 0) {
                    gained |= found & ~ends[rule->head];
                    ends[rule->head] |= found;
                }
            }
            budget_spend(budget, steps);
        }
    }
}

bool span_chart_gains(const SpanChart *chart, const Rule *rule) {
    int64_t steps = 0;
    for (int place = 0; place <= chart->length; place++)
        if (body_ends(chart, place, rule->body, &steps) & ~span_ends(chart, place, rule->head))
            return true;
    return false;
}
