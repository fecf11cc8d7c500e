/* The action and goto table of the given grammar, conflicts included, under any numbering of the states. */
#include "core/base/limits.h"
#include "core/notation/characters.h"
#include "core/notation/grammar_write.h"
#include "core/notation/table_read.h"
#include "grader/kinds/answer_text.h"
#include "grader/kinds/lr_numbering.h"
#include "grader/kinds/lr_text.h"
#include "grader/kinds/working.h"

typedef struct {
    Arena *arena;
    const LrAutomaton *automaton;
    Ints columns;
    int width;
    LrRows written;
    Ints numbers;     /* the student's number for each row, and then for each target that has no row */
    Position *places; /* for each row and column */
    const int *row_of;
    Findings *findings;
} Marker;

static bool read_cell(Marker *m, const Lexicon *symbols, const TableCell *cell) {
    const Grammar *g = m->automaton->g;
    int row = ints_find(m->numbers, cell->row);
    LrActions read = {0};
    bool is_blank = spells_nothing(m->arena, cell->text) || span_is(cell->text, ".");
    bool is_read = is_blank || lr_read_actions(m->arena, g, symbols, cell->text, &read);
    m->places[row * m->width + cell->column] = span_position(cell->text);
    EACH (action, read) {
        LrAction own = *action;
        if (own.sort <= LR_GOTO) {
            is_read &= own.target != NONE;
            own.sort = cell->column != end_marker(g) && is_variable(g, cell->column) ? LR_GOTO : LR_SHIFT;
            ints_add(m->arena, &m->numbers, own.target);
            own.target = ints_find(m->numbers, own.target);
        }
        PUSH(m->arena, m->written.rows[row][cell->column], own);
    }
    if (!is_read)
        FINDING(m->findings, span_position(cell->text), "syntax.action", span_text(m->arena, cell->text));
    return is_read;
}

static bool read_answer(Marker *m, Spans lines, Alphabet alphabet) {
    Lexicon symbols = lexicon_of_grammar(m->arena, m->automaton->g, SYMBOLS_ALL);
    Table table;
    if (!table_read(m->arena, lines, (TableLabels){&symbols, NULL, alphabet}, &table, m->findings) ||
        !within_limit(m->findings, NOWHERE, "limit.states", table.rows.count, LIMIT_LR_STATES))
        return false;
    m->numbers = table.rows;
    m->written = (LrRows){NEW_ARRAY(m->arena, LrActions *, table.rows.count), table.rows.count};
    m->places = NEW_ARRAY(m->arena, Position, table.rows.count * m->width);
    for (int row = 0; row < table.rows.count; row++)
        m->written.rows[row] = NEW_ARRAY(m->arena, LrActions, m->width);
    EACH (cell, table.cells) {
        if (!read_cell(m, &symbols, cell))
            return false;
        /* Nothing belongs under S', but what is written there must count. */
        if (m->written.rows[ints_find(m->numbers, cell->row)][cell->column].count > 0)
            ints_add(m->arena, &m->columns, cell->column);
    }
    return true;
}

static bool has_accept(const Marker *m) {
    for (int row = 0; row < m->written.count; row++)
        EACH (action, m->written.rows[row][end_marker(m->automaton->g)])
            if (action->sort == LR_ACCEPT)
                return true;
    return false;
}

/* NULL unless there is exactly one. */
static Glyph *only_check_mark(Spans lines) {
    Glyph *mark = NULL;
    int marks = 0;
    EACH (line, lines) {
        for (int i = 0; i < line->count; i++) {
            mark = line->items[i].is_check_mark ? &line->items[i] : mark;
            marks += line->items[i].is_check_mark;
        }
    }
    return marks == 1 ? mark : NULL;
}

/* In a table with no other accept, a check mark in the end marker's column is that. */
static void read_check_mark(Marker *m, Spans lines, Alphabet alphabet) {
    Glyph *mark = has_accept(m) ? NULL : only_check_mark(lines);
    if (!mark)
        return;
    mark->code = 'a';
    Findings findings = {.arena = m->arena};
    Marker again = *m;
    again.findings = &findings;
    if (read_answer(&again, lines, alphabet) && has_accept(&again)) {
        again.findings = m->findings;
        *m = again;
    }
}

/* In the student's own numbers. `row_of` is NULL for actions that are already the student's. */
static LrActions renumbered(const Marker *m, LrActions actions, const int *row_of) {
    LrActions own = {0};
    EACH (action, actions) {
        LrAction copy = *action;
        if (copy.sort <= LR_GOTO) {
            int row = row_of ? row_of[copy.target] : copy.target;
            copy.target = row == NONE ? NONE : m->numbers.items[row];
        }
        PUSH(m->arena, own, copy);
    }
    return own;
}

static const char *answer_text(const Marker *m) {
    Buffer out = {.arena = m->arena};
    lr_write_header(&out, m->automaton, m->columns);
    LrActions *cells = NEW_ARRAY(m->arena, LrActions, m->width);
    for (int row = 0; row < m->written.count; row++) {
        EACH (column, m->columns)
            cells[*column] = renumbered(m, m->written.rows[row][*column], NULL);
        lr_write_row(&out, text_of_int(m->arena, m->numbers.items[row]), cells, m->columns);
    }
    return buffer_text(&out);
}

static void explain_cell(const Marker *m, int state, Symbol column, LrActions model, LrActions written) {
    static const char *const lacking_keys[] = {[LR_SHIFT] = "cell.lr-shift",
                                               [LR_GOTO] = "cell.lr-goto",
                                               [LR_REDUCE] = "cell.lr-reduce",
                                               [LR_ACCEPT] = "cell.lr-accept"};
    const LrAutomaton *automaton = m->automaton;
    const char *key = "cell.lr-unwanted";
    const LrItem *item = NULL;
    EACH (action, model) {
        if (!item && !has_action(written, *action, m->row_of)) {
            key = action->sort == LR_REDUCE && automaton->method == LR_SLR ? "cell.lr-reduce-follow"
                                                                           : lacking_keys[action->sort];
            item = lr_item_behind(automaton, state, column, *action);
        }
    }
    EACH (action, written) {
        const LrItem *complete = lr_item_behind(automaton, state, column, *action);
        bool is_in_state = action->sort == LR_REDUCE && complete->rule == action->target &&
                           complete->dot == body_of(automaton->g, complete->rule).count;
        if (!item && is_in_state && !has_action(model, *action, NULL)) {
            key = automaton->method == LR_SLR ? "cell.lr-not-follow" : "cell.lr-not-lookahead";
            item = complete;
        }
    }
    int row = m->row_of[state];
    const char *label = text_of_int(m->arena, m->numbers.items[row]);
    const char *name = lookahead_name(automaton->g, column);
    CELL_FINDING(m->findings, m->places[row * m->width + column], label, name, key, label, name,
                 model.count > 0 ? lr_actions_text(m->arena, renumbered(m, model, m->row_of)) : "∅",
                 item ? lr_item_text(m->arena, automaton, item) : "",
                 item ? symbol_name(automaton->g, automaton->g->rules.items[item->rule].head) : "");
}

static void mark_spare_rows(const Marker *m, Tally *tally) {
    for (int row = 0; row < m->written.count; row++) {
        if (ints_find((Ints){.items = (int *)m->row_of, .count = m->automaton->states.count}, row) != NONE)
            continue;
        const char *label = text_of_int(m->arena, m->numbers.items[row]);
        EACH (column, m->columns)
            if (!tally_part(tally, false, m->written.rows[row][*column].count == 0))
                CELL_FINDING(m->findings, m->places[row * m->width + *column], label,
                             lookahead_name(m->automaton->g, *column), "cell.lr-spare", label,
                             lookahead_name(m->automaton->g, *column));
    }
}

static void grade(Arena *arena, const Problem *problem, const Source *source, Result *result) {
    const LrAutomaton *automaton = problem->automaton;
    Marker m = {.arena = arena,
                .automaton = automaton,
                .columns = lr_columns(arena, automaton),
                .width = end_marker(automaton->g) + 1,
                .findings = &result->findings};
    Spans lines;
    if (!answer_lines(arena, source, problem->alphabet, &lines, m.findings) ||
        !read_answer(&m, lines, problem->alphabet))
        return;
    read_check_mark(&m, lines, problem->alphabet);
    result->read_as = answer_text(&m);
    LrRows model = {NEW_ARRAY(arena, LrActions *, automaton->states.count), automaton->states.count};
    for (int state = 0; state < model.count; state++)
        model.rows[state] = lr_model_row(arena, automaton, state);
    m.row_of = match_states(arena, model, m.written, m.columns);
    Tally tally = {0};
    for (int state = 0; state < model.count; state++) {
        int row = m.row_of[state];
        if (row == NONE)
            FINDING(m.findings, NOWHERE, "state.missing", lr_prefix_text(arena, automaton, state),
                    lr_item_text(arena, automaton, automaton->states.items[state].items.items));
        EACH (column, m.columns) {
            LrActions written = row == NONE ? (LrActions){0} : m.written.rows[row][*column];
            if (!tally_part(&tally, model.rows[state][*column].count > 0,
                            cells_agree(model.rows[state][*column], written, m.row_of)) &&
                row != NONE)
                explain_cell(&m, state, *column, model.rows[state][*column], written);
        }
    }
    mark_spare_rows(&m, &tally);
    result_by_parts(result, tally);
}

static const char *solve(Arena *arena, const Problem *problem, Findings *steps) {
    show_numbered_rules(steps, given_grammar(problem));
    FINDING(steps, NOWHERE, "working.collection", lr_collection_text(arena, problem->automaton, true));
    if (problem->method == LR_SLR)
        show_lookaheads(steps, given_grammar(problem));
    return lr_table_text(arena, problem->automaton);
}

const Kind kind_lr_table = {.name = "lr-table",
                            .needs = NEEDS_GRAMMAR,
                            .required_keys = "method",
                            .prepare = prepare_lr,
                            .grade = grade,
                            .solve = solve};
