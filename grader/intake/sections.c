#include "grader/intake/sections.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_HEADING = 200 };

typedef struct {
    int problem;      /* NONE if the line is no heading */
    bool is_marked;   /* by a word or by markup; a bare `1.` may only number a rule */
    const char *rest; /* what follows on its line, if that is part of the answer */
} Heading;

bool has_notation(const char *text) {
    static const char *const signs[] = {"->",         "→", "=>",  "⇒",    "::=", "δ", "\\to",
                                        "rightarrow", "⊢", "|--", "\x1F", "= {", "={"};
    for (int i = 0; i < COUNT_OF(signs); i++)
        if (strstr(text, signs[i]))
            return true;
    return false;
}

static const char *after_markup(const char *line) {
    static const char *const commands[] = {"\\section", "\\subsection", "\\paragraph", "\\textbf", "\\item"};
    line += strspn(line, " \t#*=-_/%[");
    for (int i = 0; i < COUNT_OF(commands); i++)
        if (text_starts_with(line, commands[i]))
            line += strlen(commands[i]);
    return line + strspn(line, " *{[");
}

static Heading heading_of(Arena *arena, const ProblemNames *names, const char *line) {
    const char *start = after_markup(line);
    Heading heading = {.problem = NONE, .rest = ""};
    /* The longest opening that names a problem and ends where a title or the answer could begin. */
    for (size_t size = 1; start[size - 1] && size < LONGEST_HEADING / 4; size++) {
        const char *after = start + size + strspn(start + size, " ");
        bool ends_name = !*after || strchr(":.)(*}]=#", *after) ||
                         (after > start + size &&
                          (*after == '-' || text_starts_with(after, "—") || text_starts_with(after, "–")));
        const char *name = text_copy(arena, start, size);
        Ints problems = ends_name && !has_notation(name) && !text_starts_with(after, "->")
                            ? problems_named_exactly(arena, names, name)
                            : (Ints){0};
        if (problems.count != 1)
            continue;
        bool has_word = isalpha((unsigned char)*start) &&
                        strspn(start, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ") > 1;
        bool has_markup = start > line + strspn(line, " \t-");
        const char *rest = after + strspn(after, ":.)*}]=#- ");
        /* q1 and e2 are also states, and P1: labels a rule. */
        if (!has_word && !has_markup && (*rest || strchr("qQ", *start)))
            continue;
        heading = (Heading){problems.items[0], has_word || has_markup || isalpha((unsigned char)*start),
                            has_notation(rest) || strlen(rest) < 4 ? rest : ""};
    }
    return heading;
}

static Strings lines_of(Arena *arena, const char *text) {
    Strings lines = {0};
    while (*text) {
        size_t size = strcspn(text, "\r\n");
        PUSH(arena, lines, text_copy(arena, text, size));
        text += size + (text[size] != '\0') + text_starts_with(text + size, "\r\n");
    }
    return lines;
}

const char **split_sections(Arena *arena, const ProblemNames *names, const char *text) {
    Strings lines = lines_of(arena, text);
    Heading *headings = NEW_ARRAY(arena, Heading, lines.count);
    bool has_marked = false;
    for (int i = 0; i < lines.count; i++) {
        Arena *scratch = arena_create();
        headings[i] = heading_of(scratch, names, lines.items[i]);
        arena_destroy(scratch);
        has_marked |= headings[i].problem != NONE && headings[i].is_marked;
    }
    Buffer *sections = NEW_ARRAY(arena, Buffer, names->problem_count);
    int *lines_written = NEW_ARRAY(arena, int, names->problem_count);
    const char **texts = NEW_ARRAY(arena, const char *, names->problem_count);
    for (int i = 0, problem = NONE; i < lines.count; i++) {
        bool is_heading = headings[i].problem != NONE && headings[i].is_marked == has_marked;
        problem = is_heading ? headings[i].problem : problem;
        const char *line = is_heading ? headings[i].rest : lines.items[i];
        if (problem == NONE || !line[strspn(line, " \t")])
            continue;
        sections[problem].arena = arena;
        for (; lines_written[problem] < i; lines_written[problem]++)
            buffer_add(&sections[problem], "\n");
        buffer_add(&sections[problem], line);
        texts[problem] = buffer_text(&sections[problem]);
    }
    return texts;
}
