/* Dotted items, `A -> α • β`, as LR collections and Earley sets have them. */
#pragma once

#include "core/notation/given_symbols.h"

typedef struct {
    Rule
        rule; /* as written, so perhaps not one of the grammar; the head is NONE if it is no variable of it */
    int dot;
    Span rest; /* what follows the body, up to the next item: lookaheads, an origin, a remark */
} WrittenItem;

typedef ARRAY(WrittenItem) WrittenItems;

/* The items on a line, and in `before` what precedes the first. A malformed one gets a finding. */
WrittenItems read_items(Arena *arena, const Grammar *g, const Lexicon *symbols, Span line, Span *before,
                        Findings *findings);

const char *dotted_text(Arena *arena, const Grammar *g, const Rule *rule, int dot);

/* The number in a label such as `I3:`, `State 3`, `S(2)` or `REGISTROS[2] =` that opens the text; else NONE.
 */
int set_label(Arena *arena, Span text);
