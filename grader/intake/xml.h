/* XML and HTML, parsed into elements. Both give NULL on failure, with a finding that says why. */
#pragma once

#include "core/base/finding.h"
#include "core/model/element.h"

/* `text` is UTF-8, whatever its declaration says. A file that declares entities is refused. */
const Element *xml_parse(Arena *arena, Bytes text, Findings *findings);

const Element *html_parse(Arena *arena, const char *text, Findings *findings);
