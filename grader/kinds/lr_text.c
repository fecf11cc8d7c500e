#include "grader/kinds/lr_text.h"

#include "core/notation/grammar_write.h"
#include "core/notation/grid.h"
#include "grader/kinds/items.h"
#include "grader/kinds/working.h"

bool prepare_lr(Arena *arena, Problem *problem, Findings *findings) {
    problem->automaton = lr_automaton(arena, given_grammar(problem), problem->method);
    if (!problem->automaton)
        FINDING(findings, NOWHERE, "problem.too-large", "given");
    return problem->automaton;
}

const char *lr_item_text(Arena *arena, const LrAutomaton *automaton, const LrItem *item) {
    const char *core = dotted_text(arena, automaton->g, &automaton->g->rules.items[item->rule], item->dot);
    return lr_has_lookaheads(automaton)
               ? text_format(arena, "[%s, %s]", core,
                             text_join(arena, lookahead_names(arena, automaton->g, item->lookaheads), "/"))
               : core;
}

const char *lr_prefix_text(Arena *arena, const LrAutomaton *automaton, int state) {
    Form backwards = {0};
    for (; automaton->states.items[state].parent != NONE; state = automaton->states.items[state].parent)
        PUSH(arena, backwards, automaton->states.items[state].symbol);
    return form_text(arena, automaton->g, ints_reversed(arena, backwards));
}

const LrItem *lr_item_behind(const LrAutomaton *automaton, int state, Symbol column, LrAction action) {
    const LrItems *items = &automaton->states.items[state].items;
    int rule = action.sort == LR_ACCEPT ? lr_start_rule(automaton) : action.target;
    EACH (item, *items) {
        Form body = body_of(automaton->g, item->rule);
        if (action.sort <= LR_GOTO ? item->dot < body.count && body.items[item->dot] == column
                                   : item->dot == body.count && item->rule == rule)
            return item;
    }
    return items->items;
}

const char *lr_actions_text(Arena *arena, LrActions actions) {
    static const char *const letters[] = {
        [LR_SHIFT] = "s", [LR_GOTO] = "", [LR_REDUCE] = "r", [LR_ACCEPT] = "acc"};
    Buffer out = {.arena = arena};
    EACH (action, actions) {
        buffer_add_item(&out, "/", letters[action->sort]);
        if (action->sort != LR_ACCEPT)
            buffer_add(&out, action->target == NONE
                                 ? "?"
                                 : text_of_int(arena, action->target + (action->sort == LR_REDUCE)));
    }
    return buffer_text(&out);
}

static const struct {
    LrActionSort sort;
    const char *words;
} action_words[] = {
    {LR_SHIFT, "s d sh shift desplazar desplaza desp desplazamiento"},
    {LR_REDUCE, "r red reduce reducir reduccion"},
    {LR_ACCEPT, "a ac acc accept accepted acep acept aceptar acepta aceptado aceptada ok"},
    {LR_GOTO, "g go goto i ir"},
};

/* The longest stretch from `*at` that is a rule with its head; it steps past that. */
static bool take_rule(const Grammar *g, const Lexicon *symbols, Span text, int *at, LrAction *action) {
    Findings ignored = {.arena = symbols->arena};
    for (int end = text.count; end > *at; end--) {
        CitedRule rule;
        Span part = span_trim(span_slice(text, *at, end));
        bool can_end = end == text.count || utf8_contains("/,;\u2028", span_at(text, end));
        if (can_end && span_has_any(part, "→") &&
            read_cited_rule(symbols, span_unwrap(part, "(["), &rule, &ignored) && rule.head != NONE) {
            *action = (LrAction){LR_REDUCE, grammar_find_rule(g, rule.head, rule.body)};
            *at = end;
            return true;
        }
    }
    return false;
}

/* The folded word at `*at`, which steps past it. */
static const char *take_word(Arena *arena, Span text, int *at) {
    int start = *at;
    while (is_letter(span_at(text, *at)))
        ++*at;
    return span_folded(arena, span_slice(text, start, *at));
}

/* Steps past any of `signs`, and any of `words` that do not start the rule of a reduction. */
static int skip_fillers(Arena *arena, Span text, int at, const char *signs, const char *words) {
    for (;;) {
        while (is_space(span_at(text, at)) || utf8_contains(signs, span_at(text, at)))
            at++;
        int end = at;
        const char *word = take_word(arena, text, &end);
        if (!*word || !text_in_list(word, words) || span_at(text, span_skip_spaces(text, end)) == GLYPH_ARROW)
            return at;
        at = end;
    }
}

/* `3` or `(3)`; NONE if neither is at `*at`. */
static int take_number(Span text, int *at) {
    bool is_bracketed = span_at(text, *at) == '(';
    int start = *at + is_bracketed;
    for (*at = start; is_digit(span_at(text, *at));)
        ++*at;
    int number = span_number(span_slice(text, start, *at));
    *at += is_bracketed && span_at(text, *at) == ')';
    return number;
}

static bool take_action(Arena *arena, const Grammar *g, const Lexicon *symbols, Span text, int *at,
                        LrAction *action) {
    if (take_rule(g, symbols, text, at, action))
        return true;
    const char *word = take_word(arena, text, at);
    int row = 0;
    while (*word && row < COUNT_OF(action_words) && !text_in_list(word, action_words[row].words))
        row++;
    if (row == COUNT_OF(action_words))
        return false;
    LrActionSort sort = *word ? action_words[row].sort : LR_GOTO;
    *action = (LrAction){sort, 0};
    *at = skip_fillers(arena, text, *at, "_:.", sort == LR_REDUCE ? "by por con rule regla" : "");
    if (sort == LR_ACCEPT || (sort == LR_REDUCE && take_rule(g, symbols, text, at, action)))
        return true;
    int target = skip_fillers(arena, text, *at, "_", "to a al i q state estado");
    if (sort != LR_REDUCE && is_digit(span_at(text, target)))
        *at = target;
    int number = take_number(text, at);
    if (sort == LR_REDUCE && number == 0)
        action->sort = LR_ACCEPT;
    else
        action->target = sort == LR_REDUCE && number != NONE ? number - 1 : number;
    return number != NONE || sort == LR_SHIFT;
}

/* Without the braces around a conflict, or the remark that it is one. */
static Span bare_actions(Span text) {
    int remark = span_search(text, 1, "(conflict");
    text = span_trim(remark == NONE ? text : span_slice(text, 0, remark));
    return span_has_any(text, "→") ? text : span_unwrap(text, "{[");
}

bool lr_read_actions(Arena *arena, const Grammar *g, const Lexicon *symbols, Span text, LrActions *actions) {
    enum { LONGEST_CELL = 300 };
    text = bare_actions(text);
    for (int at = 0; at < text.count;) {
        LrAction action;
        if (text.count > LONGEST_CELL || !take_action(arena, g, symbols, text, &at, &action))
            return false;
        bool is_repeat = false;
        EACH (earlier, *actions)
            is_repeat |= earlier->sort == action.sort && earlier->target == action.target;
        if (!is_repeat)
            PUSH(arena, *actions, action);
        at = skip_fillers(arena, text, at, "/,;|", "or o and y");
    }
    return true;
}

const char *lr_collection_text(Arena *arena, const LrAutomaton *automaton, bool with_gotos) {
    Buffer out = {.arena = arena};
    for (int index = 0; index < automaton->states.count; index++) {
        const LrState *state = &automaton->states.items[index];
        buffer_format(&out, "I%d:\n", index);
        EACH (item, state->items)
            buffer_format(&out, "  %s\n", lr_item_text(arena, automaton, item));
        for (Symbol symbol = 0; with_gotos && symbol < automaton->g->symbols.count; symbol++)
            if (state->next[symbol] != NONE)
                buffer_format(&out, "  goto(I%d, %s) = I%d\n", index, symbol_name(automaton->g, symbol),
                              state->next[symbol]);
    }
    return buffer_text(&out);
}

Ints lr_columns(Arena *arena, const LrAutomaton *automaton) {
    Ints variables = grammar_variables(arena, automaton->g);
    return ints_concat(arena, lookahead_symbols(arena, automaton->g),
                       ints_slice(variables, 1, variables.count));
}

void lr_write_row(Buffer *out, const char *label, const LrActions *cells, Ints columns) {
    Strings texts = {0};
    PUSH(out->arena, texts, label);
    EACH (column, columns)
        PUSH(out->arena, texts, lr_actions_text(out->arena, cells[*column]));
    grid_write_row(out, texts);
}

void lr_write_header(Buffer *out, const LrAutomaton *automaton, Ints columns) {
    EACH (column, columns)
        buffer_format(out, "\t%s", lookahead_name(automaton->g, *column));
    buffer_add(out, "\n");
}

LrActions *lr_model_row(Arena *arena, const LrAutomaton *automaton, int state) {
    LrActions *cells = NEW_ARRAY(arena, LrActions, end_marker(automaton->g) + 1);
    for (Symbol column = 0; column <= end_marker(automaton->g); column++)
        cells[column] = lr_actions(arena, automaton, state, column);
    return cells;
}

const char *lr_table_text(Arena *arena, const LrAutomaton *automaton) {
    Buffer out = {.arena = arena};
    Ints columns = lr_columns(arena, automaton);
    lr_write_header(&out, automaton, columns);
    for (int state = 0; state < automaton->states.count; state++)
        lr_write_row(&out, text_of_int(arena, state), lr_model_row(arena, automaton, state), columns);
    return buffer_text(&out);
}
