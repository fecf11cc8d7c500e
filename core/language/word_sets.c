/* A variable that is always derived beside c other letters is needed only to length n - c when the start
 * symbol is needed to n. Stage n computes just that, which matters where sets double with each letter. */
#include "core/language/word_sets.h"

#include "core/base/limits.h"
#include "core/transform/analysis.h"
#include "core/transform/cnf.h"
#include "core/transform/simplify.h"

typedef struct {
    Sets words;       /* by length */
    Ints lengths;     /* those above zero that have words */
    Ints same_length; /* the symbols whose words are its own: by a unit rule, or beside a nullable one */
    int context;      /* the fewest letters that stand around it in a word */
    int done;         /* how many lengths are computed */
} Row;

typedef struct {
    Symbol variable;
    int context;
    int rank;
} Scheduled;

struct WordSets {
    Arena *arena;
    Diagram *diagram;
    Alphabet alphabet;
    const Grammar *g; /* reduced, with no body longer than two */
    const int *shortest;
    Row *rows;
    ARRAY(Scheduled)
    order; /* by falling context; within that, after the symbols of `same_length` if it can */
    ARRAY(Product) products;
    int stages; /* how many are done */
    int levels; /* how many lengths are done for every variable */
};

static void find_contexts(WordSets *w) {
    const Grammar *g = w->g;
    for (Symbol symbol = 0; symbol < g->symbols.count; symbol++)
        w->rows[symbol].context = NO_WORD;
    w->rows[g->start].context = 0;
    Ints queue = ints_single(w->arena, g->start);
    for (int next = 0; next < queue.count; next++) {
        Symbol head = queue.items[next];
        EACH (rule, rules_of(g, head)) {
            Form body = body_of(g, *rule);
            for (int i = 0; i < body.count; i++) {
                int beside = body.count == 2 ? w->shortest[body.items[1 - i]] : 0;
                int context = int_min(w->rows[head].context + beside, LIMIT_WORD_LENGTH + 1);
                if (context < w->rows[body.items[i]].context) {
                    w->rows[body.items[i]].context = context;
                    PUSH(w->arena, queue, body.items[i]);
                }
            }
        }
    }
}

static void find_same_length(WordSets *w) {
    EACH (rule, w->g->rules) {
        Form body = rule->body;
        for (int i = 0; i < body.count; i++)
            if (body.items[i] != rule->head && (body.count == 1 || w->shortest[body.items[1 - i]] == 0))
                PUSH(w->arena, w->rows[rule->head].same_length, body.items[i]);
    }
}

static int compare_scheduled(const void *a, const void *b) {
    const Scheduled *first = a;
    const Scheduled *second = b;
    return first->context != second->context ? int_order(second->context, first->context)
                                             : int_order(first->rank, second->rank);
}

/* Ranks the variables in the postorder of a depth-first walk along `same_length`. */
static void schedule(WordSets *w) {
    int *visited_edges = ints_filled(w->arena, w->g->symbols.count, NONE);
    Ints path = {0};
    for (Symbol root = 0; root < w->g->symbols.count; root++) {
        if (visited_edges[root] == NONE) {
            visited_edges[root] = 0;
            PUSH(w->arena, path, root);
        }
        while (path.count > 0) {
            Symbol symbol = LAST(path);
            const Row *row = &w->rows[symbol];
            if (visited_edges[symbol] == row->same_length.count) {
                if (is_variable(w->g, symbol) && row->context != NO_WORD)
                    PUSH(w->arena, w->order, {symbol, row->context, w->order.count});
                path.count--;
                continue;
            }
            Symbol next = row->same_length.items[visited_edges[symbol]++];
            if (visited_edges[next] == NONE) {
                visited_edges[next] = 0;
                PUSH(w->arena, path, next);
            }
        }
    }
    SORT(w->order, compare_scheduled);
}

WordSets *word_sets_create(Arena *arena, Diagram *diagram, Alphabet alphabet, const Grammar *g) {
    WordSets *w = NEW(arena, WordSets);
    *w = (WordSets){.arena = arena,
                    .diagram = diagram,
                    .alphabet = alphabet,
                    .g = binarise(arena, remove_useless(arena, g))};
    w->shortest = shortest_lengths(arena, w->g);
    w->rows = NEW_ARRAY(arena, Row, w->g->symbols.count);
    find_contexts(w);
    find_same_length(w);
    schedule(w);
    return w;
}

static Set words_at(const WordSets *w, Symbol symbol, int length) {
    const Sets *words = &w->rows[symbol].words;
    return length < words->count ? words->items[length] : SET_EMPTY;
}

static void record(WordSets *w, Symbol symbol, int length, Set set) {
    Row *row = &w->rows[symbol];
    while (row->words.count <= length)
        PUSH(w->arena, row->words, SET_EMPTY);
    if (length > 0 && set != SET_EMPTY && row->words.items[length] == SET_EMPTY)
        PUSH(w->arena, row->lengths, length);
    row->words.items[length] = set;
}

/* Adds to a variable's words unless the budget ran out in making `more`; says whether they grew. */
static bool include(WordSets *w, Symbol variable, int length, Set more) {
    Set before = words_at(w, variable, length);
    Set after = set_union(w->diagram, before, more);
    if (!budget_spend(diagram_budget(w->diagram), 2) || after == before)
        return false;
    record(w, variable, length, after);
    return true;
}

/* The words of B C in which neither side is empty. It walks the side that has fewer lengths. */
static Set proper_splits(WordSets *w, Form body, int length) {
    Ints left = w->rows[body.items[0]].lengths;
    Ints right = w->rows[body.items[1]].lengths;
    bool by_left = left.count <= right.count;
    int count = int_min(left.count, right.count);
    w->products.count = 0;
    for (int i = 0; i < count; i++) {
        int split = by_left ? left.items[i] : length - right.items[count - 1 - i];
        if (split > 0 && split < length)
            PUSH(w->arena, w->products,
                 {words_at(w, body.items[0], split), words_at(w, body.items[1], length - split)});
    }
    return w->products.count > 0 ? set_sum(w->diagram, w->products.items, w->products.count) : SET_EMPTY;
}

/* Computes one length for the variables from order[from] to order[to - 1]. */
static void compute_group(WordSets *w, int from, int to, int length) {
    Row *first = &w->rows[w->order.items[from].variable];
    if (length < first->done)
        return;
    for (int i = from; i < to; i++) {
        Symbol variable = w->order.items[i].variable;
        if (length == 0 && w->shortest[variable] == 0)
            include(w, variable, 0, SET_EPSILON);
        EACH (rule, rules_of(w->g, variable))
            if (body_of(w->g, *rule).count == 2)
                include(w, variable, length, proper_splits(w, body_of(w->g, *rule), length));
    }
    for (bool grew = length > 0; grew;) {
        grew = false;
        for (int i = from; i < to; i++) {
            Symbol variable = w->order.items[i].variable;
            EACH (other, w->rows[variable].same_length)
                grew |= include(w, variable, length, words_at(w, *other, length));
        }
    }
    first->done += !budget_is_spent(diagram_budget(w->diagram));
}

static void record_terminals(WordSets *w) {
    for (Symbol symbol = 0; symbol < w->g->symbols.count; symbol++)
        if (!is_variable(w->g, symbol) && w->rows[symbol].context != NO_WORD)
            record(w, symbol, 1,
                   set_letter(w->diagram, strings_find(w->alphabet, symbol_name(w->g, symbol))));
}

static bool run_stage(WordSets *w) {
    if (w->stages == 0)
        record_terminals(w);
    for (int from = 0, to = 0; from < w->order.count; from = to) {
        int context = w->order.items[from].context;
        while (to < w->order.count && w->order.items[to].context == context)
            to++;
        if (context <= w->stages)
            compute_group(w, from, to, w->stages - context);
    }
    return budget_spend(diagram_budget(w->diagram), w->order.count);
}

bool word_sets_of_length(WordSets *w, int length, Set *words) {
    for (; w->stages <= length; w->stages++)
        if (!run_stage(w))
            return false;
    *words = words_at(w, w->g->start, length);
    return true;
}

/* What has the words of another variable has no less context than it, so the order is reversed here. */
static bool run_level(WordSets *w) {
    if (w->levels == 0)
        record_terminals(w);
    for (int from = w->order.count, to = from; to > 0; to = from) {
        while (from > 0 && w->order.items[from - 1].context == w->order.items[to - 1].context)
            from--;
        compute_group(w, from, to, w->levels);
    }
    return budget_spend(diagram_budget(w->diagram), w->order.count);
}

bool word_sets_of_symbol(WordSets *w, Symbol symbol, int length, Set *words) {
    for (; w->levels <= length; w->levels++)
        if (!run_level(w))
            return false;
    *words = words_at(w, symbol, length);
    return true;
}
