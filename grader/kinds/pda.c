/* A pushdown automaton for a language. */
#include "core/notation/device_notation.h"
#include "core/transform/grammar_to_pda.h"
#include "core/transform/pda_standard.h"
#include "core/transform/pda_to_grammar.h"
#include "grader/kinds/language.h"
#include "grader/kinds/operation.h"
#include "grader/kinds/requirement.h"

static bool prepare(Arena *arena, Problem *problem, Findings *findings) {
    /* Otherwise the given PDA, handed back, would be right. */
    bool converts = problem->given.count == 1 && problem->given.items[0].pda &&
                    !problem->given.items[0].pda->is_finite && !device_exists(problem->reference);
    if (converts && problem->accept == ACCEPT_EITHER && problem->require.count == 0 && !problem->operation &&
        !problem->language) {
        FINDING(findings, NOWHERE, "problem.accept-unstated", "accept");
        return false;
    }
    return prepare_language(arena, problem, findings);
}

static Comparison compare_by(Arena *arena, const Problem *problem, const Pda *pda, Acceptance acceptance) {
    const Grammar *g = pda_to_grammar(arena, pda, acceptance);
    return g ? compare_answer(arena, problem, g) : (Comparison){.verdict = LANGUAGES_UNDECIDED};
}

static void grade(Arena *arena, const Problem *problem, const Source *source, Result *result) {
    Findings *findings = &result->findings;
    Device answer = device_read(arena, source, EXPECT_AUTOMATON, problem->alphabet, findings);
    const Pda *pda = answer.pda;
    if (!pda)
        return;
    result->read_as = device_write(arena, answer);
    FormVerdict form = check_requirements(arena, problem, answer, findings);

    Acceptance used = problem->accept == ACCEPT_EITHER ? pda_acceptance(pda, ACCEPT_EITHER) : problem->accept;
    Comparison comparison = compare_by(arena, problem, pda, used);
    if (comparison.verdict != LANGUAGES_SAME && !pda->is_finite) {
        Acceptance other = used == ACCEPT_FINAL ? ACCEPT_EMPTY : ACCEPT_FINAL;
        Comparison second = compare_by(arena, problem, pda, other);
        if (problem->accept == ACCEPT_EITHER && second.verdict != LANGUAGES_DIFFER) {
            used = other;
            comparison = second;
        } else if (second.verdict == LANGUAGES_SAME) {
            FINDING(findings, NOWHERE,
                    other == ACCEPT_FINAL ? "other-acceptance.final" : "other-acceptance.empty");
        } else if (pda->omits_finals && problem->accept != ACCEPT_EMPTY && !comparison.extra.found &&
                   comparison.missing.count == comparison.missing.out_of &&
                   (used == ACCEPT_FINAL || grammar_of_device(arena, answer, used)->rules.count == 0)) {
            FINDING(findings, NOWHERE, "caution.no-finals");
        }
    }
    FINDING(findings, NOWHERE, used == ACCEPT_FINAL ? "note.by-final-state" : "note.by-empty-stack");
    conclude_comparison(&comparison, answer, form, result);
}

static const char *solve(Arena *arena, const Problem *problem, Findings *steps) {
    if (!device_exists(problem->model))
        return NULL;
    if (problem->operation)
        FINDING(steps, NOWHERE, problem->operation->working);
    const Pda *pda = problem->model.pda;
    Acceptance acceptance = pda ? pda_acceptance(pda, problem->model_accept) : ACCEPT_EMPTY;
    if (!pda) {
        FINDING(steps, NOWHERE, "working.grammar-to-pda");
        pda = grammar_to_pda(arena, problem->model.grammar);
    }
    if (problem->accept != ACCEPT_EITHER && problem->accept != acceptance) {
        FINDING(steps, NOWHERE,
                acceptance == ACCEPT_FINAL ? "working.to-empty-stack" : "working.to-final-state");
        pda = (acceptance == ACCEPT_FINAL ? pda_to_empty_stack : pda_to_final_state)(arena, pda, acceptance);
    }
    return device_write(arena, (Device){.pda = pda});
}

const Kind kind_pda = {.name = "pda",
                       .needs = NEEDS_LANGUAGE,
                       .optional_keys = "require accept",
                       .prepare = prepare,
                       .grade = grade,
                       .solve = solve};
