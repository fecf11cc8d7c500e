/* Moves written as the edges of a diagram. */
#include "core/notation/move_lines.h"

#include "core/notation/declarations.h"

typedef struct {
    Arena *arena;
    Alphabet alphabet;
    Span line;
    int at;
    WrittenAutomaton *out;
} Scanner;

static int skip(Scanner *s) {
    return s->at = span_skip_spaces(s->line, s->at);
}

static bool take(Scanner *s, const char *text) {
    int length = span_match(s->line, skip(s), text);
    s->at += length;
    return length > 0;
}

static bool take_word(Scanner *s, const char *words) {
    int length = state_length(s->line, skip(s));
    bool is_there = length > 0 && is_space(span_at(s->line, s->at + length)) &&
                    text_in_list(span_folded(s->arena, span_slice(s->line, s->at, s->at + length)), words);
    s->at += is_there ? length : 0;
    return is_there;
}

/* A state, with the marks that may follow it: `*`, `(start)`, or Mermaid's shapes. `[*]` is the outside. */
static Span take_node(Scanner *s) {
    int start = skip(s);
    if (take(s, "[*]"))
        return span_slice(s->line, start, s->at);
    s->at += state_length(s->line, start);
    Span name = span_slice(s->line, start, s->at);
    if (name.count > 0 && span_at(s->line, s->at) == '*') {
        PUSH(s->arena, s->out->finals, name);
        s->at++;
    }
    int open = span_at(s->line, s->at) == ' ' ? s->at + 1 : s->at;
    int close =
        name.count > 0 && utf8_contains("([", span_at(s->line, open)) ? span_closing(s->line, open) : NONE;
    Span mark = span_slice(s->line, open, close + 1);
    bool is_final =
        span_match(mark, 0, "(((") || mentions(s->arena, mark, "final accept accepting aceptacion");
    bool is_start = mentions(s->arena, mark, "start initial inicial inicio");
    if (is_final)
        PUSH(s->arena, s->out->finals, name);
    if (is_start)
        PUSH(s->arena, s->out->starts, name);
    if (close != NONE && (open == s->at || is_final || is_start))
        s->at = close + 1;
    return name;
}

static bool is_separator(const Scanner *s, Span text, int at, const char *separators) {
    Codepoint code = span_at(text, at);
    return utf8_contains(separators, code) &&
           !(alphabet_has(s->alphabet, code) && span_trim(span_slice(text, 0, at)).count == 0);
}

static int next_separator(const Scanner *s, Span text, int from, const char *separators) {
    Span rest = span_from(text, from);
    for (int at = 0; at < rest.count; at++)
        if (is_separator(s, rest, at, separators))
            return from + at;
    return NONE;
}

/* A push runs on through single spaces, as in `A Z`, until a word, a remark or a separator. */
static int push_end(const Scanner *s, Span text, int from) {
    int end = span_skip_spaces(text, from);
    for (bool is_first = true; end < text.count; is_first = false) {
        int start = span_skip_spaces(text, end);
        int stop = start;
        int lower = 0;
        while (stop < text.count && !is_space(span_at(text, stop)) &&
               !utf8_contains(",;|", span_at(text, stop)))
            lower += is_lower(span_at(text, stop++));
        Span token = span_slice(text, start, stop);
        bool is_word =
            (lower >= 2 && strings_find(s->alphabet, span_text(s->arena, token)) == NONE) ||
            (lower == 1 && span_has_any(token, "yo") && !alphabet_has(s->alphabet, span_at(token, 0)));
        bool is_remark =
            is_comment_line(token) || (utf8_contains("([", span_at(token, 0)) && token.count > 1);
        if (token.count == 0 || (!is_first && (span_has_gap(text, end) || is_word || is_remark)))
            break;
        end = stop;
    }
    return end - (span_at(text, end - 1) == '.' && end - 1 > span_skip_spaces(text, from));
}

/* Reads `a, X -> Y` or `a, X / Y` from `*at`, and steps past it. */
static bool read_label(const Scanner *s, Span text, int *at, WrittenMove *move) {
    int first = next_separator(s, text, *at, ",;/");
    int second = first == NONE ? NONE : next_separator(s, text, first + 1, "→/;|,:");
    if (second == NONE)
        return false;
    int end = push_end(s, text, second + 1);
    move->read = span_trim(span_slice(text, *at, first));
    move->pop = span_trim(span_slice(text, first + 1, second));
    move->push = span_trim(span_slice(text, second + 1, end));
    move->has_stack = true;
    *at = end;
    return span_tokens(s->arena, move->read).count <= 1 && span_tokens(s->arena, move->pop).count <= 3 &&
           move->push.count > 0;
}

/* Steps over what joins two labels, and says whether another label follows. */
static bool another_label(const Scanner *s, Span text, int *at) {
    Scanner rest = {.arena = s->arena, .line = text, .at = *at};
    skip(&rest);
    if (span_at(text, rest.at) == '(' && !alphabet_has(s->alphabet, '(') &&
        span_closing(text, rest.at) != NONE) {
        Span remark = span_slice(text, rest.at, span_closing(text, rest.at));
        rest.at += span_has_any(remark, "→/") ? 0 : remark.count + 1;
    }
    while (take(&rest, ",") || take(&rest, ";") || take(&rest, "|") ||
           take_word(&rest, "and or on y o con")) {
    }
    *at = rest.at;
    Span after = span_from(text, *at);
    return span_has_any(after, "→/") && span_has_any(after, ",;") && !is_comment_line(after);
}

static LineSort read_labels(Scanner *s, Span from, Span to, Span text) {
    text = span_trim(text);
    if (span_at(text, 0) == '"' && span_find(text, 1, '"') != NONE)
        text = span_slice(text, 1, span_find(text, 1, '"'));
    text = span_unwrap(text, alphabet_has(s->alphabet, '(') || s->alphabet.count == 0 ? "" : "([");
    for (int at = span_search(text, 0, "\\n"); at != NONE;
         at = span_search(text, at, "\\n")) { /* Graphviz's line break */
        text.items[at].code = ';';
        text.items[at + 1].code = ' ';
    }
    WrittenMove move = {.from = from, .to = to};
    if (!span_has_any(text, "→/;") && span_count(text, ',') != 2) { /* a finite automaton's letters */
        Spans letters = set_members(s->arena, text);
        if (letters.count != span_count(text, ',') + 1)
            return LINE_OTHER;
        EACH (letter, letters) {
            move.read = *letter;
            PUSH(s->arena, s->out->moves, move);
        }
        return LINE_OF_MOVES;
    }
    int at = 0;
    do {
        if (!read_label(s, text, &at, &move))
            return LINE_BROKEN;
        PUSH(s->arena, s->out->moves, move);
    } while (another_label(s, text, &at));
    Span rest = span_from(text, at);
    bool is_half_a_label =
        span_has_any(span_slice(rest, 0, 8), "→/") && !is_comment_line(rest) && span_at(rest, 0) != '(';
    return is_half_a_label || span_has_any(span_slice(rest, 0, 2), "…") ? LINE_BROKEN : LINE_OF_MOVES;
}

/* `q --a, X -> Y--> p`: the last arrow is the edge's own. */
static LineSort read_labelled_arrow(Scanner *s, Span from) {
    while (take(s, "-")) {
    }
    int last = NONE;
    for (int at = span_find(s->line, s->at, GLYPH_ARROW); at != NONE;
         at = span_find(s->line, at + 1, GLYPH_ARROW))
        last = at;
    if (last == NONE)
        return LINE_OTHER;
    Span label = span_slice(s->line, s->at, last);
    s->at = last + 1;
    Span to = take_node(s);
    return to.count > 0 ? read_labels(s, from, to, label) : LINE_BROKEN;
}

/* `q, a, Z -> p, AZ` */
static LineSort read_bare_tuples(Scanner *s, Span from) {
    int arrow = next_separator(s, s->line, s->at + 1, "→=");
    Spans left = span_split(s->arena, span_slice(s->line, s->at, arrow), ",");
    if (arrow == NONE || left.count != 2 ||
        span_tokens(s->arena, span_slice(s->line, s->at, arrow)).count > 3)
        return LINE_OTHER;
    s->at = arrow + 1;
    Span to = take_node(s);
    if (to.count == 0 || !take(s, ","))
        return LINE_BROKEN;
    Span push = span_trim(span_slice(s->line, s->at, push_end(s, s->line, s->at)));
    PUSH(s->arena, s->out->moves, {from, span_trim(left.items[0]), span_trim(left.items[1]), to, push, true});
    return LINE_OF_MOVES;
}

static LineSort read_unlabelled(Scanner *s, Span from, Span to) {
    if (span_is(from, "[*]") || mentions(s->arena, from, "start init ini inicio entry"))
        PUSH(s->arena, s->out->starts, to);
    else if (span_is(to, "[*]"))
        PUSH(s->arena, s->out->finals, from);
    else
        return is_digit(LAST(from).code) && is_digit(LAST(to).code) ? LINE_BROKEN : LINE_OTHER;
    return LINE_OF_MOVES;
}

LineSort read_edge_moves(Arena *arena, Span line, Alphabet alphabet, WrittenAutomaton *out) {
    Scanner s = {.arena = arena, .alphabet = alphabet, .line = line, .out = out};
    bool in_words = take_word(&s, "from de desde");
    Span from = take_node(&s);
    if (from.count == 0)
        return LINE_OTHER;
    if (take(&s, "-"))
        return read_labelled_arrow(&s, from);
    if (take(&s, ","))
        return read_bare_tuples(&s, from);
    if (!take(&s, "→") && !take_word(&s, in_words ? "to a hacia" : "to"))
        return LINE_OTHER;

    Span label = {0};
    if (take(&s, "|")) {
        int close = line.count - 1;
        while (close >= s.at && span_at(line, close) != '|')
            close--;
        label = span_slice(line, s.at, close);
        s.at = close + 1;
    }
    Span to = take_node(&s);
    if (to.count == 0)
        return LINE_OTHER;
    int attribute = span_search(line, s.at, "label");
    if (attribute != NONE && span_find(line, attribute, '"') != NONE)
        label = span_from(line, span_find(line, attribute, '"'));
    else if (take(&s, ":") || take(&s, ",") || take_word(&s, "on with con reading leyendo") ||
             span_has_any(span_from(line, s.at), ","))
        label = span_from(line, s.at);
    if (label.count > 0)
        return read_labels(&s, from, to, label);
    return span_trim(span_from(line, s.at + 1)).count == 0 ? read_unlabelled(&s, from, to) : LINE_OTHER;
}
