#include "grader/problem/keys.h"

#include "core/base/limits.h"
#include "core/notation/device_notation.h"
#include "core/notation/formula_read.h"
#include "core/notation/lexicon.h"
#include "grader/kinds/kind.h"
#include "grader/kinds/operation.h"
#include "grader/kinds/requirement.h"

#include <math.h>

/* One setting on its way into a problem. */
typedef struct {
    Arena *arena;
    Problem *problem;
    const Setting *setting;
    Faults *faults;
} Entry;

void unknown_name(Arena *arena, Faults *faults, const Setting *setting, const char *message, const char *name,
                  Strings known) {
    SETTING_FAULT(arena, faults, setting, message, name,
                  known.count > 0 ? text_nearest(arena, name, known) : "", text_join(arena, known, ", "));
}

bool read_localised(Arena *arena, const Setting *setting, Localised *text, Faults *faults) {
    if (setting->type != VALUE_TEXT && setting->type != VALUE_TRANSLATIONS) {
        SETTING_FAULT(arena, faults, setting, "problem.not-localised");
        return false;
    }
    *text = setting->type == VALUE_TEXT ? (Localised){{setting->texts.items[0], setting->texts.items[0]}}
                                        : setting->translations;
    return true;
}

static bool is_of_type(const Entry *e, bool fits, const char *message) {
    if (!fits)
        SETTING_FAULT(e->arena, e->faults, e->setting, message);
    return fits;
}

static const char *as_text(const Entry *e) {
    return is_of_type(e, e->setting->type == VALUE_TEXT, "problem.not-text") ? e->setting->texts.items[0]
                                                                             : NULL;
}

static Strings as_list(const Entry *e) {
    bool fits = e->setting->type == VALUE_TEXT || e->setting->type == VALUE_LIST;
    return is_of_type(e, fits, "problem.not-list") ? e->setting->texts : (Strings){0};
}

static bool as_flag(const Entry *e) {
    return is_of_type(e, e->setting->type == VALUE_FLAG, "problem.not-flag") && e->setting->flag;
}

static int as_count(const Entry *e, int most) {
    double number = e->setting->number;
    if (e->setting->type == VALUE_NUMBER && number >= 0 && number <= most && number == floor(number))
        return (int)number;
    SETTING_FAULT(e->arena, e->faults, e->setting, "problem.not-count", text_of_int(e->arena, most));
    return 0;
}

/* The value's index among the space-separated `choices`, which are listed in the order of their enum. */
static unsigned as_choice(const Entry *e, const char *choices) {
    Strings names = text_split(e->arena, choices, " ");
    const char *name = as_text(e);
    if (name && strings_find(names, name) == NONE)
        unknown_name(e->arena, e->faults, e->setting, "problem.unknown-value", name, names);
    return name ? (unsigned)int_max(0, strings_find(names, name)) : 0;
}

static void set_kind(const Entry *e) {
    const char *name = as_text(e);
    if (name && !(e->problem->kind = kind_named(name)))
        unknown_name(e->arena, e->faults, e->setting, "problem.unknown-value", name, kind_names(e->arena));
    e->problem->in_kit = e->problem->kind && !e->problem->kind->stays_out_of_kit;
}

static void set_title(const Entry *e) {
    read_localised(e->arena, e->setting, &e->problem->title, e->faults);
}

static void set_statement(const Entry *e) {
    read_localised(e->arena, e->setting, &e->problem->statement, e->faults);
}

static void set_points(const Entry *e) {
    if (is_of_type(e,
                   e->setting->type == VALUE_NUMBER && e->setting->number >= 0 && e->setting->number <= 1e6,
                   "problem.not-points"))
        e->problem->points = e->setting->number;
}

static void set_aliases(const Entry *e) {
    e->problem->aliases = as_list(e);
}

static void set_partial_credit(const Entry *e) {
    e->problem->partial_credit = as_flag(e);
}

static void set_feedback(const Entry *e) {
    e->problem->feedback = as_choice(e, "full hints verdict");
}

static void set_kit(const Entry *e) {
    e->problem->in_kit = as_flag(e);
}

static void set_solution(const Entry *e) {
    if (as_text(e) && e->setting->attachments.count > 0)
        e->problem->solution = &e->setting->attachments.items[0].source;
}

static void set_alphabet(const Entry *e) {
    Strings letters = as_list(e);
    if (e->setting->type == VALUE_TEXT)
        letters = alphabet_letters(e->arena, letters.items[0]);
    bool fits = letters.count > 0 && letters.count <= LIMIT_TERMINALS;
    EACH (letter, letters)
        fits = fits && text_split(e->arena, *letter, " \t\n").count == 1 && !utf8_contains(*letter, ' ') &&
               !text_equal(*letter, "ε");
    if (is_of_type(e, fits, "problem.not-alphabet"))
        e->problem->alphabet = alphabet_of(e->arena, letters);
}

/* What would only make a student's answer doubtful is a fault here, since every grade rests on it. */
static Device read_attachment(const Entry *e, const Attachment *attachment) {
    if (device_exists(attachment->device))
        return attachment->device;
    Findings findings = {.arena = e->arena};
    Device device = device_read(e->arena, &attachment->source, EXPECT_ANY, e->problem->alphabet, &findings);
    Findings grave = {.arena = e->arena};
    EACH (finding, findings) {
        bool is_harmless =
            text_in_list(finding->key, "caution.start caution.unreached-start caution.top-right "
                                       "caution.start-state caution.lone-e caution.rules-apart");
        if (text_equal(finding->key, "note.foreign-letter") || (!finding_is(finding, "note") && !is_harmless))
            PUSH(e->arena, grave, *finding);
    }
    if (grave.count > 0) {
        SETTING_FAULT(e->arena, e->faults, e->setting, "problem.unreadable");
        faults_add(e->arena, e->faults, attachment->path, attachment->source.text, &grave);
    }
    return grave.count > 0 ? (Device){0} : device;
}

static void set_reference(const Entry *e) {
    if (as_text(e) && e->setting->attachments.count > 0)
        e->problem->reference = read_attachment(e, &e->setting->attachments.items[0]);
}

static void set_given(const Entry *e) {
    if (as_list(e).count > 0)
        EACH (attachment, e->setting->attachments)
            PUSH(e->arena, e->problem->given, read_attachment(e, attachment));
}

static void set_require(const Entry *e) {
    Strings names = as_list(e);
    EACH (name, names) {
        const Requirement *requirement = requirement_named(*name);
        if (!requirement)
            unknown_name(e->arena, e->faults, e->setting, "problem.unknown-value", *name,
                         requirement_names(e->arena));
        else if (requirement->is_for_pda != text_equal(e->problem->kind->name, "pda") &&
                 !e->setting->is_default)
            SETTING_FAULT(e->arena, e->faults, e->setting, "problem.form-for-other-kind", *name,
                          e->problem->kind->name);
        else if (requirement->is_for_pda == text_equal(e->problem->kind->name, "pda"))
            PUSH(e->arena, e->problem->require, requirement);
    }
    EACH (later, e->problem->require)
        for (const Requirement *const *earlier = e->problem->require.items; earlier < later; earlier++)
            if (requirements_clash(*later, *earlier))
                SETTING_FAULT(e->arena, e->faults, e->setting, "problem.forms-clash", (*earlier)->name,
                              (*later)->name);
}

static void set_empty_word(const Entry *e) {
    e->problem->empty_word = as_choice(e, "either keep drop");
}

static void set_accept(const Entry *e) {
    e->problem->accept = as_choice(e, "final empty either");
}

static void set_given_accept(const Entry *e) {
    e->problem->given_accept = as_choice(e, "final empty");
}

static void set_max_length(const Entry *e) {
    e->problem->max_length = as_count(e, LIMIT_WORD_LENGTH);
}

static void set_sync(const Entry *e) {
    e->problem->sync = as_flag(e);
}

static void set_language(const Entry *e) {
    const char *text = as_text(e);
    Findings findings = {.arena = e->arena};
    text = text ? text_join(e->arena, text_split(e->arena, text, "\r\n"), " ") : NULL;
    e->problem->language_text = text;
    Spans lines =
        text ? source_lines(e->arena, &(Source){.text = text}, e->problem->alphabet, &findings) : (Spans){0};
    if (lines.count > 0 &&
        !(e->problem->language = formula_read(e->arena, lines.items[0], e->problem->alphabet, &findings))) {
        SETTING_FAULT(e->arena, e->faults, e->setting, "problem.unreadable");
        faults_add(e->arena, e->faults, text_format(e->arena, "%s (language)", e->setting->path), text,
                   &findings);
    }
}

static void set_operation(const Entry *e) {
    const char *name = as_text(e);
    if (name && !(e->problem->operation = operation_named(name)))
        unknown_name(e->arena, e->faults, e->setting, "problem.unknown-value", name,
                     operation_names(e->arena));
}

static void set_word(const Entry *e) {
    e->problem->word_text = as_text(e);
}

static void set_set(const Entry *e) {
    e->problem->set = as_choice(e, "nullable generating reachable useless unit");
}

static void set_variable(const Entry *e) {
    e->problem->variable = as_text(e) ? symbol_spelling(e->arena, span_of_text(e->arena, as_text(e))) : NULL;
}

static void set_in(const Entry *e) {
    e->problem->words_in = as_count(e, MOST_WORDS_ASKED);
}

static void set_out(const Entry *e) {
    e->problem->words_out = as_count(e, MOST_WORDS_ASKED);
}

static void set_order(const Entry *e) {
    e->problem->order = as_choice(e, "any leftmost rightmost");
}

static void set_method(const Entry *e) {
    e->problem->method = as_choice(e, "lr0 slr lr1 lalr");
}

static void set_question(const Entry *e) {
    e->problem->question = as_choice(e, "empty finite member deterministic ll1 slr lalr lr1");
}

typedef enum { FOR_ALL, FOR_LANGUAGES, FOR_SOME } Scope;

/* Applied in this order, whatever the file's: the alphabet before what is read with it. */
static const struct {
    const char *name;
    Scope scope;
    void (*set)(const Entry *entry);
} keys[] = {
    {"kind", FOR_ALL, set_kind},
    {"title", FOR_ALL, set_title},
    {"statement", FOR_ALL, set_statement},
    {"points", FOR_ALL, set_points},
    {"aliases", FOR_ALL, set_aliases},
    {"partial_credit", FOR_ALL, set_partial_credit},
    {"feedback", FOR_ALL, set_feedback},
    {"kit", FOR_ALL, set_kit},
    {"solution", FOR_ALL, set_solution},
    {"alphabet", FOR_ALL, set_alphabet},
    {"given", FOR_ALL, set_given},
    {"given_accept", FOR_ALL, set_given_accept},
    {"reference", FOR_LANGUAGES, set_reference},
    {"max_length", FOR_LANGUAGES, set_max_length},
    {"require", FOR_SOME, set_require},
    {"empty_word", FOR_SOME, set_empty_word},
    {"accept", FOR_SOME, set_accept},
    {"sync", FOR_SOME, set_sync},
    {"language", FOR_LANGUAGES, set_language},
    {"operation", FOR_LANGUAGES, set_operation},
    {"word", FOR_SOME, set_word},
    {"set", FOR_SOME, set_set},
    {"variable", FOR_SOME, set_variable},
    {"in", FOR_SOME, set_in},
    {"out", FOR_SOME, set_out},
    {"order", FOR_SOME, set_order},
    {"method", FOR_SOME, set_method},
    {"question", FOR_SOME, set_question},
};

bool key_names_files(const char *key) {
    return text_in_list(key, "given reference solution");
}

static bool kind_takes(const Kind *kind, const char *key, Scope scope) {
    return scope == FOR_ALL || (scope == FOR_LANGUAGES && kind->needs == NEEDS_LANGUAGE) ||
           (kind->required_keys && text_in_list(key, kind->required_keys)) ||
           (kind->optional_keys && text_in_list(key, kind->optional_keys));
}

bool key_is_for_students(const Kind *kind, const char *key) {
    /* In `pumping`, the language is the question. */
    if (text_in_list(key, "reference solution kit") ||
        (text_equal(key, "language") && kind->needs == NEEDS_LANGUAGE))
        return false;
    for (int i = 0; i < COUNT_OF(keys); i++)
        if (text_equal(keys[i].name, key))
            return kind_takes(kind, key, keys[i].scope);
    return false;
}

void apply_settings(Arena *arena, Problem *problem, Settings settings, Faults *faults) {
    Strings names = {0};
    for (int i = 0; i < COUNT_OF(keys); i++)
        PUSH(arena, names, keys[i].name);
    EACH (setting, settings)
        if (strings_find(names, setting->key) == NONE && !text_equal(setting->key, "$schema"))
            unknown_name(arena, faults, setting, "problem.unknown-key", setting->key, names);
    for (int i = 0; i < COUNT_OF(keys) && (i == 0 || problem->kind); i++) {
        Entry entry = {arena, problem, setting_named(settings, keys[i].name), faults};
        if (entry.setting && (i == 0 || kind_takes(problem->kind, keys[i].name, keys[i].scope)))
            keys[i].set(&entry);
        else if (entry.setting && !entry.setting->is_default)
            SETTING_FAULT(arena, faults, entry.setting, "problem.key-for-other-kind", problem->kind->name);
    }
}
