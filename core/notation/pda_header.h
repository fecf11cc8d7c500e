/* What the text around an automaton's moves declares. */
#pragma once

#include "core/notation/lexicon.h"

typedef struct {
    Span start;
    Span bottom;
    Spans finals;
    Spans inputs;
    Spans stack;
    bool declares_finals; /* perhaps as none */
} PdaHeader;

/* `states` holds the states that the moves name; `lines` are blank where moves were. */
PdaHeader read_pda_header(Arena *arena, Spans lines, const Lexicon *states);
