/* Making two grammars look as alike as they can, without changing their languages. */
#pragma once

#include "core/base/budget.h"
#include "core/model/grammar.h"

/* The number of rules and of symbols in their bodies. */
int grammar_size(const Grammar *g);

/* `g`, which has no useless rules, with each variable that has one short rule replaced by its body. */
Grammar *inline_variables(Arena *arena, const Grammar *g);

/* Two grammars over one table of symbols. */
typedef struct {
    const Grammar *g;
    Symbol starts[2];
} GrammarPair;

/* Variables whose rules are the same, once such variables are taken as one, become one. So the starts are
 * equal if the grammars differ only in names. If the budget runs out, none are merged. */
GrammarPair pair_grammars(Arena *arena, const Grammar *first, const Grammar *second, Budget *budget);

/* Whether two grammars without useless rules differ only in names, once their variables are inlined. */
bool are_alike(Arena *arena, const Grammar *first, const Grammar *second, Budget *budget);
