#include "grader/report/site.h"

#include "grader/report/grade_sheet.h"
#include "grader/report/names.h"
#include "grader/report/pages.h"
#include "grader/system/files.h"

#include <stdio.h>

typedef struct {
    const Site *site;
    Faults *faults;
    bool has_failed;
} Writer;

static void check(Writer *w, const char *path, const char *error) {
    Arena *arena = w->site->arena;
    if (error && !w->has_failed)
        PUSH(arena, *w->faults,
             {.path = text_format(arena, "%s", path),
              .finding = troubled_file(arena, path, "error.cannot-write", error).trouble});
    w->has_failed |= error != NULL;
}

static void write_file(Writer *w, Arena *scratch, const char *folder, const char *name, Bytes bytes) {
    const char *path = path_join(scratch, folder, name);
    check(w, folder, w->has_failed ? NULL : folder_create(scratch, folder));
    check(w, path, w->has_failed ? NULL : file_write(scratch, path, bytes));
}

static const char *folder_of(const Site *site, const char *assignment) {
    return path_join(site->arena, site->folder, assignment_folder_name(site->arena, assignment));
}

const char *site_page_of(const Site *site, const char *assignment) {
    return path_join(site->arena, folder_of(site, assignment), "index.html");
}

const char *site_options_for(const Site *site, const char *assignment) {
    if (store_assignments(site->store).count < 2)
        return site->options;
    return text_format(site->arena, "%s --assignment %s", site->options,
                       shell_quoted(site->arena, assignment));
}

static void keep_file(Writer *w, const char *folder, const char *hash, const char *path) {
    Arena *arena = w->site->arena;
    if (hash && !file_exists(path_join(arena, folder, kept_file_name(arena, hash, path))))
        write_file(w, arena, folder, kept_file_name(arena, hash, path), store_file(w->site->store, hash));
}

static void write_student_pages(Writer *w, const Gradebook *book, const char *folder) {
    Arena *arena = w->site->arena;
    Names pages = {0};
    check(w, folder, folder_create(arena, folder));
    EACH (row, book->rows) {
        Arena *scratch = arena_create();
        const char *name = text_format(scratch, "%s.html", safe_file_name(scratch, row->id));
        names_add(arena, &pages, name);
        write_file(w, scratch, folder, name, student_page(scratch, w->site->catalogue, book, row));
        arena_destroy(scratch);
    }
    Strings present = {0};
    folder_list(arena, folder, &present);
    EACH (name, present)
        if (text_ends_with(*name, ".html") && names_find(&pages, *name) == NONE)
            remove(path_join(arena, folder, *name));
}

static void write_assignment(Writer *w, const Gradebook *book) {
    const Site *site = w->site;
    const char *folder = folder_of(site, book->id);
    const char *files = path_join(site->arena, folder, "files");
    write_student_pages(w, book, path_join(site->arena, folder, "students"));
    EACH (row, book->rows)
        for (const Entry *entry = row->entries; entry < row->entries + book->problems.count; entry++)
            if (needs_attention(entry))
                keep_file(w, files, entry->answer.file_hash, entry->answer.file.path);
    EACH (unmatched, book->unmatched)
        keep_file(w, files, unmatched->file_hash, unmatched->file.path);
    write_file(w, site->arena, folder, "grades.csv", grades_csv(site->arena, site->catalogue, book));
    write_file(w, site->arena, folder, "index.html",
               class_page(site->arena, site->catalogue, book, site_options_for(site, book->id)));
}

bool site_write(const Site *site, const char *only, Faults *faults) {
    Writer w = {.site = site, .faults = faults};
    Strings ids = store_assignments(site->store);
    Gradebooks books = {0};
    EACH (id, ids) {
        PUSH(site->arena, books, gradebook_load(site->store, *id, PRESENT_PROBLEMS));
        if (store_error(site->store))
            return false;
        if (!only || text_equal(*id, only) || !file_exists(site_page_of(site, *id)))
            write_assignment(&w, &LAST(books));
    }
    write_file(&w, site->arena, site->folder, "index.html", front_page(site->arena, site->catalogue, books));
    return !w.has_failed;
}
