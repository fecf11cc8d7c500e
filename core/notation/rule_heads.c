#include "core/notation/rule_heads.h"

#include "core/notation/rule_arrows.h"

static bool has_head(const Statement *statement) {
    return statement->sort == STATEMENT_RULE || statement->sort == STATEMENT_MENTION;
}

/* Whether the text has the name, and not merely as part of a longer lower-case word. */
static bool uses_name(Span text, const char *name) {
    int length = utf8_length(name);
    for (int at = span_search(text, 0, name); at != NONE; at = span_search(text, at + 1, name)) {
        bool starts_word = !is_lower(span_at(text, at)) || !is_lower(span_at(text, at - 1));
        bool ends_word = !is_lower(span_at(text, at)) || !is_lower(span_at(text, at + length));
        if (length == 1 || (starts_word && ends_word))
            return true;
    }
    return false;
}

static bool is_spelled_by(Arena *arena, Span text, Alphabet alphabet) {
    Lexicon letters = {.arena = arena};
    EACH (letter, alphabet)
        lexicon_add(&letters, *letter, 0);
    Ints values;
    return lexicon_read(&letters, text, &values);
}

static bool are_spelled_alike(Span a, Span b) {
    for (int i = 0; i < a.count && a.count == b.count; i++)
        if (a.items[i].code != b.items[i].code)
            return false;
    return a.count == b.count;
}

/* A word is a variable if a body uses it, or its own body looks like one. */
static bool word_is_variable(Arena *arena, Statements statements, const Statement *statement,
                             Alphabet alphabet) {
    if (span_number(statement->head) != NONE ||
        (alphabet.count > 0 && is_spelled_by(arena, statement->head, alphabet)))
        return false;
    const char *name = span_text(arena, statement->head);
    EACH (other, statements)
        if (other->sort <= STATEMENT_CONTINUED && uses_name(other->body, name))
            return true;
    if (statement->sort == STATEMENT_MENTION)
        return false;
    if (span_has_any(statement->body, "|'\"") || is_spelled_by(arena, statement->body, alphabet))
        return true;
    /* One capital within a name or a sentence is no use of a variable. */
    Spans tokens = span_tokens(arena, statement->body);
    EACH (other, statements) {
        if (!has_head(other) || other == statement || (other < statement && tokens.count >= 3))
            continue;
        EACH (token, tokens)
            if (are_spelled_alike(*token, other->head))
                return true;
    }
    return false;
}

Vocabulary vocabulary_of_heads(Arena *arena, Statements *statements, Alphabet alphabet) {
    Vocabulary v = {.g = grammar_create(arena), .lexicon = {.arena = arena}};
    Map spellings = {0};
    int heads = 0;
    EACH (statement, *statements)
        heads += has_head(statement);
    for (int i = 0; i < statements->count; i++) {
        Statement *statement = &statements->items[i];
        if (!has_head(statement) || lexicon_find(&v.lexicon, statement->head) != NONE)
            continue;
        if (!is_plain_variable(statement->head) && (heads > 1 || statement->sort == STATEMENT_MENTION) &&
            !word_is_variable(arena, *statements, statement, alphabet)) {
            statement->sort = STATEMENT_OTHER;
            continue;
        }
        const char *name = symbol_spelling(arena, statement->head);
        int *symbol = map_text_entry(arena, &spellings, name);
        if (*symbol == NONE)
            lexicon_add(&v.lexicon, name, *symbol = grammar_variable(v.g, name));
        v.bracket = *name == '<' || *name == '[' ? (Codepoint)*name : v.bracket;
    }
    return v;
}

void vocabulary_add_terminals(Vocabulary *v, Alphabet alphabet) {
    v->alphabet = alphabet;
    EACH (letter, alphabet)
        lexicon_add(&v->lexicon, *letter, grammar_terminal(v->g, *letter));
}

/* The pieces of `text` if all are known symbols; else none. */
static Pieces as_symbols(const Vocabulary *v, Span text) {
    Pieces pieces = lexicon_split(&v->lexicon, text);
    EACH (piece, pieces)
        if (piece->value == NONE)
            return (Pieces){0};
    return pieces;
}

static bool has_variable(const Vocabulary *v, Span text) {
    Pieces pieces = lexicon_split(&v->lexicon, text);
    EACH (piece, pieces)
        if (piece->value == NONE ? is_upper(span_at(piece->text, 0)) : is_variable(v->g, piece->value))
            return true;
    return false;
}

static bool ends_token(Span body, int index) {
    Codepoint code = span_at(body, index);
    return code == 0 || code == '|' || is_space(code);
}

/* Whether some body has the name between spaces, beside other symbols: `S -> A SB`. */
static bool is_used_apart(Statements statements, Span name) {
    EACH (statement, statements) {
        Span body = statement->body;
        for (int at = span_find(body, 0, span_at(name, 0)); at != NONE;
             at = span_find(body, at + 1, span_at(name, 0))) {
            int end = at + name.count;
            if (!are_spelled_alike(span_slice(body, at, end), name) || !ends_token(body, at - 1) ||
                !ends_token(body, end))
                continue;
            Span before = span_trim(span_slice(body, 0, at));
            Span after = span_trim(span_from(body, end));
            if ((before.count > 0 && LAST(before).code != '|') ||
                (after.count > 0 && span_at(after, 0) != '|'))
                return true;
        }
    }
    return false;
}

static bool head_is_several_symbols(Arena *arena, const Vocabulary *v, Statements statements,
                                    const Statement *rule) {
    Span head = rule->head;
    if (head.count < 2 || is_plain_variable(head))
        return false;
    Span first = span_slice(head, 0, decorated_length(head, 0));
    Span rest = span_from(head, first.count);
    if (as_symbols(v, first).count == 0 || (as_symbols(v, rest).count == 0 && !is_plain_variable(rest)))
        return false;
    bool names_its_terminal = is_upper(span_at(head, 0)) && !has_variable(v, rest) &&
                              span_is(span_trim(rule->body), span_text(arena, rest));
    return !names_its_terminal && has_variable(v, head) && !is_used_apart(statements, head);
}

static bool is_unrestricted(Arena *arena, const Vocabulary *v, Statements statements,
                            const Statement *statement) {
    if (statement->sort == STATEMENT_RULE)
        return head_is_several_symbols(arena, v, statements, statement);
    int arrow = span_find(statement->line, 0, GLYPH_ARROW);
    if (arrow == NONE || (statement->sort != STATEMENT_OTHER && statement->before.count == 0))
        return false;
    Span left = span_slice(statement->line, 0, arrow);
    Span right = span_from(statement->line, arrow + 1);
    Span before = statement->before;
    if (before.count > 1 && LAST(before).code == ',' &&
        is_plain_variable(span_slice(before, 0, before.count - 1)))
        return true;
    return as_symbols(v, left).count > 0 &&
           (has_variable(v, left) || (as_symbols(v, right).count > 0 && has_variable(v, right)));
}

void check_context_free(Arena *arena, const Vocabulary *v, Statements statements, Findings *findings) {
    EACH (statement, statements) {
        if (!is_unrestricted(arena, v, statements, statement))
            continue;
        Span left =
            statement->sort == STATEMENT_RULE
                ? statement->head
                : span_trim(span_slice(statement->line, 0, span_find(statement->line, 0, GLYPH_ARROW)));
        FINDING(findings, span_position(left), "syntax.not-context-free", span_text(arena, left));
        return;
    }
}
