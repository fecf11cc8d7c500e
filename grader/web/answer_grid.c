#include "grader/web/answer_grid.h"

#include "core/parse/first_follow.h"
#include "grader/kinds/lr_text.h"

#include <assert.h>
#include <string.h>

static void add_row(Arena *arena, AnswerGrid *grid, const char *label, int width) {
    AnswerRow row = {.label = label};
    while (row.cells.count < width)
        PUSH(arena, row.cells, "");
    PUSH(arena, grid->rows, row);
}

static void add_columns(Arena *arena, AnswerGrid *grid, const Grammar *g, Ints symbols) {
    EACH (symbol, symbols)
        PUSH(arena, grid->columns, lookahead_name(g, *symbol));
}

static void add_variable_rows(Arena *arena, AnswerGrid *grid, const Grammar *g) {
    Ints variables = grammar_variables(arena, g);
    EACH (variable, variables)
        add_row(arena, grid, symbol_name(g, *variable), grid->columns.count);
}

AnswerGrid grid_blank(Arena *arena, const Problem *problem) {
    const char *kind = problem->kind->name;
    AnswerGrid grid = {.sort = ROWS_FIXED};
    if (text_equal(kind, "cyk")) {
        grid.letters = problem->word;
        for (int i = 0; i < problem->word.count; i++) {
            PUSH(arena, grid.columns, text_of_int(arena, i + 1));
            add_row(arena, &grid, text_of_int(arena, i + 1), problem->word.count - i);
        }
    } else if (text_equal(kind, "first-follow")) {
        grid.columns = text_split(arena, "FIRST FOLLOW", " ");
        add_variable_rows(arena, &grid, given_grammar(problem));
    } else if (text_equal(kind, "ll1-table")) {
        add_columns(arena, &grid, given_grammar(problem), lookahead_symbols(arena, given_grammar(problem)));
        add_variable_rows(arena, &grid, given_grammar(problem));
    } else if (text_equal(kind, "lr-table")) {
        grid.sort = ROWS_NUMBERED;
        add_columns(arena, &grid, problem->automaton->g, lr_columns(arena, problem->automaton));
    } else if (text_in_list(kind, "ll1-trace lr-trace")) {
        grid.sort = ROWS_BARE;
        grid.columns = text_split(arena, "stack input action", " ");
    }
    return grid;
}

static Spans lines_of(Arena *arena, const char *text) {
    Spans lines = span_split(arena, span_of_text(arena, text), "\n");
    while (lines.count > 0 && LAST(lines).count == 0)
        lines.count--;
    return lines;
}

static bool fill_row(Arena *arena, AnswerGrid *grid, int index, Span line) {
    Spans cells = span_split(arena, line, "\t");
    int first = grid->sort != ROWS_BARE;
    const char *label = first ? span_text(arena, cells.items[0]) : "";
    if (grid->sort == ROWS_NUMBERED && span_number(cells.items[0]) == NONE)
        return false;
    if (grid->sort != ROWS_FIXED)
        add_row(arena, grid, label, grid->columns.count);
    assert(grid->rows.items);
    AnswerRow *row = &grid->rows.items[index];
    for (int i = first; i < int_min(cells.count, first + row->cells.count); i++)
        row->cells.items[i - first] = span_text(arena, cells.items[i]);
    return text_equal(row->label, label) && cells.count <= first + row->cells.count;
}

bool grid_fill(Arena *arena, AnswerGrid *grid, const char *text) {
    enum { MOST_ROWS = 1000 };
    Spans lines = lines_of(arena, text);
    const char *headings = text_format(arena, "%s%s", grid->sort == ROWS_BARE ? "" : "\t",
                                       text_join(arena, grid->columns, "\t"));
    if (grid->columns.count == 0 || lines.count == 0 || !span_is(lines.items[0], headings) ||
        lines.count - 1 > (grid->sort == ROWS_FIXED ? grid->rows.count : MOST_ROWS))
        return false;
    AnswerGrid filled = {.sort = grid->sort, .columns = grid->columns, .letters = grid->letters};
    EACH (row, grid->rows)
        add_row(arena, &filled, row->label, row->cells.count);
    for (int i = 1; i < lines.count; i++)
        if (!fill_row(arena, &filled, i - 1, lines.items[i]))
            return false;
    *grid = filled;
    return true;
}

static int row_labelled(const AnswerGrid *grid, const char *label) {
    for (int i = 0; i < grid->rows.count; i++)
        if (text_equal(grid->rows.items[i].label, label))
            return i;
    return NONE;
}

/* FIRST and FOLLOW are read as equations, `COLUMN(row) = cell`, and not as a table. */
static bool fill_from_equations(Arena *arena, AnswerGrid *grid, const char *text) {
    Strings lines = text_split(arena, text, "\n");
    bool has_any = false;
    EACH (row, grid->rows) {
        for (int column = 0; column < row->cells.count; column++) {
            const char *start = text_format(arena, "%s(%s) = ", grid->columns.items[column], row->label);
            EACH (line, lines) {
                if (text_starts_with(*line, start))
                    row->cells.items[column] = *line + strlen(start);
                has_any |= text_starts_with(*line, start);
            }
        }
    }
    return has_any;
}

bool grid_fill_as_read(Arena *arena, AnswerGrid *grid, const Result *result) {
    return !findings_stop_reading(&result->findings) &&
           (grid_fill(arena, grid, result->read_as) || fill_from_equations(arena, grid, result->read_as));
}

GridPlace grid_place_of(Arena *arena, const AnswerGrid *grid, const char *text, const Finding *finding) {
    if (finding->row && finding->column && grid->sort != ROWS_BARE) {
        GridPlace place = {row_labelled(grid, finding->row), strings_find(grid->columns, finding->column)};
        if (place.row != NONE && place.column != NONE)
            return place;
    }
    int row = finding->at.line - 2;
    Spans lines = lines_of(arena, text ? text : "");
    if (row < 0 || row + 1 >= lines.count)
        return (GridPlace){NONE, NONE};
    Span line = lines.items[row + 1];
    Span before = span_slice(line, 0, finding->at.column - 1);
    bool is_one_cell = finding->at.column > 0 &&
                       !span_has_any(span_slice(line, before.count, before.count + finding->at.width), "\t");
    return (GridPlace){row, is_one_cell ? span_count(before, '\t') - (grid->sort != ROWS_BARE) : NONE};
}
