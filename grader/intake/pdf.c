/* PDF, through poppler's pdftotext where that is installed. */
#include "grader/intake/formats.h"

#include "core/base/limits.h"
#include "grader/intake/encoding.h"
#include "grader/system/filter.h"

const char *pdf_text(Arena *arena, Bytes bytes, Findings *findings) {
    static const char *const command[] = {"pdftotext", "-q", "-layout", "-enc", "UTF-8",
                                          "-l",        "50", "-",       "-",    NULL};
    Buffer output = {.arena = arena};
    FilterOutcome outcome = filter_run(command, bytes, &output, LIMIT_TEXT_BYTES);
    const char *text = outcome == FILTER_DONE ? text_decoded(arena, buffer_bytes(&output)) : NULL;
    if (text && text_split(arena, text, " \n\f\t\r").count > 0) {
        FINDING(findings, NOWHERE, "container.pdf");
        return text;
    }
    FINDING(findings, NOWHERE,
            outcome == FILTER_NOT_INSTALLED ? "doubt.no-pdftotext"
            : text                          ? "doubt.picture"
                                            : "doubt.corrupt");
    return NULL;
}
