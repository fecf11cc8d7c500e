/* A set of variables of the given grammar: nullable, generating, reachable, useless, or reached by unit
 * rules. */
#include "core/notation/characters.h"
#include "core/notation/declarations.h"
#include "core/notation/given_symbols.h"
#include "core/notation/grammar_write.h"
#include "core/transform/analysis.h"
#include "grader/kinds/answer_text.h"
#include "grader/kinds/working.h"

static const struct {
    const char *belongs;
    const char *does_not;
} reasons[] = {
    [SET_NULLABLE] = {"member.nullable", "member.not-nullable"},
    [SET_GENERATING] = {"member.generating", "member.not-generating"},
    [SET_REACHABLE] = {"member.reachable", "member.not-reachable"},
    [SET_USELESS] = {"member.useless", "member.useful"},
    [SET_UNIT] = {"member.unit", "member.not-unit"},
};

static bool prepare(Arena *arena, Problem *problem, Findings *findings) {
    (void)arena;
    if (problem->set == SET_UNIT && !problem->variable)
        FINDING(findings, NOWHERE, "problem.key-absent", "variable");
    else if (problem->variable && grammar_find_variable(given_grammar(problem), problem->variable) == NONE)
        FINDING(findings, NOWHERE, "problem.no-such-variable", "variable", problem->variable);
    return findings->count == 0;
}

static Bitset model_set(Arena *arena, const Problem *problem) {
    const Grammar *g = given_grammar(problem);
    if (problem->set == SET_NULLABLE || problem->set == SET_GENERATING || problem->set == SET_REACHABLE)
        return (problem->set == SET_NULLABLE     ? nullable_symbols
                : problem->set == SET_GENERATING ? generating_symbols
                                                 : reachable_symbols)(arena, g);
    Bitset set = bitset_create(arena, g->symbols.count);
    Bitset useful = useful_symbols(arena, g);
    Ints candidates = problem->set == SET_UNIT
                          ? unit_closure(arena, g, grammar_find_variable(g, problem->variable))
                          : grammar_variables(arena, g);
    EACH (variable, candidates)
        if (problem->set == SET_UNIT || !bitset_has(useful, *variable))
            bitset_add(set, *variable);
    return set;
}

/* The last set on a line: in braces, or else what follows its last `=` or `:`, or else the whole line. */
static Span set_on_line(Span line) {
    int start = 0;
    for (int at = 0; at < line.count; at++)
        start = span_at(line, at) == '{' ? at : utf8_contains("=:", span_at(line, at)) ? at + 1 : start;
    Span set = span_trim(span_from(line, start));
    if (span_at(set, 0) == '{' && span_find(set, 0, '}') != NONE)
        return span_slice(set, 0, span_find(set, 0, '}') + 1);
    return span_slice(set, 0, set.count - (span_at(set, set.count - 1) == '.'));
}

/* Terminals are passed over: they are generating, and may be reachable. */
static bool read_set(Arena *arena, const Grammar *g, const Lexicon *symbols, Span text, Bitset set) {
    Spans members = spells_nothing(arena, text) ? (Spans){0} : set_members(arena, text);
    EACH (member, members) {
        Form form;
        if (mentions(arena, *member, "and y") && lexicon_find(symbols, *member) == NONE)
            continue;
        if (!lexicon_read(symbols, *member, &form) ||
            (form.count != 1 && (members.count > 1 || is_lower(span_at(*member, 0)))))
            return false;
        EACH (symbol, form)
            if (is_variable(g, *symbol))
                bitset_add(set, *symbol);
    }
    return text.count > 0;
}

/* The working may show the set as it grows, so the last one counts. */
static bool read_answer(Arena *arena, const Problem *problem, Spans lines, Bitset *answer,
                        Findings *findings) {
    const Grammar *g = given_grammar(problem);
    Lexicon symbols = lexicon_of_grammar(arena, g, SYMBOLS_VARIABLES | SYMBOLS_TERMINALS);
    Span last = {0};
    Bitset earlier = bitset_create(arena, g->symbols.count);
    EACH (line, lines) {
        Span text = span_has_any(*line, "→⇒") ? (Span){0} : set_on_line(strip_list_marker(*line));
        Bitset set = bitset_create(arena, g->symbols.count);
        if (!read_set(arena, g, &symbols, text, set)) {
            if (span_at(text, 0) == '{')
                FINDING(findings, span_position(text), "syntax.set", span_text(arena, text));
            continue;
        }
        /* A list with a variable on each line is one set. */
        if (last.count > 0 && !is_set(last) && !is_set(text) && !span_has_any(*line, "=:"))
            bitset_unite(set, *answer);
        bitset_unite(earlier, set);
        *answer = set;
        last = text;
    }
    if (last.count == 0 && !findings_stop_reading(findings))
        FINDING(findings, (Position){.line = 1}, "syntax.no-set");
    if (findings_stop_reading(findings))
        return false;
    if (bitset_members(arena, earlier).count > bitset_members(arena, *answer).count)
        FINDING(findings, span_position(last), "caution.last-set");
    return true;
}

static const char *text_of(Arena *arena, const Grammar *g, Bitset set) {
    return text_format(arena, "%s\n",
                       set_text(arena, symbol_names(arena, g, variables_within(arena, g, set))));
}

static void grade(Arena *arena, const Problem *problem, const Source *source, Result *result) {
    const Grammar *g = given_grammar(problem);
    Spans lines;
    Bitset answer = {0};
    if (!answer_flat_lines(arena, source, problem->alphabet, &lines, &result->findings) ||
        !read_answer(arena, problem, lines, &answer, &result->findings))
        return;
    result->read_as = text_of(arena, g, answer);
    Bitset model = model_set(arena, problem);
    Tally tally = {0};
    Ints variables = grammar_variables(arena, g);
    EACH (variable, variables) {
        bool belongs = bitset_has(model, *variable);
        if (!tally_part(&tally, belongs, belongs == bitset_has(answer, *variable)))
            FINDING(&result->findings, NOWHERE,
                    belongs ? reasons[problem->set].belongs : reasons[problem->set].does_not,
                    symbol_name(g, *variable), problem->variable);
    }
    /* Listing every variable is no work, however many of them belong. */
    tally.right =
        tally.added > 0 && variables_within(arena, g, answer).count == variables.count ? 0 : tally.right;
    result_by_parts(result, tally);
}

/* Round by round, as the course's algorithms go: a variable joins when a whole body of its is in the set. */
static void show_rounds(Arena *arena, const Grammar *g, bool with_terminals, Findings *steps) {
    Bitset known = bitset_create(arena, g->symbols.count);
    for (Symbol symbol = 0; symbol < g->symbols.count && with_terminals; symbol++)
        if (!is_variable(g, symbol))
            bitset_add(known, symbol);
    for (;;) {
        Bitset found = bitset_create(arena, g->symbols.count);
        EACH (rule, g->rules)
            if (form_within(rule->body, known))
                bitset_add(found, rule->head);
        if (!bitset_unite(known, found))
            return;
        show_variables(steps, with_terminals ? "working.generating-so-far" : "working.nullable-so-far", g,
                       known);
    }
}

static const char *solve(Arena *arena, const Problem *problem, Findings *steps) {
    const Grammar *g = given_grammar(problem);
    if (problem->set == SET_NULLABLE || problem->set == SET_GENERATING || problem->set == SET_USELESS)
        show_rounds(arena, g, problem->set != SET_NULLABLE, steps);
    if (problem->set == SET_USELESS)
        show_variables(steps, "working.useful", g, useful_symbols(arena, g));
    Bitset model = model_set(arena, problem);
    EACH (rule, g->rules)
        if (bitset_has(model, rule->head) &&
            (problem->set == SET_REACHABLE || (problem->set == SET_UNIT && is_unit_rule(g, rule))))
            FINDING(steps, NOWHERE, "working.follow-rule", rule_text(arena, g, rule));
    return text_of(arena, g, model);
}

const Kind kind_symbols = {.name = "symbols",
                           .needs = NEEDS_GRAMMAR,
                           .required_keys = "set",
                           .optional_keys = "variable",
                           .prepare = prepare,
                           .grade = grade,
                           .solve = solve};
