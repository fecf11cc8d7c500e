/* HTML, as an LMS keeps what students type into its editor. */
#include "grader/intake/formats.h"

#include "grader/intake/page.h"
#include "grader/intake/xml.h"

#include <string.h>

typedef struct {
    Style style;
    bool keeps_spaces;
} Context;

/* An LMS wraps plain text in <body> as it is, so a line end among text with no markup is kept. */
static void add_text(Page *page, const char *text, Context context, bool keeps_lines) {
    if (context.keeps_spaces || keeps_lines) {
        page_add(page, text, context.style);
        return;
    }
    for (Arena *arena = page->text.arena; *text;) {
        size_t spaces = strspn(text, " \t\r\n");
        size_t size = strcspn(text + spaces, " \t\r\n");
        bool starts_line = page->text.size == 0 || strchr("\n\x1F ", page->text.data[page->text.size - 1]);
        page_add(page, spaces > 0 && !starts_line ? " " : "", context.style);
        page_add(page, text_copy(arena, text + spaces, size), context.style);
        text += spaces + size;
    }
}

static Context context_within(const Element *element, Context context) {
    const char *css = element_attribute(element, "style") ? element_attribute(element, "style") : "";
    const char *family = strstr(css, "font-family:");
    if (element_is(element, "sub") || strstr(css, "align: sub") || strstr(css, "align:sub"))
        context.style.script = SCRIPT_SUB;
    if (element_is(element, "sup") || strstr(css, "align: super") || strstr(css, "align:super"))
        context.style.script = SCRIPT_SUPER;
    if (family || element_attribute(element, "face"))
        context.style.font =
            font_named(family ? family + strlen("font-family:") : element_attribute(element, "face"));
    context.style.is_hidden |= text_in_list(element->name, "s del strike") || strstr(css, "line-through");
    context.keeps_spaces |= text_in_list(element->name, "pre textarea") || strstr(css, "white-space: pre");
    return context;
}

static void add_picture(Page *page, const Element *image, Style style) {
    const char *formula = element_attribute(image, "data-equation-content"); /* Canvas's equation editor */
    if (formula)
        page_add(page, text_format(page->text.arena, "\\(%s\\)", formula), style);
    page->has_pictures |= !formula;
}

static void add_element(Page *page, const Element *element, Context context) {
    const char *name = element->name;
    if (text_in_list(name, "head script style title"))
        return;
    if (text_equal(name, "math")) {
        page_add_mathml(page, element, context.style);
        return;
    }
    if (text_in_list(name, "img svg"))
        add_picture(page, element, context.style);
    bool is_block =
        text_in_list(name, "p div li ul ol pre table blockquote h1 h2 h3 h4 h5 h6 hr dt dd caption");
    bool is_cell = text_in_list(name, "td th");
    if (is_block)
        page_start_block(page);
    for (int column = 0; column < (is_cell ? count_attribute(element, "colspan", 64) : 1); column++) {
        if (is_cell)
            page_begin_cell(page);
        for (int i = 0; i < element->children.count && column == 0; i++) {
            const Element *child = &element->children.items[i];
            if (child->name)
                add_element(page, child, context_within(child, context));
            else if (!text_in_list(name, "table tbody thead tr"))
                add_text(page, child->text, context,
                         element->children.count == 1 && text_in_list(name, "body p div"));
        }
        if (is_cell)
            page_end_cell(page);
    }
    if (text_equal(name, "tr"))
        page_end_row(page);
    else if (text_equal(name, "br"))
        page_end_line(page);
    else if (is_block)
        page_start_block(page);
}

const char *html_text(Arena *arena, const char *html, Findings *findings) {
    const Element *root = html_parse(arena, html, findings);
    if (!root)
        return NULL;
    Page page = {.text = {.arena = arena}};
    add_element(&page, root, (Context){0});
    return page_finish(&page, findings);
}
