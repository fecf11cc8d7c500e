/* The run of an LR parser on a word. The stack may show states, symbols or both, and the states may be
 * numbered in any way, as long as each number always means the same state. */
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
        const Rule *rule = action->sort == LR_REDUCE ? &p->automaton->g->rules.items[action->target] : NULL;
        Ints below = rule ? ints_slice(stack, 0, stack.count - rule->body.count) : (Ints){0};
        if (rule && below.count > 0 && LAST(below) >= 0)
            PUSH(arena, next,
                 parser_configuration(
                     arena, input,
                     ints_concat(
                         arena, below,
                         ints_single(arena, p->automaton->states.items[LAST(below)].next[rule->head]))));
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

typedef enum { SHOWS_BOTH, SHOWS_STATES, SHOWS_DIGITS, SHOWS_SYMBOLS, SHOWS_COUNT } Shows;

/* The numbers and the symbols of a stack, from its bottom. */
typedef struct {
    Ints numbers;
    Form symbols;
} WrittenStack;

static bool split_stack(const Parser *p, Span text, Shows shows, bool top_is_left, WrittenStack *stack) {
    Arena *arena = p->stepper.arena;
    Pieces pieces = lexicon_split(&p->symbols, text);
    for (int i = 0; i < pieces.count; i++) {
        const Piece *piece = &pieces.items[i];
        bool wants_number =
            shows != SHOWS_SYMBOLS && (shows != SHOWS_BOTH || stack->numbers.count == stack->symbols.count);
        if (wants_number && span_number(piece->text) != NONE) {
            Span digits = piece->text;
            for (; shows != SHOWS_DIGITS && i + 1 < pieces.count &&
                   pieces.items[i + 1].text.items == digits.items + digits.count &&
                   span_number(pieces.items[i + 1].text) != NONE;
                 i++)
                digits.count += pieces.items[i + 1].text.count;
            PUSH(arena, stack->numbers, span_number(digits));
        } else if (piece->value != NONE && piece->value != end_marker(p->automaton->g)) {
            PUSH(arena, stack->symbols, piece->value);
        } else if (is_digit(span_at(piece->text, 0))) {
            return false;
        }
    }
    *stack = top_is_left
                 ? (WrittenStack){ints_reversed(arena, stack->numbers), ints_reversed(arena, stack->symbols)}
                 : *stack;
    return shows == SHOWS_SYMBOLS ||
           (shows == SHOWS_BOTH ? stack->numbers.count == stack->symbols.count + 1
                                : stack->symbols.count == 0 && stack->numbers.count > 0);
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
static Ints states_of(Parser *p, WrittenStack written, Shows shows, Ints expected) {
    Ints states = {0};
    int height = shows == SHOWS_SYMBOLS ? written.symbols.count + 1 : written.numbers.count;
    for (int i = 0, led_to = 0; i < height; i++) {
        bool has_symbols = shows == SHOWS_BOTH || shows == SHOWS_SYMBOLS;
        if (i > 0)
            led_to =
                has_symbols
                    ? (led_to < 0 ? NONE
                                  : p->automaton->states.items[led_to].next[written.symbols.items[i - 1]])
                : height == expected.count ? expected.items[i]
                                           : NONE;
        int state = shows == SHOWS_SYMBOLS ? led_to : state_numbered(p, written.numbers.items[i], led_to);
        PUSH(p->stepper.arena, states, has_symbols && state != led_to ? NONE : state);
    }
    return states;
}

/* Empty if some stack cannot be read that way. */
static Trace trace_of(Parser *p, ParserRows rows, Shows shows, bool top_is_left) {
    Arena *arena = p->stepper.arena;
    p->number_of = ints_filled(arena, p->automaton->states.count, NONE);
    Trace trace = {0};
    Configuration expected = p->stepper.start;
    int misfits = 0;
    EACH (row, rows) {
        WrittenStack written = {0};
        bool fits = split_stack(p, row->stack, shows, top_is_left, &written);
        if (!fits && 2 * ++misfits >= rows.count)
            return (Trace){0};
        Ints states = fits ? states_of(p, written, shows, parser_stack(expected)) : ints_single(arena, NONE);
        PUSH(arena, trace, {parser_configuration(arena, row->input, states), row->at, row->action});
        Configurations next = successors(&p->stepper, LAST(trace).configuration);
        next = next.count > 0 ? next : successors(&p->stepper, expected);
        expected = next.count > 0 ? next.items[0] : expected;
    }
    return trace;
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
    Trace readings[2 * SHOWS_COUNT];
    for (int i = 0; i < COUNT_OF(readings); i++)
        readings[i] = trace_of(&p, rows, (Shows)(i / 2), i % 2);
    int best = best_reading(&p.stepper, readings, COUNT_OF(readings));
    if (best == NONE) {
        FINDING(&result->findings, rows.items[0].at, "syntax.trace-row");
        return;
    }
    Trace trace = trace_of(&p, rows, (Shows)(best / 2), best % 2);
    Buffer read_as = {.arena = arena};
    for (int i = 0; i < trace.count; i++)
        write_row(&read_as, span_text(arena, rows.items[i].stack),
                  parser_input_text(arena, p.automaton->g, trace.items[i].configuration),
                  span_text(arena, rows.items[i].action));
    result->read_as = buffer_text(&read_as);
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
