/* Derivations as students write them: chains of forms, or trees in brackets. */
#pragma once

#include "core/parse/derivation.h"
#include "grader/kinds/steps.h"

typedef ARRAY(Trace) Traces;

/* Each derivation in the lines; a tree gives its derivation in that order. False if there is none or one is
 * malformed. */
bool read_derivations(Arena *arena, const Grammar *g, Spans lines, DerivationOrder order, Traces *derivations,
                      Findings *findings);

/* `S => a S b => a b` */
const char *derivation_text(Arena *arena, const Grammar *g, Forms forms);

Forms forms_of(Arena *arena, Trace trace);

/* Marks a derivation of `word`. */
Tally mark_derivation(Arena *arena, const Grammar *g, Word word, DerivationOrder order, Trace trace,
                      Findings *findings);
