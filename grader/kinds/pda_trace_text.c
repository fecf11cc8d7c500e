#include "grader/kinds/pda_trace_text.h"

#include "core/base/limits.h"
#include "core/notation/given_symbols.h"
#include "core/notation/grid.h"

typedef struct {
    Arena *arena;
    const Stepper *stepper;
    Lexicon states;
    Lexicon inputs;
    Lexicon stack;
    bool has_turnstiles; /* so an arrow belongs to a move that is cited */
} Reader;

typedef struct {
    Trace trace;
    Span stray; /* the first configuration that cannot be read */
    Findings cautions;
} Reading;

static bool read_string(const Lexicon *symbols, Span text, Ints *string, Reading *reading) {
    *string = (Ints){0};
    text = span_trim(text);
    return read_form(symbols, text, string, &reading->cautions) || span_is(text, "-") || span_is(text, "∅");
}

static bool is_start(const Reader *r, Trace trace) {
    return trace.count > 0 && ints_equal(trace.items[0].configuration, r->stepper->start);
}

/* The index of the comma or semicolon after a state's name that follows the bracket at `open`, or NONE. */
static int first_separator(const Reader *r, Span text, int open) {
    enum { LONGEST_NAME = 30, LONGEST_UNKNOWN_NAME = 3 };
    if (!utf8_contains("(<[⟨", span_at(text, open)))
        return NONE;
    int end = open + 1;
    while (end < text.count && end < open + LONGEST_NAME && !utf8_contains(",;", span_at(text, end)))
        end++;
    Span name = span_trim(span_slice(text, open + 1, end));
    bool is_name = lexicon_find(&r->states, name) != NONE ||
                   (name.count <= LONGEST_UNKNOWN_NAME && is_letter(span_at(name, 0)));
    bool has_three_parts =
        utf8_contains(",;", span_at(text, end)) && span_find(text, end + 1, span_at(text, end)) != NONE;
    return is_name && has_three_parts ? end : NONE;
}

/* Brackets and commas may be symbols, so each way to cut `(q, w, γ)` is tried and the longest is taken.
 * Returns the index after it, or NONE. */
static int read_tuple(const Reader *r, Span text, int open, TraceRow *row, Reading *reading) {
    enum { MOST_CUTS = 100 };
    int first = first_separator(r, text, open);
    int state = lexicon_find(&r->states, span_slice(text, open + 1, first));
    int limit = first;
    while (limit < text.count && !utf8_contains("→⇒", span_at(text, limit)))
        limit++;
    int end = NONE;
    int cuts = 0;
    for (int second = first + 1; state != NONE && second < limit && cuts < MOST_CUTS; second++) {
        Ints input;
        if (span_at(text, second) != span_at(text, first))
            continue;
        cuts++;
        if (!read_string(&r->inputs, span_slice(text, first + 1, second), &input, reading))
            continue;
        /* Of two cuts as long, the one with a space after its comma is meant. */
        int least = int_max(second + 1, is_space(span_at(text, second + 1)) ? end - 1 : end);
        for (int close = limit - 1; close >= least; close--) {
            Ints stack;
            if (!utf8_contains(")>]⟩", span_at(text, close)) ||
                !read_string(&r->stack, span_slice(text, second + 1, close), &stack, reading))
                continue;
            *row = (TraceRow){.configuration = runner_configuration(r->arena, state, input, stack),
                              .at = span_position(span_slice(text, open, close + 1))};
            end = close + 1;
            break;
        }
    }
    return end;
}

/* Whether the tuple at `open` is the left side of a move. */
static bool starts_move(const Reader *r, Span text, int open) {
    Span before = span_trim(span_slice(text, 0, open));
    int close = span_closing(text, open);
    Codepoint after = close == NONE ? 0 : span_at(text, span_skip_spaces(text, close + 1));
    return span_at(before, before.count - 1) == GLYPH_DELTA || after == '=' ||
           (after == GLYPH_ARROW && r->has_turnstiles);
}

static Trace tuples_of_line(const Reader *r, Spans parts, Reading *reading) {
    Trace trace = {0};
    EACH (part, parts) {
        bool follows_tuple = false;
        for (int at = 0; at < part->count && trace.count <= LIMIT_TRACE_ROWS && reading->stray.count == 0;
             at++) {
            if (first_separator(r, *part, at) == NONE)
                continue;
            if (starts_move(r, *part, at))
                break;
            TraceRow row;
            int end = read_tuple(r, *part, at, &row, reading);
            /* Brackets after a configuration hold a remark, and (q, w, γ) is a legend. */
            if (end == NONE && (follows_tuple || span_has_any(*part, "γα")) && r->has_turnstiles)
                break;
            if (end == NONE) {
                reading->stray = span_slice(*part, at, first_separator(r, *part, at));
                break;
            }
            PUSH(r->arena, trace, row);
            follows_tuple = true;
            at = end - 1;
        }
    }
    return trace;
}

static Reading read_tuples(const Reader *r, Spans lines) {
    Reading reading = {.cautions = {.arena = r->arena}};
    bool opens_with_summary = false;
    for (int i = 0; i < lines.count && reading.trace.count <= LIMIT_TRACE_ROWS; i++) {
        Spans parts = split_at_turnstiles(r->arena, lines.items[i]);
        Trace own = tuples_of_line(r, parts, &reading);
        /* `start ⊢* end`, above or below the steps, only sums them up. */
        bool is_summary =
            parts.count == 2 && span_has_any(span_slice(parts.items[1], 0, 3), "*") && is_start(r, own);
        if (own.count == 0 || (is_summary && reading.trace.count > 0))
            continue;
        if (opens_with_summary && is_start(r, own))
            reading.trace = (Trace){0};
        opens_with_summary = is_summary;
        /* With a step on each line, a line starts as the one above ended. */
        bool repeats = reading.trace.count > 0 &&
                       ints_equal(LAST(reading.trace).configuration, own.items[0].configuration);
        for (int k = repeats; k < own.count; k++)
            PUSH(r->arena, reading.trace, own.items[k]);
    }
    return reading;
}

typedef struct {
    int state;
    int input;
    int stack;
} Columns;

static Reading read_columns(const Reader *r, const Grid *grid, Columns columns) {
    Reading reading = {.cautions = {.arena = r->arena}};
    EACH (row, grid->rows) {
        if (row->cells.count <= int_max(columns.state, int_max(columns.input, columns.stack)))
            continue;
        const Span *cells = row->cells.items;
        Ints input;
        Ints stack;
        int state = lexicon_find(&r->states, cells[columns.state]);
        if (state == NONE && reading.trace.count == 0)
            continue;
        bool has_input = read_string(&r->inputs, cells[columns.input], &input, &reading);
        bool has_stack = read_string(&r->stack, cells[columns.stack], &stack, &reading);
        int parts_read = (state != NONE) + (has_input && cells[columns.input].count > 0) +
                         (has_stack && cells[columns.stack].count > 0);
        if (state != NONE && has_input && has_stack)
            PUSH(r->arena, reading.trace,
                 {.configuration = runner_configuration(r->arena, state, input, stack),
                  .at = span_position(row->line)});
        else if (parts_read == 2 && reading.stray.count == 0)
            reading.stray = row->line;
    }
    return reading;
}

static Trace with_top_at_left(const Reader *r, Trace trace) {
    Trace reversed = {0};
    EACH (row, trace)
        PUSH(r->arena, reversed,
             {.configuration = runner_stack_reversed(r->arena, row->configuration), .at = row->at});
    return rows_that_follow(r->stepper, reversed) > rows_that_follow(r->stepper, trace) ? reversed : trace;
}

static Reading read_table(const Reader *r, Spans lines, Alphabet alphabet) {
    enum { TRIED = 5 }; /* columns */
    Grids grids = grid_candidates(r->arena, lines, alphabet);
    Grid by_tokens = {0};
    EACH (line, lines)
        PUSH(r->arena, by_tokens.rows, {span_tokens(r->arena, *line), span_trim(*line)});
    PUSH(r->arena, grids, by_tokens);
    Reading best = {0};
    int most = 0;
    EACH (grid, grids) {
        /* Single spaces part the symbols of a cell as well, so they are the last resort. */
        if (grid == &LAST(grids) && best.trace.count > 1)
            break;
        for (int code = 0; code < TRIED * TRIED * TRIED; code++) {
            Columns columns = {code / TRIED / TRIED, code / TRIED % TRIED, code % TRIED};
            if (columns.state == columns.input || columns.state == columns.stack ||
                columns.input == columns.stack)
                continue;
            Reading reading = read_columns(r, grid, columns);
            int evidence = reading.trace.count + rows_that_follow(r->stepper, reading.trace);
            if (evidence > most) {
                best = reading;
                most = evidence;
            }
        }
    }
    return best;
}

Trace read_pda_trace(const Runner *runner, Spans lines, Findings *findings) {
    Arena *arena = runner->stepper.arena;
    if (!within_limit(findings, NOWHERE, "limit.steps-written", lines.count, LIMIT_TRACE_ROWS))
        return (Trace){0};
    Reader r = {.arena = arena,
                .stepper = &runner->stepper,
                .states = lexicon_of_names(arena, runner->pda->states.list),
                .inputs = lexicon_of_names(arena, runner->letters.list),
                .stack = lexicon_of_names(arena, runner->pda->stack.list)};
    EACH (line, lines)
        r.has_turnstiles |= split_at_turnstiles(arena, *line).count > 1;
    Reading reading = read_tuples(&r, lines);
    /* The tuples in a table may be moves that it cites, and a table above tuples may list the moves. */
    if (!r.has_turnstiles || !is_start(&r, reading.trace)) {
        Reading table = read_table(&r, lines, runner->letters.list);
        bool has_no_tuples = reading.trace.count == 0 && table.trace.count > 0;
        if (has_no_tuples ||
            rows_that_follow(r.stepper, table.trace) > rows_that_follow(r.stepper, reading.trace))
            reading = table;
    }
    findings_append(findings, &reading.cautions);
    if (reading.stray.count > 0)
        FINDING(findings, span_position(reading.stray), "syntax.configuration");
    else if (reading.trace.count == 0)
        FINDING(findings, (Position){.line = 1}, "syntax.configuration");
    if (!within_limit(findings, NOWHERE, "limit.steps-written", reading.trace.count, LIMIT_TRACE_ROWS))
        return (Trace){0};
    return with_top_at_left(&r, reading.trace);
}
