/* A small change to a grammar or an automaton. */
#pragma once

#include "core/model/device.h"

typedef enum {
    EDIT_ADD,    /* `rule` or `move` */
    EDIT_DROP,   /* the rule or move `index` */
    EDIT_CHANGE, /* that one into `rule` or `move` */
    EDIT_START,  /* at the symbol or state `index` */
    EDIT_FINAL,  /* make the state `index` final, and `former` no longer so; either may be NONE */
} EditKind;

typedef struct {
    EditKind kind;
    int index;
    int former;
    Rule rule;
    Move move;
} Edit;

/* The numbers in all of them are those of the device before any was made. */
typedef ARRAY(Edit) Edits;

Edit edit_copy(Arena *arena, const Edit *edit);

/* The device with the edits made. Its rules or moves come in the `order` of their old numbers, or as they
 * were if that is empty, and then those that are added. */
Device device_edited(Arena *arena, Device device, Edits edits, Ints order);

static inline Edits edits_of_one(Edit *edit) {
    return (Edits){.items = edit, .count = 1};
}

/* Steps through the strings that are one slip from `from`: a symbol changed, dropped or added, or two
 * neighbours swapped. Start one with its first three fields; `string` needs room for one more symbol. */
typedef struct {
    Ints from;
    Ints symbols; /* those that may be written */
    Ints string;
    int step;
} Slips;

/* Leaves the next in `string`; false if there is none. */
bool slips_next(Slips *slips);
