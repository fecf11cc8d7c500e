/* An XML element, as the application's parser hands it over. */
#pragma once

#include "core/base/text.h"

/* Names have no namespace prefix. A run of text is a child with a NULL name. */
typedef struct Element {
    const char *name;
    const char *text;
    Strings attributes; /* name, value, name, value... */
    ARRAY(struct Element) children;
    int line;
} Element;

bool element_is(const Element *element, const char *name);

/* These three take a NULL element, so that lookups can be chained, and give NULL for what is absent. */
const Element *element_child(const Element *element, const char *name);
const Element *element_descendant(const Element *element, const char *name);
const char *element_attribute(const Element *element, const char *name);

/* All the text within; "" for NULL. */
const char *element_text(Arena *arena, const Element *element);
