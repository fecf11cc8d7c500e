#include "grader/intake/archive.h"

#include "grader/intake/encoding.h"
#include "grader/intake/limits.h"
#include "grader/system/files.h"

#include <archive.h>
#include <archive_entry.h>
#include <locale.h>
#include <string.h>

static bool has_magic(Bytes bytes, size_t offset, const char *magic) {
    return bytes.size > offset && bytes_start_with((Bytes){bytes.data + offset, bytes.size - offset}, magic);
}

static bool is_zip(Bytes bytes) {
    return has_magic(bytes, 0, "PK\3\4") || has_magic(bytes, 0, "PK\5\6") || has_magic(bytes, 0, "PK\7\10");
}

bool looks_like_archive(Bytes bytes) {
    static const char *const magics[] = {"\x1F\x8B", "\3757zXZ", "\x28\xB5\x2F\xFD", "7z\xBC\xAF",
                                         "Rar!\x1A"};
    for (int i = 0; i < COUNT_OF(magics); i++)
        if (has_magic(bytes, 0, magics[i]))
            return true;
    return is_zip(bytes) || (has_magic(bytes, 0, "BZh") && has_magic(bytes, 4, "1AY&SY")) ||
           has_magic(bytes, 257, "ustar");
}

/* Formats are enabled one by one, since `all` takes plain text for an archive. Only the seekable zip reader
 * notices that a zip is cut off. Where a filter is not built in, libarchive would run a program for it. */
static struct archive *open_archive(Bytes bytes) {
    struct archive *archive = archive_read_new();
    archive_read_support_format_zip_seekable(archive);
    archive_read_support_format_tar(archive);
    archive_read_support_format_7zip(archive);
    archive_read_support_format_rar(archive);
    archive_read_support_format_rar5(archive);
    if (!is_zip(bytes) && !has_magic(bytes, 0, "7z") && !has_magic(bytes, 0, "Rar!"))
        archive_read_support_format_raw(archive);
    archive_read_support_filter_gzip(archive);
    archive_read_support_filter_bzip2(archive);
    archive_read_support_filter_xz(archive);
    archive_read_support_filter_zstd(archive);
    archive_read_open_memory(archive, bytes.data, bytes.size);
    return archive;
}

static const char *entry_path(Arena *arena, const char *prefix, const char *name) {
    Buffer path = {.arena = arena};
    buffer_add(&path, prefix);
    Strings components = text_split(arena, name ? name_decoded(arena, name) : "\uFFFD", "/\\");
    EACH (component, components)
        if (!text_in_list(*component, ". .."))
            buffer_add_item(&path, "/", *component);
    return buffer_text(&path);
}

/* A bad checksum is only a warning to libarchive, so every negative count is a failure. */
static File read_entry(Arena *arena, struct archive *archive, struct archive_entry *entry, const char *path,
                       Allowance *allowance) {
    if (archive_entry_filetype(entry) != AE_IFREG || archive_entry_hardlink(entry))
        return troubled_file(arena, path, "doubt.link", NULL);
    if (archive_entry_is_encrypted(entry))
        return troubled_file(arena, path, "doubt.encrypted", NULL);
    Buffer data = {.arena = arena};
    char block[16384];
    la_ssize_t count = 0;
    bool is_too_large = archive_entry_size(entry) > LIMIT_FILE_BYTES;
    while (!is_too_large && allowance->bytes >= 0 &&
           (count = archive_read_data(archive, block, sizeof block)) > 0) {
        buffer_add_bytes(&data, block, (size_t)count);
        allowance->bytes -= count;
        is_too_large = data.size > LIMIT_FILE_BYTES;
    }
    if (is_too_large)
        return troubled_file(arena, path, "limit.file", text_of_int(arena, LIMIT_FILE_BYTES));
    return count < 0 ? troubled_file(arena, path, "doubt.corrupt", NULL)
                     : (File){.path = path, .bytes = buffer_bytes(&data)};
}

static int read_entries(Arena *arena, struct archive *archive, const char *prefix, Allowance *allowance,
                        Files *files) {
    struct archive_entry *entry;
    int status = ARCHIVE_OK;
    while (allowance->entries >= 0 && allowance->bytes >= 0 &&
           ((status = archive_read_next_header(archive, &entry)) == ARCHIVE_OK || status == ARCHIVE_WARN)) {
        bool is_lone_stream = archive_format(archive) == ARCHIVE_FORMAT_RAW; /* such as answer.txt.gz */
        const char *path = is_lone_stream ? without_archive_extension(arena, prefix)
                                          : entry_path(arena, prefix, archive_entry_pathname(entry));
        if (is_lone_stream && archive_filter_count(archive) < 2)
            return ARCHIVE_FATAL;
        if (archive_entry_filetype(entry) == AE_IFDIR) {
            PUSH(arena, *files, {.path = text_format(arena, "%s/", path), .bytes = bytes_of("")});
        } else if (!is_litter(arena, path + (is_lone_stream ? strlen(path) : strlen(prefix)))) {
            PUSH(arena, *files, read_entry(arena, archive, entry, path, allowance));
        }
        allowance->entries--;
    }
    return status;
}

bool archive_unpack(Arena *arena, Bytes bytes, const char *prefix, Allowance *allowance, Files *files,
                    Finding *failure) {
    enum { EMPTY_ZIP_BYTES = 22 };
    if (has_magic(bytes, 0, "PK\5\6") && bytes.size == EMPTY_ZIP_BYTES)
        return true;
    /* In the C locale libarchive gives no name at all for an entry whose name is not ASCII. */
    locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
    locale_t previous = utf8 ? uselocale(utf8) : (locale_t)0;
    struct archive *archive = open_archive(bytes);
    int status =
        archive_errno(archive) != 0 ? ARCHIVE_FATAL : read_entries(arena, archive, prefix, allowance, files);
    archive_read_free(archive);
    if (utf8) {
        uselocale(previous);
        freelocale(utf8);
    }
    if (allowance->entries < 0 || allowance->bytes < 0)
        *failure =
            troubled_file(
                arena, prefix, allowance->entries < 0 ? "limit.archive-entries" : "limit.archive-bytes",
                text_of_int(arena, allowance->entries < 0 ? LIMIT_ARCHIVE_ENTRIES : LIMIT_ARCHIVE_BYTES))
                .trouble;
    else if (status != ARCHIVE_EOF)
        *failure = (Finding){.key = "doubt.broken-archive"};
    return status == ARCHIVE_EOF && allowance->entries >= 0 && allowance->bytes >= 0;
}

static bool is_office_document(Arena *arena, const char *path, Files entries) {
    return file_at(entries, text_format(arena, "%s/[Content_Types].xml", path)) ||
           file_at(entries, text_format(arena, "%s/word/document.xml", path)) ||
           file_at(entries, text_format(arena, "%s/xl/workbook.xml", path)) ||
           file_at(entries, text_format(arena, "%s/content.xml", path));
}

static void unpack_within(Arena *arena, const File *file, int depth, Allowance *allowance, Files *files) {
    bool is_named_document = text_in_list(text_folded(arena, path_extension(file->path)),
                                          ".docx .xlsx .odt .ods .pptx .pages .numbers");
    if (file->trouble.key || !looks_like_archive(file->bytes) || is_named_document) {
        PUSH(arena, *files, *file);
        return;
    }
    File whole = *file;
    Files entries = {0};
    if (depth >= LIMIT_ARCHIVE_DEPTH)
        whole.trouble =
            troubled_file(arena, file->path, "limit.archive-depth", text_of_int(arena, LIMIT_ARCHIVE_DEPTH))
                .trouble;
    else if (archive_unpack(arena, file->bytes, file->path, allowance, &entries, &whole.trouble) &&
             !is_office_document(arena, file->path, entries)) {
        PUSH(arena, *files, {.path = text_format(arena, "%s/", file->path), .bytes = bytes_of("")});
        EACH (entry, entries)
            unpack_within(arena, entry, depth + 1, allowance, files);
        return;
    }
    PUSH(arena, *files, whole);
}

void unpack_handed_in(Arena *arena, const File *file, Files *files) {
    Allowance allowance = {LIMIT_ARCHIVE_ENTRIES, LIMIT_ARCHIVE_BYTES};
    unpack_within(arena, file, 0, &allowance, files);
}

const char *without_archive_extension(Arena *arena, const char *name) {
    while (*path_extension(name) && text_in_list(text_folded(arena, path_extension(name)),
                                                 ".zip .7z .rar .tar .gz .tgz .bz2 .tbz2 .xz .txz .zst"))
        name = text_copy(arena, name, strlen(name) - strlen(path_extension(name)));
    return name;
}
