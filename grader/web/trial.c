#include "grader/web/trial.h"

#include "core/notation/device_notation.h"
#include "core/notation/formula_read.h"
#include "grader/kinds/language.h"
#include "grader/kinds/memory.h"
#include "grader/kinds/why.h"

/* Parsing takes up to the cube of this, outside any budget. */
enum { LONGEST_TRIED = 200 };

bool problem_offers_trials(const Problem *problem) {
    return text_in_list(problem->kind->name, "grammar pda");
}

/* The way by which the answer is graded, so that a trial agrees with the verdict's evidence. */
static Acceptance acceptance_of(Arena *arena, const Problem *problem, Device device) {
    if (device.grammar || problem->accept != ACCEPT_EITHER)
        return problem->accept;
    Shape shape = shape_of(arena, device, problem->target->alphabet);
    return recall_judgement(arena, problem, &shape).acceptance;
}

Trial trial_of(Arena *arena, const Problem *problem, const Source *answer, const char *word_text) {
    Trial trial = {.findings = {.arena = arena}, .is_grammar = text_equal(problem->kind->name, "grammar")};
    Device device = {0};
    if (answer && problem_offers_trials(problem))
        device = device_read(arena, answer, trial.is_grammar ? EXPECT_GRAMMAR : EXPECT_AUTOMATON,
                             problem->alphabet, &(Findings){.arena = arena});
    if (!device_exists(device)) {
        FINDING(&trial.findings, NOWHERE, "trial.no-answer");
        return trial;
    }
    Alphabet alphabet = alphabet_union(arena, problem->alphabet, device_alphabet(arena, device));
    Span text = span_trim(span_of_text(arena, word_text));
    Word word = {0};
    if (text.count > 0 && !word_read(arena, text, alphabet, &word)) {
        FINDING(&trial.findings, NOWHERE, "trial.not-a-word", text_join(arena, alphabet, ", "));
        return trial;
    }
    if (!within_limit(&trial.findings, NOWHERE, "trial.too-long", word.count, LONGEST_TRIED))
        return trial;
    Acceptance acceptance = acceptance_of(arena, problem, device);
    const Grammar *g = grammar_of_device(arena, device, acceptance);
    if (!g) {
        FINDING(&trial.findings, NOWHERE, "trial.too-large");
        return trial;
    }
    Witness witness = witness_of(arena, device, g, acceptance, alphabet, word);
    trial.outcome = witness.is_accepted ? TRIAL_ACCEPTED : TRIAL_REJECTED;
    explain_word(device, alphabet, word, &witness, &trial.findings);
    return trial;
}
