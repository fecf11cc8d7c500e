/* A language given by a formula: blocks with exponents, such as a^i b^j, or any word w, under a condition
 * of linear arithmetic. Variables range over the natural numbers. */
#pragma once

#include "core/base/map.h"
#include "core/model/word.h"

typedef enum {
    TERM_NUMBER,
    TERM_VARIABLE,
    TERM_SUM,
    TERM_DIFFERENCE,
    TERM_PRODUCT, /* one side is constant */
    TERM_MODULO,  /* the right side is a positive constant */
    TERM_EQUAL,
    TERM_LESS,
    TERM_NOT,
    TERM_AND,
    TERM_OR,
} TermSort;

/* A number or a truth, which is 1 or 0. */
typedef struct Term {
    TermSort sort;
    int value; /* the number, or the variable's index */
    const struct Term *left;
    const struct Term *right;
} Term;

typedef struct {
    Word word;
    const Term *exponent;
} Block;

typedef struct {
    bool is_any_word;
    ARRAY(Block) blocks;

    /* For any word, a variable is named after the letter that it counts, and "" is the length. */
    Names variables;
    const Term *condition; /* NULL if there is none */
    Alphabet alphabet;
    int largest_number;
} Formula;

int64_t term_value(const Term *term, const int *values);

bool formula_holds(const Formula *formula, const int *values);

/* The coefficient of the variable in a term without `mod`. */
int64_t term_coefficient(const Term *term, int variable);

/* No word of `length` letters needs a variable above this. */
int formula_bound(const Formula *formula, int length);

bool formula_contains(const Formula *formula, Word word);

/* The word that the blocks spell; false if an exponent is negative or it would be too long. */
bool formula_spell(Arena *arena, const Formula *formula, const int *values, Word *word);

enum { MOST_FORMULA_VARIABLES = 12 };
