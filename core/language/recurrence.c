#include "core/language/recurrence.h"

#include "core/base/limits.h"
#include "core/transform/analysis.h"

#include <assert.h>

typedef struct {
    Arena *arena;
    Recurrence r;
    Map helpers; /* from their bodies */
} Builder;

static int shortest_of(const Recurrence *r, Symbol symbol) {
    return symbol == NONE ? 0 : r->equations.items[symbol].shortest;
}

/* A symbol with just these bodies. Equal tails share one, wherever they stand. */
static Symbol symbol_for(Builder *b, Pairs bodies) {
    if (bodies.count == 1 && bodies.items[0].right == NONE)
        return bodies.items[0].left;
    int *helper = map_entry(b->arena, &b->helpers, bodies.items, (size_t)bodies.count * sizeof(Pair));
    if (*helper == NONE) {
        int shortest = NO_WORD - 1;
        EACH (body, bodies)
            shortest = int_min(shortest, shortest_of(&b->r, body->left) + shortest_of(&b->r, body->right));
        *helper = b->r.equations.count;
        PUSH(b->arena, b->r.equations, {.bodies = bodies, .shortest = shortest, .context = NO_WORD});
    }
    return *helper;
}

/* A symbol for what one form has from index `from` on. */
static Symbol symbol_for_tail(Builder *b, Form form, int from) {
    Symbol tail = NONE;
    for (int i = form.count - 1; i >= from; i--) {
        Pairs bodies = {0};
        PUSH(b->arena, bodies, {form.items[i], tail});
        tail = symbol_for(b, bodies);
    }
    return tail;
}

/* Left-factors sorted forms that agree before index `from`, so that a common prefix is multiplied once. */
static Pairs factor(Builder *b, const Form *forms, int count, int from) {
    Pairs bodies = {0};
    for (int first = 0, end = 1; first < count; first = end++) {
        if (forms[first].count == from) {
            PUSH(b->arena, bodies, {NONE, NONE});
            continue;
        }
        Symbol left = forms[first].items[from];
        while (end < count && forms[end].items[from] == left && from < LIMIT_NESTING)
            end++;
        PUSH(b->arena, bodies,
             {left, end - first == 1 ? symbol_for_tail(b, forms[first], from + 1)
                                     : symbol_for(b, factor(b, forms + first, end - first, from + 1))});
    }
    return bodies;
}

static int compare_forms(const void *a, const void *b) {
    return ints_compare(*(const Form *)a, *(const Form *)b);
}

static void add_equations(Builder *b, const Grammar *g) {
    const int *shortest = shortest_lengths(b->arena, g);
    for (Symbol symbol = 0; symbol < g->symbols.count; symbol++)
        PUSH(b->arena, b->r.equations, {.shortest = shortest[symbol], .context = NO_WORD});
    Forms forms = {0};
    for (Symbol symbol = 0; symbol < g->symbols.count; symbol++) {
        forms.count = 0;
        EACH (rule, rules_of(g, symbol)) {
            bool generates = true;
            EACH (part, body_of(g, *rule))
                generates = generates && shortest[*part] != NO_WORD;
            if (generates)
                PUSH(b->arena, forms, body_of(g, *rule));
        }
        SORT(forms, compare_forms);
        Pairs bodies = factor(b, forms.items, forms.count, 0);
        b->r.equations.items[symbol].bodies = bodies;
    }
}

/* Contexts past the longest word are all alike. */
static void find_contexts(Arena *arena, Recurrence *r, Symbol start) {
    Equation *equations = r->equations.items;
    assert(equations);
    equations[start].context = 0;
    Ints queue = ints_single(arena, start);
    for (int next = 0; next < queue.count; next++) {
        const Equation *head = &equations[queue.items[next]];
        EACH (body, head->bodies) {
            Symbol sides[] = {body->left, body->right};
            for (int i = 0; i < 2 && sides[i] != NONE; i++) {
                int context = int_min(head->context + shortest_of(r, sides[1 - i]), LIMIT_WORD_LENGTH + 1);
                if (context < equations[sides[i]].context) {
                    equations[sides[i]].context = context;
                    PUSH(arena, queue, sides[i]);
                }
            }
        }
    }
}

static void find_same_length(Arena *arena, Recurrence *r) {
    for (Symbol head = 0; head < r->equations.count; head++) {
        Equation *equation = &r->equations.items[head];
        EACH (body, equation->bodies) {
            Symbol sides[] = {body->left, body->right};
            for (int i = 0; i < 2 && sides[i] != NONE; i++)
                if (sides[i] != head && shortest_of(r, sides[1 - i]) == 0)
                    PUSH(arena, equation->same_length, sides[i]);
        }
    }
}

/* Tarjan's search for the strongly connected components of `same_length`, without recursion. */
typedef struct {
    Arena *arena;
    Recurrence *r;
    int *edges_taken; /* NONE until it is visited */
    int *lowest;      /* the least place in `open` that it reaches; NO_WORD once it is in a group */
    Ints open;
    Ints path;
} Search;

static void enter(Search *s, Symbol symbol) {
    s->edges_taken[symbol] = 0;
    s->lowest[symbol] = s->open.count;
    PUSH(s->arena, s->open, symbol);
    PUSH(s->arena, s->path, symbol);
}

static void leave(Search *s) {
    Symbol symbol = s->path.items[--s->path.count];
    int place = s->lowest[symbol];
    if (s->open.items[place] != symbol)
        return;
    const Equation *equation = &s->r->equations.items[symbol];
    Group group = {ints_reversed(s->arena, ints_slice(s->open, place, s->open.count)), equation->context};
    s->open.count = place;
    EACH (member, group.variables)
        s->lowest[*member] = NO_WORD;
    if (equation->bodies.count > 0)
        PUSH(s->arena, s->r->groups, group);
}

static void search_from(Search *s, Symbol root) {
    for (enter(s, root); s->path.count > 0;) {
        Symbol symbol = LAST(s->path);
        Ints edges = s->r->equations.items[symbol].same_length;
        int *taken = &s->edges_taken[symbol];
        if (*taken == edges.count)
            leave(s);
        else if (s->edges_taken[edges.items[*taken]] == NONE)
            enter(s, edges.items[*taken]);
        else
            s->lowest[symbol] = int_min(s->lowest[symbol], s->lowest[edges.items[(*taken)++]]);
    }
}

typedef struct {
    Group group;
    int rank;
} Ranked;

static int compare_ranked(const void *a, const void *b) {
    const Ranked *first = a;
    const Ranked *second = b;
    return first->group.context != second->group.context
               ? int_order(second->group.context, first->group.context)
               : int_order(first->rank, second->rank);
}

static void find_groups(Arena *arena, Recurrence *r) {
    Search search = {.arena = arena,
                     .r = r,
                     .edges_taken = ints_filled(arena, r->equations.count, NONE),
                     .lowest = NEW_ARRAY(arena, int, r->equations.count)};
    for (Symbol root = 0; root < r->equations.count; root++)
        if (search.edges_taken[root] == NONE && r->equations.items[root].context != NO_WORD)
            search_from(&search, root);
    Ranked *ranked = NEW_ARRAY(arena, Ranked, r->groups.count);
    for (int i = 0; i < r->groups.count; i++)
        ranked[i] = (Ranked){r->groups.items[i], i};
    array_sort(ranked, r->groups.count, sizeof(Ranked), compare_ranked);
    for (int i = 0; i < r->groups.count; i++)
        r->groups.items[i] = ranked[i].group;
}

Recurrence recurrence_of(Arena *arena, const Grammar *g) {
    Builder b = {.arena = arena};
    add_equations(&b, g);
    find_contexts(arena, &b.r, g->start);
    find_same_length(arena, &b.r);
    find_groups(arena, &b.r);
    return b.r;
}
