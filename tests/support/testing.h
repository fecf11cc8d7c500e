/* What every unit test starts from: cmocka, an arena for each test, and text turned into models. */
#pragma once

#include "core/model/device.h"
#include "core/model/formula.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

/* TEST(name) { ... } has an `arena`; list it in main as WITH_ARENA(name). */
#define TEST(name)                         \
    static void name##_body(Arena *arena); \
    static void name(void **state) {       \
        name##_body(*state);               \
    }                                      \
    static void name##_body(Arena *arena)

#define WITH_ARENA(name) cmocka_unit_test_setup_teardown(name, arena_setup, arena_teardown)

int arena_setup(void **state);
int arena_teardown(void **state);

/* Fails the test, printing the text, such as the grammar at fault. */
_Noreturn void fail_with(const char *text);

/* These fail the test if the text cannot be read. */
const Grammar *grammar_of(Arena *arena, const char *text);
const Pda *pda_of(Arena *arena, const char *text);
const Formula *formula_of(Arena *arena, const char *text, const char *letters);

/* A letter for each character. */
Word word_of(Arena *arena, const char *text);

/* The symbols' names in alphabetical order, joined by spaces. */
const char *sorted_names(Arena *arena, const Grammar *g, Ints symbols);
