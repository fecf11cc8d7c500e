#include "grader/kinds/diagnosis.h"

#include "core/language/ambiguity.h"
#include "grader/kinds/forms.h"
#include "grader/kinds/language.h"
#include "grader/kinds/memory.h"
#include "grader/kinds/progress.h"

/* A right automaton with the wrong way of accepting has its language, and none of its conversion. */
enum { DONE_BY_OTHER_ACCEPTANCE = 50, QUICK_AMBIGUITY_DEPTH = 7 };

typedef struct {
    Referee referee;
    const Problem *problem;
} Examiner;

static bool must_be_unambiguous(const Problem *problem) {
    EACH (requirement, problem->require)
        if ((*requirement)->search)
            return true;
    return false;
}

static FormFit form_fit(const Referee *referee, Arena *arena, Device device) {
    const Problem *problem = ((const Examiner *)referee)->problem;
    Findings breaches = {.arena = arena};
    check_decidable_forms(arena, problem, device, &breaches);
    EACH (breach, breaches)
        if (!tells_of_useless_rule(breach))
            return FORM_CANNOT_FIT;
    if (must_be_unambiguous(problem) &&
        ambiguity_search(arena, device.grammar, QUICK_AMBIGUITY_DEPTH).verdict == AMBIGUITY_FOUND)
        return FORM_CANNOT_FIT;
    return breaches.count > 0 ? FORM_MAY_FIT : FORM_FITS;
}

static bool is_correct(const Referee *referee, Arena *arena, Device device) {
    const Problem *problem = ((const Examiner *)referee)->problem;
    Shape shape = shape_of(arena, device, problem->target->alphabet);
    Judgement judgement = recall_judgement(arena, problem, &shape);
    return judgement_is_correct(&judgement);
}

static Repair find_repair(Arena *arena, const Problem *problem, Device answer, const Judgement *judgement,
                          Window *window) {
    Examiner examiner = {{problem->require.count > 0 ? form_fit : NULL, is_correct}, problem};
    bool has_choice = answer.pda && !answer.pda->is_finite && problem->accept == ACCEPT_EITHER;
    return nearest_repair(arena, &(Attempt){.answer = answer,
                                            .acceptance = judgement->acceptance,
                                            .may_accept_otherwise = has_choice,
                                            .comparison = &judgement->comparison,
                                            .window = window,
                                            .referee = &examiner.referee});
}

static void study_language(Window *window, Device answer, const Judgement *judgement, Diagnosis *d) {
    Arena *arena = window->arena;
    const Comparison *comparison = &judgement->comparison;
    const Grammar *g = grammar_of_device(arena, answer, judgement->acceptance);
    d->census = census_take(window, g, comparison);
    d->patterns = patterns_of(window, g, &d->census);
    if (comparison->missing.found)
        d->missing =
            witness_of(arena, answer, g, judgement->acceptance, window->alphabet, comparison->missing.word);
    if (comparison->extra.found)
        d->extra =
            witness_of(arena, answer, g, judgement->acceptance, window->alphabet, comparison->extra.word);
}

static Credit weigh(Arena *arena, const Problem *problem, Device answer, const Judgement *judgement,
                    const Diagnosis *d) {
    Credit credit = {.slips = d->repair.slips, .overlap = NONE, .exclusion = NONE, .conversion = NONE};
    if (judgement->form == FORM_BROKEN)
        credit.conversion = percent_of(conversion_done(arena, problem, answer));
    bool has_converted = credit.conversion > 0 && !problem->operation;
    if (judgement->is_right_otherwise) {
        credit.conversion =
            int_min(DONE_BY_OTHER_ACCEPTANCE, credit.conversion == NONE ? 100 : credit.conversion);
    } else if (judgement->comparison.verdict == LANGUAGES_DIFFER) {
        credit.overlap = percent_of(d->census.overlap);
        credit.exclusion = percent_of(d->census.exclusion);
        credit.length = d->census.length;
        credit.substance = substance_of(answer, &d->census, &d->patterns, &d->repair,
                                        work_in(arena, answer, &d->repair), problem->target->alphabet.count);
    }
    if (!has_converted && restates_given(arena, problem, answer)) {
        credit.substance = SUBSTANCE_HANDED_BACK;
        credit.conversion = 0;
    }
    return credit;
}

Diagnosis diagnose(Arena *arena, const Problem *problem, Device answer, const Judgement *judgement) {
    Alphabet alphabet = alphabet_union(arena, problem->target->alphabet, device_alphabet(arena, answer));
    Window *window = window_create(arena, problem->target, alphabet, scope_of(problem));
    Diagnosis d = {0};
    if (judgement->comparison.verdict == LANGUAGES_DIFFER)
        study_language(window, answer, judgement, &d);
    d.repair = find_repair(arena, problem, answer, judgement, window);
    d.credit = weigh(arena, problem, answer, judgement, &d);
    return d;
}

Diagnosis diagnosis_copy(Arena *arena, const Diagnosis *diagnosis) {
    Diagnosis copy = *diagnosis;
    copy.repair = repair_copy(arena, &diagnosis->repair);
    copy.missing = witness_copy(arena, &diagnosis->missing);
    copy.extra = witness_copy(arena, &diagnosis->extra);
    return copy;
}
