#include "grader/web/brief.h"

#include "core/notation/device_notation.h"
#include "core/notation/grammar_write.h"
#include "grader/kinds/kind.h"
#include "grader/kinds/operation.h"
#include "grader/kinds/requirement.h"

typedef struct {
    Arena *arena;
    const Catalogue *catalogue;
    const Problem *problem;
    Brief brief;
} Briefer;

static const char *worded(const Briefer *b, const char *group, const char *name) {
    return SAY(b->arena, b->catalogue, text_format(b->arena, "kit-%s.%s", group, name));
}

static void add_fact(Briefer *b, const char *name, const char *value, bool is_notation) {
    PUSH(b->arena, b->brief.facts, {worded(b, "fact", name), value, is_notation});
}

/* `choices` are space-separated, in the order of the value's enum. */
static void add_choice(Briefer *b, const char *name, const char *choices, unsigned value) {
    add_fact(b, name, worded(b, name, text_split(b->arena, choices, " ").items[value]), false);
}

static bool kind_is(const Briefer *b, const char *kinds) {
    return text_in_list(b->problem->kind->name, kinds);
}

static void add_language_facts(Briefer *b) {
    const Problem *problem = b->problem;
    add_fact(b, "alphabet", set_text(b->arena, problem->alphabet), true);
    if (problem->operation)
        add_fact(b, "operation", worded(b, "operation", problem->operation->name), false);
    Strings forms = {0};
    EACH (requirement, problem->require)
        PUSH(b->arena, forms, worded(b, "form", (*requirement)->name));
    if (forms.count > 0)
        add_fact(b, "form", text_join(b->arena, forms, ", "), false);
    if (bans_empty_rules(problem) && problem->empty_word != EMPTY_WORD_EITHER)
        add_choice(b, "empty-word", "either keep drop", problem->empty_word);
    if (kind_is(b, "pda"))
        add_choice(b, "accept", "final empty either", problem->accept);
    if (kind_is(b, "words")) {
        add_fact(b, "in", text_of_int(b->arena, problem->words_in), false);
        add_fact(b, "out", text_of_int(b->arena, problem->words_out), false);
    }
}

static void add_facts(Briefer *b) {
    const Problem *problem = b->problem;
    if (problem->target)
        add_language_facts(b);
    if (problem->language_text)
        add_fact(b, "language", problem->language_text, true);
    if (kind_is(b, "symbols"))
        add_choice(b, "set", "nullable generating reachable useless unit", problem->set);
    if (problem->variable)
        add_fact(b, "variable", problem->variable, true);
    if (kind_is(b, "decide"))
        add_choice(b, "question", "empty finite member deterministic ll1 slr lalr lr1", problem->question);
    if (kind_is(b, "lr-items lr-table lr-trace"))
        add_choice(b, "method", "lr0 slr lr1 lalr", problem->method);
    if (problem->order != ORDER_ANY)
        add_choice(b, "order", "any leftmost rightmost", problem->order);
    if (problem->sync)
        add_fact(b, "recovery", worded(b, "recovery", "sync"), false);
    if (problem->word_text)
        add_fact(b, "word", word_display(b->arena, problem->word, problem->alphabet), true);
}

static const char *given_text(const Briefer *b, Device given) {
    Buffer out = {.arena = b->arena};
    if (given.grammar && kind_is(b, "lr-table lr-trace")) {
        if (given.grammar->rules.items[0].head != given.grammar->start)
            buffer_format(&out, "start: %s\n", symbol_name(given.grammar, given.grammar->start));
        for (int i = 0; i < given.grammar->rules.count; i++)
            buffer_format(&out, "%d. %s\n", i + 1,
                          rule_text(b->arena, given.grammar, &given.grammar->rules.items[i]));
        return buffer_text(&out);
    }
    buffer_add(&out, device_write(b->arena, given));
    if (given.pda && !given.pda->is_finite)
        buffer_format(
            &out, "// %s\n",
            worded(b, "given",
                   pda_acceptance(given.pda, b->problem->given_accept) == ACCEPT_FINAL ? "final" : "empty"));
    return buffer_text(&out);
}

Brief brief_of(Arena *arena, const Catalogue *catalogue, const Problem *problem) {
    Briefer b = {.arena = arena, .catalogue = catalogue, .problem = problem};
    const char *statement = problem->statement.in[catalogue->locale];
    b.brief.statement = *statement ? statement : worded(&b, "task", problem->kind->name);
    add_facts(&b);
    EACH (given, problem->given)
        PUSH(arena, b.brief.given, given_text(&b, *given));
    b.brief.writing = worded(&b, "writing", problem->kind->name);
    b.brief.example = worded(&b, "example", problem->kind->name);
    return b.brief;
}

const char *brief_text(Arena *arena, const Catalogue *catalogue, const Problem *problem) {
    Brief brief = brief_of(arena, catalogue, problem);
    const char *title = problem->title.in[catalogue->locale];
    Buffer out = {.arena = arena};
    buffer_format(&out, "%s%s%s (%s)\n\n%s\n", problem->id, *title ? ": " : "", title,
                  SAY(arena, catalogue, "kit.points", score_text(arena, problem->points)), brief.statement);
    EACH (fact, brief.facts)
        buffer_format(&out, "%s%s: %s\n", fact == brief.facts.items ? "\n" : "", fact->label, fact->value);
    EACH (given, brief.given)
        buffer_format(&out, "\n%s", *given);
    return buffer_text(&out);
}
