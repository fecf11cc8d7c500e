/* Word's documents: WordprocessingML, with its equations. */
#include "grader/intake/formats.h"

#include "grader/intake/page.h"

#include <stdlib.h>

static bool is_on(const Element *properties, const char *name) {
    const Element *property = element_child(properties, name);
    const char *value = element_attribute(property, "val");
    return property && !(value && text_in_list(value, "0 false off"));
}

static Style style_of_run(const Element *run, Style style) {
    EACH (properties, run->children) {
        if (!element_is(properties, "rPr"))
            continue;
        const char *alignment = element_attribute(element_child(properties, "vertAlign"), "val");
        if (alignment && !text_equal(alignment, "baseline"))
            style.script = text_equal(alignment, "subscript") ? SCRIPT_SUB : SCRIPT_SUPER;
        style.font = font_named(element_attribute(element_child(properties, "rFonts"), "ascii"));
        style.is_hidden |=
            is_on(properties, "strike") || is_on(properties, "dstrike") || is_on(properties, "vanish");
    }
    return style;
}

static void add_element(Page *page, const Element *element, Style style);

static void add_children(Page *page, const Element *element, Style style) {
    EACH (child, element->children)
        if (child->name)
            add_element(page, child, style);
}

static const char *delimiter(const Element *brackets, const char *name, const char *usual) {
    const char *value = element_attribute(element_child(element_child(brackets, "dPr"), name), "val");
    return value ? value : usual;
}

/* An equation keeps its brackets, and the bars within them, as properties and not as text. */
static void add_brackets(Page *page, const Element *brackets, Style style) {
    const char *before = delimiter(brackets, "begChr", "(");
    EACH (child, brackets->children) {
        if (element_is(child, "e")) {
            page_add(page, before, style);
            add_children(page, child, style);
            before = delimiter(brackets, "sepChr", "|");
        }
    }
    page_add(page, delimiter(brackets, "endChr", ")"), style);
}

static void add_symbol(Page *page, const Element *symbol, Style style) {
    const char *code = element_attribute(symbol, "char");
    style.font = font_named(element_attribute(symbol, "font"));
    page_add(page, text_of_codepoint(page->text.arena, code ? (Codepoint)strtoul(code, NULL, 16) : 0), style);
}

static void add_cell(Page *page, const Element *cell, Style style) {
    enum { WIDEST_CELL = 64 };
    const Element *span = element_child(element_child(cell, "tcPr"), "gridSpan");
    for (int column = 0; column < count_attribute(span, "val", WIDEST_CELL); column++) {
        page_begin_cell(page);
        if (column == 0)
            add_children(page, cell, style);
        page_end_cell(page);
    }
}

static void add_element(Page *page, const Element *element, Style style) {
    const char *name = element->name;
    page->has_pictures |= text_in_list(name, "blip imagedata OLEObject contentPart");
    if (text_in_list(name, "pPr rPr del moveFrom Fallback instrText"))
        return;
    if (text_equal(name, "t")) {
        page_add(page, element_text(page->text.arena, element), style);
    } else if (text_in_list(name, "tab noBreakHyphen br cr")) {
        page_add(page, *name == 't' ? "\t" : *name == 'n' ? "-" : "\n", style);
    } else if (text_equal(name, "sym")) {
        add_symbol(page, element, style);
    } else if (text_equal(name, "d")) {
        add_brackets(page, element, style);
    } else if (text_equal(name, "tc")) {
        add_cell(page, element, style);
    } else if (text_equal(name, "eqArr")) {
        EACH (row, element->children) {
            add_children(page, row, style);
            page_start_block(page);
        }
    } else {
        if (text_in_list(name, "sub sup"))
            style.script = text_equal(name, "sub") ? SCRIPT_SUB : SCRIPT_SUPER;
        add_children(page, element, text_equal(name, "r") ? style_of_run(element, style) : style);
        if (text_equal(name, "tr"))
            page_end_row(page);
        else if (text_in_list(name, "p mr"))
            page_end_line(page);
        else if (text_equal(name, "groupChr") && element_attribute(element_descendant(element, "chr"), "val"))
            page_add(page, element_attribute(element_descendant(element, "chr"), "val"), style);
    }
}

const char *docx_text(Arena *arena, Files parts, Findings *findings) {
    const Element *root = document_part(arena, parts, "word/document.xml", findings);
    if (!root)
        return NULL;
    Page page = {.text = {.arena = arena}};
    add_element(&page, root, (Style){0});
    return page_finish(&page, findings);
}
