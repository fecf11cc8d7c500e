#include "grader/kinds/kind.h"

extern const Kind kind_grammar, kind_pda, kind_symbols, kind_words, kind_derivation, kind_ambiguity,
    kind_pda_trace, kind_cyk, kind_earley, kind_first_follow, kind_ll1_table, kind_ll1_trace, kind_lr_items,
    kind_lr_table, kind_lr_trace, kind_decide, kind_pumping, kind_manual;

static const Kind *const kinds[] = {
    &kind_grammar,   &kind_pda,      &kind_symbols,  &kind_words,        &kind_derivation, &kind_ambiguity,
    &kind_pda_trace, &kind_cyk,      &kind_earley,   &kind_first_follow, &kind_ll1_table,  &kind_ll1_trace,
    &kind_lr_items,  &kind_lr_table, &kind_lr_trace, &kind_decide,       &kind_pumping,    &kind_manual};

const Kind *kind_named(const char *name) {
    for (int i = 0; i < COUNT_OF(kinds); i++)
        if (text_equal(kinds[i]->name, name))
            return kinds[i];
    return NULL;
}

Strings kind_names(Arena *arena) {
    Strings names = {0};
    for (int i = 0; i < COUNT_OF(kinds); i++)
        PUSH(arena, names, kinds[i]->name);
    return names;
}

/* A caution on a correct answer changes nothing: no misreading is likely to come out right. */
static Verdict settle(const Result *result) {
    const Findings *findings = &result->findings;
    if (findings_with(findings, "limit") || findings_with(findings, "doubt"))
        return VERDICT_REVIEW;
    if (findings_with(findings, "syntax"))
        return findings_with(findings, "container") ? VERDICT_REVIEW : VERDICT_UNREADABLE;
    if (result->verdict == VERDICT_WRONG &&
        (findings_with(findings, "caution") || findings_with(findings, "container")))
        return VERDICT_REVIEW;
    return result->verdict;
}

/* What the verdict rests on comes before the notes on how the answer was read. */
static Findings in_order_of_weight(Arena *arena, const Findings *findings, Verdict verdict) {
    static const char *const tiers[] = {"syntax limit doubt container caution", NULL, "credit", "note"};
    Findings ordered = {.arena = arena};
    for (int tier = 0; tier < COUNT_OF(tiers); tier++) {
        EACH (finding, *findings) {
            const char *code = finding_code(arena, finding);
            bool is_evidence = !text_in_list(code, tiers[0]) && !text_in_list(code, "credit note");
            bool is_moot = (verdict != VERDICT_WRONG && text_equal(code, "credit")) ||
                           (verdict == VERDICT_CORRECT && text_equal(code, "container"));
            if ((tiers[tier] ? text_in_list(code, tiers[tier]) : is_evidence) && !is_moot)
                PUSH(arena, ordered, *finding);
        }
    }
    return ordered;
}

Result grade_answer(Arena *arena, const Problem *problem, const Source *answer, const Findings *intake) {
    Result result = result_create(arena, VERDICT_REVIEW, problem->points);
    result.text = answer ? answer->text : "";
    if (!problem->kind->grade) {
        FINDING(&result.findings, NOWHERE, "manual.by-hand");
        return result;
    }
    if (answer)
        problem->kind->grade(arena, problem, answer, &result);
    findings_append(&result.findings, intake);
    result.verdict = settle(&result);
    bool has_no_credit =
        result.verdict != VERDICT_CORRECT && (result.verdict != VERDICT_WRONG || !problem->partial_credit);
    result.score = has_no_credit ? 0 : result.score;
    result.proved = result.proved && result.verdict == VERDICT_CORRECT;
    result.findings = in_order_of_weight(arena, &result.findings,
                                         has_no_credit && result.verdict == VERDICT_WRONG ? VERDICT_MISSING
                                                                                          : result.verdict);
    return result;
}
