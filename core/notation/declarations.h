/* What is written around rules and moves: `Start state: q0`, `F = {q1, q2}`, `G = (N, Σ, P, S)`. */
#pragma once

#include "core/notation/source.h"

typedef struct {
    Span label;
    Span value;
} Declaration;

typedef ARRAY(Declaration) Declarations;

/* The labelled values of a line. A label at its end takes the next line as its value. */
Declarations declarations_in(Arena *arena, Spans lines, int index);

/* The parts of a tuple of four or more that starts on a line and may go on below; else none. */
Spans tuple_in(Arena *arena, Spans lines, int index);

/* The members of `{a, b}`, `a, b` or `a b`. A comma that stands between commas is a member. */
Spans set_members(Arena *arena, Span value);

/* Whether the span is `{...}` or `∅`. */
bool is_set(Span value);

/* The folded words of a text: its runs of letters, digits and Greek. */
Strings words_of(Arena *arena, Span text);
int count_words(Span text);

/* Whether any word of the text is one of the space-separated `keywords`. */
bool mentions(Arena *arena, Span text, const char *keywords);
