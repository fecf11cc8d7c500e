#include "core/notation/table_read.h"

#include "core/base/limits.h"
#include "core/notation/characters.h"
#include "core/notation/grid.h"

#include <stdlib.h>

/* One way to read the text. Several are tried, and the one that knows the most labels is kept. */
typedef struct {
    Arena *arena;
    TableLabels labels;
    const Grid *grid; /* NULL for a list */
    Table table;
    Findings findings;
    int recognised; /* labels of rows and columns: the evidence that this is the way to read it */
    Map places;     /* each row and column read, to the line of its header */
    Map rows_seen;
    Span short_row; /* the first with fewer cells than its header */
    bool has_gaps;  /* some row has an empty cell before a filled one */
} Reader;

/* A heading that is no label of a column is NONE, or this if its cells are no part of the table. */
enum { COLUMN_ASIDE = -2 };

typedef struct {
    Spans headings; /* in a grid with separators, one for each cell of a row; else from the first column on */
    Ints columns;   /* for each heading, its value */
    int label_column;
    int known;
    Span line;
} Header;

/* How far a grid has been read. */
typedef struct {
    Header header;
    bool is_open;        /* rows may follow */
    bool is_interrupted; /* a blank line or prose stands between the last row and here */
    bool follows_cells;  /* the line above has several, so this may be a row of some other table */
    int row;
    Position label; /* of that row */
} Progress;

int state_number(Arena *arena, Span label) {
    label = span_trim(label);
    label = span_slice(label, 0, label.count - utf8_contains(":.", span_at(label, label.count - 1)));
    int digits = label.count;
    while (is_digit(span_at(label, digits - 1)))
        digits--;
    const char *prefix =
        text_join(arena, text_split(arena, span_folded(arena, span_slice(label, 0, digits)), " _"), "");
    if (span_is(label, "I_o") || span_is(label, "Io"))
        return 0;
    return *prefix == '\0' || text_in_list(prefix, "i q s e state estado")
               ? span_number(span_from(label, digits))
               : NONE;
}

static int find_label(const Lexicon *lexicon, Span label) {
    Codepoint first = span_at(label, 0);
    Codepoint last = span_at(label, label.count - 1);
    bool is_quoted = label.count > 2 && utf8_contains("'\"", first) && last == first;
    int value = lexicon_find(lexicon, is_quoted ? span_slice(label, 1, label.count - 1) : label);
    if (value == NONE && last == ':')
        value = lexicon_find(lexicon, span_slice(label, 0, label.count - 1));
    if (value == NONE && first == '\'') /* which keeps a spreadsheet from taking + for a formula */
        value = lexicon_find(lexicon, span_from(label, 1));
    return value;
}

static int row_of(const Reader *r, Span label) {
    return r->labels.rows ? find_label(r->labels.rows, label) : state_number(r->arena, label);
}

static bool has_row(const Reader *r, int row) {
    return map_find(&r->rows_seen, &row, sizeof row) != NONE;
}

static void add_row(Reader *r, int row) {
    if (has_row(r, row))
        return;
    *map_entry(r->arena, &r->rows_seen, &row, sizeof row) = r->table.rows.count;
    PUSH(r->arena, r->table.rows, row);
    r->recognised++;
}

static void add_cell(Reader *r, int row, int column, Span text) {
    if (text.count > 0)
        PUSH(r->arena, r->table.cells, {row, column, text});
}

static void caution(Reader *r, Span where, const char *key) {
    if (!findings_with(&r->findings, "caution"))
        FINDING(&r->findings, span_position(where), key);
}

static void refuse(Reader *r, Span where, const char *key, Span what) {
    if (!findings_stop_reading(&r->findings))
        FINDING(&r->findings, span_position(where), key, span_text(r->arena, what));
}

static Span cell_at(const GridRow *row, int index) {
    return index >= 0 && index < row->cells.count ? row->cells.items[index] : (Span){0};
}

static Spans spans_from(Spans spans, int index) {
    return (Spans){.items = spans.items + index, .count = spans.count - index};
}

/* The working that students keep beside a table. */
static bool is_aside(Arena *arena, Span heading) {
    enum { LONGEST_HEADING = 30 };
    if (heading.count < 4 || heading.count > LONGEST_HEADING)
        return false;
    Strings words = text_split(arena, span_folded(arena, heading), " (?:");
    return words.count > 0 &&
           text_in_list(words.items[0],
                        "first follow nullable primero primeros siguiente siguientes anulable "
                        "note notes nota notas comment comments comentario comentarios remarks "
                        "observaciones grammar gramatica");
}

static bool has_gap(const GridRow *row, int from) {
    for (int i = from; i + 1 < row->cells.count; i++)
        if (row->cells.items[i].count == 0 && row->cells.items[i + 1].count > 0)
            return true;
    return false;
}

/* The heading of the labels is the corner, before the first column that is known. */
static int find_corner(const Reader *r, const Header *h) {
    enum { LONGEST_SYMBOL = 3 };
    int corner = NONE;
    while (corner + 1 < h->columns.count && h->columns.items[corner + 1] < 0)
        corner++;
    /* What is short is a column with an unknown label. */
    for (; corner > 0 && !r->grid->is_aligned; corner--) {
        int length = h->headings.items[corner].count;
        if (h->columns.items[corner] != COLUMN_ASIDE && (length == 0 || length > LONGEST_SYMBOL))
            break;
    }
    bool is_repeated = ints_find(ints_slice(h->columns, 1, h->columns.count), h->columns.items[0]) != NONE;
    return corner == NONE && is_repeated ? 0 : corner;
}

/* How many of the next few rows have a label in that column. */
static int labels_below(const Reader *r, const GridRow *header, int column) {
    enum { ROWS_SEEN = 6 };
    int below = (int)(header - r->grid->rows.items) + 1;
    int labels = 0;
    for (int i = below; i < int_min(below + ROWS_SEEN, r->grid->rows.count); i++)
        labels += row_of(r, cell_at(&r->grid->rows.items[i], column)) != NONE;
    return labels;
}

/* The labels stand under the corner, unless they plainly stand under another heading that is no symbol. */
static int find_label_column(const Reader *r, const Header *h, const GridRow *row, int corner) {
    int best = corner;
    int most = labels_below(r, row, int_max(corner, 0));
    for (int i = 0; i < h->columns.count && r->labels.rows; i++) {
        int labels = h->columns.items[i] == NONE ? labels_below(r, row, i) : 0;
        if (labels > 1 && labels > 2 * most) {
            best = i;
            most = labels;
        }
    }
    return best;
}

/* A header's labels are mostly known, and distinct. A lone one needs more signs. */
static bool has_enough_labels(const Reader *r, const Progress *p, const Header *h) {
    int filled = 0; /* from the first known label on */
    int first = NONE;
    for (int i = 0; i < h->columns.count; i++) {
        first = first == NONE && h->columns.items[i] >= 0 ? h->columns.items[i] : first;
        filled += first != NONE && h->headings.items[i].count > 0 && h->columns.items[i] != COLUMN_ASIDE;
    }
    if (h->known != 1)
        return 2 * h->known > filled;
    bool is_column_left_over =
        p->header.known > 0 && p->is_interrupted && ints_find(p->header.columns, first) == NONE;
    return filled == 1 && !r->grid->is_aligned && (h->headings.count <= 2 || is_column_left_over);
}

/* Bodies such as `a` and `b` on the second line of a row look like a header too. */
static bool repeats_some_columns(const Progress *p, const Header *h) {
    if (!p->is_open || p->row == NONE || p->is_interrupted || h->known >= p->header.known)
        return false;
    EACH (column, h->columns)
        if (*column >= 0 && ints_find(p->header.columns, *column) == NONE)
            return false;
    return true;
}

/* Such as `S -> a A b`, in the grammar that is copied out above or below the table. */
static bool is_rule(const Reader *r, Span line) {
    Span head = span_trim(span_slice(line, 0, span_find(line, 0, GLYPH_ARROW)));
    return r->labels.rows && head.count > 0 && row_of(r, head) != NONE;
}

/* Such as `FIRST(S) = a, b, c` or `Terminals: a b c`. */
static bool is_statement(const Reader *r, const Header *h, int corner) {
    for (int i = 0; i <= corner; i++) {
        Span heading = h->headings.items[i];
        Span sign = r->grid->is_aligned ? heading : span_slice(heading, 0, heading.count - 1);
        if (span_has_any(sign, r->grid->is_aligned ? "=:→" : "=:"))
            return true;
    }
    return false;
}

/* What has a row's label is a row, of this table or of another. Only a corner may hold the start symbol. */
static bool has_row_label(const Reader *r, const Progress *p, const Header *h, int corner) {
    bool may_be_row = p->is_open || p->follows_cells || h->known == 1 || !r->labels.rows;
    for (int i = 0; i < h->headings.count && may_be_row; i++) {
        bool is_under_corner = p->is_open && i == p->header.label_column && r->labels.rows;
        if ((i <= corner || is_under_corner) && row_of(r, h->headings.items[i]) != NONE)
            return true;
    }
    return false;
}

static bool read_header(const Reader *r, const Progress *p, const GridRow *row, Header *header) {
    Header h = {.headings = r->grid->is_aligned ? span_tokens(r->arena, row->line) : row->cells,
                .line = row->line};
    Ints distinct = {0};
    EACH (heading, h.headings) {
        int column = find_label(r->labels.columns, *heading);
        h.known += column != NONE && ints_add(r->arena, &distinct, column);
        PUSH(r->arena, h.columns, column == NONE && is_aside(r->arena, *heading) ? COLUMN_ASIDE : column);
    }
    if (h.columns.count == 0 || !has_enough_labels(r, p, &h) || repeats_some_columns(p, &h) ||
        is_rule(r, row->line))
        return false;
    int corner = find_corner(r, &h);
    if (is_statement(r, &h, corner) || has_row_label(r, p, &h, corner))
        return false;
    if (r->grid->is_aligned) {
        int first = corner + 1;
        while (first > 0 && h.columns.items[first - 1] == COLUMN_ASIDE)
            first--;
        h.headings = spans_from(h.headings, first);
        h.columns = ints_slice(h.columns, first, h.columns.count);
    } else if ((h.label_column = find_label_column(r, &h, row, corner)) == NONE) { /* no corner was left */
        h.label_column = 0;
        h.columns = ints_concat(r->arena, ints_single(r->arena, NONE), h.columns);
        h.headings = (Spans){0};
        for (int i = NONE; i < row->cells.count; i++)
            PUSH(r->arena, h.headings, cell_at(row, i));
    }
    *header = h;
    return true;
}

static void place_cell(Reader *r, const Header *h, int row, int index, Span text) {
    bool has_heading = index != NONE && index < h->columns.count;
    int column = has_heading ? h->columns.items[index] : NONE;
    if (column >= 0) {
        int place[] = {row, column};
        int *header_line = map_entry(r->arena, &r->places, place, sizeof place);
        if (*header_line != NONE && *header_line != span_position(h->line).line)
            caution(r, h->line, "caution.table-parts");
        *header_line = span_position(h->line).line;
        add_cell(r, row, column, text);
    } else if (column == COLUMN_ASIDE || text.count == 0 || spells_nothing(r->arena, text)) {
        return;
    } else if (has_heading && h->headings.items[index].count > 0) {
        refuse(r, h->headings.items[index], "syntax.column", h->headings.items[index]);
    } else {
        refuse(r, text, "syntax.cell-astray", text);
    }
}

static bool starts_under_heading(const Header *h, Glyph glyph) {
    EACH (heading, h->headings)
        if (heading->items[0].column == glyph.column)
            return true;
    return false;
}

/* Whether a run of text that fits under no one heading passes to the next cell at the word that starts `at`.
 */
static bool starts_next_cell(const Reader *r, const Header *h, Span run, int at) {
    if (starts_under_heading(h, run.items[0]) && starts_under_heading(h, run.items[at]))
        return true;
    return !span_has_any(run, "→") || is_rule(r, span_from(run, at));
}

/* Full cells may be only one space apart. */
static Spans aligned_cells(Reader *r, const Header *h, Span line) {
    enum { LONGEST_RUN = 200 };
    Spans runs = aligned_row(r->arena, line).cells;
    Spans cells = {0};
    EACH (run, runs) {
        bool may_be_several = run->count <= LONGEST_RUN && heading_above(h->headings, *run) == NONE;
        int start = 0;
        for (int at = 1; may_be_several && at < run->count; at++) {
            if (span_at(*run, at - 1) == ' ' && starts_next_cell(r, h, *run, at)) {
                PUSH(r->arena, cells, span_slice(*run, start, at - 1));
                caution(r, line, "caution.columns");
                start = at;
            }
        }
        PUSH(r->arena, cells, span_from(*run, start));
    }
    return cells;
}

/* To the left, to the right or centred. Anything else was lined up by eye in a font that is not ours. */
static bool is_lined_up(Span heading, Span cell) {
    Position above = span_position(heading);
    Position below = span_position(cell);
    int left = below.column - above.column;
    int right = left + below.width - above.width;
    return abs(left) <= 1 || abs(right) <= 1 || abs(left + right) <= 2;
}

static void place_aligned(Reader *r, const Header *h, int row, Span line) {
    Spans cells = aligned_row(r->arena, line).cells;
    Spans tokens = span_tokens(r->arena, line);
    bool may_be_tokens = !r->labels.rows || aligned_row(r->arena, h->line).cells.count == 1;
    if (cells.count != h->headings.count && tokens.count == h->headings.count && may_be_tokens)
        cells = tokens;
    if (cells.count == h->headings.count) {
        for (int i = 0; i < cells.count; i++)
            place_cell(r, h, row, i, cells.items[i]);
        return;
    }
    r->short_row = r->short_row.count > 0 ? r->short_row : line;
    cells = aligned_cells(r, h, line);
    bool has_tabs = span_has_any(line, "\t");
    int previous = NONE;
    EACH (cell, cells) {
        int index = has_tabs ? NONE : heading_above(h->headings, *cell);
        if (index != NONE && !is_lined_up(h->headings.items[index], *cell))
            caution(r, line, "caution.columns");
        r->has_gaps |= index > previous + 1;
        place_cell(r, h, row, index == previous ? NONE : index, *cell);
        previous = index;
    }
}

/* Left of the labels, `#` heads the rows' numbers if the end marker has another column. */
static bool is_column_before_labels(const Header *h, int index) {
    int column = h->columns.items[index];
    return column >= 0 &&
           ints_find(ints_slice(h->columns, h->label_column, h->columns.count), column) == NONE;
}

static void place_separated(Reader *r, const Header *h, int row, const GridRow *written) {
    for (int i = 0; i < written->cells.count; i++)
        if (i > h->label_column || (i < h->label_column && is_column_before_labels(h, i)))
            place_cell(r, h, row, i, written->cells.items[i]);
    r->has_gaps |= has_gap(written, h->label_column + 1);
    int missing = filled_cells(written) > 1 ? h->columns.count - written->cells.count : 0;
    if (missing > 1 && r->short_row.count == 0)
        r->short_row = written->line;
    /* Markup shows every cell, so some of these were merged. */
    if (missing > 0 && r->grid->separator == GLYPH_CELL)
        caution(r, written->line, "caution.columns");
}

static Span label_of(const Reader *r, const Header *h, const GridRow *written) {
    return r->grid->is_aligned ? span_tokens(r->arena, written->line).items[0]
                               : cell_at(written, h->label_column);
}

/* A row without a label holds more entries of the row above. */
static bool continues_row(const Reader *r, const Progress *p, const GridRow *written) {
    if (p->row == NONE)
        return false;
    if (!r->grid->is_aligned)
        return p->header.label_column < written->cells.count && label_of(r, &p->header, written).count == 0;
    int start = span_position(written->line).column;
    return start > p->label.column + p->label.width &&
           start + 2 >= span_position(p->header.headings.items[0]).column;
}

/* Reads a row under the header; false if it is no row of this table. */
static bool read_row(Reader *r, Progress *p, const GridRow *written) {
    Span rest = written->line;
    if (!continues_row(r, p, written)) {
        Span label = label_of(r, &p->header, written);
        int row = row_of(r, label);
        int place[] = {row, NONE};
        int header_line = span_position(p->header.line).line;
        /* Below the table, a sentence or a rule may start with a label too. */
        bool is_repeated = map_find(&r->places, place, sizeof place) == header_line;
        bool goes_on = row == p->row && written->cells.count > 2;
        if (row == NONE || (p->is_interrupted && is_repeated && !goes_on))
            return false;
        *map_entry(r->arena, &r->places, place, sizeof place) = header_line;
        p->row = row;
        p->label = span_position(label);
        rest = span_from(rest, label.count);
        add_row(r, row);
    }
    if (r->grid->is_aligned)
        place_aligned(r, &p->header, p->row, rest);
    else
        place_separated(r, &p->header, p->row, written);
    return true;
}

/* A line of several cells that is no row ends the table, and may have been meant as part of it. */
static void end_table(Reader *r, Progress *p, const GridRow *written) {
    enum { LONGEST_LABEL = 6 };
    Span label = r->grid->is_aligned ? written->cells.items[0] : label_of(r, &p->header, written);
    bool is_wide = written->cells.count > p->header.known / 2;
    bool is_known = row_of(r, label) != NONE;
    if (!p->is_interrupted && is_wide && label.count <= LONGEST_LABEL)
        refuse(r, written->line, "syntax.row", label);
    else if (is_wide && (!p->is_interrupted || (!is_known && has_gap(written, p->header.label_column + 1))))
        caution(r, written->line, "caution.line-skipped");
    p->is_open = false;
}

static bool heads_working(const Reader *r, const GridRow *written) {
    EACH (cell, written->cells)
        if (is_aside(r->arena, *cell))
            return true;
    return false;
}

static void read_line(Reader *r, Progress *p, const GridRow *written) {
    bool is_read = false;
    if (read_header(r, p, written, &p->header)) {
        is_read = p->is_open = true;
        p->row = NONE;
        r->recognised += p->header.known;
        /* Tabs that line things up leave empty headings, and cannot be counted. */
        if (r->grid->separator == '\t' && has_gap(written, p->header.label_column + 1))
            caution(r, written->line, "caution.columns");
    } else if (!p->is_open) {
        int row = r->table.rows.count > 0 ? row_of(r, label_of(r, &p->header, written)) : NONE;
        if (row != NONE && !has_row(r, row) && filled_cells(written) > 1)
            caution(r, written->line, "caution.line-skipped");
    } else if (heads_working(r, written) && row_of(r, label_of(r, &p->header, written)) == NONE) {
        p->is_open = false;
    } else {
        is_read = read_row(r, p, written);
        if (!is_read && filled_cells(written) > 1)
            end_table(r, p, written);
    }
    p->is_interrupted = !is_read;
    p->follows_cells = filled_cells(written) > 1;
}

static Reader reader_create(Arena *arena, TableLabels labels, const Grid *grid) {
    return (Reader){.arena = arena, .labels = labels, .grid = grid, .findings = {.arena = arena}};
}

static void transpose(Arena *arena, Table *table) {
    table->rows = (Ints){0};
    for (int i = 0; i < table->cells.count; i++) {
        TableCell cell = table->cells.items[i];
        table->cells.items[i] = (TableCell){cell.column, cell.row, cell.text};
        ints_add(arena, &table->rows, cell.column);
    }
}

static Reader read_grid(Arena *arena, TableLabels labels, const Grid *grid, bool is_transposed) {
    Reader r = reader_create(arena, labels, grid);
    if (is_transposed)
        r.labels = (TableLabels){labels.rows, labels.columns, labels.alphabet};
    Progress p = {.row = NONE};
    EACH (written, grid->rows) {
        if (filled_cells(written) > 0) {
            read_line(&r, &p, written);
        } else {
            p.is_interrupted = true;
            p.follows_cells = false;
        }
    }
    /* Pasting can lose the empty cells, which packs every row to the left. */
    if (r.short_row.count > 0 && !r.has_gaps && r.table.rows.count > 2)
        caution(&r, r.short_row, "caution.columns");
    r.recognised = r.table.rows.count > 0 ? r.recognised : 0;
    if (is_transposed)
        transpose(arena, &r.table);
    return r;
}

/* Runs of spaces are what any table looks like, so they count only when nothing else does. */
static int weight(const Reader *r) {
    return r->grid && r->grid->is_aligned ? r->recognised : 2 * r->recognised;
}

static Reader read_best_grid(Arena *arena, TableLabels labels, Grids grids) {
    Reader best = reader_create(arena, labels, NULL);
    for (int transposed = 0; transposed <= (labels.rows != NULL); transposed++) {
        EACH (grid, grids) {
            Reader r = read_grid(arena, labels, grid, transposed);
            if (weight(&r) > weight(&best))
                best = r;
        }
    }
    return best;
}

/* The lines as an editor with such tab stops shows them. */
static Grids with_tabs_expanded(Arena *arena, Spans lines, int stop) {
    Grid grid = {.is_aligned = true};
    EACH (line, lines) {
        Span shown = {0};
        EACH (original, *line) {
            Glyph glyph = *original;
            glyph.code = glyph.code == '\t' ? ' ' : glyph.code;
            bool was_two = original > line->items && original[-1].code == GLYPH_ARROW &&
                           original->column - original[-1].column == 2; /* the arrow was typed as -> */
            int column = shown.count > 0 ? LAST(shown).column + 1 + was_two : 1;
            do {
                glyph.column = column++;
                PUSH(arena, shown, glyph);
            } while (original->code == '\t' && (glyph.column % stop != 0));
        }
        PUSH(arena, grid.rows, aligned_row(arena, shown));
    }
    Grids grids = {0};
    PUSH(arena, grids, grid);
    return grids;
}

/* Tabs that part no cells may still line them up. */
static Reader read_by_tab_stops(Reader counted, TableLabels labels, Spans lines) {
    static const int stops[] = {8, 4};
    for (int i = 0; i < COUNT_OF(stops); i++) {
        Reader r = read_best_grid(counted.arena, labels, with_tabs_expanded(counted.arena, lines, stops[i]));
        if (r.recognised >= counted.recognised && r.table.cells.count > 0 &&
            !findings_stop_reading(&r.findings)) {
            caution(&r, r.table.cells.items[0].text, "caution.columns");
            return r;
        }
    }
    return counted;
}

/* A row for each cell: its two labels and its rule. */
static Reader read_triples(Arena *arena, TableLabels labels, const Grid *grid) {
    Reader r = reader_create(arena, labels, grid);
    bool has_rules = false; /* without which it could be a table of sets */
    EACH (written, grid->rows) {
        int row = filled_cells(written) >= 3 ? row_of(&r, cell_at(written, 0)) : NONE;
        if (row == NONE)
            continue;
        int column = find_label(labels.columns, cell_at(written, 1));
        if (column == NONE || filled_cells(written) > 3) {
            refuse(&r, written->line, "syntax.cell-astray", cell_at(written, 2));
            continue;
        }
        has_rules |= span_has_any(cell_at(written, 2), "→");
        add_row(&r, row);
        add_cell(&r, row, column, cell_at(written, 2));
    }
    r.recognised = has_rules ? r.recognised : 0;
    return r;
}

typedef struct {
    int start; /* of the name before the bracket */
    int value; /* where the cell's text starts; NONE if this is no entry */
    int row;
    Ints columns; /* none if any is unknown */
} ListEntry;

/* One label, or several as in `{a, b}`. */
static Ints list_columns(const Reader *r, Span text) {
    int column = find_label(r->labels.columns, span_trim(text));
    if (column != NONE)
        return ints_single(r->arena, column);
    Ints columns = {0};
    Spans labels = span_split(r->arena, span_unwrap(text, "{"), ",");
    EACH (label, labels)
        PUSH(r->arena, columns, find_label(r->labels.columns, span_trim(*label)));
    return ints_find(columns, NONE) == NONE ? columns : (Ints){0};
}

/* Where the first label of `[A, a]`, `[A; a]` or `[A][a]` ends, or NONE. */
static int first_label_end(Span line, int open) {
    for (int at = open + 1; at < line.count; at++)
        if (utf8_contains(",;", span_at(line, at)) || span_match(line, at, "]["))
            return at;
    return NONE;
}

/* `M[A, a] =` at the bracket `open`. With both labels known the sign may be left out before a rule. */
static ListEntry list_entry_at(const Reader *r, Span line, int open) {
    enum { LONGEST_LABELS = 60 };
    ListEntry entry = {.start = open, .value = NONE};
    Span near = span_slice(line, 0, open + LONGEST_LABELS);
    int comma = first_label_end(near, open);
    if (comma == NONE)
        return entry;
    int from = span_skip_spaces(near, comma + (span_at(line, comma) == ']' ? 2 : 1));
    int last_label = span_at(near, from) == '{' ? int_max(from, span_closing(near, from)) : from;
    int close = span_find(near, last_label + 1, span_at(line, open) == '[' ? ']' : ')');
    if (close == NONE)
        return entry;
    while (is_letter(span_at(line, entry.start - 1)) || span_at(line, entry.start - 1) == '_')
        entry.start--;
    int sign = span_skip_spaces(line, close + 1);
    bool has_sign = utf8_contains("=:→⇒", span_at(line, sign));
    if (!has_sign && (entry.start == open || !span_has_any(span_from(line, close), "=→")))
        return entry;
    entry.row = row_of(r, span_trim(span_slice(line, open + 1, comma)));
    entry.columns = list_columns(r, span_slice(line, from, close));
    int known = (entry.row != NONE) + (entry.columns.count > 0);
    if (known == 2 || (known == 1 && has_sign))
        entry.value = sign + has_sign;
    return entry;
}

/* `M[A` with no entry that can be read. */
static bool is_broken_entry(const Reader *r, Span line) {
    line = strip_list_marker(line);
    if (!is_upper(span_at(line, 0)) || span_at(line, 1) != '[')
        return false;
    Span label = span_split(r->arena, span_trim(span_from(line, 2)), " ,;]").items[0];
    return row_of(r, label) != NONE;
}

/* What follows an entry's sign, without the punctuation that parts it from the next. */
static Span entry_text(const Reader *r, Span text, bool is_last) {
    text = span_trim(text);
    Codepoint last = span_at(text, text.count - 1);
    bool is_letter_too = is_last && alphabet_has(r->labels.alphabet, last);
    return span_trim(span_slice(text, 0, text.count - (utf8_contains(",;.", last) && !is_letter_too)));
}

static void read_list_line(Reader *r, Span line, Span next_line) {
    int remark = alphabet_has(r->labels.alphabet, '/') ? NONE : span_search(line, 1, "//");
    line = remark == NONE ? line : span_slice(line, 0, remark);
    ARRAY(ListEntry) entries = {0};
    for (int at = 0; at < line.count; at++) {
        if (!utf8_contains("[(", span_at(line, at)))
            continue;
        ListEntry entry = list_entry_at(r, line, at);
        if (entry.value != NONE) {
            PUSH(r->arena, entries, entry);
            at = entry.value - 1;
        }
    }
    if (entries.count == 0 && is_broken_entry(r, line)) {
        if (span_has_any(line, "=→"))
            refuse(r, line, "syntax.cell-astray", span_trim(line));
        else
            caution(r, line, "caution.line-skipped");
    }
    bool runs_on =
        is_space(span_at(next_line, 0)) && span_has_any(next_line, "→") && !span_has_any(next_line, "[=,");
    Span text = runs_on ? span_trim(next_line) : (Span){0};
    for (int i = entries.count - 1; i >= 0; i--) {
        ListEntry entry = entries.items[i];
        bool is_last = i == entries.count - 1;
        Span own = entry_text(
            r, span_slice(line, entry.value, is_last ? line.count : entries.items[i + 1].start), is_last);
        /* M[A, a] = M[A, b] = ..., or M[A, a] and M[A, b] = ... */
        bool has_sign = utf8_contains("=:→⇒", span_at(line, entry.value - 1));
        bool is_shared = own.count == 0 || (!has_sign && (span_is(own, "and") || span_is(own, "y")));
        text = is_shared ? text : own;
        if (entry.row == NONE || entry.columns.count == 0) {
            refuse(r, span_slice(line, entry.start, entry.value), "syntax.cell-astray", text);
            continue;
        }
        add_row(r, entry.row);
        EACH (column, entry.columns)
            add_cell(r, entry.row, *column, text);
        r->recognised++;
    }
}

/* `A, a: ...`, or `a: ...` below a line `A:`. `*group` is the row of that line, or NONE. */
static bool read_bare_entry(Reader *r, Span line, int *group) {
    line = strip_list_marker(line);
    int colon = span_find(line, 1, ':');
    if (colon == NONE || !r->labels.rows)
        return false;
    Span labels = span_trim(span_slice(line, 0, colon));
    Span text = entry_text(r, span_from(line, colon + 1), true);
    if (text.count == 0) {
        *group = row_of(r, labels);
        return false;
    }
    int comma = span_find(labels, 0, ',');
    int own = row_of(r, span_trim(span_slice(labels, 0, comma)));
    int row = own != NONE ? own : *group;
    Ints columns = list_columns(r, span_from(labels, own != NONE ? comma + 1 : 0));
    if (row == NONE || columns.count == 0)
        return false;
    add_row(r, row);
    EACH (column, columns)
        add_cell(r, row, *column, text);
    r->recognised++;
    return true;
}

static Reader read_list(Arena *arena, TableLabels labels, Spans lines) {
    Reader r = reader_create(arena, labels, NULL);
    int group = NONE;
    for (int i = 0; i < lines.count; i++) {
        Span line = lines.items[i];
        int above = group;
        if (read_bare_entry(&r, line, &group))
            continue;
        if (group != NONE && group == above && span_trim(line).count > 0)
            caution(&r, line, "caution.line-skipped");
        read_list_line(&r, line, i + 1 < lines.count ? lines.items[i + 1] : (Span){0});
    }
    return r;
}

/* The first cell of `other` in a place that `table` leaves empty, or NULL. */
static const TableCell *cell_not_in(Arena *arena, const Table *other, const Table *table) {
    Map filled = {0};
    EACH (cell, table->cells)
        *map_entry(arena, &filled, (int[]){cell->row, cell->column}, 2 * sizeof(int)) = true;
    EACH (cell, other->cells)
        if (map_find(&filled, (int[]){cell->row, cell->column}, 2 * sizeof(int)) == NONE &&
            !spells_nothing(arena, cell->text))
            return cell;
    return NULL;
}

/* A list beside a grid is mostly the working, but it may be a correction. */
static Reader list_or_grid(Reader list, Reader grid) {
    bool grid_is_sound = grid.recognised > 0 && !findings_stop_reading(&grid.findings);
    bool grid_is_full = grid_is_sound && 2 * grid.table.cells.count >= list.table.cells.count;
    bool takes_grid = grid_is_full || weight(&grid) > weight(&list);
    Reader best = takes_grid ? grid : list;
    const Table *other = takes_grid ? &list.table : &grid.table;
    const TableCell *left_out =
        takes_grid || grid_is_sound ? cell_not_in(best.arena, other, &best.table) : NULL;
    if (left_out)
        caution(&best, left_out->text, "caution.table-parts");
    return best;
}

bool table_read(Arena *arena, Spans lines, TableLabels labels, Table *table, Findings *findings) {
    enum { LONGEST_TEXT = 2 * LIMIT_CELLS }; /* as it is read in a dozen ways */
    long long length = 0;
    EACH (line, lines)
        length += line->count + 1;
    *table = (Table){0};
    if (!within_limit(findings, NOWHERE, "limit.text", length, LONGEST_TEXT))
        return false;
    Grids grids = grid_candidates(arena, lines, labels.alphabet);
    Reader best = read_best_grid(arena, labels, grids);
    bool is_tabbed = best.grid && (best.grid->separator == '\t' || best.grid->is_aligned);
    if (is_tabbed && findings_stop_reading(&best.findings)) {
        bool has_tabs = false;
        EACH (line, lines)
            has_tabs |= span_has_any(*line, "\t");
        best = has_tabs ? read_by_tab_stops(best, labels, lines) : best;
    }
    best = list_or_grid(read_list(arena, labels, lines), best);
    for (int i = 0; i < grids.count && best.recognised == 0; i++)
        best = read_triples(arena, labels, &grids.items[i]);
    if (best.recognised == 0) {
        best = reader_create(arena, labels, NULL);
        FINDING(&best.findings, (Position){.line = 1}, "syntax.no-table");
    }
    within_limit(&best.findings, NOWHERE, "limit.cells", best.table.cells.count, LIMIT_CELLS);
    findings_append(findings, &best.findings);
    *table = best.table;
    return !findings_stop_reading(&best.findings);
}
