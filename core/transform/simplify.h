/* The textbook simplifications. Each result keeps the symbol numbers of `g` and lives in `arena`. */
#pragma once

#include "core/model/grammar.h"

/* The same language, without rules that no derivation of a word uses. */
Grammar *remove_useless(Arena *arena, const Grammar *g);

/* L(g) without the empty word, and no ε-rule. */
Grammar *remove_epsilon_rules(Arena *arena, const Grammar *g);

/* The same language, and no rule A -> B. */
Grammar *remove_unit_rules(Arena *arena, const Grammar *g);

/* All three, in the order in which none undoes another. */
Grammar *simplify(Arena *arena, const Grammar *g);

/* L(g) with the empty word, by a rule S -> ε for a start symbol that is in no body. */
Grammar *restore_empty_word(Arena *arena, const Grammar *g);
