#include "core/mistake/edit.h"

Edit edit_copy(Arena *arena, const Edit *edit) {
    Edit copy = *edit;
    Ints *strings[] = {&copy.rule.body, &copy.move.read, &copy.move.pop, &copy.move.push};
    for (int i = 0; i < COUNT_OF(strings); i++)
        *strings[i] = ints_concat(arena, *strings[i], (Ints){0});
    return copy;
}

/* The edit that drops or changes a rule or move, or NULL. */
static const Edit *edit_at(Edits edits, int index) {
    EACH (edit, edits)
        if ((edit->kind == EDIT_DROP || edit->kind == EDIT_CHANGE) && edit->index == index)
            return edit;
    return NULL;
}

static Grammar *grammar_edited(Arena *arena, const Grammar *g, Edits edits, Ints order) {
    Grammar *out = grammar_with_symbols(arena, g);
    for (int i = 0; i < g->rules.count; i++) {
        int index = order.count > 0 ? order.items[i] : i;
        const Edit *edit = edit_at(edits, index);
        const Rule *rule = edit ? &edit->rule : &g->rules.items[index];
        if (!edit || edit->kind == EDIT_CHANGE)
            grammar_add_rule(out, rule->head, rule->body, g->rules.items[index].at);
    }
    EACH (edit, edits) {
        if (edit->kind == EDIT_ADD)
            grammar_add_rule(out, edit->rule.head, edit->rule.body, NOWHERE);
        else if (edit->kind == EDIT_START)
            out->start = edit->index;
    }
    return out;
}

static Ints finals_edited(Arena *arena, Ints finals, const Edit *edit) {
    Ints out = edit->index == NONE ? (Ints){0} : ints_single(arena, edit->index);
    EACH (final, finals)
        if (*final != edit->former)
            PUSH(arena, out, *final);
    ints_sort_unique(&out);
    return out;
}

static Pda *pda_edited(Arena *arena, const Pda *pda, Edits edits, Ints order) {
    Pda *out = pda_with_names(arena, pda);
    out->is_finite = pda->is_finite;
    for (int i = 0; i < pda->moves.count; i++) {
        int index = order.count > 0 ? order.items[i] : i;
        const Edit *edit = edit_at(edits, index);
        if (!edit || edit->kind == EDIT_CHANGE)
            PUSH(arena, out->moves, edit ? edit->move : pda->moves.items[index]);
    }
    EACH (edit, edits) {
        if (edit->kind == EDIT_ADD)
            PUSH(arena, out->moves, edit->move);
        else if (edit->kind == EDIT_START)
            out->start = edit->index;
        else if (edit->kind == EDIT_FINAL)
            out->finals = finals_edited(arena, out->finals, edit);
    }
    return out;
}

Device device_edited(Arena *arena, Device device, Edits edits, Ints order) {
    return device.grammar ? (Device){.grammar = grammar_edited(arena, device.grammar, edits, order)}
                          : (Device){.pda = pda_edited(arena, device.pda, edits, order)};
}

/* Sets the string to `from` with `dropped` symbols at `place` left out, and `added` there unless it
 * is NONE. */
static void splice(Slips *s, int place, int dropped, int added) {
    s->string.count = 0;
    for (int i = 0; i < place; i++)
        s->string.items[s->string.count++] = s->from.items[i];
    if (added != NONE)
        s->string.items[s->string.count++] = added;
    for (int i = place + dropped; i < s->from.count; i++)
        s->string.items[s->string.count++] = s->from.items[i];
}

/* Makes the slip with this number; false if it changes nothing, or gives what an earlier one gave. */
static bool make_slip(Slips *s, int step) {
    const int *old = s->from.items;
    int length = s->from.count;
    int width = s->symbols.count;
    if (step < length * width) {
        splice(s, step / width, 1, s->symbols.items[step % width]);
        return old[step / width] != s->symbols.items[step % width];
    }
    step -= length * width;
    if (step < length) {
        splice(s, step, 1, NONE);
        return step == 0 || old[step - 1] != old[step];
    }
    step -= length;
    if (step < (length + 1) * width) {
        splice(s, step / width, 0, s->symbols.items[step % width]);
        return step < width || old[step / width - 1] != s->symbols.items[step % width];
    }
    step -= (length + 1) * width;
    splice(s, step, 1, old[step + 1]);
    s->string.items[step + 1] = old[step];
    return old[step] != old[step + 1];
}

bool slips_next(Slips *s) {
    int length = s->from.count;
    int steps = (2 * length + 1) * s->symbols.count + length + int_max(length - 1, 0);
    while (s->step < steps)
        if (make_slip(s, s->step++))
            return true;
    return false;
}
