#include "core/parse/tree_drawing.h"

#include "core/parse/tree_layout.h"
#include "core/parse/tree_text.h"

#include <assert.h>

enum { COLUMNS_OF_PAGE = 76, GAP_BETWEEN_TREES = 6 };

/* Each row is written from left to right. */
typedef struct {
    Buffer text;
    int columns;
} Row;

typedef struct {
    Arena *arena;
    ARRAY(Row) rows;
} Canvas;

static void put(Canvas *canvas, int row, int column, const char *text) {
    while (canvas->rows.count <= row)
        PUSH(canvas->arena, canvas->rows, {.text = {.arena = canvas->arena}});
    assert(canvas->rows.items);
    Row *own = &canvas->rows.items[row];
    for (; own->columns < column; own->columns++)
        buffer_add(&own->text, " ");
    buffer_add(&own->text, text);
    own->columns += utf8_length(text);
}

static void draw_branches(Canvas *canvas, const TreeLayout *layout, int node, int row, int left) {
    Ints children = layout->tree.items[node].children;
    int first = layout->boxes[children.items[0]].stem;
    int last = layout->boxes[LAST(children)].stem;
    for (int column = first, next = 0; column <= last; column++) {
        bool goes_up = column == layout->boxes[node].stem;
        bool goes_down = column == layout->boxes[children.items[next]].stem;
        next += goes_down;
        const char *inner = goes_down ? (goes_up ? "┼" : "┬") : (goes_up ? "┴" : "─");
        const char *outer = first == last ? "│" : column == first ? "┌" : "┐";
        put(canvas, row, left + column, column == first || column == last ? outer : inner);
    }
}

/* In preorder, the nodes of each row come from left to right. */
static void draw(Canvas *canvas, const TreeLayout *layout, int top, int left) {
    for (int i = 0; i < layout->tree.count; i++) {
        const TreeNode *node = &layout->tree.items[i];
        const TreeBox *box = &layout->boxes[i];
        int row = top + 2 * box->level;
        int size = utf8_length(node->label);
        put(canvas, row,
            left + int_max(box->left, int_min(box->stem - (size - 1) / 2, box->left + box->width - size)),
            node->label);
        if (node->children.count > 0)
            draw_branches(canvas, layout, i, row + 1, left);
    }
}

static const char *canvas_text(const Canvas *canvas) {
    Buffer out = {.arena = canvas->arena};
    EACH (row, canvas->rows)
        buffer_format(&out, "%s\n", row->columns > 0 ? buffer_text(&row->text) : " ");
    return buffer_text(&out);
}

const char *tree_draw(Arena *arena, ParseTree tree) {
    TreeLayout layout = tree_lay_out(arena, tree, NONE);
    if (layout.tree.count == 0)
        return text_format(arena, "%s\n", tree_write(arena, tree));
    Canvas canvas = {.arena = arena};
    draw(&canvas, &layout, 0, 0);
    return canvas_text(&canvas);
}

const char *trees_draw(Arena *arena, ParseTree first, ParseTree second) {
    int fork = trees_fork(first, second);
    TreeLayout one = tree_lay_out(arena, first, fork);
    TreeLayout other = tree_lay_out(arena, second, fork);
    if (one.tree.count == 0 || other.tree.count == 0)
        return text_format(arena, "%s\n%s\n", tree_write(arena, first), tree_write(arena, second));
    Canvas canvas = {.arena = arena};
    draw(&canvas, &one, 0, 0);
    int beside = one.width + GAP_BETWEEN_TREES;
    if (beside + other.width <= COLUMNS_OF_PAGE)
        draw(&canvas, &other, 0, beside);
    else
        draw(&canvas, &other, canvas.rows.count + 1, 0);
    return canvas_text(&canvas);
}
