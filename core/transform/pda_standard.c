#include "core/transform/pda_standard.h"

void pda_add_standard_move(Pda *pda, int from, int letter, int pop, int to, Ints push) {
    Arena *arena = pda->arena;
    Ints read = letter == NONE ? (Ints){0} : ints_single(arena, letter);
    PUSH(arena, pda->moves,
         {.from = from, .read = read, .pop = ints_single(arena, pop), .to = to, .push = push});
}

/* Popping nothing is popping whatever is there and putting it back. */
static void add_step(Pda *out, int from, int letter, int pop, int to, Ints push) {
    if (pop != NONE) {
        pda_add_standard_move(out, from, letter, pop, to, push);
        return;
    }
    for (int top = 0; top < out->stack.list.count; top++)
        pda_add_standard_move(out, from, letter, top, to,
                              ints_concat(out->arena, push, ints_single(out->arena, top)));
}

static void add_in_steps(Pda *out, const Move *move) {
    int steps = int_max(1, int_max(move->read.count, move->pop.count));
    int from = move->from;
    for (int i = 0; i < steps; i++) {
        bool is_last = i == steps - 1;
        int to = is_last
                     ? move->to
                     : pda_fresh(out, &out->states, text_format(out->arena, "p%d", out->states.list.count));
        add_step(out, from, i < move->read.count ? move->read.items[i] : NONE,
                 i < move->pop.count ? move->pop.items[i] : NONE, to, is_last ? move->push : (Ints){0});
        from = to;
    }
}

Pda *pda_standardise(Arena *arena, const Pda *pda) {
    Pda *out = pda_with_names(arena, pda);
    out->start = pda_fresh(out, &out->states, pda->states.list.items[pda->start]);
    out->bottom = pda_fresh(out, &out->stack, "X0");
    Ints stack = pda->bottom == NONE ? (Ints){0} : ints_single(arena, pda->bottom);
    PUSH(arena, stack, out->bottom);
    pda_add_standard_move(out, out->start, NONE, out->bottom, pda->start, stack);
    EACH (move, pda->moves)
        add_in_steps(out, move);
    return out;
}

bool pda_is_standard(const Pda *pda) {
    EACH (move, pda->moves)
        if (move->read.count > 1 || move->pop.count != 1)
            return false;
    return pda->bottom != NONE;
}

/* Lets each state of `pda` move to a new one by popping the new bottom symbol. */
static int add_exit_on_bottom(Pda *out, const Pda *pda, const char *name) {
    int exit = pda_fresh(out, &out->states, name);
    for (int state = 0; state < pda->states.list.count; state++)
        pda_add_standard_move(out, state, NONE, out->bottom, exit, (Ints){0});
    return exit;
}

Pda *pda_to_empty_stack(Arena *arena, const Pda *pda, Acceptance acceptance) {
    Pda *out = pda_standardise(arena, pda);
    out->finals = (Ints){0};
    if (acceptance == ACCEPT_EMPTY) {
        add_exit_on_bottom(out, pda, "qe");
        return out;
    }
    int drain = pda_fresh(out, &out->states, "qe");
    for (int top = 0; top < out->stack.list.count; top++) {
        EACH (final, pda->finals)
            pda_add_standard_move(out, *final, NONE, top, drain, (Ints){0});
        pda_add_standard_move(out, drain, NONE, top, drain, (Ints){0});
    }
    return out;
}

Pda *pda_to_final_state(Arena *arena, const Pda *pda, Acceptance acceptance) {
    Pda *out = pda_standardise(arena, pda);
    if (acceptance == ACCEPT_EMPTY)
        out->finals = ints_single(arena, add_exit_on_bottom(out, pda, "qf"));
    return out;
}
