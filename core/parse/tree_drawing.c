#include "core/parse/tree_drawing.h"

#include "core/parse/tree_text.h"

enum { MOST_NODES = 400, MOST_COLUMNS = 160, COLUMNS_OF_PAGE = 76, GAP = 1, GAP_BETWEEN_TREES = 6 };

/* A subtree has the columns from `left` on to itself. */
typedef struct {
    int left;
    int width;
    int stem; /* the column at which lines meet its root */
    int row;
} Box;

typedef struct {
    ParseTree tree; /* with a leaf for each ε, and the fork marked */
    Box *boxes;
} Layout;

/* Each row is written from left to right. */
typedef struct {
    Buffer text;
    int columns;
} Row;

typedef struct {
    Arena *arena;
    ARRAY(Row) rows;
} Canvas;

static bool same_node(const TreeNode *a, const TreeNode *b) {
    return a->is_variable == b->is_variable && text_equal(a->label, b->label);
}

static int find_fork(ParseTree a, ParseTree b) {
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
static void measure(const TreeNode *node, Box *box, Box *boxes) {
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
        const Box *before = &boxes[node->children.items[(node->children.count - 1) / 2]];
        const Box *after = &boxes[node->children.items[node->children.count / 2]];
        box->stem = (before->left + before->stem + after->left + after->stem) / 2;
    }
}

static Layout lay_out(Arena *arena, ParseTree tree, int fork) {
    Layout layout = {.tree = as_shown(arena, tree, fork)};
    layout.boxes = NEW_ARRAY(arena, Box, layout.tree.count);
    for (int i = layout.tree.count - 1; i >= 0; i--)
        measure(&layout.tree.items[i], &layout.boxes[i], layout.boxes);
    return layout;
}

static void put(Canvas *canvas, int row, int column, const char *text) {
    while (canvas->rows.count <= row)
        PUSH(canvas->arena, canvas->rows, {.text = {.arena = canvas->arena}});
    Row *own = &canvas->rows.items[row];
    for (; own->columns < column; own->columns++)
        buffer_add(&own->text, " ");
    buffer_add(&own->text, text);
    own->columns += utf8_length(text);
}

static void draw_branches(Canvas *canvas, const Box *box, Ints children, const Box *boxes) {
    int first = boxes[children.items[0]].stem;
    int last = boxes[LAST(children)].stem;
    for (int column = first, next = 0; column <= last; column++) {
        bool goes_up = column == box->stem;
        bool goes_down = column == boxes[children.items[next]].stem;
        next += goes_down;
        const char *inner = goes_down ? (goes_up ? "┼" : "┬") : (goes_up ? "┴" : "─");
        const char *outer = first == last ? "│" : column == first ? "┌" : "┐";
        put(canvas, box->row + 1, column, column == first || column == last ? outer : inner);
    }
}

/* In preorder, the nodes of each row come from left to right. */
static void draw(Canvas *canvas, Layout layout, int row, int left) {
    layout.boxes[0].row = row;
    layout.boxes[0].left = left;
    layout.boxes[0].stem += left;
    for (int i = 0; i < layout.tree.count; i++) {
        const TreeNode *node = &layout.tree.items[i];
        const Box *box = &layout.boxes[i];
        int size = utf8_length(node->label);
        put(canvas, box->row,
            int_max(box->left, int_min(box->stem - (size - 1) / 2, box->left + box->width - size)),
            node->label);
        EACH (child, node->children) {
            Box *own = &layout.boxes[*child];
            own->row = box->row + 2;
            own->left += box->left;
            own->stem += own->left;
        }
        if (node->children.count > 0)
            draw_branches(canvas, box, node->children, layout.boxes);
    }
}

static const char *in_brackets(Arena *arena, ParseTree first, ParseTree second) {
    return text_format(arena, "%s\n%s\n", tree_write(arena, first), tree_write(arena, second));
}

const char *trees_draw(Arena *arena, ParseTree first, ParseTree second) {
    if (int_min(first.count, second.count) == 0 || int_max(first.count, second.count) > MOST_NODES)
        return in_brackets(arena, first, second);
    int fork = find_fork(first, second);
    Layout one = lay_out(arena, first, fork);
    Layout other = lay_out(arena, second, fork);
    if (int_max(one.boxes[0].width, other.boxes[0].width) > MOST_COLUMNS)
        return in_brackets(arena, first, second);
    Canvas canvas = {.arena = arena};
    draw(&canvas, one, 0, 0);
    int beside = one.boxes[0].width + GAP_BETWEEN_TREES;
    if (beside + other.boxes[0].width <= COLUMNS_OF_PAGE)
        draw(&canvas, other, 0, beside);
    else
        draw(&canvas, other, canvas.rows.count + 1, 0);
    Buffer out = {.arena = arena};
    EACH (row, canvas.rows)
        buffer_format(&out, "%s\n", row->columns > 0 ? buffer_text(&row->text) : " ");
    return buffer_text(&out);
}
