/* The configurations that the given PDA goes through on a word: an accepting run if there is one, and
 * otherwise any run that goes on until no move applies. */
#include "core/notation/given_symbols.h"
#include "core/notation/pda_write.h"
#include "grader/kinds/answer_text.h"
#include "grader/kinds/language.h"
#include "grader/kinds/steps.h"

enum { MOST_CONFIGURATIONS = 50000 };

/* A configuration is the state, the length of the input left, that input, and the stack from its top. */
typedef struct {
    Stepper stepper;
    const Pda *pda;
    Acceptance acceptance;
    bool is_accepted;
    Lexicon inputs;
    Names letters; /* the PDA's, and then any that only the word has */
} Runner;

static Ints input_of(Configuration c) {
    return ints_slice(c, 2, 2 + c.items[1]);
}

static Ints stack_of(Configuration c) {
    return ints_slice(c, 2 + c.items[1], c.count);
}

static Configuration configuration_of(Arena *arena, int state, Ints input, Ints stack) {
    int head[] = {state, input.count};
    return ints_concat(arena, ints_concat(arena, (Ints){.items = head, .count = 2}, input), stack);
}

static bool applies(const Move *move, Configuration c) {
    return move->from == c.items[0] && ints_start_with(input_of(c), move->read) &&
           ints_start_with(stack_of(c), move->pop);
}

static Configurations successors(const Stepper *stepper, Configuration c) {
    Configurations next = {0};
    Ints input = input_of(c);
    Ints stack = stack_of(c);
    EACH (move, ((const Runner *)stepper)->pda->moves)
        if (applies(move, c) && stack.count < MOST_TRACE_ROWS / 4)
            PUSH(stepper->arena, next,
                 configuration_of(stepper->arena, move->to, ints_slice(input, move->read.count, input.count),
                                  ints_concat(stepper->arena, move->push,
                                              ints_slice(stack, move->pop.count, stack.count))));
    return next;
}

static bool is_end(const Stepper *stepper, Configuration c) {
    const Runner *r = (const Runner *)stepper;
    if (r->is_accepted)
        return input_of(c).count == 0 &&
               (r->acceptance == ACCEPT_FINAL ? pda_is_final(r->pda, c.items[0]) : stack_of(c).count == 0);
    EACH (move, r->pda->moves)
        if (applies(move, c))
            return false;
    return true;
}

static bool is_viable(const Stepper *stepper, Configuration c) {
    return shortest_run(stepper, c, MOST_CONFIGURATIONS).count > 0;
}

static const char *string_text(Arena *arena, const Names *names, Ints string) {
    Word word = {0};
    EACH (index, string)
        PUSH(arena, word, names->list.items[*index]);
    return word_display(arena, word, names->list);
}

static const char *text(const Stepper *stepper, Configuration c) {
    const Runner *r = (const Runner *)stepper;
    return text_format(stepper->arena, "(%s, %s, %s)", r->pda->states.list.items[c.items[0]],
                       string_text(stepper->arena, &r->letters, input_of(c)),
                       string_text(stepper->arena, &r->pda->stack, stack_of(c)));
}

static const char *moves_text(const Runner *r, Configuration from) {
    Buffer moves = {.arena = r->stepper.arena};
    EACH (move, r->pda->moves)
        if (applies(move, from))
            buffer_add_item(&moves, ", ", move_text(r->stepper.arena, r->pda, move));
    return buffer_text(&moves);
}

static void explain(const Stepper *stepper, Configuration from, const TraceRow *row, Findings *findings) {
    const char *moves = moves_text((const Runner *)stepper, from);
    if (*moves)
        FINDING(findings, row->at, "step.no-such-move", text(stepper, from),
                text(stepper, row->configuration), moves,
                configurations_text(stepper, successors(stepper, from)));
    else
        FINDING(findings, row->at, "step.stuck", text(stepper, from), text(stepper, row->configuration));
}

static Lexicon lexicon_of(Arena *arena, const Names *names) {
    Lexicon lexicon = {.arena = arena};
    for (int i = 0; i < names->list.count; i++)
        lexicon_add(&lexicon, names->list.items[i], i);
    return lexicon;
}

/* Its model run goes to `run`. */
static Runner runner_create(Arena *arena, const Problem *problem, Configurations *run) {
    const Pda *pda = problem->given.items[0].pda;
    Runner r = {.stepper = {.arena = arena,
                            .successors = successors,
                            .is_end = is_end,
                            .text = text,
                            .explain = explain,
                            .is_viable = is_viable},
                .pda = pda,
                .acceptance = pda_acceptance(pda, problem->given_accept),
                .is_accepted = grammar_derives(problem->model.grammar, problem->word)};
    EACH (letter, pda->inputs.list)
        names_add(arena, &r.letters, *letter);
    Ints input = {0};
    EACH (letter, problem->word)
        PUSH(arena, input, names_add(arena, &r.letters, *letter));
    r.inputs = lexicon_of(arena, &r.letters);
    r.stepper.start = configuration_of(arena, pda->start, input,
                                       pda->bottom == NONE ? (Ints){0} : ints_single(arena, pda->bottom));
    *run = shortest_run(&r.stepper, r.stepper.start, MOST_CONFIGURATIONS);
    r.stepper.model_steps = int_max(1, run->count - 1);
    return r;
}

static bool prepare(Arena *arena, Problem *problem, Findings *findings) {
    Configurations run = {0};
    problem->model.grammar = grammar_of_device(arena, problem->given.items[0], problem->given_accept);
    if (problem->model.grammar)
        runner_create(arena, problem, &run);
    if (run.count == 0)
        FINDING(findings, NOWHERE, "problem.no-run", "word");
    return run.count > 0;
}

/* Brackets and commas may be symbols, so each way to cut `(q, w, γ)` is tried, the longest first. Returns
 * the index after it, or NONE. */
static int read_configuration(const Runner *r, Span line, int open, const Lexicon *states,
                              const Lexicon *stack, TraceRow *row, Findings *findings) {
    int first = span_find(line, open, ',');
    int state = first == NONE ? NONE : lexicon_find(states, span_slice(line, open + 1, first));
    int limit = first;
    while (limit < line.count && !utf8_contains("⊢→⇒", span_at(line, limit)) &&
           !span_match(line, limit, "|-"))
        limit++;
    for (int second = span_find(line, first + 1, ','); state != NONE && second != NONE && second < limit;
         second = span_find(line, second + 1, ',')) {
        Ints input;
        Ints symbols;
        if (!read_form(&r->inputs, span_slice(line, first + 1, second), &input, findings))
            continue;
        for (int close = limit - 1; close > second; close--) {
            if (utf8_contains(")>]", span_at(line, close)) &&
                read_form(stack, span_slice(line, second + 1, close), &symbols, findings)) {
                *row = (TraceRow){.configuration = configuration_of(r->stepper.arena, state, input, symbols),
                                  .at = span_position(span_slice(line, open, close + 1))};
                return close + 1;
            }
        }
    }
    return NONE;
}

/* A row of a table, with the state, the input and the stack side by side, as a tuple. */
static Span as_tuple(Arena *arena, Span line, const Lexicon *states) {
    Spans cells = span_has_any(line, "\x1F\t") ? span_split(arena, line, "\x1F\t")
                  : span_has_any(line, "|;,")  ? span_split(arena, line, "|;,")
                                               : span_tokens(arena, line);
    for (int i = 0; i + 2 < cells.count && i < 3; i++) {
        if (lexicon_find(states, cells.items[i]) == NONE ||
            span_has_any(span_slice(line, 0, (int)(cells.items[i].items - line.items)), "(<{"))
            continue;
        Span tuple = {0};
        for (int k = 0; k < 3; k++) {
            span_append_text(arena, &tuple, k == 0 ? "(" : ",", cells.items[i].items[0]);
            span_append(arena, &tuple, cells.items[i + k]);
        }
        span_append_text(arena, &tuple, ")", LAST(line));
        return tuple;
    }
    return line;
}

static bool is_move(Span line, int open) {
    return utf8_contains("δ", span_at(line, open - 1)) ||
           span_has_any(span_slice(line, open - 3, open), "={");
}

static Trace read_trace(const Runner *r, Spans lines, Findings *findings) {
    Arena *arena = r->stepper.arena;
    Lexicon states = lexicon_of(arena, &r->pda->states);
    Lexicon stack = lexicon_of(arena, &r->pda->stack);
    Trace trace = {0};
    EACH (written, lines) {
        Span line = as_tuple(arena, span_trim(*written), &states);
        for (int at = 0; at < line.count && trace.count <= MOST_TRACE_ROWS; at++) {
            int comma = utf8_contains("(<[", span_at(line, at)) && !is_move(line, at)
                            ? span_find(span_slice(line, 0, at + 30), at, ',')
                            : NONE;
            Span first = span_trim(span_slice(line, at + 1, comma));
            if (comma == NONE || span_tokens(arena, first).count != 1 || span_has_any(first, "(){") ||
                span_count(span_from(line, at), ',') < 2)
                continue;
            TraceRow row;
            int end = read_configuration(r, line, at, &states, &stack, &row, findings);
            if (end == NONE) {
                FINDING(findings, span_position(span_slice(line, at, comma)), "syntax.configuration");
                return trace;
            }
            /* With a step on each line, a line starts as the one above ended. */
            if (trace.count == 0 || !ints_equal(LAST(trace).configuration, row.configuration) ||
                LAST(trace).at.line == row.at.line)
                PUSH(arena, trace, row);
            at = end - 1;
        }
    }
    if (trace.count == 0)
        FINDING(findings, (Position){.line = 1}, "syntax.configuration");
    within_limit(findings, NOWHERE, "limit.steps-written", trace.count, MOST_TRACE_ROWS);
    return trace;
}

static Trace with_stacks_reversed(Arena *arena, Trace trace) {
    Trace reversed = {0};
    EACH (row, trace) {
        Configuration c = row->configuration;
        PUSH(arena, reversed,
             {.configuration =
                  configuration_of(arena, c.items[0], input_of(c), ints_reversed(arena, stack_of(c))),
              .at = row->at});
    }
    return reversed;
}

static const char *trace_text(const Stepper *stepper, Trace trace) {
    Buffer out = {.arena = stepper->arena};
    EACH (row, trace)
        buffer_format(&out, "%s%s\n", row == trace.items ? "  " : "⊢ ", text(stepper, row->configuration));
    return buffer_text(&out);
}

static void grade(Arena *arena, const Problem *problem, const Source *source, Result *result) {
    Spans lines;
    Configurations run;
    Runner r = runner_create(arena, problem, &run);
    Trace trace = answer_flat_lines(arena, source, problem->alphabet, &lines, &result->findings)
                      ? read_trace(&r, lines, &result->findings)
                      : (Trace){0};
    if (findings_stop_reading(&result->findings))
        return;
    Trace readings[] = {trace, with_stacks_reversed(arena, trace)};
    trace = readings[best_reading(&r.stepper, readings, COUNT_OF(readings))];
    result->read_as = trace_text(&r.stepper, trace);
    result_by_parts(result, mark_steps(&r.stepper, trace, &result->findings));
}

static const char *solve(Arena *arena, const Problem *problem, Findings *steps) {
    Configurations run;
    Runner r = runner_create(arena, problem, &run);
    Trace trace = {0};
    EACH (configuration, run) {
        PUSH(arena, trace, {.configuration = *configuration});
        if (trace.count < run.count)
            FINDING(steps, NOWHERE, "working.moves", text(&r.stepper, *configuration),
                    moves_text(&r, *configuration));
    }
    FINDING(steps, NOWHERE, r.is_accepted ? "working.accepted" : "working.rejected");
    return trace_text(&r.stepper, trace);
}

const Kind kind_pda_trace = {.name = "pda-trace",
                             .needs = NEEDS_PDA,
                             .required_keys = "word",
                             .prepare = prepare,
                             .grade = grade,
                             .solve = solve};
