#include "core/notation/table_read.h"

#include "core/base/limits.h"
#include "core/notation/characters.h"
#include "core/notation/grid.h"

typedef struct {
    Arena *arena;
    TableLabels labels;
    bool is_aligned;
    Table table;
    Findings findings;
    int recognised; /* labels of rows and columns: the evidence that this is the way to read it */
} Reader;

typedef struct {
    Spans headings;
    Ints columns; /* for each heading, its value or NONE */
    int label_column;
    int known;
} Header;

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
    bool is_quoted =
        label.count > 2 && utf8_contains("'\"", span_at(label, 0)) && LAST(label).code == span_at(label, 0);
    int value = lexicon_find(lexicon, is_quoted ? span_slice(label, 1, label.count - 1) : label);
    return value == NONE && span_at(label, label.count - 1) == ':'
               ? lexicon_find(lexicon, span_slice(label, 0, label.count - 1))
               : value;
}

static int row_of(const Reader *r, Span label) {
    return r->labels.rows ? find_label(r->labels.rows, label) : state_number(r->arena, label);
}

static void add_cell(Reader *r, int row, int column, Span text) {
    if (text.count > 0)
        PUSH(r->arena, r->table.cells, {row, column, text});
}

static void add_row(Reader *r, int row) {
    r->recognised += ints_add(r->arena, &r->table.rows, row);
}

/* A header's labels are mostly known, and distinct. Under a header, what starts with a row's label is a row.
 */
static bool read_header(const Reader *r, const GridRow *row, Header *header) {
    Header h = {.headings = r->is_aligned ? span_tokens(r->arena, row->line) : row->cells,
                .label_column = NONE};
    Ints distinct = {0};
    int filled = 0;
    for (int i = 0; i < h.headings.count; i++) {
        int column = find_label(r->labels.columns, h.headings.items[i]);
        PUSH(r->arena, h.columns, column);
        h.label_column = h.known == 0 ? i - 1 : h.label_column;
        h.known += column != NONE && ints_add(r->arena, &distinct, column);
        filled += h.known > 0 && h.headings.items[i].count > 0;
    }
    if (h.known == 0 || 2 * h.known <= filled ||
        (h.known == 1 && (filled > 1 || h.headings.count > 2 || r->is_aligned)))
        return false;
    /* An unknown label before the first known one is a column too, unless it is the corner. */
    while (h.label_column > 0 && h.headings.items[h.label_column].count > 0 &&
           h.headings.items[h.label_column].count < 4 && !r->is_aligned)
        h.label_column--;
    if (h.label_column == NONE &&
        ints_find(ints_slice(h.columns, 1, h.columns.count), h.columns.items[0]) != NONE)
        h.label_column = 0;
    for (int i = 0; i <= h.label_column && (header->known > 0 || !r->labels.rows); i++)
        if (row_of(r, h.headings.items[i]) != NONE)
            return false;
    h.headings = (Spans){.items = h.headings.items + h.label_column + 1,
                         .count = h.headings.count - h.label_column - 1};
    h.columns = ints_slice(h.columns, h.label_column + 1, h.columns.count);
    h.label_column = int_max(h.label_column, 0);
    *header = h;
    return true;
}

static void place_cell(Reader *r, const Header *h, int row, int index, Span text) {
    if (text.count == 0)
        return;
    if (index != NONE && index < h->columns.count && h->columns.items[index] != NONE)
        add_cell(r, row, h->columns.items[index], text);
    else if (spells_nothing(r->arena, text) || findings_stop_reading(&r->findings))
        return;
    else if (index != NONE && index < h->columns.count && h->headings.items[index].count > 0)
        FINDING(&r->findings, span_position(h->headings.items[index]), "syntax.column",
                span_text(r->arena, h->headings.items[index]));
    else
        FINDING(&r->findings, span_position(text), "syntax.cell-astray", span_text(r->arena, text));
}

static void place_aligned(Reader *r, const Header *h, int row, Span line) {
    Spans cells = aligned_row(r->arena, line).cells;
    Spans tokens = span_tokens(r->arena, line);
    if (cells.count == h->headings.count || (tokens.count == h->headings.count && !r->labels.rows)) {
        Spans all = cells.count == h->headings.count ? cells : tokens;
        for (int i = 0; i < all.count; i++)
            place_cell(r, h, row, i, all.items[i]);
        return;
    }
    int previous = NONE;
    EACH (cell, cells) {
        int index = span_has_any(line, "\t") ? NONE : heading_above(h->headings, *cell);
        place_cell(r, h, row, index == previous ? NONE : index, *cell);
        previous = index;
    }
}

/* Reads a row under the header. `*row` is the row above, whose cells a row without a label continues.
 * False if it is no row of this table. */
static bool read_row(Reader *r, const Header *h, const GridRow *written, int *row) {
    if (r->is_aligned) {
        Span label = span_tokens(r->arena, written->line).items[0];
        Span rest = span_from(written->line, label.count);
        bool is_continued = *row != NONE &&
                            span_position(label).column + 2 >= span_position(h->headings.items[0]).column &&
                            written->cells.items[0].count > label.count;
        if (!is_continued && row_of(r, label) == NONE)
            return false;
        *row = is_continued ? *row : row_of(r, label);
        add_row(r, *row);
        rest = is_continued ? written->line : rest;
        place_aligned(r, h, *row, rest);
        return true;
    }
    Span label = h->label_column < written->cells.count ? written->cells.items[h->label_column] : (Span){0};
    if (label.count > 0 ? row_of(r, label) == NONE : *row == NONE || h->label_column >= written->cells.count)
        return false;
    *row = label.count > 0 ? row_of(r, label) : *row;
    add_row(r, *row);
    for (int i = h->label_column + 1; i < written->cells.count; i++)
        place_cell(r, h, *row, i - h->label_column - 1, written->cells.items[i]);
    return true;
}

static void read_grid(Reader *r, const Grid *grid) {
    Header header = {0};
    int row = NONE;
    bool after_blank = false;
    EACH (written, grid->rows) {
        if (filled_cells(written) == 0) {
            after_blank = true;
            continue;
        }
        if (read_header(r, written, &header)) {
            r->recognised += header.known;
            row = NONE;
        } else if (header.known > 0 && !read_row(r, &header, written, &row)) {
            bool is_stray_row = !after_blank && filled_cells(written) > 1 &&
                                written->cells.items[0].count <= 6 && written->cells.count > header.known / 2;
            if (is_stray_row && !findings_stop_reading(&r->findings))
                FINDING(&r->findings, span_position(written->line), "syntax.row",
                        span_text(r->arena, written->cells.items[0]));
            header.known = row == NONE && filled_cells(written) == 1 ? header.known : 0;
        }
        after_blank = false;
    }
    r->recognised = r->table.rows.count > 0 ? r->recognised : 0;
}

typedef struct {
    int start; /* of the name before the bracket */
    int value; /* where the cell's text starts */
    int row;
    int column;
} ListEntry;

/* `M[A, a] =` at the bracket `open`; its value is NONE if that is not there. */
static ListEntry list_entry_at(const Reader *r, Span line, int open) {
    enum { LONGEST_LABELS = 60 };
    ListEntry entry = {.start = open, .value = NONE};
    Span near = span_slice(line, 0, open + LONGEST_LABELS);
    Codepoint closer = span_at(line, open) == '[' ? ']' : ')';
    int comma = span_find(near, open, ',');
    comma = span_search(near, open, "][") != NONE && (comma == NONE || span_search(near, open, "][") < comma)
                ? span_search(near, open, "][")
                : comma;
    int from = span_skip_spaces(line, comma + 1 + (span_at(line, comma) == ']'));
    int close = comma == NONE ? NONE : span_find(near, from + 1, closer);
    int sign = span_skip_spaces(line, close + 1);
    if (close == NONE || !utf8_contains("=:→", span_at(line, sign)))
        return entry;
    entry.row = row_of(r, span_trim(span_slice(line, open + 1, comma)));
    entry.column = find_label(r->labels.columns, span_trim(span_slice(line, from, close)));
    entry.value = sign + 1;
    while (is_letter(span_at(line, entry.start - 1)) || span_at(line, entry.start - 1) == '_')
        entry.start--;
    return entry;
}

static void read_list_line(Reader *r, Span line) {
    ARRAY(ListEntry) entries = {0};
    for (int at = 0; at < line.count; at++) {
        ListEntry entry =
            utf8_contains("[(", span_at(line, at)) ? list_entry_at(r, line, at) : (ListEntry){.value = NONE};
        if (entry.value != NONE && (entry.row != NONE || entry.column != NONE)) {
            PUSH(r->arena, entries, entry);
            at = entry.value - 1;
        }
    }
    Span text = {0};
    for (int i = entries.count - 1; i >= 0; i--) {
        ListEntry entry = entries.items[i];
        bool is_last = i == entries.count - 1;
        Span own =
            span_trim(span_slice(line, entry.value, is_last ? line.count : entries.items[i + 1].start));
        Codepoint last = span_at(own, own.count - 1);
        if (own.count > 0 || is_last) /* else M[A, a] = M[A, b] = ... */
            text = span_slice(own, 0,
                              own.count - (utf8_contains(",;.", last) &&
                                           (!is_last || !alphabet_has(r->labels.alphabet, last))));
        if (entry.row == NONE || entry.column == NONE) {
            FINDING(&r->findings, span_position(span_slice(line, entry.start, entry.value)),
                    "syntax.cell-astray", span_text(r->arena, text));
            continue;
        }
        add_row(r, entry.row);
        add_cell(r, entry.row, entry.column, span_trim(text));
        r->recognised++;
    }
}

static void transpose(Arena *arena, Table *table) {
    table->rows = (Ints){0};
    for (int i = 0; i < table->cells.count; i++) {
        TableCell cell = table->cells.items[i];
        table->cells.items[i] = (TableCell){cell.column, cell.row, cell.text};
        ints_add(arena, &table->rows, cell.column);
    }
}

bool table_read(Arena *arena, Spans lines, TableLabels labels, Table *table, Findings *findings) {
    Reader best = {.arena = arena, .labels = labels, .findings = {.arena = arena}};
    EACH (line, lines)
        read_list_line(&best, *line);
    Grids grids = grid_candidates(arena, lines, labels.alphabet);
    for (int transposed = 0; transposed <= (labels.rows != NULL); transposed++) {
        EACH (grid, grids) {
            Reader r = {.arena = arena,
                        .labels = labels,
                        .is_aligned = grid->is_aligned,
                        .findings = {.arena = arena}};
            r.labels = transposed ? (TableLabels){labels.rows, labels.columns, labels.alphabet} : labels;
            read_grid(&r, grid);
            if (transposed)
                transpose(arena, &r.table);
            /* Runs of spaces are what any table looks like, so they count only when nothing else does. */
            if (r.recognised > (grid->is_aligned ? 2 : 1) * best.recognised)
                best = r;
        }
    }
    if (best.recognised == 0)
        FINDING(&best.findings, (Position){.line = 1}, "syntax.no-table");
    within_limit(&best.findings, NOWHERE, "limit.cells", best.table.cells.count, LIMIT_CELLS);
    findings_append(findings, &best.findings);
    *table = best.table;
    return !findings_stop_reading(&best.findings);
}
