/* The canonical collection of LR items, under any numbering of the states. Transitions are not marked. */
#include "core/base/limits.h"
#include "core/notation/declarations.h"
#include "grader/kinds/answer_text.h"
#include "grader/kinds/items.h"
#include "grader/kinds/lr_text.h"
#include "grader/kinds/working.h"

/* Items are compared as text, one for each lookahead, so that one which is no rule of the grammar has a place
 * too. */
typedef struct {
    const char *label;
    Position at;
    Names items;
    Names cores; /* without lookaheads */
} WrittenState;

typedef ARRAY(WrittenState) WrittenStates;

static void add_item(Arena *arena, const LrAutomaton *automaton, Names *items, const Rule *rule, int dot,
                     Bitset lookaheads) {
    const char *core = dotted_text(arena, automaton->g, rule, dot);
    Strings names =
        lr_has_lookaheads(automaton) ? lookahead_names(arena, automaton->g, lookaheads) : (Strings){0};
    EACH (name, names)
        names_add(arena, items, text_format(arena, "[%s, %s]", core, *name));
    if (names.count == 0)
        names_add(arena, items, core);
}

/* Whether the lookaheads stand in brackets of their own, though the bracket may be a terminal too. */
static bool opens_lookaheads(Pieces pieces, Span lead) {
    if (pieces.count < 3 || !span_has_any(pieces.items[0].text, "[{"))
        return false;
    Codepoint opener = span_at(pieces.items[0].text, 0);
    bool is_closed = span_at(LAST(pieces).text, 0) == (opener == '[' ? ']' : '}');
    bool closes_item = span_at(lead, lead.count - 1) == opener;
    return pieces.items[0].value == NONE ||
           (is_closed && !closes_item && !span_has_any(pieces.items[1].text, "/|,"));
}

/* `, a/b]`, `, {a, b}` or `; a b`. A sign that is a terminal counts as one where a lookahead is due. */
static Bitset read_lookaheads(Arena *arena, const Grammar *g, const Lexicon *symbols,
                              const WrittenItem *item) {
    Bitset lookaheads = bitset_create(arena, end_marker(g) + 1);
    Span lead = span_trim(item->lead);
    Span rest = span_trim(item->rest);
    const char *closers = span_at(lead, lead.count - 1) == '(' ? "]})" : "]}";
    Pieces pieces = lexicon_split(symbols, span_from(rest, utf8_contains(",;", span_at(rest, 0))));
    bool is_due = true;
    for (int i = opens_lookaheads(pieces, lead); i < pieces.count; i++) {
        Piece piece = pieces.items[i];
        bool is_terminal =
            piece.value != NONE && (piece.value == end_marker(g) || !is_variable(g, piece.value));
        bool is_sign = span_has_any(piece.text, "/|,{");
        bool is_closer = !is_due && span_has_any(piece.text, closers);
        bool is_transition = span_match(rest, (int)(piece.text.items - rest.items), "--");
        if ((!is_terminal && !is_sign) || is_closer || is_transition)
            break;
        if (is_terminal && (is_due || !is_sign))
            bitset_add(lookaheads, piece.value);
        is_due = is_sign && !(is_terminal && is_due);
    }
    return lookaheads;
}

static bool opens_state(Arena *arena, Span before, bool has_items) {
    bool is_goto =
        mentions(arena, before, "goto ir closure clausura cerradura δ") && span_has_any(before, "(");
    return is_goto || (has_items && span_has_any(before, "{"));
}

/* A transition that is indented under its item heads no state. */
static bool is_under_item(Span line, int item_column) {
    line = span_trim(line);
    return item_column != NONE && span_position(line).column > item_column + 1 && !span_has_any(line, ":→");
}

static bool is_listed(WrittenStates states, const WrittenState *state) {
    EACH (earlier, states) {
        bool is_same = earlier->items.list.count == state->items.list.count;
        EACH (item, state->items.list)
            is_same = is_same && names_find(&earlier->items, *item) != NONE;
        if (is_same)
            return true;
    }
    return false;
}

static WrittenStates distinct_states(Arena *arena, WrittenStates states, Findings *findings) {
    WrittenStates distinct = {0};
    if (!within_limit(findings, NOWHERE, "limit.states", states.count, LIMIT_LR_STATES))
        return distinct;
    EACH (state, states)
        if (!is_listed(distinct, state))
            PUSH(arena, distinct, *state);
    return distinct;
}

static void add_written(Arena *arena, const LrAutomaton *automaton, const Lexicon *symbols,
                        const WrittenItem *item, WrittenState *state) {
    const Grammar *g = automaton->g;
    Rule rule = {.head = item->rule.head == NONE ? g->start : item->rule.head, .body = item->rule.body};
    add_item(arena, automaton, &state->items, &rule, item->dot, read_lookaheads(arena, g, symbols, item));
    names_add(arena, &state->cores, dotted_text(arena, g, &rule, item->dot));
}

/* A state may be written again wherever a goto leads to it. With no names for states, blank lines
 * part them. */
static WrittenStates read_states(Arena *arena, const LrAutomaton *automaton, Spans lines,
                                 Findings *findings) {

    Lexicon symbols = lexicon_of_grammar(arena, automaton->g, SYMBOLS_ALL);
    bool has_names = has_named_sets(arena, &symbols, lines);
    WrittenStates states = {0};
    bool starts_anew = true;
    int label = NONE;
    int item_column = NONE;
    int label_above = NONE; /* a table with a row for each item may repeat it */
    EACH (line, lines) {
        Span before;
        WrittenItems items = read_items(arena, automaton->g, &symbols, *line, &before, findings);
        int own = has_names ? set_label(arena, before) : bare_label(before);
        bool is_parting = (!has_names && span_trim(*line).count == 0) ||
                          (opens_state(arena, before, items.count > 0) && !is_under_item(*line, item_column));
        if (own != NONE ? own != label_above : is_parting) {
            starts_anew = true;
            label = own;
        }
        label_above = items.count == 1 ? own : NONE;
        if (items.count > 0 && starts_anew)
            PUSH(arena, states,
                 {.label = text_format(arena, "I%d", label == NONE ? states.count : label),
                  .at = items.items[0].rule.at});
        starts_anew &= items.count == 0;
        item_column = items.count > 0 ? items.items[0].rule.at.column : NONE;
        EACH (item, items)
            add_written(arena, automaton, &symbols, item, &LAST(states));
    }
    if (states.count == 0)
        FINDING(findings, (Position){.line = 1}, "syntax.item");
    return distinct_states(arena, states, findings);
}

static Strings only_in(Arena *arena, const Names *side, const Names *other) {
    Strings only = {0};
    EACH (item, side->list)
        if (names_find(other, *item) == NONE)
            PUSH(arena, only, *item);
    return only;
}

typedef struct {
    Names items;
    Names kernel;
    Names kernel_cores;
    int written; /* the student's state for it, or NONE */
} ModelState;

static ModelState *model_states(Arena *arena, const LrAutomaton *automaton) {
    ModelState *models = NEW_ARRAY(arena, ModelState, automaton->states.count);
    for (int index = 0; index < automaton->states.count; index++) {
        const LrState *state = &automaton->states.items[index];
        models[index].written = NONE;
        for (int i = 0; i < state->items.count; i++) {
            const LrItem *item = &state->items.items[i];
            const Rule *rule = &automaton->g->rules.items[item->rule];
            add_item(arena, automaton, &models[index].items, rule, item->dot, item->lookaheads);
            if (i < state->kernel_size) {
                add_item(arena, automaton, &models[index].kernel, rule, item->dot, item->lookaheads);
                names_add(arena, &models[index].kernel_cores,
                          dotted_text(arena, automaton->g, rule, item->dot));
            }
        }
    }
    return models;
}

static int shared_items(const Names *a, const Names *b) {
    int shared = 0;
    EACH (item, a->list)
        shared += names_find(b, *item) != NONE;
    return shared;
}

/* Equal states are paired first; then each of the rest with the nearest that shares part of its kernel, and
 * last with one that does so but for the lookaheads. */
static bool *pair_states(Arena *arena, ModelState *models, int count, WrittenStates states) {
    bool *is_paired = NEW_ARRAY(arena, bool, states.count);
    for (int pass = 0; pass < 3; pass++) {
        for (ModelState *model = models; model < models + count; model++) {
            int nearest = NONE;
            int least = 0;
            for (int i = 0; i < states.count && model->written == NONE; i++) {
                const Names *items = &states.items[i].items;
                if (is_paired[i])
                    continue;
                int shared = pass < 2 ? shared_items(&model->kernel, items)
                                      : shared_items(&model->kernel_cores, &states.items[i].cores);
                if (shared == 0)
                    continue;
                int distance =
                    model->items.list.count + items->list.count - 2 * shared_items(&model->items, items);
                if ((pass > 0 || distance == 0) && (nearest == NONE || distance < least)) {
                    nearest = i;
                    least = distance;
                }
            }
            if (nearest != NONE)
                is_paired[model->written = nearest] = true;
        }
    }
    return is_paired;
}

static void mark_state(const ModelState *model, const WrittenState *state, Tally *tally, Findings *findings) {
    Strings lacking = only_in(findings->arena, &model->items, &state->items);
    Strings unwanted = only_in(findings->arena, &state->items, &model->items);
    EACH (item, lacking)
        CELL_FINDING(findings, state->at, state->label, *item,
                     names_find(&model->kernel, *item) != NONE ? "cell.item-kernel" : "cell.item-closure",
                     state->label, *item);
    EACH (item, unwanted)
        CELL_FINDING(findings, state->at, state->label, *item, "cell.item-unwanted", state->label, *item);
    tally->right += model->items.list.count - lacking.count;
    tally->added += unwanted.count;
}

static void grade(Arena *arena, const Problem *problem, const Source *source, Result *result) {
    const LrAutomaton *automaton = problem->automaton;
    Findings *findings = &result->findings;
    Spans lines;
    WrittenStates states = answer_flat_lines(arena, source, problem->alphabet, &lines, findings)
                               ? read_states(arena, automaton, lines, findings)
                               : (WrittenStates){0};
    if (states.count == 0 || findings_stop_reading(findings))
        return;
    Buffer read_as = {.arena = arena};
    EACH (state, states)
        buffer_format(&read_as, "%s:\n  %s\n", state->label, text_join(arena, state->items.list, "\n  "));
    result->read_as = buffer_text(&read_as);

    ModelState *models = model_states(arena, automaton);
    const bool *is_paired = pair_states(arena, models, automaton->states.count, states);
    Tally tally = {0};
    for (int index = 0; index < automaton->states.count; index++) {
        tally.expected += models[index].items.list.count;
        if (models[index].written == NONE)
            FINDING(findings, NOWHERE, "state.missing", lr_prefix_text(arena, automaton, index),
                    lr_item_text(arena, automaton, automaton->states.items[index].items.items));
        else
            mark_state(&models[index], &states.items[models[index].written], &tally, findings);
    }
    for (int i = 0; i < states.count; i++) {
        if (!is_paired[i]) {
            FINDING(findings, states.items[i].at, "state.spare", states.items[i].label);
            tally.added += states.items[i].items.list.count;
        }
    }
    result_by_parts(result, tally);
}

static const char *solve(Arena *arena, const Problem *problem, Findings *steps) {
    show_grammar(steps, "working.augmented", problem->automaton->g);
    FINDING(steps, NOWHERE, "working.collection", lr_collection_text(arena, problem->automaton, true));
    return lr_collection_text(arena, problem->automaton, false);
}

const Kind kind_lr_items = {.name = "lr-items",
                            .needs = NEEDS_GRAMMAR,
                            .required_keys = "method",
                            .prepare = prepare_lr,
                            .grade = grade,
                            .solve = solve};
