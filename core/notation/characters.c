#include "core/notation/characters.h"

/* Any character of `sources` is read as `target`. U+F0xx is where Word keeps the Symbol and
 * Wingdings fonts. */
static const struct {
    const char *target;
    const char *sources;
} spellings[] = {
    {"", "\uFEFF\u200B\u200C\u200D\u200E\u200F\u2060\u2061\u2062\u2063\u00AD\uFE0E\uFE0F\u202A\u202C"},
    {" ", "\u00A0\u2000\u2002\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000\uF020"},
    {"\t", "\u2001\u2003"},
    {"\n", "\f\v"},
    {"→", "⟶➔➝➞➜➡⭢🡢🡪🠖↦⇾⇢⮕®\uF0AE\uF0E0\uF0E8"},
    {"⇒", "⟹⇨\uF0DE"},
    {"⊢", "├⊦┣┝"},
    {"ε", "ϵɛƐԑєℇ\uF065"},
    {"λ", "\uF06C"},
    {"δ", "∂ẟ\uF064"},
    {"Σ", "∑\uF053"},
    {"Γ", "\uF047"},
    {"∅", "Øø⌀\uF0C6"},
    {"∈", "∊\uF0CE"},
    {"|", "∣│┃¦ǀ❘⏐\uF07C\uF0BD"},
    {"'", "’‘′´ʹʼ\uF0A2"},
    {"''", "″"},
    {"'''", "‴"},
    {"\"", "“”„"},
    {"-", "−–—‐‑‒─"},
    {"*", "∗⋆﹡"},
    {"<", "⟨〈‹"},
    {">", "⟩〉›"},
    {"•", "·∙⋅●\uF0B7"},
    {"…", "⋯"},
    {"/", "∕⁄"},
};

/* Greek and Cyrillic letters that look like the Latin ones below them. */
static const char look_alikes[] = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοАВЕКМНОРСТХЅасеорху";
static const char look_alike_targets[] = "ABEZHIKMNOPTYXoABEKMHOPCTXSaceopxy";

static const char subscripts[] = "₀₁₂₃₄₅₆₇₈₉ₐₑₒₓₕₖₗₘₙₚₛₜᵢᵣᵤᵥⱼ";
static const char subscript_targets[] = "0123456789aeoxhklmnpstiruvj";
static const char superscripts[] = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱʲᵏᵐᵖᴿ";
static const char superscript_targets[] = "0123456789+-()nijkmpR";

/* Applied after the spellings above; the longest comes first. */
static const struct {
    const char *source;
    const char *target;
} sequences[] = {
    {"---->", "→"}, {"--->", "→"}, {"- >", "→"}, {"::==", "→"}, {"-->", "→"}, {"::=", "→"}, {"==>", "⇒"},
    {"...", "…"},   {"->", "→"},   {"-→", "→"},  {":=", "→"},   {"=>", "⇒"},  {"=⇒", "⇒"},  {"≔", "→"},
};

static const char sequence_initials[] = "-:=.≔";

static Codepoint translate(Codepoint code, const char *sources, const char *targets) {
    if (!utf8_contains(sources, code))
        return 0;
    while (utf8_next(&sources) != code)
        targets++;
    return (Codepoint)*targets;
}

/* Equation editors write letters in the bold and italic alphabets of Unicode's mathematical block. */
static Codepoint without_style(Codepoint code) {
    enum {
        LATIN = 0x1D400,
        GREEK = 0x1D6A8,
        GREEK_END = 0x1D7CA,
        DIGITS = 0x1D7CE,
        END = 0x1D800,
        GREEK_STYLE = 58
    };
    if (code == 0x210E)
        return 'h';
    if (code >= 0xFF01 && code <= 0xFF5E)
        return code - 0xFF01 + '!';
    if (code < LATIN || code >= END)
        return code;
    if (code >= DIGITS)
        return '0' + (code - DIGITS) % 10;
    if (code < GREEK) {
        Codepoint letter = (code - LATIN) % 52;
        return letter < 26 ? 'A' + letter : 'a' + letter - 26;
    }
    Codepoint letter = (code - GREEK) % GREEK_STYLE;
    if (code >= GREEK_END || letter == 25 || letter > 52)
        return code;
    return letter < 25    ? 0x391 + letter
           : letter < 51  ? 0x3B1 + letter - 26
           : letter == 51 ? GLYPH_DELTA
                          : GLYPH_EPSILON;
}

static void respell(Arena *arena, Span *out, Glyph glyph) {
    glyph.code = without_style(glyph.code);
    for (int i = 0; i < COUNT_OF(spellings) && (glyph.code >= 0x80 || glyph.code < ' '); i++) {
        if (utf8_contains(spellings[i].sources, glyph.code)) {
            span_append_text(arena, out, spellings[i].target, glyph);
            return;
        }
    }
    Codepoint latin = glyph.code >= 0x80 ? translate(glyph.code, look_alikes, look_alike_targets) : 0;
    glyph.code = latin ? latin : glyph.code;
    PUSH(arena, *out, glyph);
}

static bool is_cell_edge(Codepoint code) {
    return code == 0 || is_space(code) || utf8_contains("|,;\"│\u00A0\uFE0F", code);
}

static Span respell_characters(Arena *arena, Span text, Alphabet alphabet) {
    Span out = {.items = NEW_ARRAY(arena, Glyph, text.count), .capacity = text.count};
    Codepoint script = 0; /* `_` or `^` within a run of subscripts or superscripts */
    EACH (original, text) {
        Glyph glyph = *original;
        bool is_exotic = glyph.code >= 0x80 && !alphabet_has(alphabet, glyph.code);
        Codepoint lowered = is_exotic ? translate(glyph.code, subscripts, subscript_targets) : 0;
        Codepoint raised = is_exotic ? translate(glyph.code, superscripts, superscript_targets) : 0;
        Codepoint now = lowered ? '_' : raised ? '^' : 0;
        if (now && now != script)
            PUSH(arena, out, {.code = now, .line = glyph.line, .column = glyph.column});
        glyph.starts_symbol |= script && !now && is_alphanumeric(glyph.code);
        glyph.code = now ? lowered | raised : glyph.code;
        script = now;
        if (is_exotic && utf8_contains("✓✔✅", glyph.code)) {
            int at = (int)(original - text.items);
            glyph.is_check_mark = is_cell_edge(span_at(text, at - 1)) && is_cell_edge(span_at(text, at + 1));
            glyph.code = ' ';
        }
        if (is_exotic || glyph.code < ' ')
            respell(arena, &out, glyph);
        else
            PUSH(arena, out, glyph);
    }
    return out;
}

Span characters_normalise(Arena *arena, Span text, Alphabet alphabet) {
    text = respell_characters(arena, text, alphabet);
    Span out = {.items = text.items, .capacity = text.count}; /* no sequence grows, so this never overtakes */
    for (int at = 0; at < text.count;) {
        int length = 0;
        bool may_start_sign = utf8_contains(sequence_initials, span_at(text, at));
        for (int i = 0; i < COUNT_OF(sequences) && length == 0 && may_start_sign; i++)
            if ((length = span_match(text, at, sequences[i].source)) > 0)
                span_append_text(arena, &out, sequences[i].target, text.items[at]);
        if (length == 0)
            PUSH(arena, out, text.items[at]);
        at += int_max(length, 1);
    }
    return out;
}

/* Without the spaces and brackets that people put around and within a name for nothing. */
static bool is_bare_word_of(Arena *arena, Span span, const char *words) {
    Span inner = span_unwrap(span, "<(");
    span = inner.count > 1 ? inner : span;
    Buffer word = SCRATCH_BUFFER(arena);
    for (int i = 0; i < span.count; i++)
        if (!is_space(span_at(span, i)))
            add_folded(&word, span_slice(span, i, i + 1));
    return text_in_list(buffer_text(&word), words);
}

bool spells_empty_word(Arena *arena, Span span) {
    span = span_trim(span);
    if (span.count == 1)
        return utf8_contains("ελΛe^&#@~∈Φφϕ€!£ξ", span_at(span, 0));
    bool is_capitalised_pair = span.count == 2 && is_upper(span_at(span, 0));
    return span.count < 20 && !is_capitalised_pair &&
           is_bare_word_of(
               arena, span,
               "eps epsilon epsilom epsylon varepsilon lambda lamda landa empty %empty emptystring emptyword "
               "vacio vacia vazio vazia cadenavacia palabravacia palavravazia cadeiavazia nil null nulo {} "
               "\"\" '' \\e");
}

bool spells_nothing(Arena *arena, Span span) {
    return span.count < 20 &&
           is_bare_word_of(
               arena, span,
               "- -- --- _ ∅ {} {∅} Φ φ ϕ error err none nothing empty n/a nada ninguno ninguna vacio vacia");
}

bool is_lost_character(Codepoint code) {
    return code == '?' || code == REPLACEMENT_CHARACTER;
}
