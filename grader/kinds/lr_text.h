/* What the LR kinds share: the automaton of a problem, and items and actions as text. */
#pragma once

#include "core/notation/given_symbols.h"
#include "grader/kinds/kind.h"

/* Builds `problem->automaton` by the problem's method. */
bool prepare_lr(Arena *arena, Problem *problem, Findings *findings);

/* `A -> a • B`, and its lookaheads if the method has them. */
const char *lr_item_text(Arena *arena, const LrAutomaton *automaton, const LrItem *item);

/* The symbols that lead to the state, which name it under any numbering. */
const char *lr_prefix_text(Arena *arena, const LrAutomaton *automaton, int state);

/* The item of the state that calls for this action in this column. */
const LrItem *lr_item_behind(const LrAutomaton *automaton, int state, Symbol column, LrAction action);

/* `s3`, `r2`, `acc` or `4`, with `/` between them. */
const char *lr_actions_text(Arena *arena, LrActions actions);

/* Reads `s3`, `D3`, `r2`, `reduce A -> x`, `acc`, `A` or `4`, and any number of them with `/` or commas
 * between. A shift without a number has the target NONE, and a rule that the grammar lacks is NONE. */
bool lr_read_actions(Arena *arena, const Grammar *g, const Lexicon *symbols, Span text, LrActions *actions);

/* Every state with its items, and if asked, where each symbol leads. */
const char *lr_collection_text(Arena *arena, const LrAutomaton *automaton, bool with_gotos);

const char *lr_table_text(Arena *arena, const LrAutomaton *automaton);

/* The table's columns: terminals, the end marker, variables. A row is indexed by those symbols. */
Ints lr_columns(Arena *arena, const LrAutomaton *automaton);
LrActions *lr_model_row(Arena *arena, const LrAutomaton *automaton, int state);
void lr_write_header(Buffer *out, const LrAutomaton *automaton, Ints columns);
void lr_write_row(Buffer *out, const char *label, const LrActions *cells, Ints columns);
