#include "core/model/formula.h"

#include "core/base/limits.h"

int64_t term_value(const Term *term, const int *values) {
    int64_t left = term->left ? term_value(term->left, values) : 0;
    int64_t right = term->right ? term_value(term->right, values) : 0;
    switch (term->sort) {
    case TERM_NUMBER:
        return term->value;
    case TERM_VARIABLE:
        return values[term->value];
    case TERM_SUM:
        return left + right;
    case TERM_DIFFERENCE:
        return left - right;
    case TERM_PRODUCT:
        return left * right;
    case TERM_MODULO:
        return right > 0 ? (left % right + right) % right : 0;
    case TERM_EQUAL:
        return left == right;
    case TERM_LESS:
        return left < right;
    case TERM_NOT:
        return !left;
    case TERM_AND:
        return left && right;
    default:
        return left || right;
    }
}

bool formula_holds(const Formula *formula, const int *values) {
    return !formula->condition || term_value(formula->condition, values) != 0;
}

int64_t term_coefficient(const Term *term, int variable) {
    int values[MOST_FORMULA_VARIABLES] = {0};
    int64_t constant = term_value(term, values);
    values[variable] = 1;
    return term_value(term, values) - constant;
}

int formula_bound(const Formula *formula, int length) {
    const int zeros[MOST_FORMULA_VARIABLES] = {0};
    int64_t subtracted = 0;
    EACH (block, formula->blocks)
        subtracted = -term_value(block->exponent, zeros) > subtracted ? -term_value(block->exponent, zeros)
                                                                      : subtracted;
    return length + (int)subtracted;
}

static bool counts_hold(const Formula *formula, Word word) {
    int values[MOST_FORMULA_VARIABLES] = {0};
    EACH (letter, word) {
        if (strings_find(formula->alphabet, *letter) == NONE)
            return false;
        for (int i = 0; i < formula->variables.list.count; i++)
            values[i] +=
                !*formula->variables.list.items[i] || text_equal(formula->variables.list.items[i], *letter);
    }
    return formula_holds(formula, values);
}

typedef struct {
    const Formula *formula;
    Word word;
    int bound;
    int values[MOST_FORMULA_VARIABLES];
} Matcher;

/* Variables are numbered as the blocks first use them, and those below `known` have their values. */
static bool matches_from(Matcher *m, int block, int known, int at) {
    if (block == m->formula->blocks.count)
        return at == m->word.count && formula_holds(m->formula, m->values);
    const Block *own = &m->formula->blocks.items[block];
    if (known < m->formula->variables.list.count && term_coefficient(own->exponent, known) != 0) {
        for (m->values[known] = 0; m->values[known] <= m->bound; m->values[known]++)
            if (matches_from(m, block, known + 1, at))
                return true;
        return false;
    }
    int64_t letters = term_value(own->exponent, m->values) * own->word.count;
    if (letters < 0 || letters > m->word.count - at)
        return false;
    /* A repetition that does not fit is most often wrong at its end. */
    for (int i = (int)letters - 1; i >= 0; i--)
        if (!text_equal(m->word.items[at + i], own->word.items[i % own->word.count]))
            return false;
    return matches_from(m, block + 1, known, at + (int)letters);
}

bool formula_contains(const Formula *formula, Word word) {
    Matcher matcher = {.formula = formula, .word = word, .bound = formula_bound(formula, word.count)};
    return formula->is_any_word ? counts_hold(formula, word) : matches_from(&matcher, 0, 0, 0);
}

bool formula_spell(Arena *arena, const Formula *formula, const int *values, Word *word) {
    *word = (Word){0};
    EACH (block, formula->blocks) {
        int64_t letters = term_value(block->exponent, values) * block->word.count;
        if (letters < 0 || word->count + letters > LIMIT_WORD_LENGTH)
            return false;
        for (int i = 0; i < letters; i++)
            PUSH(arena, *word, block->word.items[i % block->word.count]);
    }
    return true;
}
