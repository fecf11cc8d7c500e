/* The run of the predictive parser on a word, in panic mode if `sync` is set. */
#include "core/notation/declarations.h"
#include "core/notation/grammar_write.h"
#include "core/notation/grid.h"
#include "core/parse/ll1.h"
#include "grader/kinds/answer_text.h"
#include "grader/kinds/parser_rows.h"
#include "grader/kinds/working.h"

typedef struct {
    Stepper stepper;
    const Grammar *g;
    Ll1Table table;
    Lexicon symbols;
    bool sync;
} Parser;

typedef enum { DO_ACCEPT, DO_FAIL, DO_MATCH, DO_EXPAND, DO_SKIP, DO_POP } Deed;

typedef struct {
    Deed deed;
    int rule;
} Action;

static Action action_at(const Parser *p, Configuration c) {
    Ints stack = parser_stack(c);
    Symbol lookahead = parser_lookahead(p->g, c);
    bool is_at_end = lookahead == end_marker(p->g);
    if (stack.count == 0)
        return (Action){is_at_end ? DO_ACCEPT : DO_FAIL, NONE};
    if (LAST(stack) == lookahead)
        return (Action){DO_MATCH, NONE};
    if (!is_variable(p->g, LAST(stack)))
        return (Action){p->sync ? DO_POP : DO_FAIL, NONE};
    Ints rules = ll1_cell(p->stepper.arena, &p->table, LAST(stack), lookahead);
    if (rules.count > 0)
        return (Action){DO_EXPAND, rules.items[0]};
    if (!p->sync)
        return (Action){DO_FAIL, NONE};
    return (Action){is_at_end || ll1_is_sync(&p->table, LAST(stack), lookahead) ? DO_POP : DO_SKIP, NONE};
}

static Configurations successors(const Stepper *stepper, Configuration c) {
    const Parser *p = (const Parser *)stepper;
    Arena *arena = stepper->arena;
    Form input = parser_input(c);
    Ints stack = parser_stack(c);
    Form rest = ints_slice(input, 1, input.count);
    Ints below = ints_slice(stack, 0, stack.count - 1);
    Action action = action_at(p, c);
    Configurations next = {0};
    if (action.deed == DO_MATCH || action.deed == DO_POP)
        PUSH(arena, next, parser_configuration(arena, action.deed == DO_MATCH ? rest : input, below));
    if (action.deed == DO_EXPAND)
        PUSH(arena, next,
             parser_configuration(
                 arena, input, ints_concat(arena, below, ints_reversed(arena, body_of(p->g, action.rule)))));
    /* Rather than give up its last symbol, or stop with input left, a parser in panic mode may skip
     * a letter. */
    bool may_skip =
        p->sync && input.count > 0 && (stack.count == 0 || (action.deed == DO_POP && stack.count == 1));
    if (action.deed == DO_SKIP || may_skip)
        PUSH(arena, next, parser_configuration(arena, rest, stack));
    return next;
}

static bool is_end(const Stepper *stepper, Configuration c) {
    return action_at((const Parser *)stepper, c).deed <= DO_FAIL;
}

static const char *stack_text(const Parser *p, Configuration c) {
    Strings names = symbol_names(p->stepper.arena, p->g, ints_reversed(p->stepper.arena, parser_stack(c)));
    PUSH(p->stepper.arena, names, "$");
    return text_join(p->stepper.arena, names, " ");
}

static const char *text(const Stepper *stepper, Configuration c) {
    const Parser *p = (const Parser *)stepper;
    return text_format(stepper->arena, "(%s, %s)", stack_text(p, c),
                       parser_input_text(stepper->arena, p->g, c));
}

static void explain(const Stepper *stepper, Configuration from, const TraceRow *row, Findings *findings) {
    static const char *const keys[] = {"step.ended",      "step.ended",    "step.ll1-match",
                                       "step.ll1-expand", "step.ll1-skip", "step.ll1-pop"};
    const Parser *p = (const Parser *)stepper;
    Action action = action_at(p, from);
    Ints stack = parser_stack(from);
    FINDING(findings, row->at, keys[action.deed], text(stepper, from), text(stepper, row->configuration),
            configurations_text(stepper, successors(stepper, from)),
            stack.count > 0 ? symbol_name(p->g, LAST(stack)) : "$",
            lookahead_name(p->g, parser_lookahead(p->g, from)),
            action.rule == NONE ? "" : rule_text(stepper->arena, p->g, &p->g->rules.items[action.rule]));
}

/* The rule that an action cites, perhaps after a word such as "output"; false if it cites none. */
static bool cited_in(const Parser *p, Span action, CitedRule *rule) {
    Findings ignored = {.arena = p->stepper.arena};
    int arrow = span_find(action, 0, GLYPH_ARROW);
    for (int start = 0; start < arrow; start++)
        if ((start == 0 || !is_alphanumeric(span_at(action, start - 1))) &&
            read_cited_rule(&p->symbols, span_from(action, start), rule, &ignored) && rule->head != NONE)
            return true;
    return false;
}

static bool action_fits(const Stepper *stepper, const TraceRow *row, const TraceRow *next) {
    const Parser *p = (const Parser *)stepper;
    Action action = action_at(p, row->configuration);
    CitedRule rule;
    if (cited_in(p, row->action, &rule))
        return action.deed == DO_EXPAND && grammar_find_rule(p->g, rule.head, rule.body) == action.rule;
    Strings words = words_of(stepper->arena, row->action);
    if (action.deed == DO_EXPAND && words.count > 0 &&
        text_in_list(words.items[0], "match emparejar empareja"))
        return false;
    OutcomeClaim claim = outcome_claimed(stepper->arena, row->action);
    if (claim == CLAIMS_ERROR) /* after recovering, the end may be called either */
        return action.deed == DO_FAIL || action.deed >= DO_SKIP || (p->sync && !next);
    return claim != CLAIMS_ACCEPT || action.deed == DO_ACCEPT;
}

static Parser parser_create(Arena *arena, const Problem *problem) {
    const Grammar *g = given_grammar(problem);
    Parser p = {.stepper = {.arena = arena,
                            .start = parser_configuration(arena, grammar_spell(arena, g, problem->word),
                                                          ints_single(arena, g->start)),
                            .successors = successors,
                            .is_end = is_end,
                            .text = text,
                            .explain = explain,
                            .action_fits = action_fits},
                .g = g,
                .table = ll1_table(arena, g),
                .symbols = lexicon_of_grammar(arena, g, SYMBOLS_ALL),
                .sync = problem->sync};
    p.stepper.model_steps = int_max(1, deterministic_run(&p.stepper).count - 1);
    return p;
}

static bool prepare(Arena *arena, Problem *problem, Findings *findings) {
    if (!check_word_is_spelled(arena, given_grammar(problem), problem->word, findings))
        return false;
    Parser p = parser_create(arena, problem);
    if (ll1_conflicts(arena, &p.table).count > 0)
        FINDING(findings, NOWHERE, "problem.has-conflicts", "given");
    else if (deterministic_run(&p.stepper).count == 0)
        FINDING(findings, NOWHERE, "problem.no-run", "word");
    return findings->count == 0;
}

static Trace trace_of(const Parser *p, ParserRows rows, bool top_is_left) {
    Arena *arena = p->stepper.arena;
    Trace trace = {0};
    for (int i = 0; i < rows.count; i++) {
        Form written;
        lexicon_read(&p->symbols, rows.items[i].stack, &written);
        Ints stack = {0};
        EACH (symbol, written)
            if (*symbol != end_marker(p->g))
                PUSH(arena, stack, *symbol);
        PUSH(arena, trace,
             {parser_configuration(arena, rows.items[i].input,
                                   top_is_left ? ints_reversed(arena, stack) : stack),
              rows.items[i].at, rows.items[i].action});
    }
    return trace;
}

static const char *trace_text(const Parser *p, Trace trace) {
    Buffer out = {.arena = p->stepper.arena};
    buffer_add(&out, "stack\tinput\taction\n");
    EACH (row, trace)
        buffer_format(&out, "%s\t%s\t%s\n", stack_text(p, row->configuration),
                      parser_input_text(out.arena, p->g, row->configuration),
                      span_text(out.arena, row->action));
    return buffer_text(&out);
}

static void grade(Arena *arena, const Problem *problem, const Source *source, Result *result) {
    Parser p = parser_create(arena, problem);
    Spans lines;
    ParserRows rows;
    if (!answer_lines(arena, source, problem->alphabet, &lines, &result->findings) ||
        !read_parser_rows(arena, p.g, problem->word, lines, false, &rows, &result->findings))
        return;
    Trace readings[] = {trace_of(&p, rows, true), trace_of(&p, rows, false)};
    Trace trace =
        with_actions_in_place(&p.stepper, readings[best_reading(&p.stepper, readings, COUNT_OF(readings))]);
    result->read_as = trace_text(&p, trace);
    result_by_parts(result, mark_steps(&p.stepper, trace, &result->findings));
}

static const char *solve(Arena *arena, const Problem *problem, Findings *steps) {
    static const char *const words[] = {"accept", "error", "match", "", "error: skip", "error: pop"};
    Parser p = parser_create(arena, problem);
    show_lookaheads(steps, p.g);
    FINDING(steps, NOWHERE, "working.table",
            kind_named("ll1-table")->solve(arena, problem, &(Findings){.arena = arena}));
    Configurations run = deterministic_run(&p.stepper);
    Trace trace = {0};
    bool has_erred = false;
    EACH (configuration, run) {
        Action action = action_at(&p, *configuration);
        has_erred |= action.deed >= DO_SKIP;
        const char *said = action.deed == DO_EXPAND ? rule_text(arena, p.g, &p.g->rules.items[action.rule])
                           : action.deed == DO_ACCEPT && has_erred ? "end"
                                                                   : words[action.deed];
        PUSH(arena, trace, {.configuration = *configuration, .action = span_of_text(arena, said)});
    }
    return trace_text(&p, trace);
}

const Kind kind_ll1_trace = {.name = "ll1-trace",
                             .needs = NEEDS_GRAMMAR,
                             .required_keys = "word",
                             .optional_keys = "sync",
                             .prepare = prepare,
                             .grade = grade,
                             .solve = solve};
