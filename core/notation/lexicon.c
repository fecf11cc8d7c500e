#include "core/notation/lexicon.h"

#include "core/notation/characters.h"

/* A split's cost. Matching `Ca` to `C_a` is a last resort, as it could be C and a. */
enum { COST_LOOSE = 1, COST_UNKNOWN = 1000 };

static void add_spelling(Lexicon *lexicon, Span spelling, int value) {
    if (spelling.count == 0)
        return;
    int *group = map_entry(lexicon->arena, &lexicon->by_initial, &spelling.items[0].code, sizeof(Codepoint));
    if (*group == NONE) {
        *group = lexicon->groups.count;
        PUSH(lexicon->arena, lexicon->groups, {0});
    }
    PUSH(lexicon->arena, lexicon->groups.items[*group], {spelling, value});
}

void lexicon_add(Lexicon *lexicon, const char *name, int value) {
    Span written = span_of_text(lexicon->arena, name);
    Span normal = characters_normalise(lexicon->arena, written, (Alphabet){0});
    add_spelling(lexicon, written, value);
    if (!span_is(normal, name))
        add_spelling(lexicon, normal, value);
}

static bool is_bracketed(Span name) {
    return name.count > 2 && (span_at(name, 0) == '[' || span_at(name, 0) == '<');
}

/* What may be written or left out within a name. */
static bool is_optional(Span name, Codepoint code) {
    return code == '_' || (is_bracketed(name) && (is_space(code) || code == ',' || code == '-'));
}

/* The length of `name` in `text` at `index`, or 0. */
static int match(Span name, Span text, int index, int *cost) {
    int at = index + 1;
    *cost = 0;
    for (int i = 1; i < name.count;) {
        if (span_at(name, i) == span_at(text, at)) {
            if (text.items[at].starts_symbol && !is_bracketed(name))
                return 0;
            at++;
            i++;
        } else if (is_optional(name, span_at(text, at))) {
            at++;
        } else if (is_optional(name, span_at(name, i)) && i + 1 < name.count) {
            *cost += COST_LOOSE;
            i++;
        } else {
            return 0;
        }
    }
    return at - index;
}

typedef struct {
    int cost; /* of the best split from here to the end */
    int length;
    int value;
} Choice;

static Choice best_choice(const Lexicon *lexicon, Span text, int at, const Choice *later) {
    Choice best = {.cost = later[at + 1].cost + (is_space(span_at(text, at)) ? 0 : COST_UNKNOWN),
                   .length = 1,
                   .value = NONE};
    int group = map_find(&lexicon->by_initial, &text.items[at].code, sizeof(Codepoint));
    if (group == NONE)
        return best;
    EACH (entry, lexicon->groups.items[group]) {
        int cost = 0;
        int length = match(entry->spelling, text, at, &cost);
        if (length == 0)
            continue;
        cost += later[at + length].cost;
        if (cost < best.cost || (cost == best.cost && length > best.length))
            best = (Choice){cost, length, entry->value};
    }
    return best;
}

Pieces lexicon_split(const Lexicon *lexicon, Span text) {
    Choice *choices = NEW_ARRAY(lexicon->arena, Choice, text.count + 1);
    for (int at = text.count - 1; at >= 0; at--)
        choices[at] = best_choice(lexicon, text, at, choices);
    Pieces pieces = {0};
    for (int at = 0; at < text.count; at += choices[at].length)
        if (!is_space(span_at(text, at)))
            PUSH(lexicon->arena, pieces, {span_slice(text, at, at + choices[at].length), choices[at].value});
    return pieces;
}

int lexicon_find(const Lexicon *lexicon, Span text) {
    Pieces pieces = lexicon_split(lexicon, text);
    return pieces.count == 1 ? pieces.items[0].value : NONE;
}

bool lexicon_read(const Lexicon *lexicon, Span text, Ints *values) {
    Pieces pieces = lexicon_split(lexicon, text);
    bool is_known = true;
    *values = (Ints){0};
    EACH (piece, pieces) {
        if (piece->value != NONE)
            PUSH(lexicon->arena, *values, piece->value);
        else
            is_known = is_known && (span_is(piece->text, "ε") || span_is(piece->text, "λ"));
    }
    if (is_known)
        return true;
    *values = (Ints){0};
    return spells_empty_word(lexicon->arena, text);
}

const char *symbol_spelling(Arena *arena, Span written) {
    written = span_trim(written);
    Buffer name = {.arena = arena};
    for (int i = 0; i < written.count; i++) {
        Codepoint code = span_at(written, i);
        if (is_space(code) && span_at(written, 0) == '<' && is_alphanumeric(span_at(written, i - 1)) &&
            is_alphanumeric(span_at(written, i + 1)))
            buffer_add(&name, "-");
        else if (!is_space(code) && !(code == '_' && i > 0 && is_digit(span_at(written, i + 1))))
            buffer_add_codepoint(&name, code);
    }
    return buffer_text(&name);
}

int decorated_length(Span text, int index) {
    int at = index + 1;
    while (at < text.count && !text.items[at].starts_symbol) {
        Codepoint code = span_at(text, at);
        if (code == '_' && at + 1 < text.count && !is_space(span_at(text, at + 1)))
            at += 2;
        else if (code == '\'' || (is_digit(code) && is_letter(span_at(text, index))))
            at++;
        else
            break;
    }
    return at - index;
}

bool lexicon_has_at(const Lexicon *lexicon, Span text, int at) {
    return lexicon_find(lexicon, span_slice(text, at, at + 1)) != NONE;
}
