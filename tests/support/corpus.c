#include "tests/support/corpus.h"

#include "core/transform/pda_to_grammar.h"
#include "grader/system/files.h"
#include "tests/support/testing.h"

#include <glob.h>
#include <stdio.h>
#include <string.h>

static const Grammar *read_entry(Arena *arena, const char *text) {
    if (!strstr(text, "δ(") && !strstr(text, "delta("))
        return grammar_of(arena, text);
    const Pda *pda = pda_of(arena, text);
    return pda_to_grammar(arena, pda, pda_acceptance(pda, ACCEPT_EITHER));
}

static bool is_heading(const char *line) {
    return text_starts_with(line, "=== ") || text_starts_with(line, "--- ");
}

static void read_family(Arena *arena, const char *path, Corpus *corpus) {
    Bytes bytes = {0};
    if (file_read(arena, path, &bytes))
        fail_with(path);
    Strings lines = text_split(arena, bytes.data, "\n");
    const char *name = strrchr(path, '/') + 1;
    CorpusEntry entry = {.family = text_copy(arena, name, strcspn(name, "."))};
    for (int i = 0; i < lines.count; i++) {
        const char *heading = lines.items[i];
        if (!is_heading(heading))
            continue;
        Buffer text = {.arena = arena};
        for (; i + 1 < lines.count && !is_heading(lines.items[i + 1]); i++)
            if (!text_starts_with(lines.items[i + 1], ";;"))
                buffer_format(&text, "%s\n", lines.items[i + 1]);
        if (*heading == '=') {
            entry.exercise = heading + strlen("=== ");
            entry.reference = read_entry(arena, buffer_text(&text));
        } else {
            entry.style = heading + strlen("--- ");
            entry.answer = read_entry(arena, buffer_text(&text));
            PUSH(arena, *corpus, entry);
        }
    }
}

Corpus corpus_read(Arena *arena, const char *folder) {
    Corpus corpus = {0};
    glob_t files;
    if (glob(text_format(arena, "%s/*.txt", folder), 0, NULL, &files) != 0)
        fail_with(folder);
    for (size_t i = 0; i < files.gl_pathc; i++)
        read_family(arena, files.gl_pathv[i], &corpus);
    globfree(&files);
    return corpus;
}
