#include "core/mistake/sieve.h"

#include "core/transform/pda_to_grammar.h"

#include <assert.h>

enum { MOST_APPEALS = 3, LENGTHS_SAMPLED = 5, PICKS_FOR_LENGTH = 3, PAST_COUNTEREXAMPLE = 2 };

/* Work that keeps no count of its own is charged by the size of the device, in steps for each rule
 * or move. */
enum { STEPS_TO_BUILD = 400, STEPS_TO_PREPARE = 800, STEPS_TO_CONVERT = 2500 };

static bool add_test(Sieve *s, Sample sample) {
    if (sample.letters.count > LONGEST_SPANNED || sample.letters.count < s->attempt->window->first)
        return false;
    EACH (test, s->tests)
        if (ints_equal(test->sample.letters, sample.letters))
            return false;
    PUSH(s->arena, s->order, s->tests.count);
    PUSH(s->arena, s->tests, {.sample = sample});
    return true;
}

static void add_counterexample(Sieve *s, const Counterexample *example, bool is_in) {
    Ints letters = {0};
    EACH (letter, example->word)
        PUSH(s->arena, letters, strings_find(s->attempt->window->alphabet, *letter));
    if (example->found && add_test(s, (Sample){letters, is_in}))
        s->depth = int_max(s->depth, letters.count + PAST_COUNTEREXAMPLE);
}

/* Some short words of the language, and what is left of each without one of its letters. */
static void add_short_words(Sieve *s) {
    Window *window = s->attempt->window;
    for (int length = window->first, sampled = 0; length <= window->depth && sampled < LENGTHS_SAMPLED;
         length++) {
        Set words = window_words(window, length);
        sampled += words != SET_EMPTY;
        for (int pick = 0; pick < PICKS_FOR_LENGTH && words != SET_EMPTY; pick++) {
            Ints word = window_pick(window, words, (unsigned)(pick * (length + 1)));
            add_test(s, (Sample){word, true});
            int cut = pick * (length - 1) / (PICKS_FOR_LENGTH - 1);
            if (length > 0)
                add_test(s, window_sample(window, ints_concat(s->arena, ints_slice(word, 0, cut),
                                                              ints_slice(word, cut + 1, length))));
        }
    }
}

Sieve *sieve_create(Arena *arena, const Attempt *attempt) {
    const Window *window = attempt->window;
    Sieve *s = NEW(arena, Sieve);
    *s = (Sieve){.arena = arena, .attempt = attempt, .depth = window->depth, .appeals_left = MOST_APPEALS};
    EACH (letter, window->target->alphabet)
        PUSH(arena, s->letters, strings_find(window->alphabet, *letter));
    add_counterexample(s, &attempt->comparison->missing, true);
    add_counterexample(s, &attempt->comparison->extra, false);
    add_short_words(s);
    return s;
}

static bool fails(Sieve *s, const Test *test) {
    return draft_accepts(s->draft, test->sample.letters, &s->budget) != test->sample.is_in;
}

/* The device with one edit, or with none. */
static Device edited(Sieve *s, Arena *arena, const Edit *edit) {
    Device device = s->draft->device;
    budget_spend(&s->budget, (int64_t)STEPS_TO_BUILD * (device_size(device) + 1));
    return edit ? device_edited(arena, device, edits_of_one(&(Edit[]){*edit}[0]), (Ints){0}) : device;
}

static FormFit fit_with(Sieve *s, const Edit *edit) {
    const Referee *referee = s->attempt->referee;
    if (!referee->form_fit)
        return FORM_FITS;
    Arena *scratch = arena_create();
    FormFit fit = referee->form_fit(referee, scratch, edited(s, scratch, edit));
    arena_destroy(scratch);
    return fit;
}

void sieve_load(Sieve *s, Device device, Acceptance acceptance, int settled) {
    s->draft = draft_create(s->arena, device, acceptance);
    s->settled = settled;
    s->is_scouting = false;
    s->breaks_form = fit_with(s, NULL) == FORM_CANNOT_FIT;
    for (int i = 0; i < s->tests.count; i++)
        s->tests.items[i] =
            (Test){.sample = s->tests.items[i].sample, .is_failed = fails(s, &s->tests.items[i])};
}

void sieve_scout(Sieve *s, int chosen) {
    int length = s->tests.items[chosen].sample.letters.count;
    s->is_scouting = true;
    for (int i = 0; i < s->tests.count; i++) {
        Test *test = &s->tests.items[i];
        test->is_set_aside =
            i != chosen && (test->is_failed || (!test->sample.is_in && test->sample.letters.count > length));
    }
}

static bool passes_tests(Sieve *s) {
    for (int place = 0; place < s->order.count; place++) {
        int test = s->order.items[place];
        if (s->tests.items[test].is_set_aside || !fails(s, &s->tests.items[test]))
            continue;
        for (; place > 0; place--)
            s->order.items[place] = s->order.items[place - 1];
        s->order.items[0] = test;
        return false;
    }
    return !budget_is_spent(&s->budget);
}

static bool is_same_edit(const Edit *a, const Edit *b) {
    return a->kind == b->kind && a->index == b->index && a->former == b->former &&
           a->rule.head == b->rule.head && ints_equal(a->rule.body, b->rule.body) &&
           a->move.from == b->move.from && a->move.to == b->move.to &&
           ints_equal(a->move.read, b->move.read) && ints_equal(a->move.pop, b->move.pop) &&
           ints_equal(a->move.push, b->move.push);
}

static void weigh_lead(Sieve *s, const Edit *edit) {
    int too_many = s->leads.count == MOST_LEADS ? LAST(s->leads).failures : s->tests.count;
    int failures = 0;
    EACH (test, s->tests)
        if (test->is_set_aside && failures < too_many)
            failures += fails(s, test);
    EACH (lead, s->leads)
        if (is_same_edit(&lead->edit, edit))
            return;
    if (failures >= too_many || (!s->breaks_form && fit_with(s, edit) == FORM_CANNOT_FIT))
        return;
    if (s->leads.count < MOST_LEADS)
        PUSH(s->arena, s->leads, {0});
    int place = s->leads.count - 1;
    for (; place > 0 && s->leads.items[place - 1].failures > failures; place--)
        s->leads.items[place] = s->leads.items[place - 1];
    s->leads.items[place] = (Lead){edit_copy(s->arena, edit), failures};
}

static void learn(Sieve *s, Sample sample) {
    draft_set(s->draft, NULL);
    if (add_test(s, sample))
        LAST(s->tests).is_failed = fails(s, &LAST(s->tests));
}

/* Whether the device is right on every short word, and then by the referee. */
static bool confirms(Sieve *s, Arena *arena, Device device) {
    const Grammar *g =
        device.grammar ? device.grammar : pda_to_grammar(arena, device.pda, s->draft->acceptance);
    if (!g ||
        !budget_spend(&s->budget, (int64_t)STEPS_TO_PREPARE * g->rules.count +
                                      (device.pda ? (int64_t)STEPS_TO_CONVERT * device_size(device) : 0)))
        return false;
    Sample difference;
    LanguageVerdict verdict = window_compare(s->attempt->window, g, s->depth, &s->budget, &difference);
    if (verdict == LANGUAGES_DIFFER)
        learn(s, difference);
    if (verdict != LANGUAGES_SAME || s->appeals_left == 0)
        return false;
    const Referee *referee = s->attempt->referee;
    if (referee->is_correct(referee, arena, device))
        return true;
    /* It is wrong on longer words, and so may the next be. */
    s->depth += s->depth / 2;
    s->appeals_left--;
    return false;
}

void sieve_try(Sieve *s, const Edit *edit) {
    if (sieve_is_done(s))
        return;
    draft_set(s->draft, edit);
    if (!passes_tests(s))
        return;
    if (s->is_scouting) {
        weigh_lead(s, edit);
    } else if (fit_with(s, edit) == FORM_FITS) {
        Arena *scratch = arena_create();
        s->has_found = confirms(s, scratch, edited(s, scratch, edit));
        s->found = edit_copy(s->arena, edit);
        arena_destroy(scratch);
    }
}

bool sieve_try_together(Sieve *s, Edits edits) {
    const Referee *referee = s->attempt->referee;
    Arena *scratch = arena_create();
    Device device = device_edited(scratch, s->draft->device, edits, (Ints){0});
    Draft *draft = draft_create(scratch, device, s->draft->acceptance);
    bool passes = budget_spend(&s->budget, (int64_t)STEPS_TO_BUILD * device_size(device));
    EACH (test, s->tests)
        passes = passes && draft_accepts(draft, test->sample.letters, &s->budget) == test->sample.is_in;
    passes = passes && (!referee->form_fit || referee->form_fit(referee, scratch, device) == FORM_FITS) &&
             confirms(s, scratch, device);
    arena_destroy(scratch);
    return passes;
}

/* A new rule or move only adds words, and mends no breach but uselessness. */
bool sieve_open_gap(Sieve *s, int index, Missed *missed) {
    if (sieve_is_done(s) || (index != NONE && index == s->settled))
        return false;
    const Edit *drop = index == NONE ? NULL : &(Edit){.kind = EDIT_DROP, .index = index};
    draft_set(s->draft, drop);
    EACH (test, s->tests)
        if (test->is_failed && !test->sample.is_in && !test->is_set_aside && fails(s, test))
            return false;
    if (s->breaks_form && !s->is_scouting && fit_with(s, drop) == FORM_CANNOT_FIT)
        return false;
    missed->count = 0;
    EACH (test, s->tests)
        if (missed->count < MOST_MISSED && test->sample.is_in && !test->is_set_aside &&
            (test->is_failed || (drop && fails(s, test))))
            missed->words[missed->count++] = test->sample.letters;
    return true;
}
