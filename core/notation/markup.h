/* The sorts of markup around an answer. */
#pragma once

/* What the file's name suggests. Any text may hold any markup; this only settles doubts, such as whether
 * `$` opens mathematics. */
typedef enum { MARKUP_PLAIN, MARKUP_MARKDOWN, MARKUP_LATEX } Markup;
