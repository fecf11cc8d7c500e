#include "core/notation/grammar_write.h"

#include "core/notation/characters.h"
#include "core/notation/lexicon.h"
#include "core/notation/rule_alphabet.h"

const char *form_text(Arena *arena, const Grammar *g, Form form) {
    return form.count > 0 ? text_join(arena, symbol_names(arena, g, form), " ") : "ε";
}

const char *rule_text(Arena *arena, const Grammar *g, const Rule *rule) {
    return text_format(arena, "%s -> %s", symbol_name(g, rule->head), form_text(arena, g, rule->body));
}

const char *set_text(Arena *arena, Strings members) {
    return members.count > 0 ? text_format(arena, "{ %s }", text_join(arena, members, ", ")) : "∅";
}

static bool has_bracketed_variables(const Grammar *g) {
    for (Symbol symbol = 0; symbol < g->symbols.count; symbol++)
        if (is_variable(g, symbol) && text_starts_with(symbol_name(g, symbol), "["))
            return true;
    return false;
}

static bool needs_quotes(Arena *arena, const Grammar *g, const char *name, Alphabet alphabet) {
    Span text = span_of_text(arena, name);
    if (grammar_find_variable(g, name) != NONE || span_has_any(text, "|#'\"\\/%;.,?$`_<>{}→⇒") ||
        spells_empty_word(arena, text) || may_stand_for_bar(name))
        return true;
    if (span_has_any(text, "[]") && has_bracketed_variables(g))
        return true;
    return text.count == 1 ? is_upper(span_at(text, 0)) : !reads_as_one_terminal(arena, text, alphabet);
}

/* `C_1` and `C1` would be read as one variable, so the later of them is primed. */
static const char *distinct_name(Arena *arena, const Grammar *g, const char *name, Names *spellings) {
    for (bool is_primed = false;; is_primed = true) {
        int known = spellings->list.count;
        bool is_taken = is_primed && grammar_find_variable(g, name) != NONE;
        if (!is_taken &&
            names_add(arena, spellings, symbol_spelling(arena, span_of_text(arena, name))) == known)
            return name;
        name = text_format(arena, "%s'", name);
    }
}

static const char **written_symbols(Arena *arena, const Grammar *g) {
    Alphabet alphabet = grammar_alphabet(arena, g);
    const char **written = NEW_ARRAY(arena, const char *, g->symbols.count);
    Names spellings = {0};
    for (Symbol symbol = 0; symbol < g->symbols.count; symbol++) {
        const char *name = symbol_name(g, symbol);
        if (is_variable(g, symbol))
            name = distinct_name(arena, g, name, &spellings);
        else if (needs_quotes(arena, g, name, alphabet))
            name = text_format(arena, utf8_contains(name, '\'') ? "\"%s\"" : "'%s'", name);
        written[symbol] = name;
    }
    return written;
}

const char *grammar_write(Arena *arena, const Grammar *g) {
    const char **written = written_symbols(arena, g);
    Buffer out = {.arena = arena};
    Symbol s = grammar_find_variable(g, "S");
    if (s != NONE && s != g->start && rules_of(g, s).count > 0)
        buffer_format(&out, "start: %s\n", written[g->start]);
    /* A text must have a rule, and this one derives nothing. */
    if (rules_of(g, g->start).count == 0)
        buffer_format(&out, "%s -> %s\n", written[g->start], written[g->start]);
    Ints variables = grammar_variables(arena, g);
    EACH (variable, variables) {
        Ints rules = rules_of(g, *variable);
        for (int i = 0; i < rules.count; i++) {
            Form body = body_of(g, rules.items[i]);
            buffer_format(&out, "%s%s", i == 0 ? written[*variable] : "", i == 0 ? " ->" : " |");
            EACH (symbol, body)
                buffer_format(&out, " %s", written[*symbol]);
            buffer_add(&out, body.count == 0 ? " ε" : "");
        }
        buffer_add(&out, rules.count > 0 ? "\n" : "");
    }
    return buffer_text(&out);
}
