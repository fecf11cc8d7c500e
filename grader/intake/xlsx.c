/* Excel's workbooks. A row of a sheet is the line of the same number. */
#include "grader/intake/formats.h"

#include "core/base/limits.h"
#include "grader/intake/page.h"

#include <stdlib.h>

typedef ARRAY(const Element *) Elements;

enum { MOST_COLUMNS = 1000, MOST_EMPTY_ROWS = 1000 };

/* A string is one <t>, or runs of them with their own formatting. */
static void add_string(Page *page, const Element *string) {
    EACH (part, string->children) {
        const Element *properties = element_child(part, "rPr");
        const char *alignment = element_attribute(element_child(properties, "vertAlign"), "val");
        Style style = {.font = font_named(element_attribute(element_child(properties, "rFont"), "val")),
                       .is_hidden = element_child(properties, "strike")};
        if (alignment && !text_equal(alignment, "baseline"))
            style.script = text_equal(alignment, "subscript") ? SCRIPT_SUB : SCRIPT_SUPER;
        if (element_is(part, "t") || element_is(part, "r"))
            page_add(page,
                     element_text(page->text.arena, element_is(part, "t") ? part : element_child(part, "t")),
                     style);
    }
}

static void add_value(Page *page, const Element *cell, Elements shared) {
    const char *type = element_attribute(cell, "t");
    const char *value = element_text(page->text.arena, element_child(cell, "v"));
    long index = strtol(value, NULL, 10);
    if (element_child(cell, "is"))
        add_string(page, element_child(cell, "is"));
    else if (type && text_equal(type, "s") && index >= 0 && index < shared.count)
        add_string(page, shared.items[index]);
    else if (type && text_equal(type, "e")) /* a body such as +TE that Excel took for a formula */
        page_add(page, element_text(page->text.arena, element_child(cell, "f")), (Style){0});
    else
        page_add(page, value, (Style){0});
}

/* `C7` is in column 3. */
static int column_of(const Element *cell) {
    int column = 0;
    for (const char *c = element_attribute(cell, "r"); c && *c >= 'A' && *c <= 'Z' && column < MOST_COLUMNS;
         c++)
        column = 26 * column + (*c - 'A' + 1);
    return int_min(column, MOST_COLUMNS);
}

static void add_row(Page *page, const Element *row, Elements shared) {
    int columns = 0;
    EACH (cell, row->children) {
        if (!element_is(cell, "c") || cell->children.count == 0 || page->text.size > LIMIT_TEXT_BYTES)
            continue;
        for (int last = int_max(columns + 1, column_of(cell)); columns < last; columns++) {
            page_begin_cell(page);
            if (columns + 1 == last)
                add_value(page, cell, shared);
            page_end_cell(page);
        }
    }
    page_end_row(page);
}

static void add_sheet(Page *page, const Element *sheet, Elements shared) {
    const Element *data = element_child(sheet, "sheetData");
    int rows = 0;
    for (int i = 0; data && i < data->children.count && page->text.size <= LIMIT_TEXT_BYTES; i++) {
        const Element *row = &data->children.items[i];
        if (!element_is(row, "row"))
            continue;
        for (int number = count_attribute(row, "r", rows + MOST_EMPTY_ROWS); ++rows < number;)
            page_end_line(page);
        add_row(page, row, shared);
    }
    page_end_line(page);
}

const char *xlsx_text(Arena *arena, Files parts, Findings *findings) {
    const Element *strings = document_part(arena, parts, "xl/sharedStrings.xml", findings);
    Elements shared = {0};
    for (int i = 0; strings && i < strings->children.count; i++)
        if (element_is(&strings->children.items[i], "si"))
            PUSH(arena, shared, &strings->children.items[i]);
    Page page = {.text = {.arena = arena}};
    EACH (part, parts) {
        page.has_pictures |= text_starts_with(part->path, "xl/media/") && part->bytes.size > 0;
        if (text_starts_with(part->path, "xl/worksheets/") && text_ends_with(part->path, ".xml"))
            add_sheet(&page, document_part(arena, parts, part->path, findings), shared);
    }
    return findings_stop_reading(findings) ? NULL : page_finish(&page, findings);
}
