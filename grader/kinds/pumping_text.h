/* The word that a student chooses to pump, found within whatever argument surrounds it. */
#pragma once

#include "core/model/formula.h"
#include "core/notation/source.h"

/* A formula with one variable at most, and no condition. NULL if there is none, with a finding. */
const Formula *read_choice(Arena *arena, Spans lines, Alphabet alphabet, Findings *findings);

/* `a^n b^(2n+1)`, as a line. */
const char *choice_text(Arena *arena, const Formula *choice);
