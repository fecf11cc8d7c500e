/* The configurations that the given PDA goes through on a word: an accepting run if there is one, and
 * otherwise any run that goes on until no move applies. */
#include "grader/kinds/answer_text.h"
#include "grader/kinds/language.h"
#include "grader/kinds/pda_trace_text.h"

static bool prepare(Arena *arena, Problem *problem, Findings *findings) {
    Configurations run = {0};
    problem->model.grammar = grammar_of_device(arena, problem->given.items[0], problem->given_accept);
    if (problem->model.grammar)
        runner_create(arena, problem, &run);
    if (run.count == 0)
        FINDING(findings, NOWHERE, "problem.no-run", "word");
    return run.count > 0;
}

static const char *trace_text(const Stepper *stepper, Trace trace) {
    Buffer out = {.arena = stepper->arena};
    EACH (row, trace)
        buffer_format(&out, "%s%s\n", row == trace.items ? "  " : "⊢ ",
                      stepper->text(stepper, row->configuration));
    return buffer_text(&out);
}

static void grade(Arena *arena, const Problem *problem, const Source *source, Result *result) {
    Spans lines;
    Configurations run;
    Runner r = runner_create(arena, problem, &run);
    Trace trace = answer_flat_lines(arena, source, problem->alphabet, &lines, &result->findings)
                      ? read_pda_trace(&r, lines, &result->findings)
                      : (Trace){0};
    if (findings_stop_reading(&result->findings))
        return;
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
            FINDING(steps, NOWHERE, "working.moves", r.stepper.text(&r.stepper, *configuration),
                    runner_moves_text(&r, *configuration));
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
