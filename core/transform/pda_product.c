#include "core/transform/pda_product.h"

#include "core/transform/pda_standard.h"

typedef struct {
    int own;
    int other;
} StatePair;

typedef struct {
    const Pda *pda;
    const Pda *automaton;
    Pda *out;
    ARRAY(StatePair) pairs; /* for each state of `out` */
    Map index;
} Product;

static int state_for(Product *p, StatePair pair) {
    Arena *arena = p->out->arena;
    int *state = map_entry(arena, &p->index, &pair, sizeof pair);
    if (*state == NONE) {
        *state = pda_fresh(p->out, &p->out->states,
                           text_format(arena, "%s%s", p->pda->states.list.items[pair.own],
                                       p->automaton->states.list.items[pair.other]));
        PUSH(arena, p->pairs, pair);
        if (pda_is_final(p->pda, pair.own) && pda_is_final(p->automaton, pair.other))
            PUSH(arena, p->out->finals, *state);
    }
    return *state;
}

/* The same automaton with no move that reads more than a letter. */
static const Pda *letter_by_letter(Arena *arena, const Pda *automaton) {
    Pda *out = pda_with_names(arena, automaton);
    EACH (move, automaton->moves) {
        int from = move->from;
        for (int i = 0; i < int_max(move->read.count, 1); i++) {
            int to = i + 1 >= move->read.count
                         ? move->to
                         : pda_fresh(out, &out->states, text_format(arena, "r%d", out->states.list.count));
            PUSH(arena, out->moves,
                 {.from = from,
                  .read = ints_slice(move->read, i, int_min(i + 1, move->read.count)),
                  .to = to});
            from = to;
        }
    }
    return out;
}

static void add_moves(Product *p, int state) {
    Arena *arena = p->out->arena;
    StatePair pair = p->pairs.items[state];
    EACH (move, p->pda->moves) {
        Move joint = {.from = state, .read = move->read, .pop = move->pop, .push = move->push};
        if (move->from == pair.own && move->read.count == 0) {
            joint.to = state_for(p, (StatePair){move->to, pair.other});
            PUSH(arena, p->out->moves, joint);
        }
        for (int i = 0; move->from == pair.own && move->read.count > 0 && i < p->automaton->moves.count;
             i++) {
            const Move *step = &p->automaton->moves.items[i];
            if (step->from != pair.other || step->read.count == 0 ||
                !text_equal(p->automaton->inputs.list.items[step->read.items[0]],
                            p->pda->inputs.list.items[move->read.items[0]]))
                continue;
            joint.to = state_for(p, (StatePair){move->to, step->to});
            PUSH(arena, p->out->moves, joint);
        }
    }
    EACH (step, p->automaton->moves)
        if (step->from == pair.other && step->read.count == 0)
            PUSH(arena, p->out->moves, {.from = state, .to = state_for(p, (StatePair){pair.own, step->to})});
}

Pda *pda_product(Arena *arena, const Pda *pda, const Pda *automaton) {
    Product p = {.pda = pda_is_standard(pda) ? pda : pda_standardise(arena, pda),
                 .automaton = letter_by_letter(arena, automaton)};
    p.out = pda_with_names(arena, p.pda);
    p.out->states = (Names){0};
    p.out->finals = (Ints){0};
    p.out->start = state_for(&p, (StatePair){p.pda->start, automaton->start});
    for (int state = 0; state < p.pairs.count; state++)
        add_moves(&p, state);
    return p.out;
}
