/* Turns the fields of written moves into letters and stack symbols. */
#pragma once

#include "core/model/pda.h"
#include "core/notation/move_lines.h"
#include "core/notation/pda_header.h"

/* Adds the moves to `pda`, whose states are in `states`, and sets its bottom symbol. */
void build_moves(Pda *pda, const Lexicon *states, WrittenMoves moves, const PdaHeader *header,
                 Alphabet alphabet, Findings *findings);
