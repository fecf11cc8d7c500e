#include "grader/kinds/derivation_text.h"

#include "core/base/limits.h"
#include "core/notation/declarations.h"
#include "core/notation/given_symbols.h"
#include "core/notation/grammar_write.h"

const char *derivation_text(Arena *arena, const Grammar *g, Forms forms) {
    Buffer out = {.arena = arena};
    EACH (form, forms)
        buffer_add_item(&out, " => ", form_text(arena, g, *form));
    return buffer_text(&out);
}

Forms forms_of(Arena *arena, Trace trace) {
    Forms forms = {0};
    EACH (row, trace)
        PUSH(arena, forms, row->configuration);
    return forms;
}

typedef struct {
    Arena *arena;
    const Grammar *g;
    Lexicon symbols;
    Findings *findings;
} Reader;

typedef struct Node {
    Symbol symbol;
    ARRAY(struct Node) children;
    Position at;
    bool is_expanded;
} Node;

static bool is_terminal_at(const Reader *r, Span text, int at) {
    return lexicon_find(&r->symbols, span_slice(text, at, at + 1)) != NONE;
}

/* A bracket opens a node if a variable touches it; standing apart, it may be a terminal. */
static bool opens_node(const Reader *r, Span text, int at, Codepoint opener) {
    Pieces next = lexicon_split(&r->symbols, span_slice(text, at + 1, at + 40));
    bool precedes_variable =
        next.count > 0 && next.items[0].value != NONE && is_variable(r->g, next.items[0].value);
    return span_at(text, at) == opener &&
           (is_terminal_at(r, text, at) ? precedes_variable && !is_space(span_at(text, at + 1)) : true);
}

static bool read_node(Reader *r, Span text, int *at, int depth, Node *node) {
    Codepoint opener = span_at(text, *at);
    Codepoint closer = opener == '[' ? ']' : ')';
    *node = (Node){.symbol = NONE, .at = span_position(span_slice(text, *at, *at + 1)), .is_expanded = true};
    for (++*at; (*at = span_skip_spaces(text, *at)) < text.count &&
                within_limit(r->findings, node->at, "limit.nesting", depth, LIMIT_NESTING);) {
        Node child;
        if (span_at(text, *at) == closer &&
            !(is_terminal_at(r, text, *at) && is_space(span_at(text, *at - 1))))
            return ++*at, node->symbol != NONE;
        if (opens_node(r, text, *at, opener)) {
            if (node->symbol == NONE || !read_node(r, text, at, depth + 1, &child))
                return false;
            PUSH(r->arena, node->children, child);
            continue;
        }
        int end = *at + 1 + 2 * (span_at(text, *at) == '\'');
        while (end < text.count && !is_space(span_at(text, end)) && span_at(text, end) != opener &&
               span_at(text, end) != closer)
            end++;
        Form form;
        if (!read_form(&r->symbols, span_slice(text, *at, end), &form, r->findings))
            return false;
        EACH (symbol, form) {
            if (node->symbol == NONE)
                node->symbol = *symbol;
            else
                PUSH(r->arena, node->children, {.symbol = *symbol});
        }
        *at = end;
    }
    return false;
}

/* `done` symbols of the form, on the side that is expanded first, are leaves that stay. */
static void unfold(Arena *arena, const Node *node, DerivationOrder order, int *done, Trace *trace) {
    Form form = LAST(*trace).configuration;
    if (!node->is_expanded || trace->count > MOST_TRACE_ROWS) {
        ++*done;
        return;
    }
    Form body = {0};
    EACH (child, node->children)
        PUSH(arena, body, child->symbol);
    PUSH(arena, *trace,
         {.configuration =
              form_rewritten(arena, form, order == ORDER_RIGHTMOST ? form.count - 1 - *done : *done, body),
          .at = node->at});
    for (int i = 0; i < node->children.count; i++)
        unfold(arena, &node->children.items[order == ORDER_RIGHTMOST ? node->children.count - 1 - i : i],
               order, done, trace);
}

static void read_trees(Reader *r, Spans lines, DerivationOrder order, Traces *derivations) {
    Span text = {0};
    EACH (line, lines) {
        span_append(r->arena, &text, *line);
        PUSH(r->arena, text, {.code = ' '});
    }
    Codepoint opener = span_has_any(text, "[") ? '[' : '(';
    for (int at = 0; at < text.count && !findings_stop_reading(r->findings); at++) {
        Node root;
        Pieces next = span_at(text, at) == opener
                          ? lexicon_split(&r->symbols, span_slice(text, at + 1, at + 40))
                          : (Pieces){0};
        if (next.count == 0 || next.items[0].value == NONE || !is_variable(r->g, next.items[0].value))
            continue;
        if (!read_node(r, text, &at, 0, &root)) {
            FINDING(r->findings, at < text.count ? span_position(span_slice(text, at, at + 1)) : root.at,
                    "syntax.tree");
            return;
        }
        Trace trace = {0};
        PUSH(r->arena, trace, {.configuration = ints_single(r->arena, root.symbol), .at = root.at});
        unfold(r->arena, &root, order, &(int){0}, &trace);
        PUSH(r->arena, *derivations, trace);
        at--;
    }
}

/* Tries the text as it is; then without what marks an arrow, as in `=>_lm`, and without a remark or a stop.
 */
static bool read_step(Reader *r, Span text, Form *form) {
    enum { MOST_CUTS = 30 };
    if (utf8_contains("_^", span_at(text, 0)) && !is_terminal_at(r, text, 0))
        text = span_from(text, span_tokens(r->arena, text).items[0].count);
    text = span_trim(text);
    for (int end = text.count, cuts = 0; end > 0 && cuts < MOST_CUTS; end--) {
        bool starts_remark = end == text.count || span_has_gap(text, end) || span_match(text, end, " //") ||
                             (utf8_contains(".,;", span_at(text, end)) && !is_terminal_at(r, text, end) &&
                              !is_alphanumeric(span_at(text, end + 1))) ||
                             (span_at(text, end) == ' ' && utf8_contains("([", span_at(text, end + 1)) &&
                              !is_terminal_at(r, text, end + 1));
        if (starts_remark && (cuts++, read_form(&r->symbols, span_slice(text, 0, end), form, r->findings)))
            return true;
    }
    return false;
}

/* What comes before the first arrow may start with a label or some words. */
static bool read_first_form(Reader *r, Span text, Form *form) {
    text = span_trim(text);
    if (read_step(r, text, form))
        return true;
    Spans tokens = span_split(r->arena, text, " :");
    return tokens.count > 1 && lexicon_read(&r->symbols, LAST(tokens), form) && form->count == 1;
}

static void read_chain_line(Reader *r, Span line, const char *arrow, Traces *derivations) {
    Spans parts = span_split(r->arena, line, arrow);
    for (int i = 0; i < parts.count && !findings_stop_reading(r->findings); i++) {
        Form form;
        Span part = span_trim(parts.items[i]);
        if (part.count == 0 && (i == 0 || i == parts.count - 1))
            continue;
        if (!(i == 0 ? read_first_form : read_step)(r, i == 0 ? part : parts.items[i], &form)) {
            FINDING(r->findings, span_position(part.count > 0 ? part : line),
                    span_has_any(span_slice(parts.items[i], 0, 2), "*") ? "syntax.starred-step"
                                                                        : "syntax.form",
                    span_text(r->arena, part));
            return;
        }
        Trace *current = derivations->count > 0 ? &LAST(*derivations) : NULL;
        if (i == 0 && current &&
            ints_equal(form, LAST(*current).configuration)) /* a step on each line: aSb => aaSbb */
            continue;
        if (!current || (i == 0 && form.count == 1 && form.items[0] == r->g->start))
            PUSH(r->arena, *derivations, {0});
        PUSH(r->arena, LAST(*derivations), {.configuration = form, .at = span_position(part)});
    }
}

/* Whether the line only repeats rules of the grammar. */
static bool states_rules(const Reader *r, Span line) {
    return span_has_any(line, "→") && span_has_any(line, "|") && grammar_find_terminal(r->g, "|") == NONE;
}

bool read_derivations(Arena *arena, const Grammar *g, Spans lines, DerivationOrder order, Traces *derivations,
                      Findings *findings) {
    Reader r = {arena, g, lexicon_of_grammar(arena, g, SYMBOLS_VARIABLES | SYMBOLS_TERMINALS), findings};
    bool has_double = false;
    bool has_single = false;
    EACH (line, lines) {
        has_double |= span_has_any(*line, "⇒");
        has_single |= span_has_any(*line, "→") && !states_rules(&r, *line);
    }
    const char *arrow = has_double ? "⇒" : "→";
    Form form;
    EACH (written, lines) {
        Span line = strip_list_marker(*written);
        line = span_has_any(*written, arrow) && span_has_any(span_slice(line, 0, 1), "⇒→") ? line
               : lexicon_read(&r.symbols, span_trim(*written), &form) ? span_trim(*written)
                                                                      : line;
        bool is_bare_form = line.count > 0 && lexicon_read(&r.symbols, line, &form) &&
                            (derivations->count > 0 || (form.count == 1 && form.items[0] == g->start));
        bool is_continued = !has_double && !has_single;
        if ((span_has_any(line, arrow) && (has_double || !states_rules(&r, line))) ||
            (is_bare_form && (is_continued || form.count <= 1 || span_has_any(written[-1], arrow))))
            read_chain_line(&r, line, arrow, derivations);
    }
    if (derivations->count == 0)
        read_trees(&r, lines, order, derivations);
    if (derivations->count == 0 && !findings_stop_reading(findings))
        FINDING(findings, (Position){.line = 1}, "syntax.no-derivation");
    EACH (trace, *derivations)
        within_limit(findings, NOWHERE, "limit.steps-written", trace->count, MOST_TRACE_ROWS);
    return !findings_stop_reading(findings);
}
