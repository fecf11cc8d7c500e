/* The complement of a deterministic PDA (Hopcroft and Ullman, 1979, section 10.2). The PDA is first made to
 * read every word to its end: dead ends and endless ε-loops go to a state that rejects. Then each state gets
 * three copies, to remember whether a final state was passed since the last letter. */
#include "core/transform/determinism.h"

#include "core/transform/pda_standard.h"

/* What ε-moves alone make of a state with one symbol on the stack: a state, once they pop it, or these. */
enum { FATE_UNKNOWN = -1, FATE_PENDING = -2, FATE_STOPS = -3, FATE_LOOPS = -4 };

/* Bounds the recursion, which is as deep as there are pairs of a state and a stack symbol. */
enum { MOST_PLACES = 20000 };

typedef enum { COPY_NOT_SEEN, COPY_SEEN, COPY_ACCEPTS, COPY_COUNT } Copy;

typedef struct {
    Arena *arena;
    const Pda *pda;
    int symbols;
    const Move **epsilon_moves; /* for each place: a state and the symbol on top */
    int *fates;
} Loops;

static Loops loops_create(Arena *arena, const Pda *pda) {
    int places = pda->states.list.count * pda->stack.list.count;
    Loops l = {arena, pda, pda->stack.list.count, NEW_ARRAY(arena, const Move *, places),
               ints_filled(arena, places, FATE_UNKNOWN)};
    EACH (move, pda->moves)
        if (move->read.count == 0)
            l.epsilon_moves[move->from * l.symbols + move->pop.items[0]] = move;
    return l;
}

static int fate_of(Loops *l, int place) {
    const Move *move = l->epsilon_moves[place];
    if (!move || l->fates[place] != FATE_UNKNOWN)
        return !move ? FATE_STOPS : l->fates[place] == FATE_PENDING ? FATE_LOOPS : l->fates[place];
    l->fates[place] = FATE_PENDING;
    int state = move->to;
    for (int i = 0; i < move->push.count && state >= 0; i++)
        state = fate_of(l, state * l->symbols + move->push.items[i]);
    return l->fates[place] = state;
}

static bool loop_passes_final(Loops *l, int place) {
    Ints places = ints_single(l->arena, place);
    for (int next = 0; next < places.count; next++) {
        const Move *move = l->epsilon_moves[places.items[next]];
        for (int i = 0, state = move ? move->to : FATE_STOPS; move && state >= 0; i++) {
            if (pda_is_final(l->pda, state))
                return true;
            if (i == move->push.count)
                break;
            ints_add(l->arena, &places, state * l->symbols + move->push.items[i]);
            state = fate_of(l, state * l->symbols + move->push.items[i]);
        }
    }
    return false;
}

static bool reads(const Pda *pda, int state, int top, int letter) {
    EACH (move, pda->moves)
        if (move->from == state && move->pop.items[0] == top && move->read.count > 0 &&
            move->read.items[0] == letter)
            return true;
    return false;
}

static const Pda *reading_every_word(Arena *arena, const Pda *pda, Alphabet alphabet) {
    Loops loops = loops_create(arena, pda);
    Pda *out = pda_with_names(arena, pda);
    int dead = pda_fresh(out, &out->states, "d");
    int last_final =
        pda_fresh(out, &out->states, "f"); /* on the way to `dead`, from a loop that passes a final state */
    PUSH(arena, out->finals, last_final);
    EACH (move, pda->moves) {
        int place = move->from * loops.symbols + move->pop.items[0];
        if (move->read.count == 0 && fate_of(&loops, place) == FATE_LOOPS)
            pda_add_standard_move(out, move->from, NONE, move->pop.items[0],
                                  loop_passes_final(&loops, place) ? last_final : dead, move->pop);
        else
            PUSH(arena, out->moves, *move);
    }
    for (int place = 0; place < out->states.list.count * loops.symbols; place++) {
        int state = place / loops.symbols;
        int top = place % loops.symbols;
        if (state < dead && loops.epsilon_moves[place])
            continue;
        EACH (name, alphabet) {
            int letter = names_add(arena, &out->inputs, *name);
            if (!reads(pda, state, top, letter))
                pda_add_standard_move(out, state, letter, top, dead, ints_single(arena, top));
        }
    }
    return out;
}

typedef struct {
    const Pda *total;
    Pda *out;
    int *state_of; /* for each state and copy; NONE until it is reached */
    Ints queue;
} Copies;

static int copy_of(Copies *c, int state, Copy copy) {
    int *made = &c->state_of[state * COPY_COUNT + (int)copy];
    if (*made == NONE) {
        *made =
            pda_fresh(c->out, &c->out->states,
                      text_format(c->out->arena, "%s%c", c->total->states.list.items[state], "nsa"[copy]));
        PUSH(c->out->arena, c->queue, state * COPY_COUNT + (int)copy);
        if (copy == COPY_ACCEPTS)
            PUSH(c->out->arena, c->out->finals, *made);
    }
    return *made;
}

static void add_moves(Copies *c, int state, Copy copy) {
    int from = copy_of(c, state, copy);
    Ints offered = {0};
    EACH (move, c->total->moves) {
        if (move->from != state)
            continue;
        bool is_epsilon = move->read.count == 0;
        bool has_seen = pda_is_final(c->total, move->to) || (is_epsilon && copy == COPY_SEEN);
        if (copy == (is_epsilon ? COPY_ACCEPTS : COPY_NOT_SEEN)) {
            if (!is_epsilon && ints_add(c->out->arena, &offered, move->pop.items[0]))
                pda_add_standard_move(c->out, from, NONE, move->pop.items[0], copy_of(c, state, COPY_ACCEPTS),
                                      move->pop);
        } else {
            pda_add_standard_move(c->out, from, is_epsilon ? NONE : move->read.items[0], move->pop.items[0],
                                  copy_of(c, move->to, has_seen ? COPY_SEEN : COPY_NOT_SEEN), move->push);
        }
    }
}

Pda *pda_complement(Arena *arena, const Pda *pda, Acceptance acceptance, Alphabet alphabet) {
    const Pda *standard = pda_to_final_state(arena, pda, acceptance);
    if (alphabet.count == 0 || standard->states.list.count * standard->stack.list.count > MOST_PLACES ||
        first_clash(standard) != NONE)
        return NULL;
    Copies c = {.total = reading_every_word(arena, standard, alphabet)};
    c.state_of = ints_filled(arena, c.total->states.list.count * COPY_COUNT, NONE);
    c.out = pda_with_names(arena, c.total);
    c.out->states = (Names){0};
    c.out->finals = (Ints){0};
    c.out->start = copy_of(&c, c.total->start, COPY_NOT_SEEN);
    for (int next = 0; next < c.queue.count; next++)
        add_moves(&c, c.queue.items[next] / COPY_COUNT, (Copy)(c.queue.items[next] % COPY_COUNT));
    return c.out;
}
