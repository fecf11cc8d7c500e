/* What the symbols of a grammar can derive, and which of them matter. */
#pragma once

#include "core/base/bitset.h"
#include "core/model/grammar.h"

/* The length given to what derives no word. Longer shortest words are cut to one less. */
enum { NO_WORD = 1 << 29 };

/* For each symbol, the length of its shortest word. */
int *shortest_lengths(Arena *arena, const Grammar *g);

/* For each generating variable, a rule that starts a shortest derivation without going round in circles. */
int *shortest_rules(Arena *arena, const Grammar *g);

Bitset nullable_symbols(Arena *arena, const Grammar *g);

/* The symbols that derive some word, terminals included. */
Bitset generating_symbols(Arena *arena, const Grammar *g);

/* The symbols that occur in some sentential form. */
Bitset reachable_symbols(Arena *arena, const Grammar *g);

/* The symbols that occur in the derivation of some word. */
Bitset useful_symbols(Arena *arena, const Grammar *g);

/* The variables that `variable` reaches by unit rules, itself first. */
Ints unit_closure(Arena *arena, const Grammar *g, Symbol variable);

bool is_unit_rule(const Grammar *g, const Rule *rule);

bool form_has_variable(const Grammar *g, Form form);

/* Whether every symbol of `form` is in `set`. */
bool form_within(Form form, Bitset set);

/* The first rule that has `symbol` in its body, or NONE. */
int first_use(const Grammar *g, Symbol symbol);
