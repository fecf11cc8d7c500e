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
    start += span_at(s->line, start) == '"';
    s->at = start + state_length(s->line, start);
    Span name = span_slice(s->line, start, s->at);
    s->at += span_at(s->line, start - 1) == '"' && span_at(s->line, s->at) == '"';
    if (name.count > 0 && span_at(s->line, s->at) == '*') {
        PUSH(s->arena, s->out->finals, name);
        s->at++;
    }
    int open = span_at(s->line, s->at) == ' ' ? s->at + 1 : s->at;
    int close =
        name.count > 0 && utf8_contains("([", span_at(s->line, open)) ? span_closing(s->line, open) : NONE;
    Span mark = span_slice(s->line, open, close + 1);
    bool is_final =
        span_match(mark, 0, "(((") || mentions(s->arena, mark, "final accept accepting aceptacion aceitacao");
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
        bool is_remark = is_comment_line(token) || span_is(token, "-") || span_has_any(token, "→/") ||
                         (utf8_contains("([", span_at(token, 0)) && token.count > 1);
        bool starts_label = span_at(text, stop) == ',' &&
                            span_has_any(span_slice(text, stop, stop + 5), "→/") &&
                            span_count(span_slice(text, stop, stop + 5), ',') == 1;
        if (token.count == 0 ||
            (!is_first && (span_has_gap(text, end) || is_word || is_remark || starts_label)))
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
           take_word(&rest, "and or on y o ou con")) {
    }
    *at = rest.at;
    Span after = span_from(text, *at);
    return span_has_any(after, "→/") && span_has_any(after, ",;") && !is_comment_line(after);
}

/* Whether symbols follow a push after a comma or a bar, and are neither a label nor a remark. */
static bool drops_symbols(const Scanner *s, Span rest) {
    rest = span_trim(rest);
    Spans tokens = span_tokens(s->arena, span_from(rest, 1));
    return utf8_contains(",|", span_at(rest, 0)) && tokens.count == 1 && tokens.items[0].count <= 3 &&
           !span_has_any(rest, "→/;");
}

/* Takes off the brackets around each label: `(a, X -> Y), [b, X -> Y]`. */
static void blank_label_brackets(const Scanner *s, Span text) {
    for (int at = 0; at < text.count; at = span_skip_spaces(text, at + 1)) {
        int close = utf8_contains("([", span_at(text, at)) ? span_closing(text, at) : NONE;
        Span inside = span_slice(text, at + 1, close);
        bool may_be_letter = alphabet_has(s->alphabet, span_at(text, at)) || s->alphabet.count == 0;
        if (close == NONE || (may_be_letter && (span_at(inside, 0) == ',' || !span_has_any(inside, ","))))
            return;
        if (at > 0 && !span_has_any(inside, "→/"))
            return;
        text.items[at].code = ' ';
        text.items[close].code = ' ';
        at = close + utf8_contains(",;", span_at(text, close + 1));
    }
}

/* "read a, pop X, push Y" is `a, X, Y`, if the words come in that order. */
static void blank_label_words(Arena *arena, Span text) {
    static const char *const verbs[] = {"read reading input lee leer le", "pop popping desapila desempilha",
                                        "push pushing apila empilha"};
    Spans fields = span_split(arena, text, ",");
    Span words[COUNT_OF(verbs)];
    for (int i = 0; i < COUNT_OF(verbs); i++) {
        Spans tokens = fields.count == COUNT_OF(verbs) ? span_tokens(arena, fields.items[i]) : (Spans){0};
        if (tokens.count < 2 || !mentions(arena, tokens.items[0], verbs[i]))
            return;
        words[i] = tokens.items[0];
    }
    for (int i = 0; i < COUNT_OF(words); i++)
        for (int at = 0; at < words[i].count; at++)
            words[i].items[at].code = ' ';
}

/* A copy of the labels without quotes, brackets, words or Graphviz's line breaks. */
static Span bare_labels(const Scanner *s, Span written) {
    Span text = {0};
    span_append(s->arena, &text, span_trim(written));
    if (span_at(text, 0) == '"' && span_find(text, 1, '"') != NONE)
        text = span_slice(text, 1, span_find(text, 1, '"'));
    blank_label_brackets(s, text);
    blank_label_words(s->arena, text);
    for (int at = span_search(text, 0, "\\n"); at != NONE; at = span_search(text, at, "\\n")) {
        text.items[at].code = ';';
        text.items[at + 1].code = ' ';
    }
    return span_trim(text);
}

static LineSort read_labels(Scanner *s, Span from, Span to, Span written) {
    Span text = bare_labels(s, written);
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
        if (drops_symbols(s, span_from(text, at)))
            return LINE_BROKEN;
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
    Span label = span_trim(span_slice(s->line, s->at, last));
    while (label.count > 1 && LAST(label).code == '-' && !is_space(span_at(label, label.count - 2)))
        label.count--;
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
    PUSH(s->arena, s->out->moves,
         {from, span_trim(left.items[0]), span_trim(left.items[1]), to, push, true, false});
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

/* `aabb -> accepted` is a test of the automaton, and no edge. */
static bool is_about_words(Arena *arena, Span target) {
    return mentions(arena, target, "accepted rejected aceptada rechazada aceita rejeitada yes");
}

static LineSort read_edge(Arena *arena, Span line, Alphabet alphabet, WrittenAutomaton *out) {
    Scanner s = {.arena = arena, .alphabet = alphabet, .line = line, .out = out};
    bool is_loop = take_word(&s, "loop bucle laco");
    if (is_loop)
        take_word(&s, "on at in en em");
    bool in_words = take_word(&s, "from de desde");
    Span from = take_node(&s);
    if (from.count == 0)
        return LINE_OTHER;
    int colon = span_find(line, s.at, ':');
    Span between = span_slice(line, s.at, colon);
    is_loop |= !span_has_any(between, "→,") && mentions(arena, between, "loop bucle laco");
    if (is_loop && colon != NONE && span_has_any(span_from(line, colon), "→/"))
        return read_labels(&s, from, from, span_from(line, colon + 1));
    if (take(&s, "-"))
        return read_labelled_arrow(&s, from);
    if (take(&s, ","))
        return read_bare_tuples(&s, from);
    if (!take(&s, "→") && !take_word(&s, in_words ? "to a hacia para" : "to"))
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
    if (label.count > 0 && !is_about_words(arena, to))
        return read_labels(&s, from, to, label);
    return span_trim(span_from(line, s.at + 1)).count == 0 ? read_unlabelled(&s, from, to) : LINE_OTHER;
}

/* Whether `q -> p:` starts at `at`, after a semicolon, a comma or a gap. */
static bool starts_edge(Span line, int at) {
    bool is_apart = utf8_contains(",;", span_at(line, at - 2)) || span_has_gap(line, at - 2);
    if (!is_space(span_at(line, at - 1)) || !is_apart || state_length(line, at) == 0)
        return false;
    int arrow = span_skip_spaces(line, at + state_length(line, at));
    int to = span_skip_spaces(line, arrow + 1);
    return span_at(line, arrow) == GLYPH_ARROW &&
           span_at(line, span_skip_spaces(line, to + state_length(line, to))) == ':';
}

LineSort read_edge_moves(Arena *arena, Span line, Alphabet alphabet, WrittenAutomaton *out) {
    int start = 0;
    bool has_edges = span_count(line, ':') > 1;
    for (int at = span_find(line, 0, ':') + 1; has_edges && at < line.count; at++) {
        if (!starts_edge(line, at) || span_count(span_slice(line, start, at), GLYPH_ARROW) == 0)
            continue;
        if (read_edge(arena, span_trim(span_slice(line, start, at)), alphabet, out) != LINE_OF_MOVES)
            return LINE_BROKEN;
        start = at;
    }
    LineSort sort = read_edge(arena, span_from(line, start), alphabet, out);
    return start > 0 && sort == LINE_OTHER ? LINE_BROKEN : sort;
}
