/* A derivation of a word, or its parse tree. */
#include "core/notation/grammar_write.h"
#include "grader/kinds/answer_text.h"
#include "grader/kinds/derivation_text.h"

static bool prepare(Arena *arena, Problem *problem, Findings *findings) {
    if (derive_word(arena, given_grammar(problem), problem->word, problem->order).count == 0)
        FINDING(findings, NOWHERE, "problem.word-not-derived", "word");
    return findings->count == 0;
}

static void grade(Arena *arena, const Problem *problem, const Source *source, Result *result) {
    const Grammar *g = given_grammar(problem);
    Spans lines;
    Traces derivations = {0};
    if (!answer_flat_lines(arena, source, problem->alphabet, &lines, &result->findings) ||
        !read_derivations(arena, g, lines, problem->order, &derivations, &result->findings))
        return;
    /* Rules that were copied above the derivation read as short ones. */
    Trace longest = derivations.items[0];
    int substantial = 0;
    EACH (trace, derivations) {
        longest = trace->count > longest.count ? *trace : longest;
        substantial += trace->count > 2;
    }
    if (substantial > 1)
        FINDING(&result->findings, longest.items[0].at, "caution.several-derivations");
    result->read_as = text_format(arena, "%s\n", derivation_text(arena, g, forms_of(arena, longest)));
    result_by_parts(result,
                    mark_derivation(arena, g, problem->word, problem->order, longest, &result->findings));
}

static const char *solve(Arena *arena, const Problem *problem, Findings *steps) {
    const Grammar *g = given_grammar(problem);
    Forms forms = derive_word(arena, g, problem->word, problem->order);
    for (int i = 1; i < forms.count; i++) {
        Form before = forms.items[i - 1];
        int index = outermost_variable(g, before, problem->order);
        Rule rule = {.head = before.items[index],
                     .body =
                         ints_slice(forms.items[i], index, index + 1 + forms.items[i].count - before.count)};
        FINDING(steps, NOWHERE, "working.step", text_of_int(arena, i), rule_text(arena, g, &rule));
    }
    return text_format(arena, "%s\n", derivation_text(arena, g, forms));
}

const Kind kind_derivation = {.name = "derivation",
                              .needs = NEEDS_GRAMMAR,
                              .required_keys = "word",
                              .optional_keys = "order",
                              .prepare = prepare,
                              .grade = grade,
                              .solve = solve};
