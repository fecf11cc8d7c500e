/* Tarjan's algorithm, with a stack of its own. */
#include "core/transform/components.h"

typedef struct {
    Ints uses; /* the variables in its bodies */
    int followed;
    int arrival; /* from 1; 0 until it is visited */
    int lowest;
} Vertex;

typedef struct {
    Arena *arena;
    Vertex *vertices;
    int arrivals;
    Ints path;
    Ints ungrouped;
    int *group_of;
    Components result;
} Walk;

static void enter(Walk *w, Symbol variable) {
    w->vertices[variable].arrival = w->vertices[variable].lowest = ++w->arrivals;
    PUSH(w->arena, w->path, variable);
    PUSH(w->arena, w->ungrouped, variable);
}

static void leave(Walk *w, Symbol variable) {
    const Vertex *vertex = &w->vertices[variable];
    if (--w->path.count > 0)
        w->vertices[LAST(w->path)].lowest = int_min(w->vertices[LAST(w->path)].lowest, vertex->lowest);
    if (vertex->lowest != vertex->arrival)
        return;
    Ints members = {0};
    while (w->group_of[variable] == NONE) {
        w->group_of[LAST(w->ungrouped)] = w->result.members.count;
        PUSH(w->arena, members, LAST(w->ungrouped));
        w->ungrouped.count--;
    }
    PUSH(w->arena, w->result.members, members);
}

Components grammar_components(Arena *arena, const Grammar *g) {
    Walk w = {.arena = arena,
              .vertices = NEW_ARRAY(arena, Vertex, g->symbols.count),
              .group_of = ints_filled(arena, g->symbols.count, NONE)};
    EACH (rule, g->rules)
        EACH (symbol, rule->body)
            if (is_variable(g, *symbol))
                PUSH(arena, w.vertices[rule->head].uses, *symbol);
    for (Symbol root = 0; root < g->symbols.count; root++) {
        if (is_variable(g, root) && w.vertices[root].arrival == 0)
            enter(&w, root);
        while (w.path.count > 0) {
            Vertex *vertex = &w.vertices[LAST(w.path)];
            Symbol next =
                vertex->followed < vertex->uses.count ? vertex->uses.items[vertex->followed++] : NONE;
            if (next == NONE)
                leave(&w, LAST(w.path));
            else if (w.vertices[next].arrival == 0)
                enter(&w, next);
            else if (w.group_of[next] == NONE)
                vertex->lowest = int_min(vertex->lowest, w.vertices[next].arrival);
        }
    }
    w.result.group_of = w.group_of;
    return w.result;
}
