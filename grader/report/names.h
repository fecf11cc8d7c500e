/* Names of our own for the files of a report, and words for a shell. No student's text decides a path. */
#pragma once

#include "core/base/text.h"

/* The start of the text in lower-case ASCII letters and digits, with `_` for anything else. */
const char *plain_likeness(Arena *arena, const char *text);

/* The ID itself if it is short and plain; else a plain likeness of it, with a hash that keeps it distinct. */
const char *safe_file_name(Arena *arena, const char *id);

/* The instructor chose an assignment's ID, so it is kept unless it could lead elsewhere or break a link. */
const char *assignment_folder_name(Arena *arena, const char *id);

/* The name under which a file that was handed in is kept: its hash, and an extension that a browser will not
 * run. */
const char *kept_file_name(Arena *arena, const char *hash, const char *path);

/* As one word of a POSIX shell. */
const char *shell_quoted(Arena *arena, const char *text);
