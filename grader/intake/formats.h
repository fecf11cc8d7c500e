/* The readers of formatted documents. Each gives the text, or NULL with a finding that says why. */
#pragma once

#include "core/model/element.h"
#include "grader/intake/file.h"

/* Whichever of the next three it is. */
const char *office_text(Arena *arena, Bytes bytes, Findings *findings);

/* These three take the entries of the document's zip. */
const char *docx_text(Arena *arena, Files parts, Findings *findings);
const char *xlsx_text(Arena *arena, Files parts, Findings *findings);
const char *open_document_text(Arena *arena, Files parts, Findings *findings);

const char *html_text(Arena *arena, const char *html, Findings *findings);
const char *rtf_text(Arena *arena, Bytes bytes, Findings *findings);
const char *pdf_text(Arena *arena, Bytes bytes, Findings *findings);
