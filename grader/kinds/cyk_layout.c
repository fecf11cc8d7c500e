#include "grader/kinds/cyk_layout.h"

#include "core/notation/characters.h"
#include "core/notation/given_symbols.h"
#include "core/notation/grid.h"

typedef enum { HOLDS_NOTHING, HOLDS_VARIABLES, HOLDS_OTHER } Content;

typedef struct {
    Content content;
    Bitset variables;
    Span text;
} Cell;

typedef ARRAY(Cell) CellRow;

typedef struct {
    ARRAY(CellRow) rows;
    int filled; /* the cells that hold variables, every one of which must find a place */
    bool hides_blanks;
} Matrix;

/* How the row and the column of a cell grow with its start and with its length. */
typedef struct {
    int row_by_start;
    int row_by_length;
    int column_by_start;
    int column_by_length;
} Layout;

static const Layout layouts[] = {
    {0, 1, 1, 0},                /* a row for each length, from the top */
    {0, -1, 1, 0},               /* or from the bottom */
    {1, 0, 1, 1},                /* the upper triangular matrix */
    {1, 0, 0, 1},                /* a row for each start */
    {0, 1, 1, 1},                /* rows by length, each cell under its last letter */
    {0, -1, 1, 1}, {1, 1, 1, 0}, /* the lower triangular matrix */
    {0, -1, 2, 1},               /* a pyramid, with a gap between cells */
};

typedef struct {
    Arena *arena;
    const Grammar *g;
    Lexicon variables;
    CykTable model;
    CykAnswer best;
    int fewest;      /* wrong cells in `best`, or NONE */
    int best_filled; /* a cut that finds more cells is the truer one, whatever they hold */
    bool best_hides_blanks;
} Search;

bool cyk_cells_equal(Bitset a, Bitset b) {
    int member = bitset_next(a, 0);
    int other = bitset_next(b, 0);
    while (member == other && member != NONE) {
        other = bitset_next(b, member + 1);
        member = bitset_next(a, member + 1);
    }
    return member == other;
}

static Cell cell_of(const Search *s, Span text) {
    Cell cell = {HOLDS_NOTHING, bitset_create(s->arena, s->g->symbols.count), text};
    Pieces pieces = lexicon_split(&s->variables, text);
    EACH (piece, pieces) {
        if (piece->value != NONE)
            bitset_add(cell.variables, piece->value);
        else if (!span_has_any(piece->text, "{},;()"))
            return (Cell){spells_nothing(s->arena, text) || span_is(text, ".") ? HOLDS_NOTHING : HOLDS_OTHER,
                          bitset_create(s->arena, s->g->symbols.count), text};
    }
    cell.content = bitset_next(cell.variables, 0) != NONE ? HOLDS_VARIABLES : HOLDS_NOTHING;
    return cell;
}

static const Cell *cell_at(const Matrix *matrix, int row, int column) {
    bool is_there = row >= 0 && row < matrix->rows.count && column < matrix->rows.items[row].count;
    return is_there ? &matrix->rows.items[row].items[column] : NULL;
}

/* Counts the wrong cells under one placement, or gives NONE if it does not fit. Fills `answer` if that is
 * given. */
static int try_placement(const Search *s, const Matrix *matrix, Layout layout, int row, int column,
                         CykAnswer *answer) {
    int n = s->model.length;
    int placed = 0;
    int wrong = 0;
    for (int length = 0; length < n; length++) {
        for (int start = 0; start + length < n; start++) {
            const Cell *cell =
                cell_at(matrix, row + layout.row_by_start * start + layout.row_by_length * length,
                        column + layout.column_by_start * start + layout.column_by_length * length);
            Bitset model = cyk_cell(s->model, start, length + 1);
            if (cell && cell->content == HOLDS_OTHER)
                return NONE;
            placed += cell && cell->content == HOLDS_VARIABLES;
            wrong += cell ? !cyk_cells_equal(cell->variables, model) : bitset_next(model, 0) != NONE;
            if (cell && answer) {
                bitset_unite(cyk_cell(answer->table, start, length + 1), cell->variables);
                answer->places[length * n + start] = span_position(cell->text);
            }
        }
    }
    return placed == matrix->filled ? wrong : NONE;
}

static CykAnswer blank_answer(const Search *s) {
    return (CykAnswer){cyk_blank(s->arena, s->g, s->model.length),
                       NEW_ARRAY(s->arena, Position, s->model.length * s->model.length)};
}

/* Every layout has the first letter's cell in the first or the last row that holds variables, or next to it.
 */
static void try_matrix(Search *s, const Matrix *matrix) {
    enum { MOST_LABEL_COLUMNS = 3 };
    int first = NONE;
    int last = NONE;
    for (int row = 0; row < matrix->rows.count; row++) {
        EACH (cell, matrix->rows.items[row]) {
            bool is_marked =
                cell->content == HOLDS_VARIABLES || (matrix->filled == 0 && cell->content == HOLDS_NOTHING &&
                                                     matrix->rows.items[row].count >= s->model.length);
            first = first == NONE && is_marked ? row : first;
            last = is_marked ? row : last;
        }
    }
    for (int i = 0; i < COUNT_OF(layouts) * 2 * MOST_LABEL_COLUMNS && first != NONE && s->fewest != 0; i++) {
        Layout layout = layouts[i / (2 * MOST_LABEL_COLUMNS)];
        int row = layout.row_by_length < 0 ? last + i % 2 : first - i % 2;
        int column = i / 2 % MOST_LABEL_COLUMNS;
        int wrong = try_placement(s, matrix, layout, row, column, NULL);
        if (wrong != NONE && (s->fewest == NONE || matrix->filled > s->best_filled ||
                              (matrix->filled == s->best_filled && wrong < s->fewest))) {
            s->best_filled = matrix->filled;
            s->best = blank_answer(s);
            s->fewest = try_placement(s, matrix, layout, row, column, &s->best);
            s->best_hides_blanks = matrix->hides_blanks;
        }
    }
}

/* A blank line may be a row of empty cells or only a gap, so both are tried. */
static void try_grid(Search *s, const Grid *grid) {
    for (int keeps_blank = 0; keeps_blank < 2; keeps_blank++) {
        Matrix matrix = {0};
        int marks = 0;
        EACH (written, grid->rows) {
            CellRow row = {0};
            int others = 0;
            int filled = 0;
            EACH (text, written->cells) {
                PUSH(s->arena, row, cell_of(s, *text));
                filled += LAST(row).content == HOLDS_VARIABLES;
                marks += LAST(row).content != HOLDS_OTHER;
                others += LAST(row).content == HOLDS_OTHER && text->count > 2;
            }
            bool is_prose = span_has_any(written->line, "→∈") || others > 2;
            matrix.filled += is_prose ? 0 : filled;
            if (!is_prose && (row.count > 0 || keeps_blank))
                PUSH(s->arena, matrix.rows, row);
        }
        matrix.hides_blanks = grid->is_aligned && marks < s->model.length * (s->model.length + 1) / 2;
        try_matrix(s, &matrix);
    }
}

/* `{A} {A, C} ∅`, or `B AC AC`: single spaces part cells, but not within braces. */
static Grid cut_at_spaces(Arena *arena, Spans lines) {
    Grid grid = {.is_aligned = true};
    EACH (line, lines) {
        GridRow row = {.line = span_trim(*line)};
        for (int at = span_skip_spaces(*line, 0), end; at < line->count; at = span_skip_spaces(*line, end)) {
            end = span_at(*line, at) == '{' ? span_find(*line, at, '}') + 1 : 0;
            for (bool is_group = end > 0;
                 !is_group && (end <= at || (end < line->count && (!is_space(span_at(*line, end)) ||
                                                                   span_at(*line, end - 1) == ',')));)
                end = int_max(end, at) + 1;
            PUSH(arena, row.cells, span_slice(*line, at, end));
        }
        PUSH(arena, grid.rows, row);
    }
    return grid;
}

/* `V12 = {A, C}` or `X[1, 2] = ...`, as a matrix with a row for each first index. */
static Grid grid_of_list(const Search *s, Spans lines) {
    int n = s->model.length;
    Grid grid = {0};
    for (int row = 0; row <= n; row++)
        PUSH(s->arena, grid.rows, {.cells = {.items = NEW_ARRAY(s->arena, Span, n + 1), .count = n + 1}});
    int entries = 0;
    EACH (line, lines) {
        for (int sign = span_find(*line, 0, '='); sign != NONE; sign = span_find(*line, sign + 1, '=')) {
            int start = sign;
            while (start > 0 && (is_digit(span_at(*line, start - 1)) ||
                                 utf8_contains(" ,_[]()", span_at(*line, start - 1))))
                start--;
            Strings indices =
                text_split(s->arena, span_text(s->arena, span_slice(*line, start, sign)), " ,_[]()");
            Span digits = span_of_text(s->arena, text_join(s->arena, indices, ""));
            int cut = indices.count == 2                        ? utf8_length(indices.items[0])
                      : indices.count == 1 && digits.count == 2 ? 1
                                                                : 0;
            int row = span_number(span_slice(digits, 0, cut));
            int column = span_number(span_from(digits, cut));
            int from = span_skip_spaces(*line, sign + 1);
            int end = span_at(*line, from) == '{'               ? span_find(*line, from, '}') + 1
                      : span_at(*line, from) == GLYPH_EMPTY_SET ? from + 1
                                                                : line->count;
            if (row != NONE && row <= n && column != NONE && column <= n) {
                grid.rows.items[row].cells.items[column] = span_slice(*line, from, end);
                entries++;
            }
        }
    }
    return entries >= n ? grid : (Grid){0};
}

bool read_cyk_table(Arena *arena, const Grammar *g, CykTable model, Spans lines, CykAnswer *answer,
                    Findings *findings) {
    Search s = {.arena = arena,
                .g = g,
                .variables = lexicon_of_grammar(arena, g, SYMBOLS_VARIABLES),
                .model = model,
                .fewest = NONE};
    Grid list = grid_of_list(&s, lines);
    Grids grids = {0};
    if (list.rows.count == 0)
        grids = grid_candidates(arena, lines, (Alphabet){0});
    PUSH(arena, grids, list.rows.count > 0 ? list : cut_at_spaces(arena, lines));
    /* A grid that is cut at its real separator but has a cell that cannot be read must not fall to a looser
     * cut. */
    bool has_edges = false;
    EACH (line, lines)
        has_edges |= span_count(*line, GLYPH_CELL) + 1 >= int_max(2, model.length) ||
                     (span_count(*line, '\t') + 1 >= int_max(2, model.length) &&
                      span_search(*line, 0, "\t\t") == NONE);
    EACH (grid, grids)
        if (s.fewest != 0 && (!grid->is_aligned || !has_edges))
            try_grid(&s, grid);
    if (s.fewest == NONE)
        FINDING(findings, (Position){.line = 1}, "syntax.cyk", text_of_int(arena, model.length));
    else if (s.best_hides_blanks && s.fewest > 0)
        FINDING(findings, NOWHERE, "caution.blank-cells");
    *answer = s.best;
    return s.fewest != NONE;
}
