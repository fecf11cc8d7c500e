#include "grader/batch/collect.h"

#include "grader/batch/wire.h"
#include "grader/intake/archive.h"
#include "grader/intake/document.h"
#include "grader/intake/encoding.h"
#include "grader/intake/folder.h"
#include "grader/intake/layout.h"
#include "grader/intake/limits.h"
#include "grader/intake/lms.h"
#include "grader/intake/matching.h"
#include "grader/intake/sections.h"
#include "grader/system/files.h"
#include "grader/system/hash.h"
#include "grader/system/pool.h"

#include <string.h>

typedef struct {
    Job job;
    Arena *arena;
    Files archives;
    Files *contents; /* of each */
} Unpacking;

static void unpack_in_worker(const Job *job, int task, Arena *arena, Buffer *reply) {
    Files files = {0};
    unpack_handed_in(arena, &((const Unpacking *)job)->archives.items[task], &files);
    EACH (file, files) {
        put_text(reply, file->path);
        put_bytes(reply, file->bytes.size <= LIMIT_FILE_BYTES ? file->bytes : bytes_of(""));
        put_finding(reply, &file->trouble);
    }
}

static void take_unpacked(Job *job, int task, const Reply *reply) {
    Unpacking *u = (Unpacking *)job;
    if (reply->mishap.key)
        PUSH(u->arena, u->contents[task], {u->archives.items[task].path, reply->bytes, reply->mishap});
    for (Bytes in = reply->bytes; in.size > 0;) {
        File file = {.path = take_text(&in)};
        file.bytes = take_bytes(&in);
        file.trouble = take_finding(u->arena, &in);
        PUSH(u->arena, u->contents[task], file);
    }
}

static Files with_archives_unpacked(const Batch *batch, Files files) {
    Unpacking u = {.job = {.work = unpack_in_worker, .finish = take_unpacked}, .arena = batch->arena};
    Files plain = {0};
    EACH (file, files) {
        Files *heap = looks_like_archive(file->bytes) ? &u.archives : &plain;
        PUSH(batch->arena, *heap, *file);
    }
    u.job.task_count = u.archives.count;
    u.contents = NEW_ARRAY(batch->arena, Files, u.archives.count);
    pool_run(batch->arena, &u.job, batch->worker_count);
    for (int i = 0; i < u.archives.count; i++)
        EACH (file, u.contents[i])
            PUSH(batch->arena, plain, *file);
    return plain;
}

typedef struct {
    Job job;
    const Batch *batch;
    ARRAY(OwnedFile *) files;
} Looking;

static void look_in_worker(const Job *job, int task, Arena *arena, Buffer *reply) {
    const Looking *l = (const Looking *)job;
    const OwnedFile *file = l->files.items[task];
    Findings ignored = {.arena = arena};
    const Source *source = document_open(arena, file->name, file->file.bytes, &ignored);
    put_number(reply, source && has_notation(source->text));
    const char **sections = split_sections(arena, &l->batch->names, source ? source->text : "");
    for (int problem = 0; problem < l->batch->names.problem_count; problem++)
        put_text(reply, sections[problem]
                            ? hash_of(arena, bytes_of(sections[problem] + strspn(sections[problem], "\n")))
                            : NULL);
}

static void take_look(Job *job, int task, const Reply *reply) {
    const Looking *l = (const Looking *)job;
    OwnedFile *file = l->files.items[task];
    Bytes in = reply->bytes;
    file->has_notation = reply->mishap.key || take_number(&in) != 0;
    for (int problem = 0; in.size > 0; problem++) {
        const char *hash = take_text(&in);
        if (hash) {
            PUSH(l->batch->arena, file->section_problems, problem);
            PUSH(l->batch->arena, file->section_hashes, hash);
        }
    }
}

static void match_all(const Batch *batch, Submissions submissions, const char *source, Class *class) {
    Looking l = {.job = {.work = look_in_worker, .finish = take_look}, .batch = batch};
    EACH (submission, submissions) {
        Arena *scratch = arena_create();
        if (needs_a_look_inside(scratch, &batch->names, submission))
            for (int i = 0; i < submission->files.count; i++)
                PUSH(batch->arena, l.files, &submission->files.items[i]);
        arena_destroy(scratch);
    }
    l.job.task_count = l.files.count;
    pool_run(batch->arena, &l.job, batch->worker_count);
    EACH (submission, submissions)
        match_submission(batch->arena, &batch->names, submission, source, class);
}

static bool fail(const Batch *batch, const char *path, const char *key, const char *argument,
                 Faults *faults) {
    PUSH(batch->arena, *faults,
         {.path = path, .finding = troubled_file(batch->arena, path, key, argument).trouble});
    return false;
}

/* Every path starts with the name of the folder or file itself. */
static bool list_files(const Batch *batch, const char *path, Files *files, Faults *faults) {
    const char *name = name_decoded(batch->arena, folder_name(batch->arena, path));
    File file = {.path = *name ? name : "submissions"};
    const char *error = is_folder(path) ? folder_read(batch->arena, path, file.path, files)
                                        : file_read(batch->arena, path, &file.bytes);
    if (!error && !is_folder(path))
        PUSH(batch->arena, *files, file);
    return !error || fail(batch, path, "error.cannot-open", error, faults);
}

/* The class's own archive, if it is all that there is, has no student's limits. */
static const File *lone_archive(Arena *arena, Files files) {
    const File *lone = NULL;
    EACH (file, files) {
        if (text_ends_with(file->path, "/"))
            continue;
        if (lone)
            return NULL;
        lone = file;
    }
    bool is_named_archive = lone && !text_equal(without_archive_extension(arena, lone->path), lone->path);
    return lone && looks_like_archive(lone->bytes) && (is_named_archive || !strchr(lone->path, '/')) ? lone
                                                                                                     : NULL;
}

static bool open_class_archives(const Batch *batch, const char *path, Files *files, Faults *faults) {
    const File *archive = lone_archive(batch->arena, *files);
    for (int depth = 0; archive && depth < 2; depth++, archive = lone_archive(batch->arena, *files)) {
        Allowance allowance = {.entries = 2000000, .bytes = (int64_t)LARGEST_FILE};
        Files entries = {0};
        Finding failure;
        if (archive_unpack(batch->arena, archive->bytes, archive->path, &allowance, &entries, &failure))
            *files = entries;
        else if (strchr(archive->path, '/')) /* it may be one student's, who is then told */
            return true;
        else
            return fail(batch, path,
                        finding_is(&failure, "limit") ? "error.class-too-large" : "error.class-archive", NULL,
                        faults);
    }
    bool is_unopened = files->count == 1 && !strchr(files->items[0].path, '/');
    if (is_unopened && !text_equal(without_archive_extension(batch->arena, path), path))
        return fail(batch, path, "error.class-archive", NULL, faults);
    return true;
}

bool collect_class(const Batch *batch, const char *path, Class *class, Faults *faults) {
    Files files = {0};
    if (!list_files(batch, path, &files, faults) || !open_class_archives(batch, path, &files, faults))
        return false;
    const char *source = path_resolved(batch->arena, path);
    files = with_archives_unpacked(batch, files);
    match_all(batch, sort_by_student(batch->arena, &batch->names, &files), source, class);
    EACH (file, files)
        add_unmatched(batch->arena, class, file, "", source, "unmatched.no-student", NULL);
    return true;
}

bool collect_student(const Batch *batch, const char *path, Class *class, Faults *faults) {
    Files files = {0};
    if (!list_files(batch, path, &files, faults))
        return false;
    files = with_archives_unpacked(batch, files);
    Submission submission = {.id = "", .name = ""};
    EACH (file, files) {
        const char *slash = strchr(file->path, '/');
        OwnedFile owned = {.file = *file, .name = slash ? slash + 1 : file->path, .attempt = ""};
        owned.file.path = slash ? path_join(batch->arena, path, owned.name) : path;
        if (!text_ends_with(file->path, "/"))
            PUSH(batch->arena, submission.files, owned);
    }
    match_all(batch, (Submissions){.items = &submission, .count = 1}, path, class);
    return true;
}
