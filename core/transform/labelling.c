/* Colour refinement: a thing's colour takes in those of the tuples that it is in, until no more things are
 * told apart. Where some stay alike, one is singled out and refinement goes on. Each is tried, so the choice
 * does not rest on the old numbers. */
#include "core/transform/labelling.h"

#include "core/base/budget.h"
#include "core/base/mix.h"

#include <string.h>

enum { MOST_STEPS = 30000000 };

typedef struct {
    int sort;
    int thing;
    uint64_t colour;
} Ranked;

typedef struct {
    Ints sorts;
    Tuples tuples;
    Budget budget;
    uint64_t *sums;
    ARRAY(Ranked) ranking;
} Refiner;

static int compare_ranked(const void *a, const void *b) {
    const Ranked *first = a;
    const Ranked *second = b;
    if (first->sort != second->sort)
        return int_order(first->sort, second->sort);
    if (first->colour != second->colour)
        return first->colour < second->colour ? -1 : 1;
    return int_order(first->thing, second->thing);
}

static bool ties_with_next(const Refiner *r, int place) {
    return place + 1 < r->ranking.count &&
           r->ranking.items[place].colour == r->ranking.items[place + 1].colour;
}

/* Sorts the things by colour, and counts the ties. */
static int rank(Refiner *r, const uint64_t *colours) {
    for (int thing = 0; thing < r->sorts.count; thing++)
        r->ranking.items[thing] = (Ranked){r->sorts.items[thing], thing, colours[thing]};
    SORT(r->ranking, compare_ranked);
    budget_spend(&r->budget, 16 * r->sorts.count);
    int ties = 0;
    for (int place = 0; place < r->ranking.count; place++)
        ties += ties_with_next(r, place);
    return ties;
}

static void recolour(Refiner *r, uint64_t *colours) {
    memset(r->sums, 0, (size_t)r->sorts.count * sizeof *r->sums);
    EACH (tuple, r->tuples) {
        uint64_t colour = 0;
        EACH (entry, *tuple)
            colour = hash_mix(colour, *entry < 0 ? (uint64_t)*entry : colours[*entry]);
        for (int i = 0; i < tuple->count; i++)
            if (tuple->items[i] >= 0)
                r->sums[tuple->items[i]] += hash_mix(colour, (uint64_t)i);
        budget_spend(&r->budget, tuple->count);
    }
    for (int thing = 0; thing < r->sorts.count; thing++)
        colours[thing] = hash_mix(colours[thing], r->sums[thing]);
}

/* Gives the number of ties that are left. */
static int refine(Refiner *r, uint64_t *colours) {
    int ties = rank(r, colours);
    for (int before = ties + 1; ties > 0 && ties < before && !budget_is_spent(&r->budget);) {
        before = ties;
        recolour(r, colours);
        ties = rank(r, colours);
    }
    return ties;
}

static int single_out(Refiner *r, uint64_t *colours, int thing) {
    colours[thing] = hash_mix(colours[thing], 1);
    return refine(r, colours);
}

/* Of the first things that tie, the one whose singling out gives the least colours. */
static int choose(Arena *arena, Refiner *r, const uint64_t *colours, uint64_t *trial) {
    int place = 0;
    while (!ties_with_next(r, place))
        place++;
    Ints tied = ints_single(arena, r->ranking.items[place].thing);
    while (ties_with_next(r, place))
        PUSH(arena, tied, r->ranking.items[++place].thing);
    int chosen = tied.items[0];
    uint64_t least = UINT64_MAX;
    for (int i = 0; i < tied.count && !budget_is_spent(&r->budget); i++) {
        memcpy(trial, colours, (size_t)r->sorts.count * sizeof *trial);
        single_out(r, trial, tied.items[i]);
        uint64_t sum = 0;
        for (int thing = 0; thing < r->sorts.count; thing++)
            sum += trial[thing];
        chosen = sum < least ? tied.items[i] : chosen;
        least = sum < least ? sum : least;
    }
    return chosen;
}

typedef struct {
    Ints entries;
    int number;
} Renumbered;

static int compare_renumbered(const void *a, const void *b) {
    const Renumbered *first = a;
    const Renumbered *second = b;
    int order = ints_compare(first->entries, second->entries);
    return order != 0 ? order : int_order(first->number, second->number);
}

static Labelling labelling_of(Arena *arena, const Refiner *r) {
    Labelling labelling = {.key = ints_single(arena, r->sorts.count)};
    int *numbers = NEW_ARRAY(arena, int, r->sorts.count);
    EACH (ranked, r->ranking) {
        numbers[ranked->thing] = labelling.things.count;
        PUSH(arena, labelling.things, ranked->thing);
        PUSH(arena, labelling.key, ranked->sort);
    }
    ARRAY(Renumbered) tuples = {0};
    EACH (tuple, r->tuples) {
        Ints entries = ints_concat(arena, *tuple, (Ints){0});
        for (int i = 0; i < entries.count; i++)
            entries.items[i] = entries.items[i] < 0 ? entries.items[i] : numbers[entries.items[i]];
        PUSH(arena, tuples, {entries, tuples.count});
    }
    SORT(tuples, compare_renumbered);
    PUSH(arena, labelling.key, tuples.count);
    EACH (tuple, tuples) {
        PUSH(arena, labelling.tuples, tuple->number);
        PUSH(arena, labelling.key, tuple->entries.count);
        EACH (entry, tuple->entries)
            PUSH(arena, labelling.key, *entry);
    }
    return labelling;
}

Labelling label_canonically(Arena *arena, Ints sorts, Tuples tuples) {
    Refiner r = {.sorts = sorts,
                 .tuples = tuples,
                 .budget = {MOST_STEPS},
                 .sums = NEW_ARRAY(arena, uint64_t, sorts.count),
                 .ranking = {.items = NEW_ARRAY(arena, Ranked, sorts.count), .count = sorts.count}};
    uint64_t *colours = NEW_ARRAY(arena, uint64_t, sorts.count);
    uint64_t *trial = NEW_ARRAY(arena, uint64_t, sorts.count);
    for (int thing = 0; thing < sorts.count; thing++)
        colours[thing] = hash_mix(0, (uint64_t)sorts.items[thing]);
    for (int ties = refine(&r, colours); ties > 0 && !budget_is_spent(&r.budget);)
        ties = single_out(&r, colours, choose(arena, &r, colours, trial));
    return labelling_of(arena, &r);
}
