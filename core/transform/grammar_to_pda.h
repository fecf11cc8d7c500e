/* Automata for grammars. */
#pragma once

#include "core/model/device.h"

/* One state, accepting by empty stack: it expands the variable on top, or matches the terminal on top. */
Pda *grammar_to_pda(Arena *arena, const Grammar *g);

/* A finite automaton; NULL unless the grammar is right-linear or left-linear. */
Pda *linear_grammar_to_automaton(Arena *arena, const Grammar *g);
