/* Takes an automaton's moves out of its text, whichever notation each line uses. */
#pragma once

#include "core/notation/move_lines.h"

/* Blanks the lines that held nothing but moves. A broken move, and a line that is left out though it
 * resembles a move, each get a finding. */
WrittenAutomaton take_moves(Arena *arena, Spans lines, Alphabet alphabet, Findings *findings);
