/* The files below a folder, read into memory. */
#pragma once

#include "grader/intake/file.h"

/* Appends them with `prefix` before their paths, and a path ending in `/` for each folder. Links are not
 * followed. Returns NULL, or the system's reason if the folder itself cannot be listed. */
const char *folder_read(Arena *arena, const char *path, const char *prefix, Files *files);
