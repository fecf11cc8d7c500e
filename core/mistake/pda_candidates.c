/* If a new move brings in a missing word, then at its first use it applies where the old moves have led. */
#include "core/mistake/candidates.h"

/* Pushes are written from nothing as long as there are only so many ways to end a move with one. */
enum { LONGEST_PUSH = 4, SURELY_PUSHED = 2, MOST_ENDINGS = 800 };

typedef enum { PART_FROM, PART_READ, PART_POP, PART_TO, PART_PUSH } Part;

typedef struct {
    Sieve *sieve;
    const Pda *pda;
    Ints stack; /* every stack symbol */
    int index;  /* of the move that is being replaced, or NONE */
    int missed;
    Situations situations[MOST_MISSED]; /* on each missed word */
} Editor;

static bool open_gap(Editor *e, int index) {
    Sieve *sieve = e->sieve;
    Missed missed;
    if (!sieve_open_gap(sieve, index, &missed))
        return false;
    e->index = index;
    e->missed = missed.count;
    for (int i = 0; i < missed.count; i++) {
        draft_accepts(sieve->draft, missed.words[i], &sieve->budget);
        e->situations[i] = stack_graph_situations(sieve->arena, sieve->draft->graph);
    }
    return true;
}

static bool applies_in(const Move *move, Situations situations) {
    EACH (at, situations)
        if (at->state == move->from && (move->pop.count == 0 || move->pop.items[0] == at->top) &&
            (move->read.count == 0 || move->read.items[0] == at->letter))
            return true;
    return false;
}

static bool could_help(Editor *e, const Move *move) {
    for (int i = 0; i < e->missed; i++)
        if (!budget_spend(&e->sieve->budget, e->situations[i].count) || !applies_in(move, e->situations[i]))
            return false;
    return budget_spend(&e->sieve->budget, 4) && !sieve_is_done(e->sieve);
}

static void try_move(Editor *e, Move move) {
    if (could_help(e, &move))
        sieve_try(
            e->sieve,
            &(Edit){.kind = e->index == NONE ? EDIT_ADD : EDIT_CHANGE, .index = e->index, .move = move});
}

/* Steps to the next string of stack symbols of the same length; false after the last. */
static bool next_push(const Editor *e, Ints push) {
    for (int i = push.count - 1; i >= 0; i--) {
        push.items[i] = (push.items[i] + 1) % e->stack.count;
        if (push.items[i] != 0)
            return true;
    }
    return false;
}

static void try_pushes(Editor *e, Move move, int length) {
    int push[LONGEST_PUSH] = {0};
    move.push = (Ints){.items = push, .count = length};
    for (bool more = length == 0 || e->stack.count > 0; more && !sieve_is_done(e->sieve);
         more = next_push(e, move.push))
        try_move(e, move);
}

static void try_parts(Editor *e, Move move, Part first, int slips);

/* After a slip in one part, any other is in a later part, or in the same push. */
static void go_on(Editor *e, Move move, Part part, int slips) {
    if (slips == 1)
        try_move(e, move);
    else
        try_parts(e, move, part == PART_PUSH ? part : part + 1, slips - 1);
}

static void try_states(Editor *e, Move move, Part part, int slips) {
    int *state = part == PART_FROM ? &move.from : &move.to;
    int old = *state;
    for (*state = 0; *state < e->pda->states.list.count && !sieve_is_done(e->sieve); ++*state)
        if (*state != old)
            go_on(e, move, part, slips);
}

static void try_strings(Editor *e, Move move, Part part, int slips) {
    Ints *string = part == PART_READ ? &move.read : part == PART_POP ? &move.pop : &move.push;
    Slips others = {.from = *string,
                    .symbols = part == PART_READ ? e->sieve->letters : e->stack,
                    .string = {.items = NEW_ARRAY(e->sieve->arena, int, string->count + 1)}};
    int longest = part == PART_PUSH ? string->count + 1 : int_max(string->count, 1);
    while (!sieve_is_done(e->sieve) && slips_next(&others)) {
        *string = others.string;
        if (string->count <= longest)
            go_on(e, move, part, slips);
    }
    for (int length = 0; length <= SURELY_PUSHED && part == PART_PUSH && slips == 1; length++)
        try_pushes(e, move, length);
}

/* What a move does is mended in preference to when it applies, which keeps to the student's plan. */
static void try_parts(Editor *e, Move move, Part first, int slips) {
    for (int part = could_help(e, &move) ? PART_PUSH : PART_POP; part >= (int)first; part--)
        (part == PART_FROM || part == PART_TO ? try_states : try_strings)(e, move, (Part)part, slips);
}

/* The ways for a move to apply on the first missed word. It ignores the stack only if some old move does. */
static Situations openings(Editor *e) {
    bool may_ignore_stack = e->pda->bottom == NONE;
    EACH (move, e->pda->moves)
        may_ignore_stack |= move->pop.count == 0;
    Situations found = {0};
    Map seen = {0};
    for (int way = 0; way < (may_ignore_stack ? 4 : 2); way++) {
        EACH (at, e->situations[0]) {
            Situation opening = {at->state, way & 2 ? NONE : at->top, way & 1 ? NONE : at->letter};
            int *entry = map_entry(e->sieve->arena, &seen, &opening, sizeof opening);
            if (*entry == NONE && (opening.top != NONE || may_ignore_stack))
                PUSH(e->sieve->arena, found, opening);
            *entry = 0;
        }
    }
    return found;
}

static void try_additions(Editor *e) {
    Situations starts = openings(e);
    int states = e->pda->states.list.count;
    int64_t endings = states;
    for (int length = 0; length <= LONGEST_PUSH && (length <= SURELY_PUSHED || endings <= MOST_ENDINGS);
         length++) {
        for (Situation *at = starts.items; at && at < starts.items + starts.count; at++) {
            Move move = {.from = at->state,
                         .read = {.items = &at->letter, .count = at->letter != NONE},
                         .pop = {.items = &at->top, .count = at->top != NONE}};
            for (; move.to < states && could_help(e, &move); move.to++)
                try_pushes(e, move, length);
        }
        endings *= e->stack.count;
    }
}

static void try_finals(Sieve *sieve, const Pda *pda) {
    Ints formers = ints_concat(sieve->arena, ints_single(sieve->arena, NONE), pda->finals);
    for (int state = NONE; state < pda->states.list.count; state++)
        EACH (former, formers)
            if (state == NONE ? *former != NONE : !pda_is_final(pda, state))
                sieve_try(sieve, &(Edit){.kind = EDIT_FINAL, .index = state, .former = *former});
}

void sift_pda_edits(Sieve *sieve, Reach reach) {
    const Pda *pda = sieve->draft->device.pda;
    Editor e = {.sieve = sieve, .pda = pda};
    for (int symbol = 0; symbol < pda->stack.list.count; symbol++)
        PUSH(sieve->arena, e.stack, symbol);

    if (reach == ONE_SLIP && sieve->draft->acceptance == ACCEPT_FINAL)
        try_finals(sieve, pda);
    for (int state = 0; state < pda->states.list.count && reach == ONE_SLIP; state++)
        if (state != pda->start)
            sieve_try(sieve, &(Edit){.kind = EDIT_START, .index = state});
    for (int index = 0; index < pda->moves.count && reach == ONE_SLIP; index++)
        if (index != sieve->settled)
            sieve_try(sieve, &(Edit){.kind = EDIT_DROP, .index = index});
    for (int index = 0; index < pda->moves.count; index++)
        if (open_gap(&e, index))
            try_parts(&e, pda->moves.items[index], PART_FROM, reach == ONE_SLIP ? 1 : 2);
    if (reach == ONE_SLIP && open_gap(&e, NONE) && e.missed > 0)
        try_additions(&e);
}
