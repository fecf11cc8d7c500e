/* The largest files and archives that are opened. docs/limits.md lists them for users. */
#pragma once

enum {
    LIMIT_FILE_BYTES = 32 * 1024 * 1024,
    LIMIT_XML_BYTES = 8 * 1024 * 1024,

    /* For each archive that a student hands in, with all the archives within it. */
    LIMIT_ARCHIVE_ENTRIES = 5000,
    LIMIT_ARCHIVE_BYTES = 64 * 1024 * 1024,
    LIMIT_ARCHIVE_DEPTH = 5,
};
