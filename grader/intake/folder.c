#include "grader/intake/folder.h"

#include "grader/intake/archive.h"
#include "grader/intake/encoding.h"
#include "grader/intake/limits.h"
#include "grader/system/files.h"

#include <sys/stat.h>

static File read_file(Arena *arena, const char *path, const char *name, const struct stat *status) {
    if (!S_ISREG(status->st_mode))
        return troubled_file(arena, name, "doubt.link", NULL);
    /* An archive may be that of a whole class. */
    bool is_archive = !text_equal(without_archive_extension(arena, name), name);
    if (status->st_size > LIMIT_FILE_BYTES && !is_archive)
        return troubled_file(arena, name, "limit.file", text_of_int(arena, LIMIT_FILE_BYTES));
    File file = {.path = name};
    const char *error = file_read(arena, path, &file.bytes);
    return error ? troubled_file(arena, name, "doubt.cannot-open", error) : file;
}

/* The system's limit on the length of a path bounds the recursion. */
const char *folder_read(Arena *arena, const char *path, const char *prefix, Files *files) {
    Strings names = {0};
    const char *error = folder_list(arena, path, &names);
    EACH (entry, names) {
        const char *inner = text_format(arena, "%s/%s", path, *entry);
        const char *name = text_format(arena, "%s/%s", prefix, name_decoded(arena, *entry));
        struct stat status = {0};
        if (is_litter(arena, *entry))
            continue;
        if (lstat(inner, &status) != 0 || !S_ISDIR(status.st_mode)) {
            PUSH(arena, *files, read_file(arena, inner, name, &status));
            continue;
        }
        PUSH(arena, *files, {.path = text_format(arena, "%s/", name), .bytes = bytes_of("")});
        const char *inner_error = folder_read(arena, inner, name, files);
        if (inner_error)
            PUSH(arena, *files, troubled_file(arena, name, "doubt.cannot-open", inner_error));
    }
    return error;
}
