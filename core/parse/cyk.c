#include "core/parse/cyk.h"

CykTable cyk_blank(Arena *arena, const Grammar *g, int length) {
    return (CykTable){.length = length, .cells = bitsets_create(arena, length * length, g->symbols.count)};
}

void cyk_fill_cell(const Grammar *g, Form input, CykTable table, int start, int length, Bitset cell) {
    EACH (rule, g->rules) {
        const Symbol *body = rule->body.items;
        bool derives = length == 1 && rule->body.count == 1 && body[0] == input.items[start];
        for (int split = 1; split < length && rule->body.count == 2 && !derives; split++)
            derives = bitset_has(cyk_cell(table, start, split), body[0]) &&
                      bitset_has(cyk_cell(table, start + split, length - split), body[1]);
        if (derives)
            bitset_add(cell, rule->head);
    }
}

CykTable cyk_table(Arena *arena, const Grammar *g, Word word) {
    Form input = grammar_spell(arena, g, word);
    CykTable table = cyk_blank(arena, g, input.count);
    for (int length = 1; length <= input.count; length++)
        for (int start = 0; start + length <= input.count; start++)
            cyk_fill_cell(g, input, table, start, length, cyk_cell(table, start, length));
    return table;
}

bool cyk_accepts(const Grammar *g, Word word) {
    if (word.count == 0)
        return grammar_find_rule(g, g->start, (Form){0}) != NONE;
    Arena *scratch = arena_create();
    bool accepted = bitset_has(cyk_cell(cyk_table(scratch, g, word), 0, word.count), g->start);
    arena_destroy(scratch);
    return accepted;
}
