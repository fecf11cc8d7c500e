/* FIRST and FOLLOW of every variable. FIRST may hold ε or not, as long as the answer keeps to
 * one convention. */
#include "core/parse/first_follow.h"
#include "core/notation/grammar_write.h"
#include "core/transform/analysis.h"
#include "grader/kinds/answer_text.h"
#include "grader/kinds/lookahead_text.h"
#include "grader/kinds/working.h"

static const char *const labels[WHICH_COUNT] = {"FIRST", "FOLLOW"};

typedef struct {
    Arena *arena;
    const Grammar *g;
    Lookahead sets;
    bool shows_epsilon;
} Marker;

static Bitset model_set(const Marker *m, Symbol variable, Which which) {
    Bitset set = bitset_create(m->arena, epsilon_member(m->g) + 1);
    Ints members =
        bitset_members(m->arena, (which == WHICH_FIRST ? m->sets.first : m->sets.follow)[variable]);
    EACH (member, members)
        bitset_add(set, *member);
    if (which == WHICH_FIRST && m->shows_epsilon && bitset_has(m->sets.nullable, variable))
        bitset_add(set, epsilon_member(m->g));
    return set;
}

static void write_set(const Marker *m, Buffer *out, Symbol variable, Which which, Bitset set) {
    Strings names = lookahead_names(m->arena, m->g, set);
    if (bitset_has(set, epsilon_member(m->g)))
        PUSH(m->arena, names, "ε");
    buffer_format(out, "%s(%s) = %s\n", labels[which], symbol_name(m->g, variable),
                  set_text(m->arena, names));
}

typedef struct {
    const char *key;
    const Rule *rule;
} Cause;

/* A rule that puts the member in the set; one that does so directly is preferred to one that passes it on. */
static Cause cause_of(const Marker *m, Symbol variable, Which which, Symbol member) {
    if (member == epsilon_member(m->g) || (member == end_marker(m->g) && variable == m->g->start))
        return (Cause){member == end_marker(m->g) ? "cell.follow-start" : "cell.first-nullable", NULL};
    Cause cause = {"cell.follow-head", NULL};
    EACH (rule, m->g->rules) {
        if (which == WHICH_FIRST && rule->head == variable &&
            bitset_has(first_of(m->arena, &m->sets, rule->body), member) &&
            (!cause.rule || rule->body.items[0] != variable))
            cause = (Cause){"cell.first-rule", rule};
        for (int i = 0; which == WHICH_FOLLOW && i < rule->body.count; i++) {
            Form rest = ints_slice(rule->body, i + 1, rule->body.count);
            if (rule->body.items[i] == variable && bitset_has(first_of(m->arena, &m->sets, rest), member))
                return (Cause){"cell.follow-next", rule};
            if (rule->body.items[i] == variable && rule->head != variable && !cause.rule &&
                form_within(rest, m->sets.nullable) && bitset_has(m->sets.follow[rule->head], member))
                cause.rule = rule;
        }
    }
    return cause;
}

static void add_cause(const Marker *m, Findings *findings, Position at, Symbol variable, Which which,
                      Symbol member, Cause cause) {
    const char *name = symbol_name(m->g, variable);
    CELL_FINDING(findings, at, name, labels[which], cause.key, name,
                 member == epsilon_member(m->g) ? "ε" : lookahead_name(m->g, member),
                 cause.rule ? rule_text(m->arena, m->g, cause.rule) : "",
                 cause.rule ? symbol_name(m->g, cause.rule->head) : "");
}

static const char *unwanted_key(Which which, bool is_epsilon) {
    if (which == WHICH_FIRST)
        return is_epsilon ? "cell.first-not-nullable" : "cell.first-unwanted";
    return is_epsilon ? "cell.follow-epsilon" : "cell.follow-unwanted";
}

static bool mark_set(const Marker *m, Symbol variable, Which which, const WrittenSet *written,
                     Findings *findings) {
    Bitset model = model_set(m, variable, which);
    for (Symbol member = 0; member <= epsilon_member(m->g); member++) {
        bool is_there = written->is_written && bitset_has(written->members, member);
        if (is_there == bitset_has(model, member))
            continue;
        add_cause(m, findings, written->at, variable, which, member,
                  is_there ? (Cause){unwanted_key(which, member == epsilon_member(m->g)), NULL}
                           : cause_of(m, variable, which, member));
        return false;
    }
    return true;
}

static void grade(Arena *arena, const Problem *problem, const Source *source, Result *result) {
    const Grammar *g = given_grammar(problem);
    Spans lines;
    const WrittenSet *sets = answer_lines(arena, source, problem->alphabet, &lines, &result->findings)
                                 ? read_lookahead_sets(arena, g, lines, &result->findings)
                                 : NULL;
    if (!sets)
        return;
    Marker m = {arena, g, lookahead_compute(arena, g), false};
    Ints variables = grammar_variables(arena, g);
    EACH (variable, variables) {
        const WrittenSet *first = &sets[WHICH_COUNT * *variable + WHICH_FIRST];
        m.shows_epsilon |= first->is_written && bitset_has(m.sets.nullable, *variable) &&
                           bitset_has(first->members, epsilon_member(g));
    }
    Buffer read_as = {.arena = arena};
    Tally tally = {0};
    for (Which which = 0; which < WHICH_COUNT; which++) {
        EACH (variable, variables) {
            const WrittenSet *written = &sets[WHICH_COUNT * *variable + (int)which];
            if (written->is_written)
                write_set(&m, &read_as, *variable, which, written->members);
            tally_part(&tally, bitset_next(model_set(&m, *variable, which), 0) != NONE,
                       mark_set(&m, *variable, which, written, &result->findings));
        }
    }
    result->read_as = buffer_text(&read_as);
    result_by_parts(result, tally);
}

static const char *solve(Arena *arena, const Problem *problem, Findings *steps) {
    const Grammar *g = given_grammar(problem);
    Marker m = {arena, g, lookahead_compute(arena, g), true};
    show_variables(steps, "working.nullable", g, m.sets.nullable);
    Ints variables = grammar_variables(arena, g);
    Buffer out = {.arena = arena};
    for (Which which = 0; which < WHICH_COUNT; which++) {
        EACH (variable, variables) {
            Bitset set = model_set(&m, *variable, which);
            write_set(&m, &out, *variable, which, set);
            for (Symbol member = bitset_next(set, 0); member != NONE; member = bitset_next(set, member + 1)) {
                Cause cause = cause_of(&m, *variable, which, member);
                if (cause.rule)
                    FINDING(steps, NOWHERE, which == WHICH_FIRST ? "working.in-first" : "working.in-follow",
                            lookahead_name(g, member), symbol_name(g, *variable),
                            rule_text(arena, g, cause.rule));
            }
        }
    }
    return buffer_text(&out);
}

const Kind kind_first_follow = {
    .name = "first-follow", .needs = NEEDS_GRAMMAR, .grade = grade, .solve = solve};
