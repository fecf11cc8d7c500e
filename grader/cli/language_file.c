#include "grader/cli/language_file.h"

#include "core/notation/device_notation.h"
#include "grader/intake/document.h"
#include "grader/intake/encoding.h"
#include "grader/intake/folder.h"
#include "grader/kinds/language.h"

Alphabet call_alphabet(const Call *call) {
    const char *letters = call_option(call, "--alphabet");
    return letters ? alphabet_of(call->arena,
                                 alphabet_letters(call->arena, text_normalised(call->arena, letters)))
                   : (Alphabet){0};
}

const Grammar *read_language_file(const Call *call, const char *path, Alphabet *letters) {
    Arena *arena = call->arena;
    int acceptance = ACCEPT_EITHER;
    if (!call_choice(call, "--accept", "final empty", &acceptance))
        return NULL;
    Findings findings = {.arena = arena};
    File file = {.path = path};
    const char *error = answer_file_read(arena, path, &file);
    if (error)
        FINDING(&findings, NOWHERE, "error.cannot-open", error);
    else if (file.trouble.key)
        PUSH(arena, findings, file.trouble);
    const Source *source = findings.count > 0 ? NULL : document_open(arena, path, file.bytes, &findings);
    Device device =
        source ? device_read(arena, source, EXPECT_ANY, call_alphabet(call), &findings) : (Device){0};
    const Grammar *g =
        device_exists(device) ? grammar_of_device(arena, device, (Acceptance)acceptance) : NULL;
    if (device_exists(device) && !g)
        FINDING(&findings, NOWHERE, "limit.automaton");
    EACH (finding, findings)
        if (!text_in_list(finding->key, "note.top-left note.empty-stack"))
            print_finding(&call->errors, path, source ? source->text : NULL, finding, FEEDBACK_FULL);
    if (g)
        *letters = alphabet_union(arena, *letters, device_alphabet(arena, device));
    return g;
}
