/* OpenDocument texts and spreadsheets, as LibreOffice saves them. */
#include "grader/intake/formats.h"

#include "core/base/limits.h"
#include "core/base/map.h"
#include "grader/intake/page.h"

/* A spreadsheet is padded to its full size by repeating an empty row and cell. */
enum { MOST_REPEATS = 100 };

typedef struct {
    Arena *arena;
    Files parts;
    Findings *findings;
    Page page;
    Names style_names;
    ARRAY(Style) styles;
} Reader;

static void collect_styles(Reader *r, const Element *list) {
    for (int i = 0; list && i < list->children.count; i++) {
        const char *name = element_attribute(&list->children.items[i], "name");
        const Element *properties = element_child(&list->children.items[i], "text-properties");
        if (!name || !properties || names_add(r->arena, &r->style_names, name) < r->styles.count)
            continue;
        const char *position = element_attribute(properties, "text-position");
        const char *line = element_attribute(properties, "text-line-through-style");
        Style style = {.font = font_named(element_attribute(properties, "font-name")),
                       .is_hidden = line && !text_equal(line, "none")};
        if (position && *position != '0')
            style.script = *position == '-' || text_starts_with(position, "sub") ? SCRIPT_SUB : SCRIPT_SUPER;
        PUSH(r->arena, r->styles, style);
    }
}

static void add_formula(Reader *r, const char *link, Style style) {
    link += text_starts_with(link, "./") ? 2 : 0;
    const Element *root =
        document_part(r->arena, r->parts, text_format(r->arena, "%s/content.xml", link), r->findings);
    if (root && element_is(root, "math"))
        page_add_mathml(&r->page, root, style);
    else
        r->page.has_pictures = true;
}

static void add_element(Reader *r, const Element *element, Style style, bool in_paragraph);

static void add_children(Reader *r, const Element *element, Style style, bool in_paragraph) {
    EACH (child, element->children)
        if (r->page.text.size <= LIMIT_TEXT_BYTES)
            add_element(r, child, style, in_paragraph);
}

static bool add_table_part(Reader *r, const Element *element, Style style) {
    bool is_row = element_is(element, "table-row");
    if (!is_row && !text_in_list(element->name, "table-cell covered-table-cell"))
        return false;
    int repeats =
        count_attribute(element, is_row ? "number-rows-repeated" : "number-columns-repeated", MOST_REPEATS);
    for (int i = 0; i < repeats && r->page.text.size <= LIMIT_TEXT_BYTES; i++) {
        if (!is_row)
            page_begin_cell(&r->page);
        add_children(r, element, style, false);
        (is_row ? page_end_row : page_end_cell)(&r->page);
    }
    return true;
}

static void add_element(Reader *r, const Element *element, Style style, bool in_paragraph) {
    Page *page = &r->page;
    if (!element->name) {
        page_add(page, in_paragraph ? element->text : "", style);
        return;
    }
    if (text_in_list(element->name, "tracked-changes annotation note title desc") ||
        add_table_part(r, element, style))
        return;
    const char *style_name = element_attribute(element, "style-name");
    if (style_name && names_find(&r->style_names, style_name) != NONE)
        style = r->styles.items[names_find(&r->style_names, style_name)];
    const char *formula =
        element_is(element, "frame") ? element_attribute(element_child(element, "object"), "href") : NULL;
    page->has_pictures |= element_is(element, "image");
    if (formula) {
        add_formula(r, formula, style);
    } else if (element_is(element, "math")) {
        page_add_mathml(page, element, style);
    } else if (element_is(element, "s")) {
        for (int i = count_attribute(element, "c", MOST_REPEATS); i > 0; i--)
            page_add(page, " ", style);
    } else if (text_in_list(element->name, "tab line-break")) {
        page_add(page, element_is(element, "tab") ? "\t" : "\n", style);
    } else {
        bool is_paragraph = text_in_list(element->name, "p h");
        add_children(r, element, style, in_paragraph || is_paragraph);
        if (is_paragraph)
            page_end_line(page);
    }
}

const char *open_document_text(Arena *arena, Files parts, Findings *findings) {
    const Element *root = document_part(arena, parts, "content.xml", findings);
    if (!root)
        return NULL;
    Reader r = {.arena = arena, .parts = parts, .findings = findings, .page = {.text = {.arena = arena}}};
    collect_styles(&r, element_child(root, "automatic-styles"));
    if (element_child(root, "body"))
        add_children(&r, element_child(root, "body"), (Style){0}, false);
    return page_finish(&r.page, findings);
}
