/* The stages that every reader shares: markup is taken off, characters get one spelling, lines are cut. */
#pragma once

#include "core/model/element.h"
#include "core/model/word.h"
#include "core/notation/markup.h"
#include "core/notation/span.h"

/* An answer as it comes out of its container. */
typedef struct {
    const char *text; /* NFC UTF-8 */
    Markup markup;
    const Element *jflap; /* the root of a JFLAP file, or NULL */
} Source;

/* The lines of the source, blank ones included. A letter of `alphabet` is never taken for markup or
 * respelled. Past a limit there are no lines, and a finding says so. */
Spans source_lines(Arena *arena, const Source *source, Alphabet alphabet, Findings *findings);

/* The same, with a break within a cell taken as the end of a line. */
Spans source_flat_lines(Arena *arena, const Source *source, Alphabet alphabet, Findings *findings);

/* The line without what makes it an item of a list or a quotation: `-`, `>`, `1.`, `(2)`, `T3`. */
Span strip_list_marker(Span line);

/* Whether the text is `1.`, `2)` or `(iii)`. */
bool is_item_number(Span text);

/* Whether the line starts with a comment sign that is no letter of the alphabet in use. */
bool is_comment_line(Span line);
