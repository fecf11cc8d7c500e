#include "grader/report/answer_view.h"

#include "grader/report/json.h"
#include "grader/report/tree_view.h"

#include <string.h>

void add_verdict_view(Arena *arena, const Catalogue *catalogue, cJSON *view, Verdict verdict,
                      bool is_overridden) {
    static const char *const signs[VERDICT_COUNT] = {"✓", "✗", "?", "?", "–"};
    cJSON_AddStringToObject(view, "verdict", verdict_name(verdict));
    cJSON_AddStringToObject(view, "verdict_text", verdict_text(arena, catalogue, verdict));
    cJSON_AddStringToObject(view, "sign", is_overridden ? "✎" : signs[verdict]);
}

void add_score_view(Arena *arena, const Catalogue *catalogue, cJSON *view, const Entry *entry) {
    add_verdict_view(arena, catalogue, view, entry->result->verdict, entry->override != NULL);
    cJSON_AddStringToObject(view, "score",
                            entry_has_score(entry) ? score_text(arena, entry_score(entry)) : "");
    cJSON_AddBoolToObject(view, "late", entry->answer.is_late);
    cJSON_AddBoolToObject(view, "overridden", entry->override != NULL);
}

/* With the empty pieces, unlike text_split. */
static Strings pieces_of(Arena *arena, const char *text, const char *separator) {
    Strings pieces = {0};
    for (const char *end; (end = strstr(text, separator)); text = end + strlen(separator))
        PUSH(arena, pieces, text_copy(arena, text, (size_t)(end - text)));
    PUSH(arena, pieces, text);
    return pieces;
}

/* Stands for a student's own backtick while a message is cut at the catalogue's. No UTF-8 has this byte. */
static const char masked_backtick[] = "\xFF";

/* What stands between backticks is shown as code. */
static void add_sentence(Arena *arena, cJSON *item, const char *name, const char *text) {
    cJSON *list = cJSON_AddArrayToObject(item, name);
    Strings pieces = pieces_of(arena, text, "`");
    for (int i = 0; i < pieces.count; i++) {
        cJSON *piece = json_add_object(list);
        cJSON_AddStringToObject(piece, "text",
                                text_join(arena, pieces_of(arena, pieces.items[i], masked_backtick), "`"));
        cJSON_AddBoolToObject(piece, "is_code", i % 2 == 1);
    }
}

void add_findings_view(Arena *arena, const Catalogue *catalogue, cJSON *view, const Result *result,
                       Feedback feedback) {
    cJSON *findings = cJSON_AddArrayToObject(view, "findings");
    EACH (finding, result->findings) {
        if (!finding_is_shown(finding, feedback))
            continue;
        cJSON *item = json_add_object(findings);
        cJSON_AddStringToObject(item, "code", finding_code(arena, finding));
        cJSON_AddStringToObject(item, "place",
                                finding->at.line > 0
                                    ? SAY(arena, catalogue, "page.line", text_of_int(arena, finding->at.line))
                                    : "");
        Finding masked = *finding;
        masked.arguments = (Strings){0};
        EACH (argument, finding->arguments)
            PUSH(arena, masked.arguments,
                 text_join(arena, pieces_of(arena, *argument, "`"), masked_backtick));
        const char *mend = finding_mend(arena, catalogue, &masked, feedback);
        add_sentence(arena, item, "message", finding_message(arena, catalogue, &masked));
        add_sentence(arena, item, "mend", mend);
        cJSON_AddBoolToObject(item, "has_mend", *mend);
        bool is_drawn = add_trees_view(arena, item, finding_trees(arena, finding));
        cJSON_AddStringToObject(item, "drawing", is_drawn ? "" : finding_drawing(arena, finding));
    }
}

static const char *label_key(Arena *arena, const char *row, const char *column) {
    return text_join(arena, text_split(arena, text_format(arena, "%s\t%s", row, column), "'\""), "");
}

static Names marked_labels(Arena *arena, const Result *result, Feedback feedback) {
    Names marked = {0};
    EACH (finding, result->findings)
        if (finding->row && finding_is_shown(finding, feedback))
            names_add(arena, &marked, label_key(arena, finding->row, finding->column));
    return marked;
}

static cJSON *add_piece(cJSON *pieces, const char *text, bool is_marked) {
    cJSON *piece = json_add_object(pieces);
    cJSON_AddStringToObject(piece, "text", text);
    cJSON_AddBoolToObject(piece, "marked", is_marked);
    return piece;
}

static void add_table_view(Arena *arena, cJSON *view, Strings lines, const Names *marked) {
    cJSON *rows = cJSON_AddArrayToObject(cJSON_AddObjectToObject(view, "table"), "rows");
    Strings headings = pieces_of(arena, lines.items[0], "\t");
    EACH (line, lines) {
        cJSON *pieces = cJSON_AddArrayToObject(json_add_object(rows), "pieces");
        Strings cells = pieces_of(arena, *line, "\t");
        for (int i = 0; i < cells.count; i++) {
            bool is_heading = line == lines.items || i == 0;
            bool is_marked = !is_heading && i < headings.count &&
                             names_find(marked, label_key(arena, cells.items[0], headings.items[i])) != NONE;
            cJSON_AddBoolToObject(add_piece(pieces, cells.items[i], is_marked), "heading", is_heading);
        }
    }
}

static void add_rules_view(Arena *arena, cJSON *view, Strings lines, const Names *marked) {
    cJSON *pieces = cJSON_AddArrayToObject(cJSON_AddObjectToObject(view, "listing"), "pieces");
    EACH (line, lines) {
        const char *arrow = marked->list.count > 0 ? strstr(*line, " -> ") : NULL;
        const char *head = arrow ? text_copy(arena, *line, (size_t)(arrow - *line)) : *line;
        add_piece(pieces, head, !arrow && names_find(marked, label_key(arena, *line, "")) != NONE);
        Strings bodies = arrow ? pieces_of(arena, arrow + strlen(" -> "), " | ") : (Strings){0};
        EACH (body, bodies) {
            add_piece(pieces, body == bodies.items ? " -> " : " | ", false);
            add_piece(pieces, *body, names_find(marked, label_key(arena, head, *body)) != NONE);
        }
        add_piece(pieces, "\n", false);
    }
}

static void add_source_view(Arena *arena, cJSON *view, const Result *result, Feedback feedback) {
    enum { MOST_LINES = 300, WIDEST_LINE = 500 };
    cJSON *source = cJSON_AddObjectToObject(view, "source");
    cJSON_AddBoolToObject(source, "open", !*result->read_as);
    cJSON *list = cJSON_AddArrayToObject(source, "lines");
    Ints marked = {0};
    EACH (finding, result->findings)
        if (finding->at.column > 0 && !finding_is(finding, "note") && finding_is_shown(finding, feedback))
            PUSH(arena, marked, finding->at.line);
    Spans lines = span_split(arena, span_of_text(arena, result->text), "\n");
    for (int i = 0, shown = 0; i < lines.count && shown < MOST_LINES; i++) {
        if (span_trim(lines.items[i]).count == 0)
            continue;
        Span line = span_slice(lines.items[i], 0, WIDEST_LINE);
        Buffer text = {.arena = arena};
        EACH (glyph, line)
            buffer_add_codepoint(&text, glyph->code);
        cJSON_AddNumberToObject(add_piece(list, buffer_text(&text), ints_find(marked, i + 1) != NONE),
                                "number", i + 1);
        shown++;
    }
}

void add_reading_view(Arena *arena, cJSON *view, const Result *result, Feedback feedback) {
    Strings lines = text_split(arena, result->read_as, "\n");
    Names marked = marked_labels(arena, result, feedback);
    if (lines.count > 0)
        (strchr(lines.items[0], '\t') ? add_table_view : add_rules_view)(arena, view, lines, &marked);
    if (*result->text)
        add_source_view(arena, view, result, feedback);
}
