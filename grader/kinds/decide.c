/* A question about the given, answered yes or no. */
#include "core/notation/grammar_write.h"
#include "core/notation/pda_write.h"
#include "core/parse/derivation.h"
#include "core/parse/ll1.h"
#include "core/transform/analysis.h"
#include "core/transform/determinism.h"
#include "core/transform/finiteness.h"
#include "grader/kinds/answer_text.h"
#include "grader/kinds/decide_text.h"
#include "grader/kinds/derivation_text.h"
#include "grader/kinds/language.h"
#include "grader/kinds/lr_text.h"

/* Each of these gives the true answer, and adds the reason for it. */

static bool is_empty(Arena *arena, const Problem *problem, const Grammar *g, Findings *reasons) {
    Word word;
    bool has_none = !bitset_has(generating_symbols(arena, g), g->start);
    if (has_none)
        FINDING(reasons, NOWHERE, "reason.empty");
    else if (shortest_word(arena, g, &word))
        FINDING(reasons, NOWHERE, "reason.not-empty", word_display(arena, word, problem->alphabet));
    return has_none;
}

static bool is_finite(Arena *arena, const Grammar *g, Findings *reasons) {
    Strings cycle = pumping_cycle(arena, g);
    FINDING(reasons, NOWHERE, cycle.count > 0 ? "reason.infinite" : "reason.finite",
            cycle.count > 0 ? text_join(arena, cycle, " → ") : NULL);
    return cycle.count == 0;
}

static bool is_member(Arena *arena, const Problem *problem, const Grammar *g, Findings *reasons) {
    bool is_in = grammar_derives(g, problem->word);
    Forms derivation =
        is_in && given_grammar(problem) ? derive_word(arena, g, problem->word, ORDER_LEFTMOST) : (Forms){0};
    const char *word = word_display(arena, problem->word, problem->alphabet);
    if (derivation.count > 0)
        FINDING(reasons, NOWHERE, "reason.derived", derivation_text(arena, g, derivation));
    else
        FINDING(reasons, NOWHERE, is_in ? "reason.member" : "reason.not-member", word);
    return is_in;
}

static bool is_deterministic(Arena *arena, const Pda *pda, Findings *reasons) {
    int move = first_clash(pda);
    if (move == NONE)
        FINDING(reasons, NOWHERE, "reason.deterministic");
    else
        FINDING(reasons, NOWHERE, "reason.clash",
                move_text(arena, pda, &pda->moves.items[clashing_move(pda, move)]),
                move_text(arena, pda, &pda->moves.items[move]));
    return move == NONE;
}

static bool is_ll1(Arena *arena, const Grammar *g, Findings *reasons) {
    Ll1Table table = ll1_table(arena, g);
    Ll1Conflicts conflicts = ll1_conflicts(arena, &table);
    const Ll1Conflict *first = conflicts.items;
    if (first)
        FINDING(
            reasons, NOWHERE, "reason.ll1-conflict", rule_text(arena, g, &g->rules.items[first->first_rule]),
            rule_text(arena, g, &g->rules.items[first->second_rule]), lookahead_name(g, first->lookahead));
    else
        FINDING(reasons, NOWHERE, "reason.no-conflict");
    return !first;
}

static bool is_lr(Arena *arena, const LrAutomaton *automaton, Findings *reasons) {
    int state = 0;
    Symbol column = NONE;
    if (!lr_find_conflict(arena, automaton, &state, &column)) {
        FINDING(reasons, NOWHERE, "reason.no-conflict");
        return true;
    }
    LrActions actions = lr_actions(arena, automaton, state, column);
    FINDING(reasons, NOWHERE, "reason.lr-conflict", lr_prefix_text(arena, automaton, state),
            lookahead_name(automaton->g, column),
            lr_item_text(arena, automaton, lr_item_behind(automaton, state, column, actions.items[0])),
            lr_item_text(arena, automaton, lr_item_behind(automaton, state, column, actions.items[1])));
    return false;
}

static bool truth_of(Arena *arena, const Problem *problem, Findings *reasons) {
    const Grammar *g = problem->model.grammar;
    switch (problem->question) {
    case QUESTION_EMPTY:
        return is_empty(arena, problem, g, reasons);
    case QUESTION_FINITE:
        return is_finite(arena, g, reasons);
    case QUESTION_MEMBER:
        return is_member(arena, problem, g, reasons);
    case QUESTION_DETERMINISTIC:
        return is_deterministic(arena, problem->given.items[0].pda, reasons);
    case QUESTION_LL1:
        return is_ll1(arena, g, reasons);
    default:
        return is_lr(arena, problem->automaton, reasons);
    }
}

static bool prepare(Arena *arena, Problem *problem, Findings *findings) {
    Device given = problem->given.items[0];
    Question question = problem->question;
    if (question == QUESTION_MEMBER && !problem->word_text)
        FINDING(findings, NOWHERE, "problem.key-absent", "word");
    else if (question == QUESTION_DETERMINISTIC ? !given.pda : question >= QUESTION_LL1 && !given.grammar)
        FINDING(findings, NOWHERE, given.pda ? "problem.needs-grammar" : "problem.needs-pda", "given");
    else if (!(problem->model.grammar = grammar_of_device(arena, given, problem->given_accept)))
        FINDING(findings, NOWHERE, "problem.too-large", "given");
    problem->method = question == QUESTION_SLR ? LR_SLR : question == QUESTION_LALR ? LR_LALR : LR_1;
    return findings->count == 0 && (question <= QUESTION_LL1 || prepare_lr(arena, problem, findings));
}

static void grade(Arena *arena, const Problem *problem, const Source *source, Result *result) {
    Spans lines;
    if (!answer_flat_lines(arena, source, (Alphabet){0}, &lines, &result->findings))
        return;
    Said said = read_yes_or_no(arena, problem, lines);
    if (said == SAID_NOTHING || said == SAID_BOTH) {
        FINDING(&result->findings, (Position){.line = 1},
                said == SAID_BOTH ? "doubt.yes-and-no" : "syntax.yes-or-no");
        return;
    }
    result->read_as = said == SAID_YES ? "yes\n" : "no\n";
    if (truth_of(arena, problem, &result->findings) == (said == SAID_YES))
        result_prove(result);
    else
        result_fail(result, 0);
}

static const char *solve(Arena *arena, const Problem *problem, Findings *steps) {
    return truth_of(arena, problem, steps) ? "yes\n" : "no\n";
}

const Kind kind_decide = {.name = "decide",
                          .needs = NEEDS_DEVICE,
                          .required_keys = "question",
                          .optional_keys = "word",
                          .stays_out_of_kit = true,
                          .prepare = prepare,
                          .grade = grade,
                          .solve = solve};
