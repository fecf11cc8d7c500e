#include "core/mistake/draft.h"

Draft *draft_create(Arena *arena, Device device, Acceptance acceptance) {
    Draft *draft = NEW(arena, Draft);
    *draft = (Draft){.device = device, .acceptance = acceptance, .patched = NONE};
    int size = device_size(device);
    if (device.grammar) {
        draft->rules = NEW_ARRAY(arena, Rule, size + 1);
        for (int i = 0; i < size; i++)
            draft->rules[i] = device.grammar->rules.items[i];
        draft->chart = span_chart_create(arena, device.grammar->symbols.count, LONGEST_SPANNED);
    } else {
        draft->pda = *device.pda;
        draft->pda.moves.items = NEW_ARRAY(arena, Move, size + 1);
        for (int i = 0; i < size; i++)
            draft->pda.moves.items[i] = device.pda->moves.items[i];
        draft->pda.finals.items = NEW_ARRAY(arena, int, device.pda->finals.count + 1);
        draft->graph = stack_graph_create(arena);
    }
    draft_set(draft, NULL);
    return draft;
}

static void set_in_grammar(Draft *d, const Edit *edit, int patched) {
    const Grammar *g = d->device.grammar;
    if (d->patched != NONE && d->patched < g->rules.count)
        d->rules[d->patched] = g->rules.items[d->patched];
    if (edit && patched != NONE)
        d->rules[patched] = edit->kind == EDIT_DROP ? (Rule){.head = NONE} : edit->rule;
    d->rule_count = int_max(g->rules.count, patched + 1);
    d->start = edit && edit->kind == EDIT_START ? edit->index : g->start;
}

static void set_in_pda(Draft *d, const Edit *edit, int patched) {
    const Pda *pda = d->device.pda;
    if (d->patched != NONE && d->patched < pda->moves.count)
        d->pda.moves.items[d->patched] = pda->moves.items[d->patched];
    if (edit && patched != NONE)
        d->pda.moves.items[patched] = edit->kind == EDIT_DROP ? (Move){.from = NONE} : edit->move;
    d->pda.moves.count = int_max(pda->moves.count, patched + 1);
    d->pda.start = edit && edit->kind == EDIT_START ? edit->index : pda->start;
    bool edits_finals = edit && edit->kind == EDIT_FINAL;
    Ints *finals = &d->pda.finals;
    finals->count = 0;
    EACH (final, pda->finals)
        if (!edits_finals || *final != edit->former)
            finals->items[finals->count++] = *final;
    if (edits_finals && edit->index != NONE)
        finals->items[finals->count++] = edit->index;
}

void draft_set(Draft *draft, const Edit *edit) {
    int patched = !edit || edit->kind == EDIT_START || edit->kind == EDIT_FINAL ? NONE
                  : edit->kind == EDIT_ADD                                      ? device_size(draft->device)
                                                                                : edit->index;
    (draft->device.grammar ? set_in_grammar : set_in_pda)(draft, edit, patched);
    draft->patched = patched;
}

bool draft_accepts(Draft *draft, Ints word, Budget *budget) {
    if (draft->device.pda)
        return stack_graph_accepts(draft->graph, &draft->pda, draft->acceptance, word, budget);
    span_chart_fill(&draft->chart, draft_rules(draft, NONE), word, budget);
    return span_is_whole(&draft->chart, draft->start);
}
