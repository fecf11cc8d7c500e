#include "core/parse/tree_layout.h"

enum { MOST_NODES = 400, MOST_COLUMNS = 160, GAP = 1 };

static bool same_node(const TreeNode *a, const TreeNode *b) {
    return a->is_variable == b->is_variable && text_equal(a->label, b->label);
}

int trees_fork(ParseTree a, ParseTree b) {
    for (int node = 0; node < int_min(a.count, b.count); node++) {
        Ints ours = a.items[node].children;
        Ints theirs = b.items[node].children;
        if (ours.count != theirs.count)
            return node;
        for (int i = 0; i < ours.count; i++)
            if (!same_node(&a.items[ours.items[i]], &b.items[theirs.items[i]]))
                return node;
    }
    return NONE;
}

static ParseTree as_shown(Arena *arena, ParseTree tree, int fork) {
    ParseTree shown = {0};
    int *numbers = NEW_ARRAY(arena, int, tree.count);
    for (int i = 0; i < tree.count; i++) {
        const TreeNode *node = &tree.items[i];
        numbers[i] =
            tree_add(arena, &shown, node->parent == NONE ? NONE : numbers[node->parent],
                     i == fork ? text_format(arena, "«%s»", node->label) : node->label, node->is_variable);
        if (node->is_variable && node->children.count == 0)
            tree_add(arena, &shown, numbers[i], "ε", false);
    }
    return shown;
}

/* Places the children within their parent's box, counting from its left edge. */
static void measure(const TreeNode *node, TreeBox *box, TreeBox *boxes) {
    int below = -GAP;
    EACH (child, node->children)
        below += boxes[*child].width + GAP;
    box->width = int_max(utf8_length(node->label), below);
    box->stem = (box->width - 1) / 2;
    int left = (box->width - below) / 2;
    EACH (child, node->children) {
        boxes[*child].left = left;
        left += boxes[*child].width + GAP;
    }
    if (node->children.count > 0) {
        const TreeBox *before = &boxes[node->children.items[(node->children.count - 1) / 2]];
        const TreeBox *after = &boxes[node->children.items[node->children.count / 2]];
        box->stem = (before->left + before->stem + after->left + after->stem) / 2;
    }
}

TreeLayout tree_lay_out(Arena *arena, ParseTree tree, int fork) {
    if (tree.count == 0 || tree.count > MOST_NODES)
        return (TreeLayout){0};
    ParseTree shown = as_shown(arena, tree, fork);
    TreeBox *boxes = NEW_ARRAY(arena, TreeBox, shown.count);
    for (int i = shown.count - 1; i >= 0; i--)
        measure(&shown.items[i], &boxes[i], boxes);
    TreeLayout layout = {.tree = shown, .boxes = boxes, .width = boxes[0].width, .height = 1};
    for (int i = 1; i < shown.count; i++) {
        const TreeBox *above = &boxes[shown.items[i].parent];
        boxes[i].level = above->level + 1;
        boxes[i].left += above->left;
        boxes[i].stem += boxes[i].left;
        layout.height = int_max(layout.height, boxes[i].level + 1);
    }
    return layout.width <= MOST_COLUMNS ? layout : (TreeLayout){0};
}
