#include "grader/kinds/language.h"

#include "core/notation/device_notation.h"
#include "core/proof/equivalence.h"
#include "core/transform/pda_to_grammar.h"
#include "grader/kinds/explanation.h"
#include "grader/kinds/memory.h"
#include "grader/kinds/operation.h"
#include "grader/kinds/requirement.h"

#include <inttypes.h>

const Grammar *grammar_of_device(Arena *arena, Device device, Acceptance acceptance) {
    return device.grammar ? device.grammar
                          : pda_to_grammar(arena, device.pda, pda_acceptance(device.pda, acceptance));
}

static bool choose_model(Arena *arena, Problem *problem, Findings *findings) {
    problem->model_accept = problem->operation ? ACCEPT_FINAL : problem->given_accept;
    if (problem->operation)
        problem->model = problem->operation->apply(arena, problem, findings);
    else
        problem->model = device_exists(problem->reference) || problem->given.count == 0
                             ? problem->reference
                             : problem->given.items[0];
    return findings->count == 0;
}

bool prepare_language(Arena *arena, Problem *problem, Findings *findings) {
    problem->memory = memory_create(arena);
    if (problem->target) /* a packed problem's own */
        return true;
    if (!choose_model(arena, problem, findings))
        return false;
    const Grammar *g =
        problem->language ? NULL : grammar_of_device(arena, problem->model, problem->model_accept);
    if (!g && !problem->language) {
        FINDING(findings, NOWHERE, "problem.too-large", problem->given.count == 0 ? "reference" : "given");
        return false;
    }
    problem->target = g ? target_of_grammar(arena, g, problem->alphabet)
                        : target_of_formula(arena, problem->language, problem->alphabet);
    if (bans_empty_rules(problem) && problem->empty_word == EMPTY_WORD_DROP)
        target_drop_empty_word(problem->target);
    if (!target_prepare(problem->target, problem->max_length)) {
        FINDING(findings, NOWHERE, "problem.too-deep", "max_length",
                text_of_int(arena, target_depth(problem->target)));
        return false;
    }
    return true;
}

/* The breaches of a form are found again, in the student's own names and lines. A form that could not
 * be decided puts no doubt on a language that is wrong. */
static void add_form_findings(Arena *arena, const Problem *problem, Device answer, const Judgement *judgement,
                              Findings *findings) {
    if (judgement->form >= FORM_CHECKED)
        findings_append(findings, &judgement->form_notes);
    else if (judgement->form == FORM_BROKEN || judgement->comparison.verdict != LANGUAGES_DIFFER)
        check_requirements(arena, problem, answer, findings);
}

/* To what length a correct answer is known to meet every requirement. Beside a proof of its language, the
 * comparison may have stopped early, and only the form sets a bound. */
static int length_assured(const Judgement *judgement) {
    const Comparison *comparison = &judgement->comparison;
    int compared = int_max(comparison->checked_length, 0);
    if (judgement->form != FORM_CHECKED)
        return compared;
    return comparison->proof ? judgement->form_length : int_min(compared, judgement->form_length);
}

static void add_acceptance_findings(const Judgement *judgement, Findings *findings) {
    bool by_final = judgement->acceptance == ACCEPT_FINAL;
    if (judgement->is_right_otherwise)
        FINDING(findings, NOWHERE, by_final ? "other-acceptance.empty" : "other-acceptance.final");
    if (judgement->may_lack_finals)
        FINDING(findings, NOWHERE, "caution.no-finals");
    FINDING(findings, NOWHERE, by_final ? "note.by-final-state" : "note.by-empty-stack");
}

static void grade_wrong(Arena *arena, const Problem *problem, const Shape *shape, const Judgement *judgement,
                        Result *result) {
    Diagnosis diagnosis = recall_diagnosis(arena, problem, shape);
    Mistake mistake = {problem, shape, shape_named(arena, shape), judgement, &diagnosis};
    if (judgement->comparison.verdict == LANGUAGES_DIFFER) {
        explain_words(&mistake, &result->findings);
        explain_patterns(&mistake, &result->findings);
        result->signature = text_format(arena, "%016" PRIx64, diagnosis.census.signature);
    } else {
        FINDING(&result->findings, NOWHERE, "language.right");
    }
    explain_repair(&mistake, &result->findings);
    explain_credit(&diagnosis.credit, &result->findings);
    result_fail(result, credit_percent(&diagnosis.credit) / 100.0);
}

void grade_device(Arena *arena, const Problem *problem, Device answer, Result *result) {
    Findings *findings = &result->findings;
    Shape shape = shape_of(arena, answer, problem->target->alphabet);
    Judgement judgement = recall_judgement(arena, problem, &shape);
    const Comparison *comparison = &judgement.comparison;
    result->read_as = device_write(arena, answer);
    result->checked_length = int_max(comparison->checked_length, 0);
    add_form_findings(arena, problem, answer, &judgement, findings);
    if (answer.pda)
        add_acceptance_findings(&judgement, findings);

    if (comparison->verdict == LANGUAGES_UNCONFIRMED) {
        FINDING(findings, NOWHERE, "doubt.unconfirmed");
    } else if (comparison->verdict == LANGUAGES_UNDECIDED) {
        bool is_unconverted = answer.pda && comparison->checked_length == NONE;
        FINDING(findings, NOWHERE,
                comparison->proof ? comparison->proof
                : is_unconverted  ? "limit.automaton"
                                  : "limit.steps",
                text_of_int(arena, result->checked_length));
    } else if (judgement_is_correct(&judgement)) {
        result_pass(result);
        result->checked_length = length_assured(&judgement);
        result->proved = is_proved_same(comparison) && judgement.form == FORM_PROVED;
        if (comparison->proof)
            FINDING(findings, NOWHERE, comparison->proof);
    } else if (comparison->verdict == LANGUAGES_DIFFER || judgement.form == FORM_BROKEN) {
        grade_wrong(arena, problem, &shape, &judgement, result);
    }
}
