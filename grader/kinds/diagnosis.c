#include "grader/kinds/diagnosis.h"

#include "grader/kinds/language.h"

Diagnosis diagnose(Arena *arena, const Problem *problem, Device answer, const Judgement *judgement) {
    Diagnosis d = {0};
    if (judgement->comparison.verdict == LANGUAGES_DIFFER) {
        Window *window =
            window_create(arena, problem->target, judgement->comparison.alphabet, scope_of(problem));
        d.census = census_take(window, grammar_of_device(arena, answer, judgement->acceptance),
                               &judgement->comparison);
    }
    return d;
}

Diagnosis diagnosis_copy(Arena *arena, const Diagnosis *diagnosis) {
    (void)arena;
    return *diagnosis;
}
