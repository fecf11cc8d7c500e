#include "grader/intake/page.h"

#include "grader/intake/encoding.h"

#include <string.h>

#define CELL_EDGE "\x1F"
#define CELL_BREAK "\u2028"

/* What the codes of these fonts show. Capitals that look Latin are left alone. */
static const struct {
    const char *codes;
    const char *shown;
} fonts[] = {
    [FONT_TEXT] = {"", ""},
    [FONT_SYMBOL] = {"abgdelswSGDLF®ÞÆÎ¢·½´¼³£¹È^", "αβγδελσωΣΓΔΛΦ→⇒∅∈'•|×…≥≤≠∪⊥"},
    [FONT_WINGDINGS] = {"àèðØ", "→→⇒→"},
};

Font font_named(const char *name) {
    if (!name)
        return FONT_TEXT;
    name += strspn(name, " '\"");
    return text_starts_with(name, "Symbol")      ? FONT_SYMBOL
           : text_starts_with(name, "Wingdings") ? FONT_WINGDINGS
                                                 : FONT_TEXT;
}

static Codepoint shown_as(Font font, Codepoint code) {
    enum { PRIVATE_PAGE = 0xF000 }; /* where Word moves the codes of such fonts */
    if (font != FONT_TEXT && code > PRIVATE_PAGE && code <= PRIVATE_PAGE + 0xFF)
        code -= PRIVATE_PAGE;
    for (const char *codes = fonts[font].codes, *shown = fonts[font].shown; *codes;) {
        Codepoint glyph = utf8_next(&shown);
        if (utf8_next(&codes) == code)
            return glyph;
    }
    return code;
}

static void set_script(Page *page, Script script) {
    if (script == page->script)
        return;
    buffer_add(&page->text, page->script == SCRIPT_NONE ? "" : "}");
    buffer_add(&page->text, script == SCRIPT_SUB ? "_{" : script == SCRIPT_SUPER ? "^{" : "");
    page->script = script;
}

void page_add(Page *page, const char *text, Style style) {
    while (*text && !style.is_hidden) {
        Codepoint code = shown_as(style.font, utf8_next(&text));
        /* Formatting often spills onto the space or the sign after a subscript. */
        set_script(page, utf8_contains(" \t\n\u00A0→|", code) ? SCRIPT_NONE : style.script);
        if (code == '\n')
            page_end_line(page);
        else
            buffer_add_codepoint(&page->text, code);
    }
}

static bool ends_with(const Page *page, const char *end) {
    size_t size = strlen(end);
    return page->text.size >= size && memcmp(page->text.data + page->text.size - size, end, size) == 0;
}

static void drop_end(Page *page, const char *end) {
    if (ends_with(page, end)) {
        page->text.size -= strlen(end);
        buffer_add(&page->text, "");
    }
}

void page_end_line(Page *page) {
    set_script(page, SCRIPT_NONE);
    buffer_add(&page->text, page->cell_depth > 0 ? CELL_BREAK : "\n");
}

void page_start_block(Page *page) {
    drop_end(page, " ");
    if (page->text.size > 0 && !ends_with(page, "\n") && !ends_with(page, CELL_BREAK) &&
        !ends_with(page, CELL_EDGE))
        page_end_line(page);
}

void page_begin_cell(Page *page) {
    page->cell_depth++;
}

void page_end_cell(Page *page) {
    set_script(page, SCRIPT_NONE);
    while (ends_with(page, CELL_BREAK))
        drop_end(page, CELL_BREAK);
    buffer_add(&page->text, CELL_EDGE);
    page->cell_depth--;
}

void page_end_row(Page *page) {
    drop_end(page, CELL_EDGE);
    page_end_line(page);
}

void page_add_mathml(Page *page, const Element *element, Style style) {
    if (!element->name) {
        if (strspn(element->text, " \t\r\n") < strlen(element->text))
            page_add(page, element->text, style);
        return;
    }
    if (text_in_list(element->name, "annotation annotation-xml"))
        return;
    int index = 0;
    EACH (child, element->children) {
        Style own = style;
        if (child->name && index++ > 0 && text_in_list(element->name, "msub msup msubsup"))
            own.script = element_is(element, "msup") || index > 2 ? SCRIPT_SUPER : SCRIPT_SUB;
        page_add_mathml(page, child, own);
    }
    if (text_in_list(element->name, "mspace mtd"))
        page_add(page, " ", style);
    if (element_is(element, "mtr"))
        page_end_line(page);
}

const char *page_finish(Page *page, Findings *findings) {
    set_script(page, SCRIPT_NONE);
    if (page->has_pictures)
        FINDING(findings, NOWHERE, "container.pictures");
    return text_normalised(page->text.arena, buffer_text(&page->text));
}
