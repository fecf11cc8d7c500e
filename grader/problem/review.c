#include "grader/problem/review.h"

#include "core/notation/device_notation.h"
#include "grader/intake/problem_names.h"
#include "grader/kinds/language.h"
#include "grader/kinds/requirement.h"

static Result result_for(Arena *arena, const Problem *problem, const Source *answer) {
    return grade_answer(arena, problem, answer, &(Findings){.arena = arena});
}

static const char *solution_text(Arena *arena, const Problem *problem) {
    return problem->solution->jflap ? result_for(arena, problem, problem->solution).read_as
                                    : problem->solution->text;
}

const char *model_answer(Arena *arena, const Problem *problem, Findings *steps) {
    if (problem_is_packed(problem))
        return NULL;
    Findings working = {.arena = arena};
    const char *computed = problem->kind->solve ? problem->kind->solve(arena, problem, &working) : NULL;
    if (computed && result_for(arena, problem, &(Source){.text = computed}).verdict == VERDICT_CORRECT) {
        findings_append(steps, &working);
        return computed;
    }
    return problem->solution ? solution_text(arena, problem) : NULL;
}

/* The reference is the target itself unless a `language` or an `operation` is. */
static void review_reference(Arena *arena, const Problem *problem, Findings *findings) {
    Device reference = problem->reference;
    bool is_of_answers_sort =
        reference.pda ? text_equal(problem->kind->name, "pda") : text_equal(problem->kind->name, "grammar");
    Findings breaches = {.arena = arena};
    if (is_of_answers_sort &&
        check_requirements(arena, problem, reference, &breaches).verdict == FORM_BROKEN) {
        FINDING(findings, NOWHERE, "problem.reference-form", "reference");
        breaches.items[0].at = NOWHERE;
        PUSH(arena, *findings, breaches.items[0]);
    }
    const Grammar *g = grammar_of_device(arena, reference, problem->given_accept);
    Comparison comparison =
        g ? compare_answer(arena, problem, g) : (Comparison){.verdict = LANGUAGES_UNDECIDED};
    const Counterexample *example = comparison.missing.found ? &comparison.missing : &comparison.extra;
    if (comparison.verdict == LANGUAGES_DIFFER)
        FINDING(findings, NOWHERE, "problem.reference-differs", "reference",
                word_display(arena, example->word, comparison.alphabet))
            ->word = word_text(arena, example->word, comparison.alphabet);
}

static void review_language(Arena *arena, const Problem *problem, Findings *findings) {
    enum { LEAST_USEFUL_DEPTH = 12 };
    if (!target_has_words(problem->target))
        FINDING(findings, NOWHERE, "problem.empty-language",
                text_of_int(arena, target_depth(problem->target)));
    else if (target_depth(problem->target) < LEAST_USEFUL_DEPTH)
        FINDING(findings, NOWHERE, "warning.shallow", text_of_int(arena, target_depth(problem->target)));
    if (device_exists(problem->reference))
        review_reference(arena, problem, findings);
    if (problem->given.count == 1 &&
        result_for(arena, problem, &(Source){.text = device_write(arena, problem->given.items[0])}).verdict ==
            VERDICT_CORRECT)
        FINDING(findings, NOWHERE, "warning.given-is-answer");
}

static void review_problem(Arena *arena, const Problem *problem, Findings *findings) {
    if (problem->target)
        review_language(arena, problem, findings);
    if (!problem->kind->grade || problem_is_packed(problem))
        return;
    Result result = problem->solution ? result_for(arena, problem, problem->solution)
                                      : (Result){.verdict = VERDICT_CORRECT};
    if (result.verdict != VERDICT_CORRECT) {
        FINDING(findings, NOWHERE, "problem.solution-wrong", "solution");
        for (int i = 0; i < int_min(result.findings.count, 1); i++)
            PUSH(arena, *findings,
                 {.key = result.findings.items[i].key, .arguments = result.findings.items[i].arguments});
    } else if (findings->count == 0 && !model_answer(arena, problem, &(Findings){.arena = arena})) {
        FINDING(findings, NOWHERE, "warning.no-model");
    }
}

static void review_names(Arena *arena, const Assignment *assignment, int index, const ProblemNames *names,
                         Findings *findings) {
    const Problem *problem = assignment->problems.items[index];
    for (int i = NONE; i < problem->aliases.count; i++) {
        const char *name = i == NONE ? problem->id : problem->aliases.items[i];
        Ints named = problems_of_file(arena, names,
                                      text_format(arena, "%s_", name)); /* spelled a little differently */
        EACH (other, named)
            if (*other != index)
                FINDING(findings, NOWHERE, "problem.alias-clash", "aliases", name,
                        assignment->problems.items[*other]->id);
    }
}

void review_assignment(Arena *arena, const Assignment *assignment, Faults *faults) {
    ProblemNames names = {0};
    EACH (problem, assignment->problems)
        problem_names_add(arena, &names, (*problem)->id, (*problem)->aliases);
    for (int i = 0; i < assignment->problems.count; i++) {
        Findings findings = {.arena = arena};
        review_problem(arena, assignment->problems.items[i], &findings);
        review_names(arena, assignment, i, &names, &findings);
        faults_add(arena, faults, assignment->paths.items[i], NULL, &findings);
    }
}
