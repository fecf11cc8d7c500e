/* The adversary's part in the pumping game for context-free languages. */
#pragma once

#include "core/model/formula.h"

/* The word cut as u v w x y: cuts[0] is where v starts, and cuts[3] where x ends. */
typedef struct {
    int cuts[4];
} PumpingSplit;

/* Finds a split with |vwx| <= n and |vx| >= 1 that stays in the language however it is pumped, as far as
 * `most_pumps`. */
bool find_pumping_split(const Formula *language, Word word, int n, int most_pumps, PumpingSplit *split);
