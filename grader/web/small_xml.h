/* XML for the students' page, where there is no Expat.
 *
 * Whatever it reads, Expat reads into the same elements, and whatever it calls faulty, Expat refuses. It
 * declines what JFLAP never writes: a document type, a processing instruction, a name that is not ASCII. */
#pragma once

#include "core/base/finding.h"
#include "core/model/element.h"

/* `text` is valid UTF-8. NULL on failure, with a finding that says why. */
const Element *small_xml_parse(Arena *arena, const char *text, Findings *findings);
