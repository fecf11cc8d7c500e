/* Some words that are in the language, and some that are not. */
#include "core/language/set_words.h"
#include "grader/kinds/answer_text.h"
#include "grader/kinds/language.h"
#include "grader/kinds/words_text.h"

static int wanted(const Problem *problem, Side side) {
    return side == SIDE_IN ? problem->words_in : problem->words_out;
}

/* The shortest words on each side. Those outside come from every word, less the language's. */
static Lists model_lists(Arena *arena, const Problem *problem) {
    enum { MOST_TRIED = 20000 };
    const Target *target = problem->target;
    Lists lists = {0};
    EACH (set, target->words)
        set_list(arena, target->diagram, target->alphabet, *set, problem->words_in, &lists.words[SIDE_IN]);
    Words all = {0};
    PUSH(arena, all, {0});
    for (int next = 0; next < all.count && lists.words[SIDE_OUT].count < problem->words_out &&
                       all.items[next].count <= target_depth(target);
         next++) {
        Word word = all.items[next];
        Set rest = target->words.items[word.count];
        EACH (letter, word)
            rest = set_child(target->diagram, rest, strings_find(target->alphabet, *letter));
        if (rest == SET_EMPTY)
            PUSH(arena, lists.words[SIDE_OUT], word);
        word.capacity = 0; /* so that each longer word is a copy */
        for (int letter = 0; letter < target->alphabet.count && all.count < MOST_TRIED; letter++) {
            PUSH(arena, all, word);
            PUSH(arena, LAST(all), target->alphabet.items[letter]);
        }
    }
    return lists;
}

static bool prepare(Arena *arena, Problem *problem, Findings *findings) {
    enum { USUAL_COUNT = 3 };
    int unstated = problem->words_in == NONE && problem->words_out == NONE ? USUAL_COUNT : 0;
    problem->words_in = problem->words_in == NONE ? unstated : problem->words_in;
    problem->words_out = problem->words_out == NONE ? unstated : problem->words_out;
    if (!prepare_language(arena, problem, findings))
        return false;
    Lists model = model_lists(arena, problem);
    for (Side side = 0; side < SIDE_COUNT; side++)
        if (model.words[side].count < wanted(problem, side))
            FINDING(findings, NOWHERE, "problem.too-few-words", side == SIDE_IN ? "in" : "out",
                    text_of_int(arena, model.words[side].count));
    if (problem->words_in + problem->words_out == 0)
        FINDING(findings, NOWHERE, "problem.key-absent", "in");
    return findings->count == 0;
}

static const char *lists_text(Arena *arena, const Problem *problem, const Lists *lists) {
    Alphabet alphabet = problem->target->alphabet;
    Buffer out = {.arena = arena};
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const char *label = side == SIDE_IN ? "in: " : "out: ";
        const char *separator = !alphabet_has(alphabet, ',') ? ", " : text_format(arena, "\n%s", label);
        EACH (word, lists->words[side])
            buffer_format(&out, "%s%s", word == lists->words[side].items ? label : separator,
                          word_display(arena, *word, alphabet));
        buffer_add(&out, lists->words[side].count > 0 ? "\n" : "");
    }
    return buffer_text(&out);
}

static void mark_side(Arena *arena, const Problem *problem, Words words, Side side, Tally *tally,
                      Findings *findings) {
    Names seen = {0};
    int right = 0;
    EACH (word, words) {
        const char *text = word_text(arena, *word, problem->target->alphabet);
        int known = seen.list.count;
        if (names_add(arena, &seen, text) < known)
            continue;
        if (!target_knows(problem->target, *word))
            FINDING(findings, NOWHERE, "limit.word-past-kit",
                    text_of_int(arena, target_depth(problem->target)),
                    word_display(arena, *word, problem->target->alphabet));
        else if (target_contains(problem->target, *word) == (side == SIDE_IN))
            right++;
        else
            FINDING(findings, NOWHERE, side == SIDE_IN ? "word.not-in" : "word.in",
                    word_display(arena, *word, problem->target->alphabet))
                ->word = text;
    }
    int asked = wanted(problem, side);
    if (seen.list.count < asked)
        FINDING(findings, NOWHERE, side == SIDE_IN ? "word.too-few-in" : "word.too-few-out",
                text_of_int(arena, seen.list.count), text_of_int(arena, asked));
    tally->expected += asked;
    tally->right += int_min(right, asked);
    tally->added += int_max(0, seen.list.count - int_max(right, asked));
}

static void grade(Arena *arena, const Problem *problem, const Source *source, Result *result) {
    Spans lines;
    Lists lists = {0};
    if (!answer_flat_lines(arena, source, problem->target->alphabet, &lines, &result->findings) ||
        !read_word_lists(arena, problem, lines, &lists, &result->findings))
        return;
    result->read_as = lists_text(arena, problem, &lists);
    Tally tally = {0};
    for (Side side = 0; side < SIDE_COUNT; side++)
        mark_side(arena, problem, lists.words[side], side, &tally, &result->findings);
    /* A word on both sides is right on one of them whatever the language. */
    EACH (word, lists.words[SIDE_IN])
        EACH (other, lists.words[SIDE_OUT])
            tally.added += word_equal(*word, *other);
    result_by_parts(result, tally);
}

static const char *solve(Arena *arena, const Problem *problem, Findings *steps) {
    FINDING(steps, NOWHERE, "working.words");
    Lists lists = model_lists(arena, problem);
    return lists_text(arena, problem, &lists);
}

const Kind kind_words = {.name = "words",
                         .needs = NEEDS_LANGUAGE,
                         .optional_keys = "in out",
                         .prepare = prepare,
                         .grade = grade,
                         .solve = solve};
