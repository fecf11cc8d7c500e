#include "grader/intake/xml.h"

#include "core/base/limits.h"
#include "grader/intake/limits.h"

#include <expat.h>
#include <libxml/HTMLparser.h>
#include <string.h>

/* Both parsers report to one builder. */
typedef struct {
    Arena *arena;
    XML_Parser expat; /* NULL for HTML */
    ARRAY(Element) open;
    Buffer text;
    bool is_too_deep;
    bool declares_entities;
} Builder;

static const char *local_name(Arena *arena, const char *name) {
    const char *colon = strrchr(name, ':');
    name = colon ? colon + 1 : name;
    return text_copy(arena, name, strlen(name));
}

static void flush_text(Builder *b) {
    if (b->text.size > 0)
        PUSH(b->arena, LAST(b->open).children, {.text = text_copy(b->arena, b->text.data, b->text.size)});
    b->text.size = 0;
}

static void on_start(void *builder, const char *name, const char **attributes) {
    Builder *b = builder;
    b->is_too_deep |= b->open.count > LIMIT_NESTING;
    if (b->is_too_deep) {
        if (b->expat)
            XML_StopParser(b->expat, XML_FALSE);
        return;
    }
    flush_text(b);
    Element element = {.name = local_name(b->arena, name),
                       .line = b->expat ? (int)XML_GetCurrentLineNumber(b->expat) : 0};
    for (; attributes && attributes[0]; attributes += 2) {
        PUSH(b->arena, element.attributes, local_name(b->arena, attributes[0]));
        PUSH(b->arena, element.attributes,
             attributes[1] ? text_copy(b->arena, attributes[1], strlen(attributes[1])) : "");
    }
    PUSH(b->arena, b->open, element);
}

static void on_end(void *builder, const char *name) {
    Builder *b = builder;
    (void)name;
    if (b->is_too_deep || b->open.count < 2)
        return;
    flush_text(b);
    Element element = b->open.items[--b->open.count];
    PUSH(b->arena, LAST(b->open).children, element);
}

static void on_text(void *builder, const char *text, int size) {
    buffer_add_bytes(&((Builder *)builder)->text, text, (size_t)size);
}

static void on_doctype(void *builder, const char *name, const char *system_id, const char *public_id,
                       int has_internal_subset) {
    Builder *b = builder;
    (void)name, (void)system_id, (void)public_id;
    b->declares_entities = has_internal_subset;
    if (has_internal_subset)
        XML_StopParser(b->expat, XML_FALSE);
}

static Builder builder_create(Arena *arena) {
    Builder b = {.arena = arena, .text = {.arena = arena}};
    PUSH(arena, b.open, {.name = "document"});
    return b;
}

const Element *xml_parse(Arena *arena, Bytes text, Findings *findings) {
    if (!within_limit(findings, NOWHERE, "limit.xml", (long long)text.size, LIMIT_XML_BYTES))
        return NULL;
    Builder b = builder_create(arena);
    b.expat = XML_ParserCreate("UTF-8");
    XML_SetUserData(b.expat, &b);
    XML_SetElementHandler(b.expat, on_start, on_end);
    XML_SetCharacterDataHandler(b.expat, on_text);
    XML_SetStartDoctypeDeclHandler(b.expat, on_doctype);
    bool is_parsed = XML_Parse(b.expat, text.data, (int)text.size, XML_TRUE) == XML_STATUS_OK;
    Position at = {(int)XML_GetCurrentLineNumber(b.expat), (int)XML_GetCurrentColumnNumber(b.expat) + 1, 1};
    if (b.is_too_deep)
        within_limit(findings, at, "limit.nesting", b.open.count, LIMIT_NESTING);
    else if (b.declares_entities)
        FINDING(findings, at, "syntax.xml-entities");
    else if (!is_parsed)
        FINDING(findings, at, "syntax.xml", XML_ErrorString(XML_GetErrorCode(b.expat)));
    XML_ParserFree(b.expat);
    return is_parsed ? &b.open.items[0].children.items[0] : NULL;
}

static void on_html_start(void *builder, const xmlChar *name, const xmlChar **attributes) {
    on_start(builder, (const char *)name, (const char **)attributes);
}

static void on_html_end(void *builder, const xmlChar *name) {
    on_end(builder, (const char *)name);
}

static void on_html_text(void *builder, const xmlChar *text, int size) {
    on_text(builder, (const char *)text, size);
}

const Element *html_parse(Arena *arena, const char *text, Findings *findings) {
    if (!within_limit(findings, NOWHERE, "limit.xml", (long long)strlen(text), LIMIT_XML_BYTES))
        return NULL;
    Builder b = builder_create(arena);
    htmlSAXHandler handler = {.startElement = on_html_start,
                              .endElement = on_html_end,
                              .characters = on_html_text,
                              .ignorableWhitespace = on_html_text};
    htmlParserCtxtPtr parser = htmlCreatePushParserCtxt(&handler, &b, NULL, 0, NULL, XML_CHAR_ENCODING_UTF8);
    htmlCtxtUseOptions(parser, HTML_PARSE_RECOVER | HTML_PARSE_NONET | HTML_PARSE_NOERROR |
                                   HTML_PARSE_NOWARNING | HTML_PARSE_IGNORE_ENC);
    htmlParseChunk(parser, text, (int)strlen(text), true);
    htmlFreeParserCtxt(parser);
    while (!b.is_too_deep && b.open.count > 1)
        on_end(&b, NULL);
    return within_limit(findings, NOWHERE, "limit.nesting", b.open.count, LIMIT_NESTING) ? &b.open.items[0]
                                                                                         : NULL;
}
