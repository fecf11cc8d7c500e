/* The text of a formatted document as it is gathered: paragraphs become lines, table rows lines of cells,
 * and subscripts and superscripts `_{...}` and `^{...}`. */
#pragma once

#include "core/base/finding.h"
#include "core/model/element.h"

typedef enum { SCRIPT_NONE, SCRIPT_SUB, SCRIPT_SUPER } Script;
typedef enum { FONT_TEXT, FONT_SYMBOL, FONT_WINGDINGS } Font;

typedef struct {
    Script script;
    Font font;
    bool is_hidden; /* struck out, deleted or invisible */
} Style;

/* Start one as `Page page = {.text = {.arena = arena}}`. */
typedef struct {
    Buffer text;
    Script script;
    int cell_depth;
    bool has_pictures;
} Page;

Font font_named(const char *name);

void page_add(Page *page, const char *text, Style style);

/* Within a cell it is a break in that cell. */
void page_end_line(Page *page);

/* Ends the line unless it is empty. */
void page_start_block(Page *page);

void page_begin_cell(Page *page);
void page_end_cell(Page *page);
void page_end_row(Page *page);

/* Adds a formula in MathML. */
void page_add_mathml(Page *page, const Element *element, Style style);

/* The NFC text. Pictures get a finding, as the answer or part of it may be in them. */
const char *page_finish(Page *page, Findings *findings);
