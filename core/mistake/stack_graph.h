/* Every run of a PDA on a word at once. The stacks share their parts in a graph (Tomita's), with a node for
 * each symbol that a move pushes at each place in the word, so even ε-moves that push for ever end. */
#pragma once

#include "core/base/budget.h"
#include "core/model/pda.h"

typedef struct StackGraph StackGraph;

/* It serves for one word after another. */
StackGraph *stack_graph_create(Arena *arena);

/* The letters of the word are numbers of `pda->inputs`, or NONE. A move from the state NONE is passed over.
 * False also if the budget ran out. */
bool stack_graph_accepts(StackGraph *graph, const Pda *pda, Acceptance acceptance, Ints word, Budget *budget);

/* What decides whether a move applies. `top` is NONE on an empty stack, and `letter` at the end of
 * the word. */
typedef struct {
    int state;
    int top;
    int letter;
} Situation;

typedef ARRAY(Situation) Situations;

/* Those that some run on the last word was in, each once. */
Situations stack_graph_situations(Arena *arena, const StackGraph *graph);

/* The moves of a run that accepts the last word; or else of one that reads as much of it as any, and then
 * makes what ε-moves it can. False if that takes more than `most_moves`. */
bool stack_graph_run(Arena *arena, const StackGraph *graph, int most_moves, Ints *moves);
