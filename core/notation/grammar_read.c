#include "core/notation/grammar_read.h"

#include "core/base/limits.h"
#include "core/notation/declarations.h"
#include "core/notation/grammar_header.h"
#include "core/notation/rule_alphabet.h"
#include "core/notation/rule_arrows.h"
#include "core/notation/rule_drafts.h"
#include "core/notation/rule_heads.h"
#include "core/transform/analysis.h"

typedef struct {
    Arena *arena;
    Vocabulary vocabulary;
    Findings *findings;
    Drafts drafts;
    Headings headings;
    Statements set_aside; /* mentions, and rules followed by prose: judged once the rules are known */
    Symbol head;          /* of the rule just above, or NONE */
    bool ends_in_bar;
    bool in_block;
} Reader;

static Symbol head_of(const Reader *r, const Statement *statement) {
    return lexicon_find(&r->vocabulary.lexicon, statement->head);
}

static void accept_body(Reader *r, Symbol head, const Body *body) {
    findings_append(r->findings, &body->findings);
    EACH (alternative, body->alternatives)
        PUSH(r->arena, r->drafts, {head, *alternative, r->headings.count - 1});
    r->head = head;
    r->ends_in_bar = body->ends_in_bar;
    r->in_block = true;
}

static void continue_rule(Reader *r, const Body *body) {
    r->drafts.count -= r->ends_in_bar;
    accept_body(r, r->head, body);
}

static void end_block(Reader *r, Span text) {
    if (r->in_block)
        PUSH(r->arena, r->headings, {0});
    span_append(r->arena, &LAST(r->headings), text);
    if (text.count > 0)
        PUSH(r->arena, LAST(r->headings), {.code = ' '});
    r->in_block = false;
    r->ends_in_bar = false;
}

static bool is_clean(const Body *body) {
    return body->prose.count == 0 && !findings_stop_reading(&body->findings);
}

static bool has_variable(const Reader *r, const Body *body) {
    EACH (alternative, body->alternatives)
        EACH (symbol, alternative->form)
            if (rules_of(r->vocabulary.g, *symbol).count > 0 || is_variable(r->vocabulary.g, *symbol))
                return true;
    return false;
}

/* `A - aA | b`, `A: b`, `A aA`: a variable, perhaps some sign, and then nothing but symbols. */
static bool is_broken_rule(Reader *r, Span line) {
    Span head = span_slice(line, 0,
                           utf8_contains("<[", span_at(line, 0)) ? span_closing(line, 0) + 1
                                                                 : decorated_length(line, 0));
    int at = span_skip_spaces(line, head.count);
    int after = at;
    while (utf8_contains("-=>:<~?⇒\uFFFDà←", span_at(line, after)))
        after++;
    Span rest = span_trim(span_from(line, after));
    if (!is_plain_variable(head) || rest.count == 0 || after == head.count)
        return false;
    Body body = read_body(r->arena, &r->vocabulary, rest);
    bool is_declaration = span_at(line, at) == '=' && (utf8_contains("{(<", span_at(rest, 0)) ||
                                                       (span_is(head, "S") && is_plain_variable(rest)));
    bool lists_symbols = span_has_any(rest, ",") && !alphabet_has(r->vocabulary.alphabet, ',');
    if (is_declaration || (lists_symbols && after > at))
        return false;
    bool is_known = lexicon_find(&r->vocabulary.lexicon, head) != NONE ||
                    grammar_find_variable(r->vocabulary.g, symbol_spelling(r->arena, head)) != NONE;
    return (is_clean(&body) && (is_known || span_has_any(rest, "|"))) ||
           (is_known && after > at && body.alternatives.count > 1 && body.prose.count == 0);
}

static void read_other_line(Reader *r, const Statement *statement) {
    Span line = statement->line;
    bool follows_rule = r->in_block && r->head != NONE;
    Body body = read_body(r->arena, &r->vocabulary, line);
    bool is_symbols =
        is_clean(&body) && !span_has_any(line, ",") + alphabet_has(r->vocabulary.alphabet, ',') > 0;
    if (r->ends_in_bar && is_symbols) {
        continue_rule(r, &body);
    } else if (is_broken_rule(r, line)) {
        FINDING(r->findings, span_position(line), "syntax.no-arrow");
    } else if (is_symbols && follows_rule && span_has_any(line, "|")) {
        FINDING(r->findings, span_position(line), "syntax.no-head");
    } else {
        if (is_symbols && follows_rule &&
            (has_variable(r, &body) || body.alternatives.items[0].form.count > 0 ||
             span_has_any(line, "ελ")) &&
            !span_is(line, "}"))
            FINDING(r->findings, span_position(line), "caution.line-skipped");
        end_block(r, line);
        r->head = NONE;
    }
}

/* A single `=>` among rules with `->` is a derivation, unless it offers alternatives or a variable's only
 * rule. */
static void check_derivation(Reader *r, Span line) {
    int arrow = int_max(span_find(line, 0, GLYPH_DERIVES), span_find(line, 0, GLYPH_ARROW));
    Span left = span_trim(span_slice(line, 0, span_find(line, 0, span_at(line, arrow))));
    bool is_single = span_count(line, GLYPH_DERIVES) + span_count(line, GLYPH_ARROW) == 1;
    bool is_headless = lexicon_find(&r->vocabulary.lexicon, left) == NONE;
    if (is_plain_variable(left) && (span_has_any(line, "|") || is_headless))
        FINDING(r->findings, span_position(line), is_single ? "syntax.mixed-arrows" : "syntax.two-arrows");
    else if (is_plain_variable(left) && is_single && r->in_block)
        FINDING(r->findings, span_position(line), "caution.line-skipped");
    end_block(r, line);
    r->head = NONE;
}

static void read_statement(Reader *r, const Statement *statement) {
    if (statement->sort == STATEMENT_BLANK || statement->sort == STATEMENT_COMMENT) {
        bool is_heading = span_at(statement->line, 0) == '#' || !r->in_block || r->head == NONE;
        if (statement->sort == STATEMENT_BLANK || is_heading)
            end_block(r, statement->line);
    } else if (statement->sort == STATEMENT_OTHER) {
        read_other_line(r, statement);
    } else if (statement->sort == STATEMENT_DERIVATION) {
        check_derivation(r, statement->line);
    } else {
        Body body = read_body(r->arena, &r->vocabulary, statement->body);
        bool is_stated = statement->sort == STATEMENT_RULE &&
                         (body.prose.count == 0 || findings_stop_reading(&body.findings));
        if (statement->sort == STATEMENT_CONTINUED && r->head != NONE) {
            continue_rule(r, &body);
        } else if (statement->sort == STATEMENT_CONTINUED) {
            if (is_clean(&body) && span_at(statement->line, 0) == '|')
                FINDING(r->findings, span_position(statement->line), "caution.line-skipped");
        } else if (is_stated) {
            accept_body(r, head_of(r, statement), &body);
        } else {
            PUSH(r->arena, r->set_aside, *statement);
            r->head = NONE;
        }
        if (statement->may_be_chain && is_stated && !findings_with(r->findings, "caution"))
            FINDING(r->findings, span_position(statement->line), "caution.one-line");
    }
}

static bool is_drafted(const Reader *r, Symbol head, const Form *form) {
    EACH (draft, r->drafts)
        if (draft->head == head && (!form || ints_equal(draft->alternative.form, *form)))
            return true;
    return false;
}

/* "S -> aSb a letter on each side": the prose may have lent the body its last symbols. */
static bool repeats_drafts(const Reader *r, Symbol head, const Body *body) {
    EACH (alternative, body->alternatives) {
        Form shorter = ints_slice(alternative->form, 0, alternative->form.count - (body->prose.count > 0));
        if (!is_drafted(r, head, &alternative->form) && !is_drafted(r, head, &shorter))
            return false;
    }
    return true;
}

static int compare_places(const void *a, const void *b) {
    Position first = ((const Draft *)a)->alternative.at;
    Position second = ((const Draft *)b)->alternative.at;
    return first.line != second.line ? int_order(first.line, second.line)
                                     : int_order(first.column, second.column);
}

/* A rule within prose counts if it opens its line or its head has no other rules. */
static void judge_set_aside(Reader *r) {
    int stated = r->drafts.count;
    EACH (statement, r->set_aside) {
        Symbol head = head_of(r, statement);
        Body body = read_body(r->arena, &r->vocabulary, statement->body);
        if (repeats_drafts(r, head, &body) || (findings_stop_reading(&body.findings) && stated > 0))
            continue;
        bool is_only_source = true;
        for (int i = 0; i < stated; i++)
            is_only_source = is_only_source && r->drafts.items[i].head != head;
        bool counts = is_only_source || statement->sort == STATEMENT_RULE;
        if (!counts || body.prose.count > 0)
            FINDING(r->findings, span_position(statement->line),
                    counts ? "caution.rule-in-prose" : "caution.mention-skipped");
        if (counts)
            accept_body(r, head, &body);
    }
    if (r->drafts.count == stated)
        return;
    SORT(r->drafts, compare_places);
    for (int i = 0; i < r->drafts.count; i++)
        r->drafts.items[i].block = 0;
}

/* Where `/` is a terminal and nothing else separates alternatives, it may be doing both jobs. */
static void check_slashes(const Reader *r, Statements statements) {
    bool has_alternatives = false;
    EACH (draft, r->drafts)
        has_alternatives |= draft > r->drafts.items && draft[-1].head == draft->head;
    EACH (statement, statements) {
        Span body = statement->body;
        for (int at = span_find(body, 0, '/'); at != NONE && alphabet_has(r->vocabulary.alphabet, '/');
             at = span_find(body, at + 1, '/')) {
            Codepoint next = span_at(body, span_skip_spaces(body, at + 1));
            bool is_doubled = next == '/' && span_at(body, at + 1) != '/' && !span_has_any(body, "|");
            if (span_at(body, at + 1) != '\'' &&
                (is_doubled || utf8_contains("ελ", next) ||
                 (!has_alternatives && r->drafts.count < 2 * span_count(body, '/') + 4 &&
                  !bitset_has(
                      generating_symbols(r->arena, grammar_of_drafts(r->arena, r->vocabulary.g, r->drafts)),
                      r->drafts.items[0].head)))) {
                FINDING(r->findings, span_position(span_slice(body, at, at + 1)), "doubt.slash");
                return;
            }
        }
    }
}

bool grammar_within_limits(Arena *arena, const Grammar *g, Findings *findings) {
    EACH (rule, g->rules)
        if (!within_limit(findings, rule->at, "limit.body", rule->body.count, LIMIT_BODY_LENGTH))
            return false;
    return within_limit(findings, NOWHERE, "limit.rules", g->rules.count, LIMIT_RULES) &&
           within_limit(findings, NOWHERE, "limit.variables", grammar_variables(arena, g).count,
                        LIMIT_VARIABLES) &&
           within_limit(findings, NOWHERE, "limit.terminals", grammar_terminals(arena, g).count,
                        LIMIT_TERMINALS);
}

void note_stray_symbols(Arena *arena, const Grammar *g, Alphabet alphabet, Findings *findings) {
    Bitset seen = bitset_create(arena, g->symbols.count);
    EACH (rule, g->rules) {
        EACH (symbol, rule->body) {
            const char *name = symbol_name(g, *symbol);
            if (!bitset_add(seen, *symbol))
                continue;
            /* A lone E with no rules is how some write ε. */
            if (is_variable(g, *symbol) && rules_of(g, *symbol).count == 0)
                FINDING(findings, rule->at,
                        rule->body.count == 1 && text_equal(name, "E") ? "caution.lone-e" : "note.no-rules",
                        name);
            if (!is_variable(g, *symbol) && alphabet.count > 0 && strings_find(alphabet, name) == NONE)
                FINDING(findings, rule->at, "note.foreign-letter", name, text_join(arena, alphabet, ", "));
        }
    }
}

static Statements prepare(Reader *r, Spans *lines, Alphabet alphabet) {
    Codepoint sign = restore_arrows(r->arena, lines);
    Statements statements = rule_statements(r->arena, *lines, alphabet, sign);
    int rules = 0;
    EACH (statement, statements)
        rules += statement->sort <= STATEMENT_CONTINUED ? 1 + span_count(statement->body, '|') : 0;
    if (!within_limit(r->findings, NOWHERE, "limit.rules", rules, LIMIT_RULES))
        return (Statements){0};
    if (sign == ' ' || sign == '?' || sign == '-' || sign == REPLACEMENT_CHARACTER)
        FINDING(r->findings, NOWHERE, "caution.lost-arrow");
    r->vocabulary = vocabulary_of_heads(r->arena, &statements, alphabet);
    if (alphabet.count == 0)
        alphabet = declared_terminals(r->arena, &r->vocabulary, *lines);
    if (alphabet.count == 0)
        alphabet = infer_alphabet(r->arena, &r->vocabulary, statements);
    vocabulary_add_terminals(&r->vocabulary, alphabet);
    check_context_free(r->arena, &r->vocabulary, statements, r->findings);
    return statements;
}

static Grammar *read_lines(Reader *r, Spans lines, Alphabet alphabet) {
    Statements statements = prepare(r, &lines, alphabet);
    PUSH(r->arena, r->headings, {0});
    for (int i = 0; i < statements.count && !findings_stop_reading(r->findings); i++)
        read_statement(r, &statements.items[i]);
    if (!findings_stop_reading(r->findings))
        judge_set_aside(r);
    if (findings_stop_reading(r->findings))
        return NULL;
    if (r->drafts.count == 0) {
        r->findings->count = 0;
        FINDING(r->findings, (Position){.line = 1}, "syntax.no-rules");
        return NULL;
    }
    check_slashes(r, statements);
    Drafts drafts = final_version(r->arena, r->vocabulary.g, r->drafts, r->headings, r->findings);
    Grammar *g = grammar_of_drafts(r->arena, r->vocabulary.g, drafts);
    g->start = choose_start(r->arena, &r->vocabulary, g, lines, r->findings);
    check_splits(r->arena, &r->vocabulary, drafts, g->start, r->findings);
    note_stray_symbols(r->arena, g, alphabet, r->findings);
    return grammar_within_limits(r->arena, g, r->findings) && !findings_stop_reading(r->findings) ? g : NULL;
}

Grammar *grammar_read(Arena *arena, const Source *source, Alphabet alphabet, Findings *findings) {
    Findings own = {.arena = arena};
    Spans lines = source_flat_lines(arena, source, alphabet, &own);
    Reader reader = {.arena = arena, .findings = &own, .head = NONE};
    Grammar *g = findings_stop_reading(&own) ? NULL : read_lines(&reader, lines, alphabet);
    findings_append(findings, &own);
    return g;
}
