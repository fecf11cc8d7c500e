#include "core/language/formula_sets.h"

enum { STEPS_FOR_ASSIGNMENT = 2, STEPS_FOR_COUNTS = 6 };

typedef struct {
    Arena *arena;
    Diagram *diagram;
    Alphabet alphabet;
    const Formula *formula;
    int bound;
    int values[MOST_FORMULA_VARIABLES + 1]; /* for any word, the last is the number of letters to go */
    Sets *powers;                           /* for each block, its word repeated 0, 1, 2... times */
    int *new_variables;                     /* for each block, how many variables are known after it */
    Map known_counts;
} Builder;

typedef ARRAY(Product) Products;

static Set power_of(Builder *b, int block, int exponent) {
    Word word = b->formula->blocks.items[block].word;
    Sets *powers = &b->powers[block];
    while (powers->count <= exponent) {
        Set power = powers->count > 0 ? LAST(*powers) : SET_EPSILON;
        for (int i = word.count - 1; i >= 0 && powers->count > 0; i--)
            power = set_sum(
                b->diagram,
                &(Product){set_letter(b->diagram, strings_find(b->alphabet, word.items[i])), power}, 1);
        PUSH(b->arena, *powers, power);
    }
    return powers->items[exponent];
}

static Set words_from(Builder *b, int block, int length);

/* Tries each value of the block's new variables, from `variable` on. */
static void add_choices(Builder *b, int block, int variable, int length, Products *products) {
    const Block *own = &b->formula->blocks.items[block];
    if (variable == b->new_variables[block]) {
        int64_t exponent = term_value(own->exponent, b->values);
        if (exponent < 0 || exponent * own->word.count > length)
            return;
        Set rest = words_from(b, block + 1, length - (int)exponent * own->word.count);
        if (rest != SET_EMPTY)
            PUSH(b->arena, *products, {power_of(b, block, (int)exponent), rest});
        return;
    }
    int least = 0;
    int most = b->bound;
    /* The block's last new variable can only fill the room that is left, and in the last block it must. */
    int64_t coefficient = term_coefficient(own->exponent, variable);
    if (variable + 1 == b->new_variables[block] && coefficient > 0) {
        b->values[variable] = 0;
        int64_t room = (length / own->word.count - term_value(own->exponent, b->values)) / coefficient;
        most = room < 0 ? NONE : room < most ? (int)room : most;
        least = block + 1 == b->formula->blocks.count ? int_max(most, 0) : 0;
    }
    for (int value = least; value <= most && budget_spend(diagram_budget(b->diagram), STEPS_FOR_ASSIGNMENT);
         value++) {
        b->values[variable] = value;
        add_choices(b, block, variable + 1, length, products);
    }
}

static Set words_from(Builder *b, int block, int length) {
    if (block == b->formula->blocks.count)
        return length == 0 && formula_holds(b->formula, b->values) ? SET_EPSILON : SET_EMPTY;
    Products products = {0};
    add_choices(b, block, block == 0 ? 0 : b->new_variables[block - 1], length, &products);
    return products.count > 0 ? set_sum(b->diagram, products.items, products.count) : SET_EMPTY;
}

static void count_letter(Builder *b, const char *letter, int change) {
    for (int i = 0; i < b->formula->variables.list.count; i++)
        if (!*b->formula->variables.list.items[i] || text_equal(b->formula->variables.list.items[i], letter))
            b->values[i] += change;
    b->values[b->formula->variables.list.count] -= change;
}

/* What can follow a prefix depends only on its counts. */
static Set words_by_counts(Builder *b) {
    Ints key = {.items = b->values, .count = b->formula->variables.list.count + 1};
    if (LAST(key) == 0)
        return formula_holds(b->formula, b->values) ? SET_EPSILON : SET_EMPTY;
    int known = map_find_ints(&b->known_counts, key);
    if (known != NONE || !budget_spend(diagram_budget(b->diagram), STEPS_FOR_COUNTS * b->alphabet.count))
        return known != NONE ? (Set)known : SET_EMPTY;
    Set *children = NEW_ARRAY(b->arena, Set, diagram_width(b->diagram));
    EACH (letter, b->formula->alphabet) {
        count_letter(b, *letter, 1);
        children[strings_find(b->alphabet, *letter)] = words_by_counts(b);
        count_letter(b, *letter, -1);
    }
    Set set = set_node(b->diagram, children);
    *map_ints_entry(b->arena, &b->known_counts, key) = (int)set;
    return set;
}

bool formula_words_of_length(Diagram *diagram, Alphabet alphabet, const Formula *formula, int length,
                             Set *words) {
    Builder b = {.arena = arena_create(),
                 .diagram = diagram,
                 .alphabet = alphabet,
                 .formula = formula,
                 .bound = formula_bound(formula, length)};
    b.powers = NEW_ARRAY(b.arena, Sets, formula->blocks.count);
    b.new_variables = NEW_ARRAY(b.arena, int, formula->blocks.count);
    for (int block = 0, known = 0; block < formula->blocks.count; block++) {
        while (known < formula->variables.list.count &&
               term_coefficient(formula->blocks.items[block].exponent, known) != 0)
            known++;
        b.new_variables[block] = known;
    }
    b.values[formula->variables.list.count] = length;
    *words = formula->is_any_word ? words_by_counts(&b) : words_from(&b, 0, length);
    arena_destroy(b.arena);
    return budget_spend(diagram_budget(diagram), 1);
}
