/* The things to be labelled are the letters, then a grammar's symbols or a PDA's states and stack symbols. A
 * grammar's own terminals take no part: the letters stand for them. */
#include "core/transform/shape.h"

/* A letter's sort is its place in the alphabet, which puts the letters first. */
enum { SORT_START = 1 << 20, SORT_FINAL_START, SORT_PLAIN, SORT_FINAL, SORT_BOTTOM, SORT_STACK };

enum { SEPARATOR = -1 };

static Alphabet letters_of(Arena *arena, Device device, Alphabet alphabet) {
    return alphabet_union(arena, alphabet, device_alphabet(arena, device));
}

/* For each symbol, its thing; NONE for a terminal that is not a letter, and so is in no rule. */
static int *symbol_things(Arena *arena, const Grammar *g, Alphabet alphabet) {
    int *things = NEW_ARRAY(arena, int, g->symbols.count);
    for (int symbol = 0, next = alphabet.count; symbol < g->symbols.count; symbol++)
        things[symbol] = is_variable(g, symbol) ? next++ : strings_find(alphabet, symbol_name(g, symbol));
    return things;
}

static void describe_grammar(Arena *arena, const Grammar *g, Alphabet alphabet, Ints *sorts, Tuples *tuples) {
    const int *things = symbol_things(arena, g, alphabet);
    for (Symbol symbol = 0; symbol < g->symbols.count; symbol++)
        if (is_variable(g, symbol))
            PUSH(arena, *sorts, symbol == g->start ? SORT_START : SORT_PLAIN);
    EACH (rule, g->rules) {
        Ints tuple = ints_single(arena, things[rule->head]);
        EACH (symbol, rule->body)
            PUSH(arena, tuple, things[*symbol]);
        PUSH(arena, *tuples, tuple);
    }
}

static void describe_pda(Arena *arena, const Pda *pda, Alphabet alphabet, Ints *sorts, Tuples *tuples) {
    int first_state = sorts->count;
    for (int state = 0; state < pda->states.list.count; state++)
        PUSH(arena, *sorts, (state == pda->start ? SORT_START : SORT_PLAIN) + pda_is_final(pda, state));
    int first_symbol = sorts->count;
    for (int symbol = 0; symbol < pda->stack.list.count; symbol++)
        PUSH(arena, *sorts, symbol == pda->bottom ? SORT_BOTTOM : SORT_STACK);
    EACH (move, pda->moves) {
        Ints tuple = ints_single(arena, first_state + move->from);
        EACH (letter, move->read)
            PUSH(arena, tuple, strings_find(alphabet, pda->inputs.list.items[*letter]));
        EACH (symbol, move->pop)
            PUSH(arena, tuple, first_symbol + *symbol);
        PUSH(arena, tuple, SEPARATOR);
        PUSH(arena, tuple, first_state + move->to);
        EACH (symbol, move->push)
            PUSH(arena, tuple, first_symbol + *symbol);
        PUSH(arena, *tuples, tuple);
    }
}

Shape shape_of(Arena *arena, Device device, Alphabet alphabet) {
    Shape shape = {.device = device, .alphabet = letters_of(arena, device, alphabet)};
    Ints sorts = {0};
    Tuples tuples = {0};
    for (int letter = 0; letter < shape.alphabet.count; letter++)
        PUSH(arena, sorts, letter);
    if (device.grammar)
        describe_grammar(arena, device.grammar, shape.alphabet, &sorts, &tuples);
    else
        describe_pda(arena, device.pda, shape.alphabet, &sorts, &tuples);
    shape.labelling = label_canonically(arena, sorts, tuples);

    Buffer key = {.arena = arena};
    const bool traits[] = {device.pda, device.pda && device.pda->is_finite,
                           device.pda && device.pda->omits_finals};
    buffer_add_bytes(&key, traits, sizeof traits);
    buffer_add_bytes(&key, shape.labelling.key.items, (size_t)shape.labelling.key.count * sizeof(int));
    EACH (letter, shape.alphabet)
        buffer_add_bytes(&key, *letter, bytes_of(*letter).size + 1);
    shape.key = buffer_bytes(&key);
    return shape;
}

typedef struct {
    Arena *arena;
    const Shape *shape;
    bool keeps_names;
} Builder;

static const char *name_for(const Builder *b, const char *own, const char *stem, int number) {
    return b->keeps_names ? own : text_format(b->arena, "%s%d", stem, number);
}

static Position position_for(const Builder *b, Position own, int number) {
    return b->keeps_names ? own : (Position){.line = number + 1};
}

static Ints renumbered(Arena *arena, Ints old, const int *numbers) {
    Ints out = ints_concat(arena, old, (Ints){0});
    for (int i = 0; i < out.count; i++)
        out.items[i] = numbers[out.items[i]];
    return out;
}

static Grammar *build_grammar(const Builder *b, const Grammar *g) {
    const Labelling *labelling = &b->shape->labelling;
    Alphabet alphabet = b->shape->alphabet;
    int *numbers = symbol_things(b->arena, g, alphabet);
    Ints variables = {0};
    for (Symbol symbol = 0; symbol < g->symbols.count; symbol++)
        if (is_variable(g, symbol))
            PUSH(b->arena, variables, symbol);
    Grammar *out = grammar_create(b->arena);
    EACH (letter, alphabet)
        grammar_terminal(out, *letter);
    for (int i = 0; i < variables.count; i++) {
        Symbol old = variables.items[labelling->things.items[alphabet.count + i] - alphabet.count];
        numbers[old] = grammar_variable(out, name_for(b, symbol_name(g, old), "V", i));
    }
    out->start = numbers[g->start];
    EACH (old, labelling->tuples) {
        const Rule *rule = &g->rules.items[*old];
        grammar_add_rule(out, numbers[rule->head], renumbered(b->arena, rule->body, numbers),
                         position_for(b, rule->at, out->rules.count));
    }
    return out;
}

/* Adds the names whose things start at `first`, and gives their new numbers. */
static const int *add_names(const Builder *b, Names *out, Strings names, int first, const char *stem) {
    int *numbers = NEW_ARRAY(b->arena, int, names.count);
    for (int i = 0; i < names.count; i++) {
        int old = b->shape->labelling.things.items[first + i] - first;
        numbers[old] = names_add(b->arena, out, name_for(b, names.items[old], stem, i));
    }
    return numbers;
}

static Pda *build_pda(const Builder *b, const Pda *pda) {
    Arena *arena = b->arena;
    Alphabet alphabet = b->shape->alphabet;
    Pda *out = pda_create(arena);
    EACH (letter, alphabet)
        names_add(arena, &out->inputs, *letter);
    int *letters = NEW_ARRAY(arena, int, pda->inputs.list.count);
    for (int letter = 0; letter < pda->inputs.list.count; letter++)
        letters[letter] = names_find(&out->inputs, pda->inputs.list.items[letter]);
    const int *states = add_names(b, &out->states, pda->states.list, alphabet.count, "q");
    const int *stack =
        add_names(b, &out->stack, pda->stack.list, alphabet.count + pda->states.list.count, "Z");
    out->start = states[pda->start];
    out->bottom = pda->bottom == NONE ? NONE : stack[pda->bottom];
    out->finals = renumbered(arena, pda->finals, states);
    ints_sort_unique(&out->finals);
    out->is_finite = pda->is_finite;
    out->omits_finals = pda->omits_finals;
    EACH (old, b->shape->labelling.tuples) {
        const Move *move = &pda->moves.items[*old];
        PUSH(arena, out->moves,
             {states[move->from], renumbered(arena, move->read, letters), renumbered(arena, move->pop, stack),
              states[move->to], renumbered(arena, move->push, stack),
              position_for(b, move->at, out->moves.count)});
    }
    return out;
}

static Device build(const Builder *b) {
    Device device = b->shape->device;
    return device.grammar ? (Device){.grammar = build_grammar(b, device.grammar)}
                          : (Device){.pda = build_pda(b, device.pda)};
}

Device shape_named(Arena *arena, const Shape *shape) {
    return build(&(Builder){arena, shape, true});
}

Device shape_anonymous(Arena *arena, const Shape *shape) {
    return build(&(Builder){arena, shape, false});
}

Ints shape_given_order(Arena *arena, const Shape *shape) {
    Ints sorted = shape->labelling.tuples;
    Ints order = ints_concat(arena, sorted, (Ints){0});
    for (int i = 0; i < sorted.count; i++)
        order.items[sorted.items[i]] = i;
    return order;
}
