/* Each configuration and each edge records the move that first gave it. Undoing those moves leads only to
 * older ones, so it ends at the start. */
#include "core/mistake/stack_graph.h"

#include <assert.h>

enum { EMPTY_STACK = 0 };

typedef struct {
    int move;
    int from; /* the configuration that it applied to */
    int path; /* where the nodes that it popped start in `paths` */
} Cause;

typedef struct {
    int symbol;
    int last_edge;
    int last_configuration;
    bool was_popped;
} Node;

typedef struct {
    int below;
    int earlier; /* of the same node */
    Cause cause;
} Edge;

/* If its move pushes, there are as many causes as edges from the last node pushed: `cause` is the first. */
typedef struct {
    int state;
    int place;
    int node;
    int earlier; /* of the same node */
    int later;   /* at the same place */
    Cause cause;
} Configuration;

typedef struct {
    int first;
    int last;
} Chain;

/* The nodes that a move last pushed, and the place where it applied. */
typedef struct {
    int place;
    int top;
} Pushed;

struct StackGraph {
    Arena *arena;
    const Pda *pda;
    Ints word;
    Budget *budget;
    ARRAY(Node) nodes;
    ARRAY(Edge) edges;
    ARRAY(Configuration) configurations;
    ARRAY(Chain) places;
    ARRAY(Pushed) pushed;
    Ints popping; /* the nodes that the move at hand has popped so far */
    Ints paths;
    bool is_stale; /* a node that was popped has gained an edge */
    int accepting;
};

StackGraph *stack_graph_create(Arena *arena) {
    StackGraph *graph = NEW(arena, StackGraph);
    graph->arena = arena;
    return graph;
}

static int add_node(StackGraph *g, int symbol) {
    PUSH(g->arena, g->nodes, {.symbol = symbol, .last_edge = NONE, .last_configuration = NONE});
    return g->nodes.count - 1;
}

static Cause with_path(StackGraph *g, Cause cause) {
    cause.path = g->paths.count;
    EACH (node, g->popping)
        PUSH(g->arena, g->paths, *node);
    return cause;
}

static void add_edge(StackGraph *g, int node, int below, Cause cause) {
    Node *above = &g->nodes.items[node];
    for (int edge = above->last_edge; edge != NONE; edge = g->edges.items[edge].earlier, g->budget->steps--)
        if (g->edges.items[edge].below == below)
            return;
    PUSH(g->arena, g->edges, {below, above->last_edge, with_path(g, cause)});
    above->last_edge = g->edges.count - 1;
    g->is_stale |= above->was_popped;
}

static void add_configuration(StackGraph *g, int state, int place, int node, Cause cause) {
    int *last = &g->nodes.items[node].last_configuration;
    for (int at = *last; at != NONE; at = g->configurations.items[at].earlier, g->budget->steps--)
        if (g->configurations.items[at].state == state && g->configurations.items[at].place == place)
            return;
    PUSH(g->arena, g->configurations, {state, place, node, *last, NONE, with_path(g, cause)});
    *last = g->configurations.count - 1;
    Chain *chain = &g->places.items[place];
    *(chain->last == NONE ? &chain->first : &g->configurations.items[chain->last].later) = *last;
    chain->last = *last;
}

static void push_on(StackGraph *g, Cause cause, int below) {
    const Move *move = &g->pda->moves.items[cause.move];
    int place = g->configurations.items[cause.from].place;
    Pushed *pushed = &g->pushed.items[cause.move];
    if (move->push.count > 0 && pushed->place != place) {
        *pushed = (Pushed){place, add_node(g, move->push.items[0])};
        for (int i = 1; i < move->push.count; i++)
            add_edge(g, pushed->top + i - 1, add_node(g, move->push.items[i]), cause);
    }
    if (move->push.count > 0)
        add_edge(g, pushed->top + move->push.count - 1, below, cause);
    add_configuration(g, move->to, place + move->read.count, move->push.count > 0 ? pushed->top : below,
                      cause);
    budget_spend(g->budget, 12 + 4 * move->push.count);
}

/* It recurses as deep as the move pops. */
static void pop_from(StackGraph *g, Cause cause, int node) {
    Ints pop = g->pda->moves.items[cause.move].pop;
    if (g->popping.count == pop.count) {
        push_on(g, cause, node);
    } else if (g->nodes.items[node].symbol == pop.items[g->popping.count]) {
        g->nodes.items[node].was_popped = true;
        PUSH(g->arena, g->popping, node);
        for (int edge = g->nodes.items[node].last_edge; edge != NONE && budget_spend(g->budget, 1);
             edge = g->edges.items[edge].earlier)
            pop_from(g, cause, g->edges.items[edge].below);
        g->popping.count--;
    }
}

static bool is_next(Ints word, int place, Ints letters) {
    for (int i = 0; i < letters.count; i++)
        if (place + i >= word.count || word.items[place + i] != letters.items[i])
            return false;
    return true;
}

/* Applies the moves that read, or those that do not, to each configuration at a place. */
static void apply_moves(StackGraph *g, int place, bool reading) {
    const Move *moves = g->pda->moves.items;
    int count = g->pda->moves.count;
    for (int at = g->places.items[place].first; at != NONE && budget_spend(g->budget, count / 2 + 2);
         at = g->configurations.items[at].later) {
        Configuration from = g->configurations.items[at];
        for (int i = 0; i < count; i++)
            if (moves[i].from == from.state && (moves[i].read.count > 0) == reading &&
                is_next(g->word, place, moves[i].read))
                pop_from(g, (Cause){.move = i, .from = at}, from.node);
    }
}

static void reset(StackGraph *g) {
    g->nodes.count = g->edges.count = g->configurations.count = g->paths.count = 0;
    g->places.count = g->pushed.count = 0;
    g->accepting = NONE;
    while (g->places.count <= g->word.count)
        PUSH(g->arena, g->places, {NONE, NONE});
    while (g->pushed.count < g->pda->moves.count)
        PUSH(g->arena, g->pushed, {NONE, NONE});
    Cause none = {.move = NONE};
    add_node(g, NONE);
    int top = g->pda->bottom == NONE ? EMPTY_STACK : add_node(g, g->pda->bottom);
    if (top != EMPTY_STACK)
        add_edge(g, top, EMPTY_STACK, none);
    add_configuration(g, g->pda->start, 0, top, none);
    budget_spend(g->budget, 16 + g->word.count + g->pda->moves.count);
}

bool stack_graph_accepts(StackGraph *g, const Pda *pda, Acceptance acceptance, Ints word, Budget *budget) {
    g->pda = pda;
    g->word = word;
    g->budget = budget;
    reset(g);
    for (int place = 0; place <= word.count; place++) {
        do {
            g->is_stale = false;
            apply_moves(g, place, false);
        } while (g->is_stale && !budget_is_spent(budget));
        if (place < word.count)
            apply_moves(g, place, true);
    }
    for (int at = LAST(g->places).first; at != NONE && g->accepting == NONE;
         at = g->configurations.items[at].later) {
        const Configuration *last = &g->configurations.items[at];
        if (acceptance == ACCEPT_FINAL ? pda_is_final(pda, last->state) : last->node == EMPTY_STACK)
            g->accepting = at;
    }
    return g->accepting != NONE && !budget_is_spent(budget);
}

Situations stack_graph_situations(Arena *arena, const StackGraph *g) {
    Situations situations = {0};
    Map seen = {0};
    EACH (at, g->configurations) {
        Situation situation = {at->state, g->nodes.items[at->node].symbol,
                               at->place < g->word.count ? g->word.items[at->place] : NONE};
        int *entry = map_entry(arena, &seen, &situation, sizeof situation);
        if (*entry == NONE)
            PUSH(arena, situations, situation);
        *entry = 0;
    }
    return situations;
}

/* The node's edge to `below`, or its oldest if that is NONE. */
static const Edge *edge_of(const StackGraph *g, int node, int below) {
    const Edge *edge = &g->edges.items[g->nodes.items[node].last_edge];
    while (edge->below != below && edge->earlier != NONE)
        edge = &g->edges.items[edge->earlier];
    return edge;
}

static int last_configuration(const StackGraph *g) {
    int place = g->word.count;
    while (g->places.items[place].last == NONE)
        place--;
    return g->accepting != NONE ? g->accepting : g->places.items[place].last;
}

bool stack_graph_run(Arena *arena, const StackGraph *g, int most_moves, Ints *moves) {
    const Configuration *at = &g->configurations.items[last_configuration(g)];
    Ints stack = ints_single(arena, at->node);
    while (LAST(stack) != EMPTY_STACK)
        PUSH(arena, stack, edge_of(g, LAST(stack), NONE)->below);
    stack = ints_reversed(arena, stack);
    Ints undone = {0};
    while (at->cause.move != NONE && undone.count < most_moves) {
        Cause cause = at->cause;
        const Move *move = &g->pda->moves.items[cause.move];
        stack.count -= move->push.count;
        assert(stack.count > 0);
        if (move->push.count > 0)
            cause = edge_of(g, stack.items[stack.count], LAST(stack))->cause;
        for (int i = move->pop.count - 1; i >= 0; i--)
            PUSH(arena, stack, g->paths.items[cause.path + i]);
        PUSH(arena, undone, cause.move);
        at = &g->configurations.items[cause.from];
    }
    *moves = ints_reversed(arena, undone);
    return at->cause.move == NONE;
}
