#include "grader/kinds/forms.h"

#include "core/notation/grammar_write.h"
#include "core/transform/analysis.h"
#include "core/transform/cnf.h"

/* The rule is the first argument. Its head and body also label the finding, for reports to mark it. */
static void breach(const Grammar *g, const Rule *rule, const char *key, const char *detail, const char *more,
                   Findings *findings) {
    Finding *finding = FINDING(findings, rule->at, key, rule_text(findings->arena, g, rule), detail, more);
    finding->row = symbol_name(g, rule->head);
    finding->column = form_text(findings->arena, g, rule->body);
}

void check_empty_rules(Arena *arena, const Grammar *g, EmptyWordRule convention, Findings *findings) {
    EACH (rule, g->rules) {
        if (rule->body.count > 0)
            continue;
        int use = first_use(g, g->start);
        if (rule->head != g->start)
            breach(g, rule, "form.empty-rule", NULL, NULL, findings);
        else if (convention == EMPTY_WORD_DROP)
            breach(g, rule, "form.empty-word-kept", NULL, NULL, findings);
        else if (use != NONE)
            breach(g, rule, "form.start-in-body", symbol_name(g, g->start),
                   rule_text(arena, g, &g->rules.items[use]), findings);
    }
}

void check_cnf(Arena *arena, Device answer, Findings *findings) {
    (void)arena;
    static const char *const keys[] = {[CNF_UNIT] = "form.cnf-unit",
                                       [CNF_MIXED] = "form.cnf-mixed",
                                       [CNF_TERMINALS] = "form.cnf-terminals",
                                       [CNF_LONG] = "form.cnf-long"};
    const Grammar *g = answer.grammar;
    EACH (rule, g->rules)
        if (keys[cnf_shape(g, rule)])
            breach(g, rule, keys[cnf_shape(g, rule)], NULL, NULL, findings);
}
