/* The words of a formula's language, built directly: it need not be context-free. */
#pragma once

#include "core/language/diagram.h"
#include "core/model/formula.h"

/* `alphabet` names the letters of `diagram` and holds those of the formula. False if the diagram's budget ran
 * out. */
bool formula_words_of_length(Diagram *diagram, Alphabet alphabet, const Formula *formula, int length,
                             Set *words);
