#include "grader/store/identify.h"

#include "grader/system/files.h"

#include <stdio.h>

/* From "The Database Header" in SQLite's description of its file format. */
enum { HEADER_BYTES = 100, AT_WRITE_VERSION = 18, AT_USER_VERSION = 60, AT_APPLICATION_ID = 68, LOGGED = 2 };

static int integer_at(const unsigned char *bytes) {
    return (int)((uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3]);
}

Identity database_identity(Arena *arena, const char *path) {
    unsigned char header[HEADER_BYTES] = {0};
    FILE *file = fopen(path, "rb");
    size_t size = file ? fread(header, 1, sizeof header, file) : 0;
    if (file)
        fclose(file);
    if (size == 0)
        return (Identity){0};
    if (size < sizeof header || !bytes_start_with((Bytes){(const char *)header, size}, "SQLite format 3"))
        return (Identity){.is_foreign = true};
    int application = integer_at(header + AT_APPLICATION_ID);
    if (application == APPLICATION_ID)
        return (Identity){.version = integer_at(header + AT_USER_VERSION)};
    return (Identity){.is_foreign = application != 0 || header[AT_WRITE_VERSION] == LOGGED ||
                                    file_exists(text_format(arena, "%s-journal", path))};
}
