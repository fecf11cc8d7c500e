/* The run of an LR parser on a word. The stack may show states, symbols or both, and the states may be
 * numbered in any way, as long as each number always means the same state. */
#include "core/notation/declarations.h"
#include "core/notation/grammar_write.h"
#include "grader/kinds/answer_text.h"
#include "grader/kinds/lr_text.h"
#include "grader/kinds/parser_rows.h"
#include "grader/kinds/working.h"

/* A configuration's stack holds the automaton's states. What the student wrote that is none is negative. */
typedef struct {
    Stepper stepper;
    const LrAutomaton *automaton;
    Lexicon symbols;
    int *number_of; /* for each state, the student's number or NONE */
} Parser;

static LrActions actions_at(const Parser *p, Configuration c) {
    Ints stack = parser_stack(c);
    return stack.count > 0 && LAST(stack) >= 0
               ? lr_actions(p->stepper.arena, p->automaton, LAST(stack), parser_lookahead(p->automaton->g, c))
               : (LrActions){0};
}

static Configurations successors(const Stepper *stepper, Configuration c) {
    const Parser *p = (const Parser *)stepper;
    Arena *arena = stepper->arena;
    Form input = parser_input(c);
    Ints stack = parser_stack(c);
    Configurations next = {0};
    LrActions actions = actions_at(p, c);
    EACH (action, actions) {
        if (action->sort == LR_SHIFT)
            PUSH(arena, next,
                 parser_configuration(arena, ints_slice(input, 1, input.count),
                                      ints_concat(arena, stack, ints_single(arena, action->target))));
        if (action->sort != LR_REDUCE)
            continue;
        const Rule *rule = &p->automaton->g->rules.items[action->target];
        Ints below = ints_slice(stack, 0, stack.count - rule->body.count);
        if (below.count == 0 || LAST(below) < 0)
            continue;
        int target = p->automaton->states.items[LAST(below)].next[rule->head];
        PUSH(arena, next,
             parser_configuration(arena, input, ints_concat(arena, below, ints_single(arena, target))));
    }
    return next;
}

static bool is_end(const Stepper *stepper, Configuration c) {
    LrActions actions = actions_at((const Parser *)stepper, c);
    return actions.count > 0 ? actions.items[0].sort == LR_ACCEPT : parser_stack(c).count > 0 && LAST(c) >= 0;
}

static const char *stack_text(const Parser *p, Configuration c) {
    Buffer out = {.arena = p->stepper.arena};
    Ints stack = parser_stack(c);
    EACH (state, stack) {
        Symbol symbol = *state >= 0 ? p->automaton->states.items[*state].symbol : NONE;
        if (symbol != NONE)
            buffer_add_item(&out, " ", symbol_name(p->automaton->g, symbol));
        if (*state < 0 || p->number_of[*state] != NONE)
            buffer_add_item(&out, " ", *state < 0 ? "?" : text_of_int(out.arena, p->number_of[*state]));
    }
    return out.size > 0 ? buffer_text(&out) : "$";
}

static const char *text(const Stepper *stepper, Configuration c) {
    const Parser *p = (const Parser *)stepper;
    return text_format(stepper->arena, "(%s, %s)", stack_text(p, c),
                       parser_input_text(stepper->arena, p->automaton->g, c));
}

static void explain(const Stepper *stepper, Configuration from, const TraceRow *row, Findings *findings) {
    const Parser *p = (const Parser *)stepper;
    LrActions actions = actions_at(p, from);
    bool goes_on = actions.count > 0 && actions.items[0].sort != LR_ACCEPT;
    Symbol lookahead = parser_lookahead(p->automaton->g, from);
    FINDING(findings, row->at,
            !goes_on                            ? "step.ended"
            : actions.items[0].sort == LR_SHIFT ? "step.lr-shift"
                                                : "step.lr-reduce",
            text(stepper, from), text(stepper, row->configuration),
            configurations_text(stepper, successors(stepper, from)),
            lookahead_name(p->automaton->g, lookahead),
            goes_on ? lr_item_text(stepper->arena, p->automaton,
                                   lr_item_behind(p->automaton, LAST(from), lookahead, actions.items[0]))
                    : "");
}

/* What cannot be read as an action is taken for a remark. */
static bool action_fits(const Stepper *stepper, const TraceRow *row, const TraceRow *next) {
    (void)next;
    const Parser *p = (const Parser *)stepper;
    LrActions model = actions_at(p, row->configuration);
    LrActions written = {0};
    lr_read_actions(stepper->arena, p->automaton->g, &p->symbols, row->action, &written);
    if (written.count == 0 || written.items[0].sort == LR_GOTO)
        return outcome_claimed(stepper->arena, row->action) !=
               (model.count == 0 ? CLAIMS_ACCEPT : CLAIMS_ERROR);
    LrAction own = written.items[0];
    if (model.count == 0 || model.items[0].sort != own.sort)
        return false;
    int target = own.sort == LR_SHIFT ? p->number_of[model.items[0].target] : model.items[0].target;
    return own.target == target || (own.sort == LR_SHIFT && (own.target == NONE || target == NONE));
}

static Parser parser_create(Arena *arena, const Problem *problem) {
    const LrAutomaton *automaton = problem->automaton;
    Parser p = {
        .stepper = {.arena = arena,
                    .start = parser_configuration(arena, grammar_spell(arena, automaton->g, problem->word),
                                                  ints_single(arena, 0)),
                    .successors = successors,
                    .is_end = is_end,
                    .text = text,
                    .explain = explain,
                    .action_fits = action_fits},
        .automaton = automaton,
        .symbols = lexicon_of_grammar(arena, automaton->g, SYMBOLS_ALL),
        .number_of = ints_filled(arena, automaton->states.count, NONE)};
    p.stepper.model_steps = int_max(1, deterministic_run(&p.stepper).count - 1);
    return p;
}

static bool prepare(Arena *arena, Problem *problem, Findings *findings) {
    int state = 0;
    Symbol column = NONE;
    if (!check_word_is_spelled(arena, given_grammar(problem), problem->word, findings) ||
        !prepare_lr(arena, problem, findings))
        return false;
    Parser p = parser_create(arena, problem);
    if (lr_find_conflict(arena, problem->automaton, &state, &column))
        FINDING(findings, NOWHERE, "problem.has-conflicts", "given");
    else if (deterministic_run(&p.stepper).count == 0)
        FINDING(findings, NOWHERE, "problem.no-run", "word");
    return findings->count == 0;
}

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

static bool split_cell(const Parser *p, Span text, Layout layout, WrittenStack *stack) {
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

static bool split_two_cells(const Parser *p, Span states, Span symbols, WrittenStack *stack) {
    *stack = (WrittenStack){0};
    return split_cell(p, states, (Layout){.has_states = true}, stack) &&
           lexicon_read(&p->symbols, symbols, &(Form){0}) &&
           split_cell(p, symbols, (Layout){.has_symbols = true}, stack) && stack->numbers.count > 0;
}

static bool split_stack(const Parser *p, const ParserRow *row, Layout layout, WrittenStack *stack) {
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
static int state_numbered(Parser *p, int number, int expected) {
    int known = ints_find((Ints){.items = p->number_of, .count = p->automaton->states.count}, number);
    if (known != NONE || expected < 0 || p->number_of[expected] != NONE)
        return known != NONE ? known : NONE - 1 - number;
    p->number_of[expected] = number;
    return expected;
}

/* `expected` is the stack that should come next, which tells what a new number stands for where no symbol
 * does. */
static Ints states_of(Parser *p, WrittenStack written, Layout layout, Ints expected) {
    Ints states = {0};
    int height = layout.has_states ? written.numbers.count : written.symbols.count + 1;
    for (int i = 0, led_to = 0; i < height; i++) {
        if (i > 0 && !layout.has_symbols)
            led_to = height == expected.count ? expected.items[i] : NONE;
        else if (i > 0 && led_to >= 0)
            led_to = p->automaton->states.items[led_to].next[written.symbols.items[i - 1]];
        int state = layout.has_states ? state_numbered(p, written.numbers.items[i], led_to) : led_to;
        PUSH(p->stepper.arena, states, layout.has_symbols && state != led_to ? NONE : state);
    }
    return states;
}

static Configuration step_from(const Parser *p, Configuration c, Configuration otherwise) {
    Configurations next = successors(&p->stepper, c);
    return next.count > 0 ? next.items[0] : otherwise;
}

/* Empty if half of the stacks cannot be read that way. It leaves the student's numbering in the parser. */
static Trace trace_of(Parser *p, ParserRows rows, Layout layout) {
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
static const Layout *best_layout(Parser *p, ParserRows rows, Layouts layouts) {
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
static Layouts with_one_slip(Parser *p, ParserRows rows, Layout layout) {
    enum { ROWS_BACK = 4 };
    Layouts layouts = {0};
    PUSH(p->stepper.arena, layouts, layout);
    Trace trace = trace_of(p, rows, layout);
    int fault = 1;
    while (fault < trace.count && is_among(trace.items[fault].configuration,
                                           successors(&p->stepper, trace.items[fault - 1].configuration)))
        fault++;
    for (int back = 0; back < int_min(ROWS_BACK, fault) && fault < trace.count; back++) {
        PUSH(p->stepper.arena, layouts, layout);
        LAST(layouts).row_after_gap = fault - back;
        PUSH(p->stepper.arena, layouts, layout);
        LAST(layouts).slipped_row = fault - back;
    }
    return layouts;
}

static const Layout *layout_of(Parser *p, ParserRows rows) {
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

/* Some books show a reduction in two rows, the second for its goto. */
static ParserRows without_goto_rows(Arena *arena, ParserRows rows) {
    ParserRows kept = {0};
    EACH (row, rows) {
        Strings words = words_of(arena, row->action);
        bool is_halfway = row != rows.items && row != &LAST(rows) && ints_equal(row[-1].input, row[1].input);
        if (!is_halfway || words.count == 0 || !text_in_list(words.items[0], "goto go ir ir_a"))
            PUSH(arena, kept, *row);
    }
    return kept;
}

static void write_row(Buffer *out, const char *stack, const char *input, const char *action) {
    buffer_format(out, "%s%s\t%s\t%s\n", out->size == 0 ? "stack\tinput\taction\n" : "", stack, input,
                  action);
}

static void grade(Arena *arena, const Problem *problem, const Source *source, Result *result) {
    Parser p = parser_create(arena, problem);
    Spans lines;
    ParserRows rows;
    if (!answer_lines(arena, source, problem->alphabet, &lines, &result->findings) ||
        !read_parser_rows(arena, p.automaton->g, problem->word, lines, true, &rows, &result->findings))
        return;
    rows = without_goto_rows(arena, rows);
    const Layout *layout = layout_of(&p, rows);
    if (!layout) {
        FINDING(&result->findings, rows.items[0].at, "syntax.trace-row");
        return;
    }
    Trace trace = trace_of(&p, rows, *layout);
    Buffer read_as = {.arena = arena};
    for (int i = 0; i < trace.count; i++)
        write_row(&read_as, span_text(arena, rows.items[i].stack),
                  parser_input_text(arena, p.automaton->g, trace.items[i].configuration),
                  span_text(arena, rows.items[i].action));
    result->read_as = buffer_text(&read_as);
    trace = with_actions_in_place(&p.stepper, trace);
    result_by_parts(result, mark_steps(&p.stepper, trace, &result->findings));
}

static const char *solve(Arena *arena, const Problem *problem, Findings *steps) {
    Parser p = parser_create(arena, problem);
    for (int state = 0; state < p.automaton->states.count; state++)
        p.number_of[state] = state;
    show_numbered_rules(steps, given_grammar(problem));
    FINDING(steps, NOWHERE, "working.table", lr_table_text(arena, p.automaton));
    Buffer out = {.arena = arena};
    Configurations run = deterministic_run(&p.stepper);
    EACH (configuration, run) {
        LrActions actions = actions_at(&p, *configuration);
        write_row(&out, stack_text(&p, *configuration),
                  parser_input_text(arena, p.automaton->g, *configuration),
                  actions.count > 0 ? lr_actions_text(arena, actions) : "error");
    }
    return buffer_text(&out);
}

const Kind kind_lr_trace = {.name = "lr-trace",
                            .needs = NEEDS_GRAMMAR,
                            .required_keys = "method word",
                            .prepare = prepare,
                            .grade = grade,
                            .solve = solve};
