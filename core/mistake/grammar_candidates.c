/* If a new rule brings in a missing word, then at its innermost use its body derives a part of that word by
 * the old rules alone. So the old rules' chart of the word rules out most bodies, and most prefixes of
 * bodies. */
#include "core/mistake/candidates.h"

enum { LONGEST_ADDED = 4 };

typedef struct {
    Sieve *sieve;
    const Grammar *g;
    Ints variables;
    Ints symbols; /* those that may be written */
    Missed missed;
    SpanChart charts[MOST_MISSED];
} Editor;

static bool open_gap(Editor *e, int index) {
    if (!sieve_open_gap(e->sieve, index, &e->missed))
        return false;
    for (int i = 0; i < e->missed.count; i++)
        span_chart_fill(&e->charts[i], draft_rules(e->sieve->draft, NONE), e->missed.words[i],
                        &e->sieve->budget);
    return true;
}

/* Whether the missed words would be derived without rule `index`, were `head` to derive every word. */
static bool could_help(Editor *e, int index, Symbol head) {
    Draft *draft = e->sieve->draft;
    draft_set(draft, index == NONE ? NULL : &(Edit){.kind = EDIT_DROP, .index = index});
    for (int i = 0; i < e->missed.count; i++) {
        span_chart_fill(&draft->chart, draft_rules(draft, head), e->missed.words[i], &e->sieve->budget);
        if (!span_is_whole(&draft->chart, e->g->start))
            return false;
    }
    return true;
}

static void try_rule(Editor *e, int index, Symbol head, Form body) {
    Rule rule = {.head = head, .body = body};
    for (int i = 0; i < e->missed.count; i++)
        if (!budget_spend(&e->sieve->budget, 4 + 2 * e->charts[i].length + body.count) ||
            !span_chart_gains(&e->charts[i], &rule))
            return;
    if (budget_spend(&e->sieve->budget, rules_of(e->g, head).count + body.count) &&
        grammar_find_rule(e->g, head, body) == NONE)
        sieve_try(e->sieve,
                  &(Edit){.kind = index == NONE ? EDIT_ADD : EDIT_CHANGE, .index = index, .rule = rule});
}

static Slips slips_of(const Editor *e, Form body) {
    return (Slips){body, e->symbols, {.items = NEW_ARRAY(e->sieve->arena, int, body.count + 2)}, 0};
}

static void try_changes(Editor *e, int index, Reach reach) {
    const Rule *rule = &e->g->rules.items[index];
    if (could_help(e, index, rule->head)) {
        Slips second = slips_of(e, rule->body);
        for (Slips first = slips_of(e, rule->body); !sieve_is_done(e->sieve) && slips_next(&first);) {
            if (reach == ONE_SLIP) {
                try_rule(e, index, rule->head, first.string);
                continue;
            }
            second.from = first.string;
            for (second.step = 0; !sieve_is_done(e->sieve) && slips_next(&second);)
                try_rule(e, index, rule->head, second.string);
        }
    }
    EACH (head, e->variables)
        if (reach == ONE_SLIP)
            try_rule(e, index, *head, rule->body);
}

/* Tries the bodies of `length` symbols that start with `body`, which can end at `ends` in each
 * missed word. */
static void try_bodies(Editor *e, Ints heads, Form body, int length, const Places *ends) {
    if (body.count == length) {
        EACH (head, heads)
            try_rule(e, NONE, *head, body);
        return;
    }
    body.count++;
    for (int s = 0; s < e->symbols.count && !sieve_is_done(e->sieve); s++) {
        LAST(body) = e->symbols.items[s];
        Places further[MOST_MISSED] = {0};
        bool spans_all = budget_spend(&e->sieve->budget, 8);
        for (int i = 0; i < e->missed.count && spans_all; i++) {
            further[i] = span_step(&e->charts[i], ends[i], LAST(body));
            spans_all = further[i] != 0;
        }
        if (spans_all)
            try_bodies(e, heads, body, length, further);
    }
}

static void try_additions(Editor *e) {
    Ints heads = {0};
    EACH (head, e->variables)
        if (could_help(e, NONE, *head))
            PUSH(e->sieve->arena, heads, *head);
    Places anywhere[MOST_MISSED] = {0};
    for (int i = 0; i < e->missed.count; i++)
        anywhere[i] = span_every_place(&e->charts[i]);
    Symbol body[LONGEST_ADDED];
    for (int length = 0; length <= LONGEST_ADDED && heads.count > 0; length++)
        try_bodies(e, heads, (Form){.items = body}, length, anywhere);
}

void sift_grammar_edits(Sieve *sieve, Reach reach) {
    Arena *arena = sieve->arena;
    const Grammar *g = sieve->draft->device.grammar;
    Editor e = {.sieve = sieve, .g = g};
    for (Symbol symbol = 0; symbol < g->symbols.count; symbol++)
        if (is_variable(g, symbol))
            PUSH(arena, e.variables, symbol);
    e.symbols = ints_concat(arena, sieve->letters, e.variables);
    for (int i = 0; i < MOST_MISSED; i++)
        e.charts[i] = span_chart_create(arena, g->symbols.count, LONGEST_SPANNED);

    EACH (variable, e.variables)
        if (reach == ONE_SLIP && *variable != g->start)
            sieve_try(sieve, &(Edit){.kind = EDIT_START, .index = *variable});
    for (int index = 0; index < g->rules.count && reach == ONE_SLIP; index++)
        if (index != sieve->settled)
            sieve_try(sieve, &(Edit){.kind = EDIT_DROP, .index = index});
    for (int index = 0; index < g->rules.count; index++)
        if (open_gap(&e, index))
            try_changes(&e, index, reach);
    if (reach == ONE_SLIP && open_gap(&e, NONE))
        try_additions(&e);
}
