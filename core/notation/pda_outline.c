#include "core/notation/pda_outline.h"

#include "core/base/text.h"

#include <string.h>

/* The texts between the brackets and commas of a line. A quote opens only where a name starts. */
static Strings fields_of(Arena *arena, const char *text) {
    Strings fields = {0};
    while (*(text += strspn(text, "(){},= "))) {
        const char *start = text;
        while (*text && !strchr("(){},", *text)) {
            bool opens_quote = *text == '\'' && text[1] && (text == start || text[-1] == ' ');
            const char *closing = opens_quote ? strchr(text + 2, '\'') : NULL;
            text = closing ? closing + 1 : text + 1;
        }
        PUSH(arena, fields, text_copy(arena, start, (size_t)(text - start)));
    }
    return fields;
}

static void add_label(Arena *arena, PdaOutline *outline, Map *arcs, const char *const states[2],
                      const char *label) {
    int from = names_add(arena, &outline->states, states[0]);
    int ends[] = {from, names_add(arena, &outline->states, states[1])};
    int *arc = map_entry(arena, arcs, ends, sizeof ends);
    if (*arc == NONE) {
        *arc = outline->arcs.count;
        PUSH(arena, outline->arcs, {.from = ends[0], .to = ends[1]});
    }
    PUSH(arena, outline->arcs.items[*arc].labels, label);
}

static bool add_moves(Arena *arena, PdaOutline *outline, Map *arcs, Strings fields, bool has_stack) {
    int first = has_stack ? 3 : 2;
    int step = has_stack ? 2 : 1;
    if (fields.count <= first || (fields.count - first) % step != 0)
        return false;
    const char *const *field = fields.items;
    for (int i = first; i < fields.count; i += step)
        add_label(arena, outline, arcs, (const char *const[]){field[0], field[i]},
                  has_stack ? text_format(arena, "%s, %s / %s", field[1], field[2], field[i + 1]) : field[1]);
    return true;
}

PdaOutline pda_outline(Arena *arena, const char *plain) {
    PdaOutline outline = {0};
    if (!text_starts_with(plain, "start: "))
        return outline;
    Strings lines = text_split(arena, plain, "\n");
    Strings finals = {0};
    Map arcs = {0};
    bool has_stack = false;
    EACH (line, lines) {
        if (text_starts_with(*line, "start: "))
            names_add(arena, &outline.states, *line + strlen("start: "));
        else if (text_starts_with(*line, "stack: "))
            has_stack = true;
        else if (text_starts_with(*line, "final: "))
            finals = fields_of(arena, *line + strlen("final: "));
        else if (!text_starts_with(*line, "δ(") ||
                 !add_moves(arena, &outline, &arcs, fields_of(arena, *line + strlen("δ")), has_stack))
            return (PdaOutline){0};
    }
    EACH (final, finals)
        if (!text_equal(*final, "∅"))
            PUSH(arena, outline.finals, names_add(arena, &outline.states, *final));
    return outline.arcs.count > 0 ? outline : (PdaOutline){0};
}
