/* The words that have two parse trees, as a set of a diagram. */
#pragma once

#include "core/language/word_sets.h"

/* Gives the ambiguous words of one length, provided that no shorter word is ambiguous. `sets` must be built
 * in `diagram`, for a grammar with that start symbol. False if the budget ran out; it may be asked again. */
bool ambiguous_words(Diagram *diagram, WordSets *sets, Symbol start, int length, Set *words);
