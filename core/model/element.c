#include "core/model/element.h"

bool element_is(const Element *element, const char *name) {
    return element->name && text_equal(element->name, name);
}

const Element *element_child(const Element *element, const char *name) {
    if (element)
        EACH (child, element->children)
            if (element_is(child, name))
                return child;
    return NULL;
}

const Element *element_descendant(const Element *element, const char *name) {
    if (!element)
        return NULL;
    EACH (child, element->children) {
        const Element *found = element_is(child, name) ? child : element_descendant(child, name);
        if (found)
            return found;
    }
    return NULL;
}

const char *element_attribute(const Element *element, const char *name) {
    for (int i = 0; element && i + 1 < element->attributes.count; i += 2)
        if (text_equal(element->attributes.items[i], name))
            return element->attributes.items[i + 1];
    return NULL;
}

static void collect_text(Buffer *out, const Element *element) {
    if (element->text)
        buffer_add(out, element->text);
    EACH (child, element->children)
        collect_text(out, child);
}

const char *element_text(Arena *arena, const Element *element) {
    Buffer out = {.arena = arena};
    if (element)
        collect_text(&out, element);
    return buffer_text(&out);
}
