#include "core/parse/tree_text.h"

#include <string.h>

static const char LABEL_ENDS[] = " []";

static void write_label(Buffer *out, const char *label) {
    if (*label && *label != '\'' && !strpbrk(label, LABEL_ENDS) && !text_equal(label, "ε")) {
        buffer_add(out, label);
        return;
    }
    buffer_add(out, "'");
    for (const char *c = label; *c; c++) {
        buffer_add_bytes(out, c, 1);
        buffer_add(out, *c == '\'' ? "'" : "");
    }
    buffer_add(out, "'");
}

const char *tree_write(Arena *arena, ParseTree tree) {
    Buffer out = {.arena = arena};
    for (int i = 0; i < tree.count; i++) {
        const TreeNode *node = &tree.items[i];
        buffer_add(&out, i > 0 ? " " : "");
        buffer_add(&out, node->is_variable ? "[" : "");
        write_label(&out, node->label);
        if (node->children.count > 0)
            continue;
        buffer_add(&out, node->is_variable ? " ε]" : "");
        int still_open = i + 1 < tree.count ? tree.items[i + 1].parent : NONE;
        for (int above = node->parent; above != still_open; above = tree.items[above].parent)
            buffer_add(&out, "]");
    }
    return buffer_text(&out);
}

/* Steps past a label; NULL if there is none. */
static const char *read_label(Arena *arena, const char **text) {
    if (**text != '\'') {
        size_t size = strcspn(*text, LABEL_ENDS);
        *text += size;
        return size > 0 ? text_copy(arena, *text - size, size) : NULL;
    }
    Buffer label = {.arena = arena};
    for (++*text; **text; ++*text) {
        if (**text == '\'' && *++*text != '\'')
            return buffer_text(&label);
        buffer_add_bytes(&label, *text, 1);
    }
    return NULL;
}

ParseTree tree_read(Arena *arena, const char *text) {
    ParseTree tree = {0};
    int open = NONE;
    do {
        text += text_starts_with(text, " ε]") ? strlen(" ε") : strspn(text, " ");
        if (*text == ']' && open != NONE) {
            open = tree.items[open].parent;
            text++;
            continue;
        }
        bool is_variable = *text == '[';
        text += is_variable;
        const char *label = read_label(arena, &text);
        if (!label || (open == NONE && !is_variable))
            return (ParseTree){0};
        int node = tree_add(arena, &tree, open, label, is_variable);
        open = is_variable ? node : open;
    } while (open != NONE);
    return *text ? (ParseTree){0} : tree;
}
