#include "core/notation/rule_body.h"

#include "core/notation/characters.h"

int closing_quote(Span text, int open) {
    Codepoint quote = span_at(text, open);
    if (quote != '\'' && quote != '"')
        return NONE;
    for (int at = open + 2; at < text.count && !is_space(span_at(text, at)); at++)
        if (span_at(text, at) == quote)
            return at;
    return NONE;
}

/* Whether a run of characters between spaces is a word of prose and no string of symbols. */
static bool is_prose_word(Arena *arena, const Vocabulary *v, Span run) {
    int start = 0;
    while (start < run.count && utf8_contains("([", span_at(run, start)))
        start++;
    int end = start;
    while (is_lower(span_at(run, end)) || (end == start && is_upper(span_at(run, end))))
        end++;
    Span word = span_slice(run, start, end);
    if (word.count < 2 || is_alphanumeric(span_at(run, end)) || spells_empty_word(arena, word))
        return false;
    if (word.count == 2 &&
        !text_in_list(span_folded(arena, word),
                      "is to of on in we so it as at an if no de el la un en se es si al lo"))
        return false;
    Pieces pieces = lexicon_split(&v->lexicon, word);
    int unknown = 0;
    EACH (piece, pieces)
        unknown += piece->value == NONE && is_lower(span_at(piece->text, 0));
    return unknown > 1 || (unknown == 1 && is_lower(span_at(word, 0)));
}

/* The index of the first word of prose, or the length of the text. */
static int prose_start(Arena *arena, const Vocabulary *v, Span text) {
    Spans runs = span_tokens(arena, text);
    bool in_name = false;
    EACH (run, runs) {
        if (!in_name && is_prose_word(arena, v, *run))
            return (int)(run->items - text.items);
        in_name = v->bracket == '<' && (span_has_any(*run, "<") || in_name) && !span_has_any(*run, ">");
    }
    return text.count;
}

static bool is_letter_here(const Vocabulary *v, Codepoint code) {
    return alphabet_has(v->alphabet, code);
}

static bool starts_remark(Arena *arena, const Vocabulary *v, Span text, int at) {
    Codepoint code = span_at(text, at);
    Span rest = span_from(text, at);
    Span before = span_trim(span_slice(text, 0, at));
    bool is_sign = span_match(text, at, "//") || span_match(text, at, "--") || utf8_contains("#%;←", code) ||
                   span_match(text, at, "<-");
    bool is_bracket = utf8_contains("([", code) && code != v->bracket;
    if ((!is_sign && !is_bracket) || before.count == 0 || LAST(before).code == '|')
        return false;
    if (!is_space(span_at(text, at - 1)) && !(span_match(text, at, "//") && !is_letter_here(v, '/')))
        return false;
    if (is_letter_here(v, code) || v->alphabet.count == 0)
        return prose_start(arena, v, span_from(rest, 1)) < rest.count - 1 &&
               (v->alphabet.count > 0 || span_has_gap(text, at - 2) || span_match(text, at, "//") ||
                span_match(text, at, "# "));
    if (is_sign)
        return span_trim(span_from(rest, 1)).count > 0 && code != ';';
    /* `(a | b)*` is a regular expression, which must be refused and not dropped. */
    int close = span_closing(text, at);
    Span after = span_trim(span_from(text, close + 1));
    bool has_words = prose_start(arena, v, rest) < rest.count;
    bool is_aside = span_has_gap(text, at - 2) || span_number(span_slice(text, at + 1, close)) != NONE;
    return has_words ||
           (close != NONE && is_aside && (after.count == 0 || span_is(after, ".") || span_is(after, ",")));
}

Span without_marked_remark(Arena *arena, const Vocabulary *v, Span text) {
    enum { MOST_CANDIDATES = 40 };
    for (int at = 1, tried = 0; at < text.count && tried < MOST_CANDIDATES; at++) {
        if (!utf8_contains("/-#%;←<([", span_at(text, at)) || span_at(text, at - 1) == '\'')
            continue;
        tried += is_space(span_at(text, at - 1));
        if (!starts_remark(arena, v, text, at))
            continue;
        /* A bracketed remark may stand between alternatives. */
        int close = utf8_contains("([", span_at(text, at)) ? span_closing(text, at) : NONE;
        if (close == NONE || span_at(text, span_skip_spaces(text, close + 1)) != '|')
            return span_trim(span_slice(text, 0, at));
        for (; at <= close; at++)
            text.items[at].code = ' ';
    }
    return span_trim(text);
}

/* The length of the separator of alternatives at `at`, or 0. */
static int separator_length(const Vocabulary *v, Span text, int at, Body *body) {
    Codepoint code = span_at(text, at);
    if (code == '|' || (code == '/' && !is_letter_here(v, '/')))
        return 1;
    bool stands_alone = is_space(span_at(text, at - 1));
    if (stands_alone &&
        (span_match(text, at, "or ") || span_match(text, at, "o ") || span_match(text, at, "ó ")) &&
        !is_letter_here(v, code) && strings_find(v->alphabet, "or") == NONE)
        return 1 + (span_at(text, at + 1) == 'r');
    Span left = span_trim(span_slice(text, 0, at));
    Span right = span_trim(span_from(text, at + 1));
    bool is_between = left.count > 0 && right.count > 0 && LAST(left).code != '|' && span_at(right, 0) != '|';
    if (is_between && (code == GLYPH_CELL || (code == ',' && !is_letter_here(v, ',')))) {
        if (!findings_with(&body->findings, "caution"))
            FINDING(&body->findings, span_position(span_slice(text, at, at + 1)), "caution.separator");
        return 1;
    }
    return 0;
}

static void add_symbol(Arena *arena, Alternative *alternative, Span written, Symbol symbol) {
    PUSH(arena, alternative->form, symbol);
    PUSH(arena, alternative->pieces, {written, symbol});
}

/* The length of the variable without rules that starts at `at`, or 0. */
static int undefined_variable_length(const Vocabulary *v, Span text, int at) {
    Codepoint code = span_at(text, at);
    if (code == v->bracket && is_alphanumeric(span_at(text, at + 1)) && span_closing(text, at) != NONE)
        return span_closing(text, at) + 1 - at;
    if (!is_upper(code))
        return 0;
    int length = decorated_length(text, at);
    for (int i = 1; i < length; i++)
        if (span_at(text, at + i - 1) != '_' && is_letter_here(v, span_at(text, at + i)))
            return i;
    return length;
}

static void refuse_character(Arena *arena, Span written, Body *body) {
    Codepoint code = span_at(written, 0);
    const char *key = code == GLYPH_ELLIPSIS             ? "syntax.ellipsis"
                      : code == '^'                      ? "syntax.exponent"
                      : utf8_contains("*+{}()[]?", code) ? "syntax.regular-expression"
                                                         : "syntax.character";
    FINDING(&body->findings, span_position(written), key, span_text(arena, written));
}

/* Reads what the lexicon alone cannot, and returns its length; or 0 if the known piece at `at` stands. */
static int read_unlisted(Arena *arena, Vocabulary *v, Span text, int at, const Piece *piece,
                         Alternative *alternative, Body *body) {
    Codepoint code = span_at(text, at);
    int close = piece->value == NONE || is_letter_here(v, '\'') ? closing_quote(text, at) : NONE;
    if (close != NONE) {
        Span name = span_slice(text, at + 1, close);
        const char *letter =
            span_is(name, "→") && !is_letter_here(v, GLYPH_ARROW) ? "->" : span_text(arena, name);
        if (!span_is(name, "ε") || is_letter_here(v, GLYPH_EPSILON))
            add_symbol(arena, alternative, name, grammar_terminal(v->g, letter));
        return close + 1 - at;
    }
    /* S' or S_2 without rules is not S followed by something. */
    bool may_be_longer = piece->value == NONE || (is_variable(v->g, piece->value) || code == v->bracket);
    int length = may_be_longer ? undefined_variable_length(v, text, at) : 0;
    if (length > (piece->value == NONE ? 0 : piece->text.count) && closing_quote(text, at + 1) != at + 3) {
        Span name = span_slice(text, at, at + length);
        add_symbol(arena, alternative, name, grammar_variable(v->g, symbol_spelling(arena, name)));
        return length;
    }
    if (piece->value != NONE)
        return 0;
    if (is_alphanumeric(code))
        add_symbol(arena, alternative, piece->text, grammar_terminal(v->g, span_text(arena, piece->text)));
    else if (code != GLYPH_EPSILON && code != 0x3BB && code != GLYPH_DOT)
        refuse_character(arena, piece->text, body);
    return 1;
}

static void read_symbols(Arena *arena, Vocabulary *v, Span text, Alternative *alternative, Body *body) {
    Pieces pieces = lexicon_split(&v->lexicon, text);
    for (int next = 0, at = 0; at < text.count && !findings_stop_reading(&body->findings);) {
        while (next < pieces.count && pieces.items[next].text.items - text.items < at)
            next++;
        at = span_skip_spaces(text, at);
        if (at >= text.count)
            return;
        if (next == pieces.count ||
            pieces.items[next].text.items - text.items != at) { /* a name overlapped a quote */
            pieces = lexicon_split(&v->lexicon, span_from(text, at));
            next = 0;
        }
        const Piece *piece = &pieces.items[next];
        int length = read_unlisted(arena, v, text, at, piece, alternative, body);
        if (length == 0)
            add_symbol(arena, alternative, piece->text, piece->value);
        at += length > 0 ? length : piece->text.count;
    }
}

static bool is_spelled(const Vocabulary *v, Span text) {
    Pieces pieces = lexicon_split(&v->lexicon, text);
    EACH (piece, pieces)
        if (piece->value == NONE)
            return false;
    return true;
}

static void read_alternative(Arena *arena, Vocabulary *v, Span text, Position nearby, Body *body) {
    text = span_trim(text);
    Alternative alternative = {.at = text.count > 0 ? span_position(text) : nearby};
    bool is_reserved = span_is(text, "eps") && strings_find(v->alphabet, "eps") == NONE;
    if (is_reserved || is_spelled(v, text) ||
        !(spells_empty_word(arena, text) || (text.count == 1 && is_lost_character(span_at(text, 0))))) {
        if (span_is(text, "∅"))
            FINDING(&body->findings, alternative.at, "doubt.empty-set");
        else if (!is_reserved)
            read_symbols(arena, v, text, &alternative, body);
    } else if (is_lost_character(span_at(text, 0))) {
        FINDING(&body->findings, alternative.at, "caution.lost-epsilon", span_text(arena, text));
    } else if (text.count == 1 && !span_has_any(text, "ελ")) {
        FINDING(&body->findings, alternative.at, "note.read-as-empty", span_text(arena, text));
    }
    PUSH(arena, body->alternatives, alternative);
}

Body read_body(Arena *arena, Vocabulary *v, Span text) {
    Body body = {.findings = {.arena = arena}};
    Position nearby = span_position(text);
    text = without_marked_remark(arena, v, text);
    int prose = prose_start(arena, v, text);
    body.prose = span_from(text, prose);
    text = span_trim(span_slice(text, 0, prose));
    while (text.count > 0 && utf8_contains(body.prose.count > 0 ? ".,;:-" : ".,;", LAST(text).code) &&
           !is_letter_here(v, LAST(text).code))
        text = span_trim(span_slice(text, 0, text.count - 1));

    int start = 0;
    for (int at = 0; at < text.count; at++) {
        bool after_name = is_alphanumeric(span_at(text, at - 1)) || span_at(text, at - 1) == '\'';
        int skip_to = span_at(text, at) == v->bracket ? span_closing(text, at)
                      : after_name                    ? NONE
                                                      : closing_quote(text, at);
        int length = separator_length(v, text, at, &body);
        if (length > 0) {
            nearby = span_position(span_slice(text, at, at + 1));
            read_alternative(arena, v, span_slice(text, start, at), nearby, &body);
            start = at + length;
        }
        at = int_max(at, skip_to);
    }
    body.ends_in_bar = start > 0 && start >= text.count;
    if (body.prose.count > 0 && start >= text.count)
        FINDING(&body.findings, span_position(span_tokens(arena, body.prose).items[0]), "syntax.word",
                span_text(arena, span_tokens(arena, body.prose).items[0]));
    read_alternative(arena, v, span_from(text, start), nearby, &body);
    return body;
}
