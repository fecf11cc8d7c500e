#include "core/model/pda.h"

Pda *pda_create(Arena *arena) {
    Pda *pda = NEW(arena, Pda);
    pda->arena = arena;
    pda->start = NONE;
    pda->bottom = NONE;
    return pda;
}

static Names copy_names(Arena *arena, const Names *names) {
    Names copy = {0};
    EACH (name, names->list)
        names_add(arena, &copy, *name);
    return copy;
}

Pda *pda_with_names(Arena *arena, const Pda *pda) {
    Pda *bare = pda_create(arena);
    bare->states = copy_names(arena, &pda->states);
    bare->inputs = copy_names(arena, &pda->inputs);
    bare->stack = copy_names(arena, &pda->stack);
    bare->start = pda->start;
    bare->bottom = pda->bottom;
    bare->finals = ints_concat(arena, pda->finals, (Ints){0});
    return bare;
}

int pda_fresh(Pda *pda, Names *names, const char *name) {
    while (names_find(names, name) != NONE)
        name = text_format(pda->arena, "%s'", name);
    return names_add(pda->arena, names, name);
}

bool pda_is_final(const Pda *pda, int state) {
    return ints_find(pda->finals, state) != NONE;
}

Alphabet pda_alphabet(Arena *arena, const Pda *pda) {
    return alphabet_of(arena, pda->inputs.list);
}

Acceptance pda_acceptance(const Pda *pda, Acceptance stated) {
    if (pda->is_finite)
        return ACCEPT_FINAL;
    if (stated != ACCEPT_EITHER)
        return stated;
    return pda->finals.count > 0 ? ACCEPT_FINAL : ACCEPT_EMPTY;
}
