/* Nullable variables are stepped over as they are predicted (Aycock and Horspool, 2002). */
#include "core/parse/earley.h"

#include "core/transform/analysis.h"

#include <assert.h>

typedef struct {
    Arena *arena;
    const Grammar *g;
    EarleySet *sets;
    Map items;           /* (position, item) for every item in the chart */
    Map waiting_index;   /* (position, variable) -> waiting */
    ARRAY(Ints) waiting; /* the numbers of the items whose dot is before that variable */
} Parser;

static void add(Parser *p, int position, EarleyItem item) {
    int key[] = {position, item.rule, item.dot, item.origin};
    int *seen = map_entry(p->arena, &p->items, key, sizeof key);
    if (*seen == NONE)
        PUSH(p->arena, p->sets[position], item);
    *seen = 1;
}

static EarleyItem advanced(const Parser *p, EarleyLink link, EarleyLink child) {
    const EarleyItem *item = &p->sets[link.position].items[link.number - 1];
    return (EarleyItem){item->rule, item->dot + 1, item->origin, link, child};
}

const EarleyItem *earley_item_at(const EarleyChart *chart, EarleyLink link) {
    return link.number > 0 ? &chart->sets[link.position].items[link.number - 1] : NULL;
}

static void predict(Parser *p, EarleyLink link, Symbol variable) {
    int position = link.position;
    int key[] = {position, variable};
    int *index = map_entry(p->arena, &p->waiting_index, key, sizeof key);
    if (*index == NONE) {
        *index = p->waiting.count;
        PUSH(p->arena, p->waiting, {0});
        EACH (rule, rules_of(p->g, variable))
            add(p, position, (EarleyItem){.rule = *rule, .origin = position});
    }
    PUSH(p->arena, p->waiting.items[*index], link.number);
}

static void complete(Parser *p, EarleyLink link, EarleyItem item) {
    int key[] = {item.origin, p->g->rules.items[item.rule].head};
    int index = map_find(&p->waiting_index, key, sizeof key);
    if (index == NONE)
        return;
    assert(p->waiting.items);
    EACH (parent, p->waiting.items[index])
        add(p, link.position, advanced(p, (EarleyLink){item.origin, *parent}, link));
}

EarleyChart earley_chart(Arena *arena, const Grammar *g, Word word) {
    Form input = grammar_spell(arena, g, word);
    Bitset nullable = nullable_symbols(arena, g);
    Parser p = {.arena = arena, .g = g, .sets = NEW_ARRAY(arena, EarleySet, input.count + 1)};
    EarleyChart chart = {.sets = p.sets, .length = input.count};
    EACH (rule, rules_of(g, g->start))
        add(&p, 0, (EarleyItem){.rule = *rule});
    for (int position = 0; position <= input.count; position++) {
        for (int next = 0; next < p.sets[position].count; next++) {
            EarleyItem item = p.sets[position].items[next];
            EarleyLink link = {position, next + 1};
            const Rule *rule = &g->rules.items[item.rule];
            if (item.dot == rule->body.count) {
                complete(&p, link, item);
                chart.accepted |= position == input.count && item.origin == 0 && rule->head == g->start;
                continue;
            }
            Symbol symbol = rule->body.items[item.dot];
            if (is_variable(g, symbol))
                predict(&p, link, symbol);
            if (bitset_has(nullable, symbol))
                add(&p, position, advanced(&p, link, (EarleyLink){0}));
            if (position < input.count && input.items[position] == symbol)
                add(&p, position + 1, advanced(&p, link, (EarleyLink){0}));
        }
    }
    return chart;
}

bool earley_accepts(const Grammar *g, Word word) {
    Arena *scratch = arena_create();
    bool accepted = earley_chart(scratch, g, word).accepted;
    arena_destroy(scratch);
    return accepted;
}
