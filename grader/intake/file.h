/* A file that was handed in. Its path only names it: nothing is ever written there. */
#pragma once

#include "core/base/finding.h"

typedef struct {
    const char *path; /* NFC UTF-8 with `/`; an archive counts as a folder */
    Bytes bytes;
    Finding trouble; /* why it has no bytes or could not be unpacked; its key is NULL if all is well */
} File;

typedef ARRAY(File) Files;

/* Whether the path is something that a system or an editor leaves behind, such as `__MACOSX` or `.git`. */
bool is_litter(Arena *arena, const char *path);

/* A file that stands for what could not be read. `argument` may be NULL. */
File troubled_file(Arena *arena, const char *path, const char *key, const char *argument);

/* The file at `path`, or NULL. */
const File *file_at(Files files, const char *path);
