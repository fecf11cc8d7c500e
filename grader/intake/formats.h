/* The readers of formatted documents. Each gives the text, or NULL with a finding that says why. */
#pragma once

#include "core/model/element.h"
#include "grader/intake/file.h"

/* These three take the entries of the document's zip. */
const char *docx_text(Arena *arena, Files parts, Findings *findings);
const char *xlsx_text(Arena *arena, Files parts, Findings *findings);
const char *open_document_text(Arena *arena, Files parts, Findings *findings);

const char *html_text(Arena *arena, const char *html, Findings *findings);
const char *rtf_text(Arena *arena, Bytes bytes, Findings *findings);
const char *pdf_text(Arena *arena, Bytes bytes, Findings *findings);

/* A part of a zipped document, parsed; NULL if it is absent, or with a finding if it is faulty. */
const Element *document_part(Arena *arena, Files parts, const char *path, Findings *findings);

/* Whether a switch of Word or Excel, such as <strike/>, is among the properties and not turned off. */
bool office_property_is_on(const Element *properties, const char *name);

/* An attribute as a count from 1 to `most`; 1 if it is absent. */
int count_attribute(const Element *element, const char *name, int most);
