#include "core/notation/pda_read.h"

#include "core/base/limits.h"
#include "core/notation/pda_symbols.h"
#include "core/notation/rule_arrows.h"

/* A move whose braces stay open, or which ends in its sign, goes on below. */
static Span joined_line(Arena *arena, Spans lines, int index) {
    enum { MOST_LINES = 50 };
    Span line = strip_list_marker(lines.items[index]);
    for (int below = index + 1; below < lines.count && below < index + MOST_LINES && line.count > 0;
         below++) {
        Span next = span_trim(lines.items[below]);
        int brace = span_search(line, 0, ") = {") + span_search(line, 0, ")={") + 2;
        bool is_open = (brace > 0 && span_count(line, '{') > span_count(line, '}')) ||
                       (LAST(line).code == '=' && span_has_any(line, ")"));
        if (!is_open || !utf8_contains("({},", span_at(next, 0)) || span_has_any(next, "="))
            break;
        Span longer = {0};
        span_append(arena, &longer, line);
        span_append(arena, &longer, next);
        line = longer;
        lines.items[below] = (Span){0};
    }
    return line;
}

/* `a, X -> Y` with no states: the label of an edge that is missing, or another label for the edge above. */
static bool is_bare_label(Arena *arena, Span line) {
    int comma = span_find(line, 1, ',');
    int sign = int_max(span_find(line, comma, GLYPH_ARROW), span_find(line, comma, '/'));
    return comma != NONE && sign > comma && span_tokens(arena, span_slice(line, 0, sign)).count <= 2 &&
           sign < 20;
}

/* Gives a bare label the states of the edge that was named last. */
static Span with_edge(Arena *arena, Span edge, Span label) {
    Span line = {0};
    span_append(arena, &line, edge);
    span_append(arena, &line, label);
    return line;
}

static Span edge_of(Arena *arena, Span line) {
    int colon = span_find(line, 0, ':');
    Span edge = span_slice(line, 0, colon + 1);
    return span_count(edge, GLYPH_ARROW) == 1 && span_tokens(arena, edge).count <= 4 &&
                   !span_has_any(edge, ",")
               ? edge
               : (Span){0};
}

/* Blanks the lines that held moves. */
static WrittenAutomaton take_moves(Arena *arena, Spans lines, Alphabet alphabet, Findings *findings) {
    WrittenAutomaton written = {0};
    bool *taken = NEW_ARRAY(arena, bool, lines.count);
    Span edge = {0};
    for (int i = 0; i < lines.count; i++) {
        Span line = joined_line(arena, lines, i);
        if (line.count == 0 || is_comment_line(line))
            continue;
        LineSort sort = read_tuple_moves(arena, line, alphabet, &written);
        if (sort == LINE_OTHER && edge_of(arena, line).count == line.count) {
            edge = line;
            continue;
        }
        if (sort == LINE_OTHER)
            sort = read_edge_moves(arena, line, alphabet, &written);
        if (sort == LINE_OTHER && is_bare_label(arena, line))
            sort = edge.count > 0 ? read_edge_moves(arena, with_edge(arena, edge, line), alphabet, &written)
                                  : LINE_BROKEN;
        else
            edge = edge_of(arena, line);
        if (sort == LINE_BROKEN)
            FINDING(findings, span_position(line),
                    span_has_any(line, "…") ? "syntax.ellipsis" : "syntax.move",
                    span_has_any(line, "…") ? "…" : NULL);
        taken[i] = sort == LINE_OF_MOVES && !span_has_any(span_slice(line, 0, span_find(line, 0, '(')), "{");
    }
    read_column_moves(arena, lines, taken, &written, findings);
    for (int i = 0; i < lines.count; i++)
        lines.items[i] = taken[i] ? (Span){0} : lines.items[i];
    return written;
}

bool looks_like_automaton(Arena *arena, const Source *source, Alphabet alphabet) {
    Findings findings = {.arena = arena};
    Spans lines = source_flat_lines(arena, source, alphabet, &findings);
    int rules = 0;
    bool has_delta = false;
    EACH (written, lines) {
        Span line = strip_list_marker(*written);
        if (is_plain_variable(span_trim(span_slice(line, 0, span_find(line, 0, GLYPH_ARROW)))) &&
            !span_has_any(line, ":"))
            rules += span_count(line, GLYPH_ARROW);
        has_delta |= span_search(line, 0, "δ(") != NONE || span_search(line, 0, "delta(") != NONE;
    }
    int lines_of_moves = 0;
    EACH (line, lines)
        lines_of_moves += line->count > 0;
    take_moves(arena, lines, alphabet, &findings);
    EACH (line, lines)
        lines_of_moves -= line->count > 0;
    return lines_of_moves > rules || (rules == 0 && has_delta);
}

static int add_state(Pda *pda, Lexicon *states, Span written) {
    if (lexicon_find(states, written) == NONE) {
        const char *name = symbol_spelling(pda->arena, written);
        lexicon_add(states, name, names_add(pda->arena, &pda->states, name));
    }
    return lexicon_find(states, written);
}

static void choose_start(Pda *pda, Lexicon *states, const WrittenAutomaton *written, Span declared,
                         Findings *findings) {
    declared = declared.count == 0 && written->starts.count > 0 ? written->starts.items[0] : declared;
    Span first = written->moves.count > 0 ? written->moves.items[0].from : declared;
    pda->start = add_state(pda, states, declared.count > 0 ? declared : first);
    if (declared.count > 0)
        return;
    const char *name = pda->states.list.items[pda->start];
    bool has_rival = names_find(&pda->states, "q0") != NONE && !text_starts_with(name, "q0");
    FINDING(findings, span_position(first), has_rival ? "caution.start-state" : "note.start-state", name);
}

static bool moves_agree(Pda *pda, WrittenMoves moves, Findings *findings) {
    pda->is_finite = moves.count > 0;
    EACH (move, moves)
        pda->is_finite = pda->is_finite && !move->has_stack;
    EACH (move, moves) {
        if (!pda->is_finite && !move->has_stack) {
            FINDING(findings, span_position(move->from), "syntax.move");
            return false;
        }
    }
    return true;
}

bool pda_within_limits(const Pda *pda, Findings *findings) {
    EACH (move, pda->moves)
        if (!within_limit(findings, move->at, "limit.body",
                          int_max(move->push.count, int_max(move->pop.count, move->read.count)),
                          LIMIT_BODY_LENGTH))
            return false;
    return within_limit(findings, NOWHERE, "limit.moves", pda->moves.count, LIMIT_MOVES) &&
           within_limit(findings, NOWHERE, "limit.states", pda->states.list.count, LIMIT_STATES) &&
           within_limit(findings, NOWHERE, "limit.variables", pda->stack.list.count, LIMIT_VARIABLES) &&
           within_limit(findings, NOWHERE, "limit.terminals", pda->inputs.list.count, LIMIT_TERMINALS);
}

static Pda *read_lines(Arena *arena, Spans lines, Alphabet alphabet, Findings *findings) {
    WrittenAutomaton written = take_moves(arena, lines, alphabet, findings);
    Pda *pda = pda_create(arena);
    if (findings_stop_reading(findings) || !moves_agree(pda, written.moves, findings) ||
        !within_limit(findings, NOWHERE, "limit.moves", written.moves.count, LIMIT_MOVES))
        return NULL;
    if (written.moves.count == 0) {
        FINDING(findings, (Position){.line = 1}, "syntax.no-moves");
        return NULL;
    }
    Lexicon states = {.arena = arena};
    EACH (move, written.moves) {
        add_state(pda, &states, move->from);
        add_state(pda, &states, move->to);
        if (!within_limit(findings, NOWHERE, "limit.states", pda->states.list.count, LIMIT_STATES))
            return NULL;
    }
    PdaHeader header = read_pda_header(arena, lines, &states);
    choose_start(pda, &states, &written, header.start, findings);
    EACH (final, written.finals)
        if (lexicon_find(&states, *final) != NONE)
            PUSH(arena, header.finals, *final);
    EACH (final, header.finals) {
        int known = pda->states.list.count;
        ints_add(arena, &pda->finals, add_state(pda, &states, *final));
        if (pda->states.list.count > known)
            FINDING(findings, span_position(*final), "note.final-without-moves", LAST(pda->states.list));
    }
    pda->omits_finals = pda->finals.count == 0 && !header.declares_finals;
    build_moves(pda, &states, written.moves, &header, alphabet, findings);
    return pda_within_limits(pda, findings) && !findings_stop_reading(findings) ? pda : NULL;
}

Pda *pda_read(Arena *arena, const Source *source, Alphabet alphabet, Findings *findings) {
    Findings own = {.arena = arena};
    Spans lines = source_flat_lines(arena, source, alphabet, &own);
    Pda *pda = findings_stop_reading(&own) ? NULL : read_lines(arena, lines, alphabet, &own);
    findings_append(findings, &own);
    return pda;
}
