/* Trees are read off Earley's chart. The first way in which each item was found leads to no circle, so it
 * serves to finish any tree; and a word has a second tree exactly when some node of the first can be
 * expanded in another way over the same letters. */
#include "core/parse/tree.h"

#include "core/parse/earley.h"
#include "core/transform/analysis.h"

#include <assert.h>

/* A symbol over the letters from `from` up to `to`. */
typedef struct {
    Symbol symbol;
    int from;
    int to;
} Stretch;

/* A rule over some letters: body[i] has those from cuts[i] up to cuts[i + 1]. */
typedef struct {
    int rule;
    int *cuts;
} Expansion;

typedef struct {
    Stretch stretch;
    Expansion expansion;
} Choice;

typedef struct {
    Arena *arena;
    const Grammar *g;
    EarleyChart chart;
    const int *erasers;
    Map items;             /* (position, rule, dot, origin) -> the item's number */
    Map completions;       /* Stretch -> the number of the first item that completes it */
    ARRAY(Choice) choices; /* for each node of the last tree built */
} Forest;

int tree_add(Arena *arena, ParseTree *tree, int parent, const char *label, bool is_variable) {
    PUSH(arena, *tree, {.label = label, .is_variable = is_variable, .rule = NONE, .parent = parent});
    if (parent != NONE)
        PUSH(arena, tree->items[parent].children, tree->count - 1);
    return tree->count - 1;
}

static Forest forest_of(Arena *arena, const Grammar *g, Word word) {
    Forest f = {
        .arena = arena, .g = g, .chart = earley_chart(arena, g, word), .erasers = shortest_rules(arena, g)};
    for (int position = 0; position <= word.count && f.chart.accepted; position++) {
        for (int number = f.chart.sets[position].count; number > 0; number--) {
            const EarleyItem *item = &f.chart.sets[position].items[number - 1];
            const Rule *rule = &g->rules.items[item->rule];
            int key[] = {position, item->rule, item->dot, item->origin};
            *map_entry(arena, &f.items, key, sizeof key) = number;
            if (item->dot == rule->body.count)
                *map_entry(arena, &f.completions, &(Stretch){rule->head, item->origin, position},
                           sizeof(Stretch)) = number;
        }
    }
    return f;
}

static const EarleyItem *find_item(const Forest *f, int position, int rule, int dot, int origin) {
    int key[] = {position, rule, dot, origin};
    return earley_item_at(&f->chart, (EarleyLink){position, map_find(&f->items, key, sizeof key)});
}

static const EarleyItem *find_completion(const Forest *f, Stretch stretch) {
    return earley_item_at(&f->chart,
                          (EarleyLink){stretch.to, map_find(&f->completions, &stretch, sizeof stretch)});
}

/* Sets the cuts before the item's dot to those with which it was first found. */
static void follow_links(const Forest *f, const EarleyItem *item, int *cuts) {
    for (; item && item->dot > 0; item = earley_item_at(&f->chart, item->previous))
        cuts[item->dot - 1] = item->previous.position;
}

static Expansion expansion_of(const Forest *f, int rule, const EarleyItem *item, int to) {
    Expansion expansion = {rule, ints_filled(f->arena, body_of(f->g, rule).count + 1, to)};
    follow_links(f, item, expansion.cuts);
    return expansion;
}

static Expansion first_expansion(const Forest *f, Stretch stretch) {
    if (stretch.from == stretch.to)
        return expansion_of(f, f->erasers[stretch.symbol], NULL, stretch.to);
    const EarleyItem *item = find_completion(f, stretch);
    assert(item);
    return expansion_of(f, item->rule, item, stretch.to);
}

/* Another rule for the same letters, or the same rule cut elsewhere. Its rule is NONE if there is neither. */
static Expansion other_expansion(const Forest *f, Choice choice) {
    Stretch whole = choice.stretch;
    Expansion known = choice.expansion;
    EACH (rule, rules_of(f->g, whole.symbol)) {
        const EarleyItem *item = find_item(f, whole.to, *rule, body_of(f->g, *rule).count, whole.from);
        if (item && *rule != known.rule)
            return expansion_of(f, *rule, item, whole.to);
    }
    Form body = body_of(f->g, known.rule);
    for (int dot = body.count - 1; dot > 0; dot--) {
        for (int cut = whole.from; cut <= known.cuts[dot + 1] && is_variable(f->g, body.items[dot]); cut++) {
            const EarleyItem *before = find_item(f, cut, known.rule, dot, whole.from);
            if (cut == known.cuts[dot] || !before ||
                !find_completion(f, (Stretch){body.items[dot], cut, known.cuts[dot + 1]}))
                continue;
            Expansion other = {known.rule,
                               arena_copy(f->arena, known.cuts, (size_t)(body.count + 1) * sizeof(int))};
            other.cuts[dot] = cut;
            follow_links(f, before, other.cuts);
            return other;
        }
    }
    return (Expansion){.rule = NONE};
}

/* Expands node number `fork` as given, and every other in the first way. */
static ParseTree build(Forest *f, int fork, Expansion at_fork) {
    typedef struct {
        Stretch stretch;
        int parent;
    } Pending;
    ARRAY(Pending) stack = {0};
    ParseTree tree = {0};
    f->choices.count = 0;
    if (f->chart.accepted)
        PUSH(f->arena, stack, {{f->g->start, 0, f->chart.length}, NONE});
    while (stack.count > 0) {
        if (tree.count + stack.count > MOST_TREE_NODES)
            return (ParseTree){0};
        Pending next = stack.items[--stack.count];
        Symbol symbol = next.stretch.symbol;
        int node =
            tree_add(f->arena, &tree, next.parent, symbol_name(f->g, symbol), is_variable(f->g, symbol));
        Expansion expansion = {.rule = NONE};
        if (is_variable(f->g, symbol))
            expansion = node == fork ? at_fork : first_expansion(f, next.stretch);
        tree.items[node].rule = expansion.rule;
        PUSH(f->arena, f->choices, {next.stretch, expansion});
        Form body = expansion.cuts ? body_of(f->g, expansion.rule) : (Form){0};
        for (int i = body.count - 1; i >= 0; i--)
            PUSH(f->arena, stack, {{body.items[i], expansion.cuts[i], expansion.cuts[i + 1]}, node});
    }
    return tree;
}

ParseTree parse_tree(Arena *arena, const Grammar *g, Word word) {
    Forest forest = forest_of(arena, g, word);
    return build(&forest, NONE, (Expansion){0});
}

TreePair parse_two_trees(Arena *arena, const Grammar *g, Word word) {
    Forest forest = forest_of(arena, g, word);
    ParseTree first = build(&forest, NONE, (Expansion){0});
    for (int node = 0; node < first.count; node++) {
        if (!first.items[node].is_variable)
            continue;
        Expansion other = other_expansion(&forest, forest.choices.items[node]);
        if (other.rule != NONE)
            return (TreePair){first, build(&forest, node, other), node};
    }
    return (TreePair){.first = first, .fork = NONE};
}

ParseTree tree_of_derivation(Arena *arena, const Grammar *g, Ints rules) {
    typedef struct {
        Symbol symbol;
        int parent;
    } Pending;
    ParseTree tree = {0};
    ARRAY(Pending) pending = {0};
    PUSH(arena, pending, {g->start, NONE});
    for (int step = 0; pending.count > 0;) {
        Pending next = pending.items[--pending.count];
        int node =
            tree_add(arena, &tree, next.parent, symbol_name(g, next.symbol), is_variable(g, next.symbol));
        if (!is_variable(g, next.symbol))
            continue;
        assert(step < rules.count);
        tree.items[node].rule = rules.items[step];
        Form body = body_of(g, rules.items[step++]);
        for (int i = body.count - 1; i >= 0; i--)
            PUSH(arena, pending, {body.items[i], node});
    }
    return tree;
}

static Symbol symbol_of(const Grammar *g, const TreeNode *node) {
    return node->is_variable ? grammar_find_variable(g, node->label) : grammar_find_terminal(g, node->label);
}

bool tree_derives(Arena *arena, const Grammar *g, ParseTree tree, Word word) {
    Word leaves = {0};
    EACH (node, tree) {
        Form body = {0};
        EACH (child, node->children)
            PUSH(arena, body, symbol_of(g, &tree.items[*child]));
        if (!node->is_variable)
            PUSH(arena, leaves, node->label);
        else if (symbol_of(g, node) == NONE || grammar_find_rule(g, symbol_of(g, node), body) == NONE)
            return false;
    }
    return tree.count > 0 && symbol_of(g, &tree.items[0]) == g->start && word_equal(leaves, word);
}

bool tree_equal(ParseTree a, ParseTree b) {
    for (int i = 0; i < int_min(a.count, b.count); i++)
        if (a.items[i].parent != b.items[i].parent || a.items[i].is_variable != b.items[i].is_variable ||
            !text_equal(a.items[i].label, b.items[i].label))
            return false;
    return a.count == b.count;
}
