#include "grader/kinds/parser_rows.h"

#include "core/notation/declarations.h"
#include "core/notation/grid.h"
#include "core/parse/first_follow.h"

Configuration parser_configuration(Arena *arena, Form input, Ints stack) {
    return ints_concat(arena, ints_concat(arena, ints_single(arena, input.count), input), stack);
}

Form parser_input(Configuration configuration) {
    return ints_slice(configuration, 1, 1 + configuration.items[0]);
}

Ints parser_stack(Configuration configuration) {
    return ints_slice(configuration, 1 + configuration.items[0], configuration.count);
}

Symbol parser_lookahead(const Grammar *g, Configuration configuration) {
    return configuration.items[0] > 0 ? configuration.items[1] : end_marker(g);
}

const char *parser_input_text(Arena *arena, const Grammar *g, Configuration configuration) {
    Strings names = symbol_names(arena, g, parser_input(configuration));
    PUSH(arena, names, "$");
    return text_join(arena, names, " ");
}

OutcomeClaim outcome_claimed(Arena *arena, Span action) {
    if (mentions(arena, action, "error reject rejected rechazar rechazada rechazado rechaza no not"))
        return CLAIMS_ERROR;
    return mentions(arena, action, "acc accept accepted aceptar acepta aceptado aceptada exito success")
               ? CLAIMS_ACCEPT
               : CLAIMS_NOTHING;
}

Configurations deterministic_run(const Stepper *stepper) {
    Configurations run = {0};
    PUSH(stepper->arena, run, stepper->start);
    while (!stepper->is_end(stepper, LAST(run))) {
        Configurations next = stepper->successors(stepper, LAST(run));
        if (next.count == 0 || run.count == MOST_TRACE_ROWS)
            return (Configurations){0};
        PUSH(stepper->arena, run, next.items[0]);
    }
    return run;
}

bool check_word_is_spelled(Arena *arena, const Grammar *g, Word word, Findings *findings) {
    bool is_spelled = ints_find(grammar_spell(arena, g, word), NONE) == NONE;
    if (!is_spelled)
        FINDING(findings, NOWHERE, "problem.word-foreign", "word",
                text_join(arena, grammar_alphabet(arena, g), ", "));
    return is_spelled;
}

typedef struct {
    Arena *arena;
    const Grammar *g;
    Lexicon symbols;
    Lexicon terminals;
    bool has_states;
    Form word;
} Reader;

static bool is_stack(const Reader *r, Span cell) {
    Form form;
    if (!r->has_states)
        return cell.count > 0 && lexicon_read(&r->symbols, cell, &form);
    Pieces pieces = lexicon_split(&r->symbols, cell);
    EACH (piece, pieces)
        if (piece->value == NONE && !is_digit(span_at(piece->text, 0)) &&
            !span_has_any(piece->text, ",[]_Iqε"))
            return false;
    return cell.count > 0;
}

static bool read_input(const Reader *r, Span cell, Form *input) {
    if (cell.count == 0 || !lexicon_read(&r->terminals, cell, input))
        return false;
    input->count -= input->count > 0 && LAST(*input) == end_marker(r->g);
    return ints_find(*input, end_marker(r->g)) == NONE;
}

typedef struct {
    ParserRows rows;
    Span stray; /* the first line among the rows that is none */
    int evidence;
} Reading;

static Span action_of(Arena *arena, const GridRow *row, int first) {
    Span action = {0};
    for (int i = first; i < row->cells.count; i++) {
        span_append(arena, &action, row->cells.items[i]);
        if (row->cells.items[i].count > 0)
            PUSH(arena, action, {.code = ' ', .line = LAST(action).line, .column = LAST(action).column + 1});
    }
    return span_trim(action);
}

static Reading read_columns(const Reader *r, const Grid *grid, int stack, int input) {
    Reading reading = {0};
    Span pending = {0};
    bool counts_up = true; /* the "stack" is only the number of the step */
    EACH (row, grid->rows) {
        ParserRow read = {.at = span_position(row->line)};
        int last = int_max(stack, input);
        if (row->cells.count <= last || !is_stack(r, read.stack = row->cells.items[stack]) ||
            !read_input(r, row->cells.items[input], &read.input)) {
            bool is_row = filled_cells(row) > 1 && (span_has_any(row->line, "$#") || row->cells.count > last);
            pending = pending.count == 0 && reading.rows.count > 0 && is_row ? row->line : pending;
            /* After the last row, only what still has an end marker is a row gone wrong. */
            reading.stray = reading.stray.count == 0 && span_has_any(pending, "$") ? pending : reading.stray;
            continue;
        }
        reading.stray = reading.stray.count == 0 ? pending : reading.stray;
        read.action = action_of(r->arena, row, last + 1);
        counts_up &=
            reading.rows.count == 0 || span_number(read.stack) == span_number(LAST(reading.rows).stack) + 1;
        reading.evidence += 2 + (reading.rows.count == 0 && ints_equal(read.input, r->word) ? 3 : 0);
        PUSH(r->arena, reading.rows, read);
    }
    reading.evidence = counts_up && reading.rows.count > 1 && span_number(reading.rows.items[0].stack) != NONE
                           ? 1
                           : reading.evidence;
    return reading;
}

bool read_parser_rows(Arena *arena, const Grammar *g, Word word, Spans lines, bool has_states,
                      ParserRows *rows, Findings *findings) {
    enum { COLUMNS_TRIED = 4 };
    if (!within_limit(findings, NOWHERE, "limit.steps-written", lines.count, MOST_TRACE_ROWS))
        return false;
    Reader r = {arena,
                g,
                lexicon_of_grammar(arena, g, SYMBOLS_ALL),
                lexicon_of_grammar(arena, g, SYMBOLS_TERMINALS | SYMBOLS_END_MARKER),
                has_states,
                grammar_spell(arena, g, word)};
    Grids grids = grid_candidates(arena, lines, grammar_alphabet(arena, g));
    Grid by_tokens = {0};
    EACH (line, lines)
        PUSH(arena, by_tokens.rows, {span_tokens(arena, *line), span_trim(*line)});
    PUSH(arena, grids, by_tokens);
    Reading best = {0};
    EACH (grid, grids) {
        for (int pair = 0; pair < COLUMNS_TRIED * COLUMNS_TRIED; pair++) {
            Reading reading = pair / COLUMNS_TRIED == pair % COLUMNS_TRIED
                                  ? (Reading){0}
                                  : read_columns(&r, grid, pair / COLUMNS_TRIED, pair % COLUMNS_TRIED);
            /* Single spaces part the symbols of a cell as well, so they are the last resort. */
            if (reading.evidence > best.evidence && (grid != &LAST(grids) || best.evidence <= 2))
                best = reading;
        }
    }
    if (best.rows.count == 0 || best.stray.count > 0)
        FINDING(findings, best.stray.count > 0 ? span_position(best.stray) : (Position){.line = 1},
                "syntax.trace-row");
    *rows = best.rows;
    return !findings_stop_reading(findings);
}
