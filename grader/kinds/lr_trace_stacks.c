#include "grader/kinds/lr_trace_stacks.h"

#include "core/parse/first_follow.h"

/* One way to write the stack. */
typedef struct {
    bool has_states;
    bool has_symbols;
    bool has_short_numbers; /* each digit is a number of its own */
    bool is_in_two_cells;   /* the states in one and the symbols in the other */
    bool top_is_left;
    int row_after_gap; /* the row above which a step was left out, or 0 */
    int slipped_row;   /* the row whose new numbers are not to be believed, or 0 */
} Layout;

/* The numbers and the symbols of a stack, from its bottom. */
typedef struct {
    Ints numbers;
    Form symbols;
} WrittenStack;

/* The number that starts at piece `*index`, which moves to its last piece. */
static int take_number(Pieces pieces, int *index) {
    Span digits = pieces.items[*index].text;
    while (*index + 1 < pieces.count) {
        Span next = pieces.items[*index + 1].text;
        if (next.items != digits.items + digits.count || span_number(next) == NONE)
            break;
        digits.count += next.count;
        ++*index;
    }
    return span_number(digits);
}

static bool split_cell(const LrParser *p, Span text, Layout layout, WrittenStack *stack) {
    Arena *arena = p->stepper.arena;
    Pieces pieces = lexicon_split(&p->symbols, text);
    for (int i = 0; i < pieces.count; i++) {
        Piece piece = pieces.items[i];
        bool wants_number =
            layout.has_states && (!layout.has_symbols || stack->numbers.count == stack->symbols.count);
        bool is_punctuation = !layout.has_symbols && span_has_any(piece.text, ",[]");
        if (wants_number && span_number(piece.text) != NONE)
            PUSH(arena, stack->numbers,
                 layout.has_short_numbers ? span_number(piece.text) : take_number(pieces, &i));
        else if (piece.value != NONE && piece.value != end_marker(p->automaton->g) && !is_punctuation)
            PUSH(arena, stack->symbols, piece.value);
        else if (is_digit(span_at(piece.text, 0)))
            return false;
    }
    return layout.has_symbols || stack->symbols.count == 0;
}

static bool split_two_cells(const LrParser *p, Span states, Span symbols, WrittenStack *stack) {
    *stack = (WrittenStack){0};
    return split_cell(p, states, (Layout){.has_states = true}, stack) &&
           lexicon_read(&p->symbols, symbols, &(Form){0}) &&
           split_cell(p, symbols, (Layout){.has_symbols = true}, stack) && stack->numbers.count > 0;
}

static bool split_stack(const LrParser *p, const ParserRow *row, Layout layout, WrittenStack *stack) {
    Arena *arena = p->stepper.arena;
    bool is_read = layout.is_in_two_cells ? split_two_cells(p, row->stack, row->beside, stack) ||
                                                split_two_cells(p, row->beside, row->stack, stack)
                                          : split_cell(p, row->stack, layout, stack);
    if (layout.top_is_left)
        *stack = (WrittenStack){ints_reversed(arena, stack->numbers), ints_reversed(arena, stack->symbols)};
    if (!is_read || !layout.has_states)
        return is_read;
    return layout.has_symbols ? stack->numbers.count == stack->symbols.count + 1 : stack->numbers.count > 0;
}

/* The state that a number means. It is given to `expected` if neither has been used otherwise. */
static int state_numbered(LrParser *p, int number, int expected) {
    int known = ints_find((Ints){.items = p->number_of, .count = p->automaton->states.count}, number);
    if (known != NONE || expected < 0 || p->number_of[expected] != NONE)
        return known != NONE ? known : NONE - 1 - number;
    p->number_of[expected] = number;
    return expected;
}

/* `expected` is the stack that should come next, which tells what a new number stands for where no symbol
 * does. */
static Ints states_of(LrParser *p, WrittenStack written, Layout layout, Ints expected) {
    Ints states = {0};
    int height = layout.has_states ? written.numbers.count : written.symbols.count + 1;
    for (int i = 0, led_to = 0; i < height; i++) {
        if (i > 0 && !layout.has_symbols)
            led_to = height == expected.count ? expected.items[i] : NONE;
        else if (i > 0 && led_to >= 0)
            led_to = p->automaton->states.items[led_to].next[written.symbols.items[i - 1]];
        int state = i < written.numbers.count ? state_numbered(p, written.numbers.items[i], led_to) : led_to;
        PUSH(p->stepper.arena, states, layout.has_symbols && state != led_to ? NONE : state);
    }
    return states;
}

static Configuration step_from(const LrParser *p, Configuration c, Configuration otherwise) {
    Configurations next = p->stepper.successors(&p->stepper, c);
    return next.count > 0 ? next.items[0] : otherwise;
}

/* Empty if half of the stacks cannot be read that way. It leaves the student's numbering in the parser. */
static Trace trace_of(LrParser *p, ParserRows rows, Layout layout) {
    Arena *arena = p->stepper.arena;
    p->number_of = ints_filled(arena, p->automaton->states.count, NONE);
    Trace trace = {0};
    Configuration expected = p->stepper.start;
    int misfits = 0;
    EACH (row, rows) {
        WrittenStack written = {0};
        bool fits = split_stack(p, row, layout, &written);
        if (!fits && 2 * ++misfits >= rows.count)
            return (Trace){0};
        if (trace.count > 0 && trace.count == layout.row_after_gap)
            expected = step_from(p, expected, expected);
        fits = fits && (trace.count == 0 || trace.count != layout.slipped_row);
        Ints states = fits ? states_of(p, written, layout, parser_stack(expected)) : ints_single(arena, NONE);
        PUSH(arena, trace, {parser_configuration(arena, row->input, states), row->at, row->action});
        expected = step_from(p, LAST(trace).configuration, step_from(p, expected, expected));
    }
    return trace;
}

typedef ARRAY(Layout) Layouts;

/* NULL if none of them can be read. */
static const Layout *best_layout(LrParser *p, ParserRows rows, Layouts layouts) {
    Trace *readings = NEW_ARRAY(p->stepper.arena, Trace, layouts.count);
    for (int i = 0; i < layouts.count; i++)
        readings[i] = trace_of(p, rows, layouts.items[i]);
    int best = best_reading(&p->stepper, readings, layouts.count);
    return best == NONE ? NULL : &layouts.items[best];
}

static Layouts with_top_at_either_end(Arena *arena, const Layout *layouts, int count) {
    Layouts both = {0};
    for (int i = 0; i < 2 * count; i++) {
        PUSH(arena, both, layouts[i / 2]);
        LAST(both).top_is_left = i % 2 == 1;
    }
    return both;
}

/* A step left out, or a slip where a number is first used, would give the number to the wrong state and so
 * spoil the rows below. Each is looked for just above the first row that does not follow. */
static Layouts with_one_slip(LrParser *p, ParserRows rows, Layout layout) {
    enum { ROWS_BACK = 4 };
    Layouts layouts = {0};
    PUSH(p->stepper.arena, layouts, layout);
    Trace trace = trace_of(p, rows, layout);
    int fault = 1;
    while (fault < trace.count &&
           is_among(trace.items[fault].configuration,
                    p->stepper.successors(&p->stepper, trace.items[fault - 1].configuration)))
        fault++;
    for (int back = 0; back < int_min(ROWS_BACK, fault) && fault < trace.count; back++) {
        PUSH(p->stepper.arena, layouts, layout);
        LAST(layouts).row_after_gap = fault - back;
        PUSH(p->stepper.arena, layouts, layout);
        LAST(layouts).slipped_row = fault - back;
    }
    return layouts;
}

static const Layout *layout_of(LrParser *p, ParserRows rows) {
    static const Layout two_cells = {.has_states = true, .has_symbols = true, .is_in_two_cells = true};
    static const Layout one_cell[] = {{.has_states = true, .has_symbols = true},
                                      {.has_states = true},
                                      {.has_states = true, .has_short_numbers = true},
                                      {.has_symbols = true},
                                      {.has_states = true, .has_symbols = true, .has_short_numbers = true}};
    Arena *arena = p->stepper.arena;
    const Layout *layout = best_layout(p, rows, with_top_at_either_end(arena, &two_cells, 1));
    if (!layout || LAST(rows).beside.count == 0)
        layout = best_layout(p, rows, with_top_at_either_end(arena, one_cell, COUNT_OF(one_cell)));
    return layout && layout->has_states ? best_layout(p, rows, with_one_slip(p, rows, *layout)) : layout;
}

Trace read_lr_stacks(LrParser *p, ParserRows rows, Findings *findings) {
    if (rows.count == 0)
        return (Trace){0};
    const Layout *layout = layout_of(p, rows);
    if (layout)
        return trace_of(p, rows, *layout);
    FINDING(findings, rows.items[0].at, "syntax.trace-row");
    return (Trace){0};
}
