#include "grader/problem/prepare.h"

#include "core/base/limits.h"
#include "core/notation/characters.h"
#include "core/notation/formula_read.h"
#include "grader/kinds/kind.h"
#include "grader/kinds/operation.h"
#include "grader/problem/keys.h"

static void check_needs(const Problem *problem, Settings settings, Findings *findings) {
    Arena *arena = findings->arena;
    const Kind *kind = problem->kind;
    Strings required = text_split(arena, kind->required_keys ? kind->required_keys : "", " ");
    EACH (key, required)
        if (!setting_named(settings, *key))
            FINDING(findings, NOWHERE, "problem.key-absent", *key);
    Device given = problem->given.count > 0 ? problem->given.items[0] : (Device){0};
    if (problem->operation && problem->given.count != problem->operation->operands)
        FINDING(findings, NOWHERE, "problem.operands", "given", problem->operation->name,
                text_of_int(arena, problem->operation->operands));
    else if (kind->needs == NEEDS_LANGUAGE && !device_exists(given) && !device_exists(problem->reference) &&
             !problem->language && !problem->target)
        FINDING(findings, NOWHERE, "problem.no-language", "reference");
    else if (kind->needs > NEEDS_LANGUAGE && !device_exists(given))
        FINDING(findings, NOWHERE, "problem.key-absent", "given");
    else if (kind->needs == NEEDS_GRAMMAR && !given.grammar)
        FINDING(findings, NOWHERE, "problem.needs-grammar", "given");
    else if (kind->needs == NEEDS_PDA && !given.pda)
        FINDING(findings, NOWHERE, "problem.needs-pda", "given");
    else if (kind->needs != NEEDS_NOTHING && problem->given.count > 1 && !problem->operation)
        FINDING(findings, NOWHERE, "problem.one-given", "given");
}

static Alphabet implied_alphabet(Arena *arena, const Problem *problem) {
    Alphabet alphabet =
        device_exists(problem->reference) ? device_alphabet(arena, problem->reference) : (Alphabet){0};
    EACH (given, problem->given)
        alphabet = alphabet_union(arena, alphabet, device_alphabet(arena, *given));
    return problem->language ? alphabet_union(arena, alphabet, problem->language->alphabet) : alphabet;
}

static bool read_word(Arena *arena, Problem *problem, Findings *findings) {
    Span text = characters_normalise(arena, span_of_text(arena, problem->word_text), problem->alphabet);
    if (!word_read(arena, text, problem->alphabet, &problem->word))
        FINDING(findings, NOWHERE, "problem.word-foreign", "word", text_join(arena, problem->alphabet, ", "));
    else if (problem->word.count > LIMIT_BODY_LENGTH)
        FINDING(findings, NOWHERE, "problem.word-length", "word", text_of_int(arena, LIMIT_BODY_LENGTH));
    return findings->count == 0;
}

Problem *problem_create(Arena *arena, const char *id) {
    Problem *problem = NEW(arena, Problem);
    *problem = (Problem){.id = id,
                         .title = {{"", ""}},
                         .statement = {{"", ""}},
                         .points = 10,
                         .partial_credit = true,
                         .words_in = NONE,
                         .words_out = NONE,
                         .given_accept = ACCEPT_EITHER,
                         .accept = ACCEPT_EITHER,
                         .max_length = NONE};
    return problem;
}

bool problem_complete(Arena *arena, Problem *problem, const char *path, Settings settings, Faults *faults) {
    int earlier = faults->count;
    apply_settings(arena, problem, settings, faults);
    if (faults->count > earlier)
        return false;

    Findings findings = {.arena = arena};
    if (!problem->kind)
        FINDING(&findings, NOWHERE, "problem.key-absent", "kind");
    else
        check_needs(problem, settings, &findings);
    if (problem->kind && findings.count == 0) {
        problem->alphabet =
            problem->alphabet.count > 0 ? problem->alphabet : implied_alphabet(arena, problem);
        bool has_word = !problem->word_text || read_word(arena, problem, &findings);
        if (has_word && (!problem->kind->prepare || problem->kind->prepare(arena, problem, &findings)))
            return true;
    }
    EACH (finding, findings) {
        const Setting *blamed = setting_named(settings, finding->arguments.items[0]);
        PUSH(arena, *faults, {.path = blamed ? blamed->path : path, .finding = *finding});
        LAST(*faults).finding.at.line = blamed ? blamed->line : 0;
    }
    return false;
}

Problem *problem_prepare(Arena *arena, const char *id, const char *path, Settings settings, Faults *faults) {
    Problem *problem = problem_create(arena, id);
    return problem_complete(arena, problem, path, settings, faults) ? problem : NULL;
}
