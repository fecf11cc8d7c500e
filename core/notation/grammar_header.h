/* What the text around a grammar's rules declares. */
#pragma once

#include "core/notation/rule_body.h"

/* The terminals listed in a tuple or as `Σ = {...}`; none if there is no such list. */
Alphabet declared_terminals(Arena *arena, const Vocabulary *heads, Spans lines);

/* The declared start symbol, else the first head of `g`, with a finding if that is open to doubt. */
Symbol choose_start(Arena *arena, const Vocabulary *vocabulary, const Grammar *g, Spans lines,
                    Findings *findings);
