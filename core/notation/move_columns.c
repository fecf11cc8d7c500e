/* Moves written as the rows of a table. */
#include "core/notation/move_lines.h"

#include "core/base/map.h"
#include "core/notation/declarations.h"

typedef enum { FIELD_FROM, FIELD_READ, FIELD_POP, FIELD_TO, FIELD_PUSH, FIELD_COUNT } Field;

/* The first row whose words a heading has names its column. */
static const struct {
    Field field;
    const char *words;
    const char *along_with;
} headings[] = {
    {FIELD_PUSH, "push pushed apila apilar apilado mete meter escribe write replace", NULL},
    {FIELD_PUSH, "new nueva nuevo next", "stack pila top tope cima"},
    {FIELD_POP, "pop popped top tope cima desapila desapilar saca sacar stack pila", NULL},
    {FIELD_TO, "to next new nuevo siguiente destino target destination hacia a", NULL},
    {FIELD_READ, "input read reads symbol entrada lee leer simbolo letra", NULL},
    {FIELD_FROM, "from state current estado actual origen source desde de", NULL},
};

/* For each field, its column. */
typedef struct {
    int column[FIELD_COUNT];
} Layout;

/* `#` may be a stack symbol, so it starts a remark only before a word or after five fields. */
static bool starts_remark(Arena *arena, Span line, int at) {
    if (!is_space(span_at(line, at - 1)) || !(span_match(line, at, "# ") || span_match(line, at, "//")))
        return false;
    bool precedes_word = is_letter(span_at(line, at + 3)) && is_lower(span_at(line, at + 4));
    return precedes_word || span_tokens(arena, span_slice(line, 0, at)).count >= FIELD_COUNT;
}

static Spans cells_of(Arena *arena, Span line) {
    const char *separator = span_has_any(line, "\x1F")    ? "\x1F"
                            : span_count(line, '|') >= 4  ? "|"
                            : span_count(line, '\t') >= 4 ? "\t"
                            : span_count(line, ';') == 4  ? ";"
                            : span_count(line, ',') == 4  ? ","
                                                          : NULL;
    if (!separator) {
        for (int at = 1; at < line.count; at++)
            if (starts_remark(arena, line, at))
                return span_tokens(arena, span_slice(line, 0, at));
        return span_tokens(arena, line);
    }
    if (*separator == '|')
        line = span_slice(span_trim(line), span_at(span_trim(line), 0) == '|',
                          span_trim(line).count - (LAST(span_trim(line)).code == '|'));
    Spans cells = span_split(arena, line, separator);
    for (int i = 0; i < cells.count; i++)
        cells.items[i] = span_trim(cells.items[i]);
    return cells;
}

static bool read_header(Arena *arena, Spans cells, Layout *layout) {
    Layout found = {{NONE, NONE, NONE, NONE, NONE}};
    int named = 0;
    for (int column = 0; column < cells.count; column++) {
        for (int i = 0; i < COUNT_OF(headings); i++) {
            if (!mentions(arena, cells.items[column], headings[i].words) ||
                (headings[i].along_with && !mentions(arena, cells.items[column], headings[i].along_with)))
                continue;
            named += found.column[headings[i].field] == NONE;
            found.column[headings[i].field] =
                found.column[headings[i].field] == NONE ? column : found.column[headings[i].field];
            break;
        }
    }
    if (named == FIELD_COUNT)
        *layout = found;
    return named == FIELD_COUNT;
}

static bool is_state(Span cell) {
    return cell.count > 0 && state_length(cell, 0) == cell.count;
}

static WrittenMove move_of(Spans cells, const Layout *layout) {
    const int *column = layout->column;
    return (WrittenMove){cells.items[column[FIELD_FROM]], cells.items[column[FIELD_READ]],
                         cells.items[column[FIELD_POP]],  cells.items[column[FIELD_TO]],
                         cells.items[column[FIELD_PUSH]], true};
}

static int read_under_header(Arena *arena, Spans lines, int header, const Layout *layout, bool *taken,
                             WrittenAutomaton *out, Findings *findings) {
    int last_column = 0;
    for (int field = 0; field < FIELD_COUNT; field++)
        last_column = int_max(last_column, layout->column[field]);
    int row = header + 1;
    while (row < lines.count && span_trim(lines.items[row]).count == 0)
        row++;
    for (taken[header] = true; row < lines.count && !span_has_any(span_slice(lines.items[row], 0, 20), ":=");
         row++) {
        Spans cells = cells_of(arena, lines.items[row]);
        if (span_trim(lines.items[row]).count == 0)
            break;
        taken[row] = true;
        if (cells.count <= last_column || !is_state(cells.items[layout->column[FIELD_FROM]]) ||
            !is_state(cells.items[layout->column[FIELD_TO]]))
            FINDING(findings, span_position(span_trim(lines.items[row])), "syntax.move");
        else
            PUSH(arena, out->moves, move_of(cells, layout));
    }
    return row;
}

/* Five short fields with a state first and a state in one of the other places that can hold the target. */
static bool is_bare_row(Spans cells) {
    enum { LONGEST_STATE = 8, LONGEST_READ = 7 };
    if (cells.count != FIELD_COUNT || !is_state(cells.items[0]) || cells.items[0].count > LONGEST_STATE)
        return false;
    int words = 0;
    EACH (cell, cells)
        words += cell->count > 1 && is_lower(span_at(*cell, 1)) && !is_digit(LAST(*cell).code);
    return cells.items[1].count <= LONGEST_READ && words <= 3 &&
           (cells.items[1].count == 1 || cells.items[2].count <= 2 || words < 3) &&
           (is_state(cells.items[3]) || is_state(cells.items[4]));
}

/* Without a header, the target is the column that most often names a state that moves start from. */
static Layout guess_layout(Arena *arena, const Spans *rows, int count) {
    Names sources = {0};
    for (int i = 0; i < count; i++)
        names_add(arena, &sources, span_text(arena, rows[i].items[0]));
    int votes[FIELD_COUNT] = {0};
    for (int i = 0; i < count; i++)
        for (int column = 1; column < FIELD_COUNT; column++)
            votes[column] += names_find(&sources, span_text(arena, rows[i].items[column])) != NONE;
    if (votes[4] > votes[3])
        return (Layout){{0, 1, 2, 4, 3}};
    return votes[1] > votes[3] && !is_digit(span_at(rows[0].items[0], 0)) ? (Layout){{0, 2, 3, 1, 4}}
                                                                          : (Layout){{0, 1, 2, 3, 4}};
}

/* Whether the line lists states, as a simulator's header does: `q0 q1 q2 q3 q4`. */
static bool lists_states(Spans cells) {
    EACH (cell, cells)
        if (cell->count < 2 || span_at(*cell, 0) != span_at(cells.items[0], 0))
            return false;
    return true;
}

static void read_bare_rows(Arena *arena, Spans lines, bool *taken, WrittenAutomaton *out,
                           Findings *findings) {
    ARRAY(Spans) rows = {0};
    int first = NONE;
    int last = NONE;
    for (int i = 0; i < lines.count; i++) {
        Spans cells = taken[i] || is_comment_line(lines.items[i]) || span_has_any(lines.items[i], ":=→⇒")
                          ? (Spans){0}
                          : cells_of(arena, lines.items[i]);
        if (!is_bare_row(cells) || lists_states(cells) ||
            (rows.count == 0 && span_search(lines.items[i], 0, " # ") != NONE && cells.items[0].count == 1))
            continue;
        PUSH(arena, rows, cells);
        taken[i] = true;
        first = first == NONE ? i : first;
        last = i;
    }
    if (rows.count == 0)
        return;
    Layout layout = guess_layout(arena, rows.items, rows.count);
    EACH (row, rows)
        PUSH(arena, out->moves, move_of(*row, &layout));
    for (int i = first; i <= last + 1 && i < lines.count; i++) {
        Spans cells =
            taken[i] || span_has_any(lines.items[i], ":=") ? (Spans){0} : cells_of(arena, lines.items[i]);
        if (cells.count >= 3 && span_at(cells.items[0], 0) == span_at(rows.items[0].items[0], 0) &&
            cells.items[1].count == 1)
            FINDING(findings, span_position(span_trim(lines.items[i])), "syntax.move");
    }
}

void read_column_moves(Arena *arena, Spans lines, bool *taken, WrittenAutomaton *out, Findings *findings) {
    for (int i = 0; i < lines.count; i++) {
        Layout layout;
        Spans cells = taken[i] ? (Spans){0} : cells_of(arena, lines.items[i]);
        if (cells.count >= FIELD_COUNT && cells.count <= FIELD_COUNT + 3 &&
            read_header(arena, cells, &layout))
            i = read_under_header(arena, lines, i, &layout, taken, out, findings) - 1;
    }
    if (out->moves.count == 0)
        read_bare_rows(arena, lines, taken, out, findings);
}
