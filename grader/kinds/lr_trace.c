/* The run of an LR parser on a word. The stack may show states, symbols or both, and the states may be
 * numbered in any way, as long as each number always means the same state. */
#include "core/notation/declarations.h"
#include "core/notation/grammar_write.h"
#include "grader/kinds/answer_text.h"
#include "grader/kinds/lr_text.h"
#include "grader/kinds/lr_trace_stacks.h"
#include "grader/kinds/working.h"

static LrActions actions_at(const LrParser *p, Configuration c) {
    Ints stack = parser_stack(c);
    return stack.count > 0 && LAST(stack) >= 0
               ? lr_actions(p->stepper.arena, p->automaton, LAST(stack), parser_lookahead(p->automaton->g, c))
               : (LrActions){0};
}

static Configurations successors(const Stepper *stepper, Configuration c) {
    const LrParser *p = (const LrParser *)stepper;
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
    LrActions actions = actions_at((const LrParser *)stepper, c);
    return actions.count > 0 ? actions.items[0].sort == LR_ACCEPT : parser_stack(c).count > 0 && LAST(c) >= 0;
}

static const char *stack_text(const LrParser *p, Configuration c) {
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
    const LrParser *p = (const LrParser *)stepper;
    return text_format(stepper->arena, "(%s, %s)", stack_text(p, c),
                       parser_input_text(stepper->arena, p->automaton->g, c));
}

static void explain(const Stepper *stepper, Configuration from, const TraceRow *row, Findings *findings) {
    const LrParser *p = (const LrParser *)stepper;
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
    const LrParser *p = (const LrParser *)stepper;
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

static LrParser parser_create(Arena *arena, const Problem *problem) {
    const LrAutomaton *automaton = problem->automaton;
    LrParser p = {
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
    LrParser p = parser_create(arena, problem);
    if (lr_find_conflict(arena, problem->automaton, &state, &column))
        FINDING(findings, NOWHERE, "problem.has-conflicts", "given");
    else if (deterministic_run(&p.stepper).count == 0)
        FINDING(findings, NOWHERE, "problem.no-run", "word");
    return findings->count == 0;
}

/* Some books show a reduction in two rows, the second for its goto. */
static void drop_goto_rows(Arena *arena, ParserRows *rows) {
    int kept = 1;
    for (int i = 1; i < rows->count; i++) {
        Strings words = words_of(arena, rows->items[i].action);
        bool is_goto = words.count > 0 && text_in_list(words.items[0], "goto go ir ir_a");
        bool is_halfway =
            i + 1 < rows->count && ints_equal(rows->items[kept - 1].input, rows->items[i + 1].input);
        if (!is_goto || !is_halfway)
            rows->items[kept++] = rows->items[i];
    }
    rows->count = kept;
}

static void write_row(Buffer *out, const char *stack, const char *input, const char *action) {
    buffer_format(out, "%s%s\t%s\t%s\n", out->size == 0 ? "stack\tinput\taction\n" : "", stack, input,
                  action);
}

static void grade(Arena *arena, const Problem *problem, const Source *source, Result *result) {
    LrParser p = parser_create(arena, problem);
    Spans lines;
    ParserRows rows;
    if (!answer_lines(arena, source, problem->alphabet, &lines, &result->findings) ||
        !read_parser_rows(arena, p.automaton->g, problem->word, lines, true, &rows, &result->findings))
        return;
    drop_goto_rows(arena, &rows);
    Trace trace = read_lr_stacks(&p, rows, &result->findings);
    if (trace.count == 0)
        return;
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
    LrParser p = parser_create(arena, problem);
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
