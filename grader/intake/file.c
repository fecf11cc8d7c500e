#include "grader/intake/file.h"

#include <string.h>

bool is_litter(Arena *arena, const char *path) {
    Strings components = text_split(arena, path, "/");
    EACH (name, components) {
        bool is_hidden = **name == '.' && !text_in_list(*name, ". ..");
        if (is_hidden || text_starts_with(*name, "~$") || text_ends_with(*name, "~") ||
            text_ends_with(*name, ":Zone.Identifier") ||
            text_in_list(*name, "__MACOSX Thumbs.db desktop.ini Desktop.ini __pycache__ pax_global_header"))
            return true;
    }
    return false;
}

File troubled_file(Arena *arena, const char *path, const char *key, const char *argument) {
    File file = {.path = path, .bytes = bytes_of(""), .trouble = {.key = key}};
    if (argument)
        PUSH(arena, file.trouble.arguments, text_copy(arena, argument, strlen(argument)));
    return file;
}

const File *file_at(Files files, const char *path) {
    EACH (file, files)
        if (text_equal(file->path, path))
            return file;
    return NULL;
}
