#include "grader/report/wording.h"

#include "core/parse/tree_drawing.h"
#include "core/parse/tree_text.h"
#include "embedded/messages_en.h"
#include "embedded/messages_es.h"

#include <limits.h>
#include <math.h>
#include <string.h>

Catalogue *catalogue_load(Arena *arena, Locale locale) {
    static const char *const sources[LOCALE_COUNT] = {[LOCALE_EN] = messages_en, [LOCALE_ES] = messages_es};
    Catalogue *catalogue = NEW(arena, Catalogue);
    catalogue->locale = locale;
    Strings lines = text_split(arena, sources[locale], "\n");
    EACH (line, lines) {
        const char *sign = strstr(*line, " = ");
        if (**line == '|' && catalogue->texts.count > 0) {
            LAST(catalogue->texts) =
                text_format(arena, "%s\n%s", LAST(catalogue->texts), *line + 1 + ((*line)[1] == ' '));
        } else if (**line != '#' && sign &&
                   names_add(arena, &catalogue->keys, text_copy(arena, *line, (size_t)(sign - *line))) ==
                       catalogue->texts.count) {
            PUSH(arena, catalogue->texts, sign + 3);
        }
    }
    return catalogue;
}

/* 12,870 in English. Spanish sets thousands apart with a narrow space, and only from five digits on. */
static void add_count(Buffer *out, Locale locale, const char *count) {
    size_t digits = strspn(count, "0123456789");
    bool is_grouped = count[digits] == '\0' && (locale == LOCALE_EN || digits > 4);
    for (size_t i = 0; count[i]; i++) {
        if (is_grouped && i > 0 && (digits - i) % 3 == 0)
            buffer_add(out, locale == LOCALE_EN ? "," : "\u202F");
        buffer_add_bytes(out, count + i, 1);
    }
}

/* The message with its arguments filled in. An unknown key gives the key and its arguments. */
static const char *say(Arena *arena, const Catalogue *catalogue, const char *key, Strings arguments) {
    int entry = names_find(&catalogue->keys, key);
    if (entry == NONE)
        return text_format(arena, "[%s] %s", key, text_join(arena, arguments, " "));
    Buffer out = {.arena = arena};
    for (const char *c = catalogue->texts.items[entry]; *c;) {
        bool is_argument = c[0] == '{' && c[1] >= '0' && c[1] <= '9';
        size_t size = is_argument ? 1 + strcspn(c, "}") : 1 + strcspn(c + 1, "{");
        const char *argument = is_argument && c[1] - '0' < arguments.count ? arguments.items[c[1] - '0'] : "";
        if (!is_argument)
            buffer_add_bytes(&out, c, size);
        else if (c[2] == '#')
            add_count(&out, catalogue->locale, argument);
        else
            buffer_add(&out, argument);
        c += size;
    }
    return buffer_text(&out);
}

const char *say_listed(Arena *arena, const Catalogue *catalogue, const char *const *key_and_arguments) {
    Findings findings = {.arena = arena};
    return finding_message(arena, catalogue, findings_add(&findings, NOWHERE, key_and_arguments));
}

static bool is_about_reading(const Finding *finding) {
    static const char *const codes[] = {"syntax", "limit", "doubt", "caution", "container", "note"};
    for (int i = 0; i < COUNT_OF(codes); i++)
        if (finding_is(finding, codes[i]))
            return true;
    return false;
}

bool finding_is_shown(const Finding *finding, Feedback feedback) {
    if (finding_is(finding, "hint"))
        return feedback == FEEDBACK_HINTS;
    return feedback == FEEDBACK_FULL || is_about_reading(finding) ||
           (feedback == FEEDBACK_HINTS && !finding_is(finding, "repair") && !finding_is(finding, "reason"));
}

const char *finding_message(Arena *arena, const Catalogue *catalogue, const Finding *finding) {
    return say(arena, catalogue, finding->key, finding->arguments);
}

const char *finding_mend(Arena *arena, const Catalogue *catalogue, const Finding *finding,
                         Feedback feedback) {
    const char *key = text_format(arena, "%s+", finding->key);
    bool is_told = feedback == FEEDBACK_FULL || is_about_reading(finding);
    return is_told && names_find(&catalogue->keys, key) != NONE
               ? say(arena, catalogue, key, finding->arguments)
               : "";
}

const char *finding_in_full(Arena *arena, const Catalogue *catalogue, const Finding *finding,
                            Feedback feedback) {
    const char *mend = finding_mend(arena, catalogue, finding, feedback);
    return text_format(arena, "%s%s%s", finding_message(arena, catalogue, finding), *mend ? "; " : "", mend);
}

Strings finding_trees(Arena *arena, const Finding *finding) {
    int count = finding_is(finding, "ambiguous") ? 2 : text_equal(finding->key, "why.tree");
    Strings trees = {0};
    for (int i = 1; i <= count && i < finding->arguments.count; i++)
        PUSH(arena, trees, finding->arguments.items[i]);
    return trees;
}

const char *finding_run(const Finding *finding) {
    return text_in_list(finding->key, "why.run why.furthest-run") && finding->arguments.count > 1
               ? finding->arguments.items[1]
               : "";
}

const char *finding_drawing(Arena *arena, const Finding *finding) {
    Strings trees = finding_trees(arena, finding);
    if (trees.count == 0)
        return finding_run(finding);
    ParseTree first = tree_read(arena, trees.items[0]);
    return trees.count == 1 ? tree_draw(arena, first)
                            : trees_draw(arena, first, tree_read(arena, trees.items[1]));
}

const char *verdict_text(Arena *arena, const Catalogue *catalogue, Verdict verdict) {
    static const char *const keys[VERDICT_COUNT] = {"verdict.correct", "verdict.wrong", "verdict.unreadable",
                                                    "verdict.review", "verdict.missing"};
    return SAY(arena, catalogue, keys[verdict]);
}

const char *assurance_text(Arena *arena, const Catalogue *catalogue, const Result *result) {
    if (result->checked_length == NONE)
        return "";
    const char *key = result->proved                       ? "assurance.proved"
                      : result->verdict == VERDICT_CORRECT ? "assurance.checked"
                                                           : "assurance.compared";
    return SAY(arena, catalogue, key, text_of_int(arena, result->checked_length));
}

const char *score_text(Arena *arena, double score) {
    if (fabs(score) < INT_MAX && score == (int)score) /* most are, and printf is slow on fractions */
        return text_of_int(arena, (int)score);
    const char *text = text_format(arena, "%.2f", score + 1e-9);
    size_t size = strlen(text);
    while (text[size - 1] == '0')
        size--;
    return text_copy(arena, text, size - (text[size - 1] == '.'));
}
