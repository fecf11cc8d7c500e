#include "grader/kinds/items.h"

#include "core/notation/declarations.h"
#include "core/notation/grammar_write.h"
#include "core/notation/rule_arrows.h"
#include "core/parse/first_follow.h"

const char *dotted_text(Arena *arena, const Grammar *g, const Rule *rule, int dot) {
    Buffer out = {.arena = arena};
    buffer_format(&out, "%s ->", symbol_name(g, rule->head));
    for (int i = 0; i <= rule->body.count; i++)
        buffer_format(&out, "%s%s%s", i == dot ? " •" : "", i < rule->body.count ? " " : "",
                      i < rule->body.count ? symbol_name(g, rule->body.items[i]) : "");
    return buffer_text(&out);
}

int set_label(Arena *arena, Span text) {
    text = span_trim(text);
    int at = 0;
    while (utf8_contains("#=- ", span_at(text, at)))
        at++;
    int start = at;
    while (is_letter(span_at(text, at)))
        at++;
    const char *word = span_folded(arena, span_slice(text, start, at));
    while (*word && utf8_contains(" _([", span_at(text, at)))
        at++;
    int digits = at;
    while (is_digit(span_at(text, at)))
        at++;
    int number = span_match(text, start, "I_o") ? 0 : span_number(span_slice(text, digits, at));
    bool is_named = text_in_list(word, "i s q e r l d state estado set conjunto chart registros registro");
    return is_named ||
                   (!*word && utf8_contains(":\x1F", span_at(text, span_skip_spaces(text, at) -
                                                                       (span_at(text, at) == GLYPH_CELL))))
               ? number
               : NONE;
}

static bool is_dot(const Piece *piece) {
    return piece->value == NONE && utf8_contains("•.°◦∘*", span_at(piece->text, 0));
}

/* What follows a body may be made of its symbols too, as a lookahead after a comma that is a terminal; so the
 * body is the longest run of symbols that is a rule and ends where something else could begin. Failing
 * that, it is the whole run. */
static bool read_body(Arena *arena, const Grammar *g, Span text, Pieces pieces, WrittenItem *item) {
    Form body = {0};
    int dot = NONE;
    int end = 0;
    bool is_rule = false;
    for (int i = 0; i <= pieces.count; i++) {
        const Piece *piece = i < pieces.count ? &pieces.items[i] : NULL;
        int at = piece ? (int)(piece->text.items - text.items) : text.count;
        bool stops =
            !piece ||
            (piece->value == NONE && !(is_dot(piece) && dot == NONE) && !span_has_any(piece->text, "ελ")) ||
            piece->value == end_marker(g);
        bool may_end = stops || span_has_any(piece->text, ",;])") || span_has_gap(text, at - 2) ||
                       span_has_gap(text, at - 1) ||
                       (span_at(text, at - 1) == ' ' && span_has_any(piece->text, "(*-"));
        bool fits = item->rule.head != NONE && grammar_find_rule(g, item->rule.head, body) != NONE;
        if (dot != NONE && may_end && (fits || (stops && !is_rule))) {
            is_rule = fits;
            item->rule.body = ints_concat(arena, body, (Form){0});
            item->dot = dot;
            end = at;
        }
        if (stops)
            break;
        dot = is_dot(piece) ? body.count : dot;
        if (piece->value != NONE)
            PUSH(arena, body, piece->value);
    }
    item->rest = span_from(text, end);
    return end > 0;
}

/* The arrow of `--a--> I3` leads to a state and has no dot after it. */
static bool starts_item(const Lexicon *symbols, Span line, int arrow) {
    Span head = trailing_name(span_slice(line, 0, arrow));
    Span before = span_trim(span_slice(line, 0, arrow));
    int value = lexicon_find(symbols, head);
    bool is_label = span_at(before, before.count - head.count - 1) == '-' &&
                    span_at(before, before.count - head.count - 2) == '-';
    return head.count > 0 && !is_label && (value != NONE || is_plain_variable(head)) &&
           set_label(symbols->arena, span_from(line, arrow + 1)) == NONE;
}

WrittenItems read_items(Arena *arena, const Grammar *g, const Lexicon *symbols, Span line, Span *before,
                        Findings *findings) {
    Ints arrows = {0};
    Spans heads = {0};
    for (int at = span_find(line, 0, GLYPH_ARROW); at != NONE; at = span_find(line, at + 1, GLYPH_ARROW)) {
        if (starts_item(symbols, line, at)) {
            PUSH(arena, arrows, at);
            PUSH(arena, heads, trailing_name(span_slice(line, 0, at)));
        }
    }
    *before = heads.count > 0 ? span_slice(line, 0, (int)(heads.items[0].items - line.items)) : line;
    WrittenItems items = {0};
    for (int i = 0; i < arrows.count; i++) {
        Span text =
            span_slice(line, arrows.items[i] + 1,
                       i + 1 < arrows.count ? (int)(heads.items[i + 1].items - line.items) : line.count);
        WrittenItem item = {
            .rule = {.head = lexicon_find(symbols, heads.items[i]), .at = span_position(heads.items[i])}};
        item.rule.head =
            item.rule.head != NONE && item.rule.head != end_marker(g) && is_variable(g, item.rule.head)
                ? item.rule.head
                : NONE;
        /* A rule with no dot is part of the grammar, copied above the items. */
        for (bool has_more = span_has_any(text, "•.°◦∘") ||
                             (span_has_any(text, "*") && grammar_find_terminal(g, "*") == NONE);
             has_more;) {
            if (!read_body(arena, g, text, lexicon_split(symbols, text), &item)) {
                FINDING(findings, span_position(span_trim(text)), "syntax.item");
                return items;
            }
            PUSH(arena, items, item);
            text = span_from(span_trim(item.rest), 1);
            has_more = span_at(span_trim(item.rest), 0) == '|' && span_has_any(text, "•.");
        }
    }
    return items;
}
