/* Zip, tar, 7z and rar archives, unpacked in memory. */
#pragma once

#include "grader/intake/file.h"

/* What unpacking may still use up. */
typedef struct {
    int64_t entries;
    int64_t bytes;
} Allowance;

/* Whether the bytes start as an archive does. An office document does too. */
bool looks_like_archive(Bytes bytes);

/* Appends the entries, litter aside, with `prefix` before their names. One that cannot be read becomes a
 * troubled file. False if the archive itself is cut off, corrupt or past the allowance: `failure` says which.
 */
bool archive_unpack(Arena *arena, Bytes bytes, const char *prefix, Allowance *allowance, Files *files,
                    Finding *failure);

/* Appends the file; or, if it is an archive and no document, all that is within it to any allowed depth. */
void unpack_handed_in(Arena *arena, const File *file, Files *files);

/* The name without `.zip`, `.tar.gz` or the like. */
const char *without_archive_extension(Arena *arena, const char *name);
