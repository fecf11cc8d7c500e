#include "tests/support/simple_grammars.h"

#include "core/transform/simplify.h"

static const Grammar *random_simple_grammar(Arena *arena, Random *random) {
    static const char *const letters[] = {"a", "b", "c"};
    Grammar *g = grammar_create(arena);
    int variables = 2 + random_below(random, 3);
    for (int i = 0; i < variables; i++)
        grammar_numbered_variable(g, "V");
    g->start = 0;
    for (Symbol head = 0; head < variables; head++) {
        int first = random_below(random, COUNT_OF(letters));
        for (int i = 1 + random_below(random, 2); i >= 0; i--) {
            Form body = ints_single(arena, grammar_terminal(g, letters[(first + i) % COUNT_OF(letters)]));
            for (int length = i == 0 ? 0 : 1 + random_below(random, 3); length > 0; length--)
                PUSH(arena, body, random_below(random, variables));
            grammar_add_rule(g, head, body, NOWHERE);
        }
    }
    return remove_useless(arena, g);
}

/* The body with `group` in place of most occurrences of the pair. */
static Form grouped(Arena *arena, Random *random, Form body, Form pair, Symbol group) {
    Form out = {0};
    for (int i = 0; i < body.count; i++) {
        bool is_taken = ints_start_with(ints_slice(body, i, body.count), pair) && random_below(random, 5) > 0;
        PUSH(arena, out, is_taken ? group : body.items[i]);
        i += is_taken;
    }
    return out;
}

static const Grammar *regrouped(Arena *arena, Random *random, const Grammar *g) {
    Forms pairs = {0};
    EACH (rule, g->rules)
        for (int i = 1; i + 2 <= rule->body.count; i++)
            PUSH(arena, pairs, ints_slice(rule->body, i, i + 2));
    if (pairs.count == 0)
        return g;
    Form pair = pairs.items[random_below(random, pairs.count)];
    Grammar *out = grammar_with_symbols(arena, g);
    Symbol group = grammar_numbered_variable(out, "V");
    EACH (rule, g->rules) {
        grammar_add_rule(out, rule->head, grouped(arena, random, rule->body, pair, group), NOWHERE);
        if (rule->head != pair.items[0])
            continue;
        Form body = ints_concat(arena, rule->body, ints_slice(pair, 1, 2));
        grammar_add_rule(out, group, grouped(arena, random, body, pair, group), NOWHERE);
    }
    return out;
}

Corpus regrouped_pairs(Arena *arena, Random *random, int count, int steps) {
    Corpus corpus = {0};
    for (int i = 0; i < count; i++) {
        const Grammar *g = random_simple_grammar(arena, random);
        CorpusEntry entry = {"regrouped", text_of_int(arena, i), "simple", g, g, {0}};
        for (int step = 0; step < steps; step++) {
            entry.reference = regrouped(arena, random, entry.reference);
            entry.answer = regrouped(arena, random, entry.answer);
        }
        PUSH(arena, corpus, entry);
    }
    return corpus;
}
