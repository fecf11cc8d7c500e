#include "tests/support/random.h"

int random_below(Random *random, int bound) {
    random->state = random->state * 6364136223846793005U + 1442695040888963407U; /* Knuth's MMIX */
    return (int)((random->state >> 33) % (uint64_t)bound);
}

Grammar *random_grammar(Arena *arena, Random *random, Strings terminals) {
    static const char *const names[] = {"S", "A", "B'", "C1"};
    Grammar *g = grammar_create(arena);
    int variables = 1 + random_below(random, COUNT_OF(names));
    for (int i = 0; i < variables; i++)
        grammar_variable(g, names[i]);
    g->start = 0;
    for (Symbol head = 0; head < variables; head++) {
        for (int rules = 1 + random_below(random, 3); rules > 0; rules--) {
            Form body = {0};
            for (int length = random_below(random, 5); length > 0; length--)
                PUSH(arena, body,
                     random_below(random, 5) < 2
                         ? random_below(random, variables)
                         : grammar_terminal(g, terminals.items[random_below(random, terminals.count)]));
            grammar_add_rule(g, head, body, NOWHERE);
        }
    }
    return g;
}

static Ints random_string(Arena *arena, Random *random, const char *lengths, int symbols) {
    Ints string = {0};
    for (int length = lengths[random_below(random, 8)] - '0'; length > 0; length--)
        PUSH(arena, string, random_below(random, symbols));
    return string;
}

Pda *random_pda(Arena *arena, Random *random) {
    Pda *pda = pda_create(arena);
    int states = 1 + random_below(random, 3);
    for (int state = 0; state < states; state++)
        names_add(arena, &pda->states, text_format(arena, "q%d", state));
    names_add(arena, &pda->inputs, "a");
    names_add(arena, &pda->inputs, "b");
    names_add(arena, &pda->stack, "Z0");
    names_add(arena, &pda->stack, "A");
    pda->start = 0;
    pda->bottom = random_below(random, 5) == 0 ? NONE : 0;
    PUSH(arena, pda->finals, random_below(random, states));
    for (int moves = 3 + random_below(random, 6); moves > 0; moves--) {
        Move move = {.from = random_below(random, states)};
        move.to = random_below(random, states);
        move.read = random_string(arena, random, "00111112", 2);
        move.pop = random_string(arena, random, "00111112", 2);
        move.push = random_string(arena, random, "00011223", 2);
        PUSH(arena, pda->moves, move);
    }
    return pda;
}
