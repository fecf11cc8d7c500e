#include "grader/kinds/answer_text.h"

static bool drop_comments(const Source *source, Spans lines, Findings *findings) {
    if (source->jflap)
        FINDING(findings, (Position){.line = 1}, "syntax.jflap-for-other");
    for (int i = 0; i < lines.count; i++)
        if (span_match(span_trim(lines.items[i]), 0, "// ") || span_is(span_trim(lines.items[i]), "//"))
            lines.items[i] = (Span){0};
    return !findings_stop_reading(findings);
}

bool answer_lines(Arena *arena, const Source *source, Alphabet alphabet, Spans *lines, Findings *findings) {
    *lines = source_lines(arena, source, alphabet, findings);
    return drop_comments(source, *lines, findings);
}

bool answer_flat_lines(Arena *arena, const Source *source, Alphabet alphabet, Spans *lines,
                       Findings *findings) {
    *lines = source_flat_lines(arena, source, alphabet, findings);
    return drop_comments(source, *lines, findings);
}

void label_finding(Finding *finding, const char *row, const char *column) {
    finding->row = row;
    finding->column = column;
}
