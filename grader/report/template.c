#include "grader/report/template.h"

#include "embedded/class_css.h"
#include "embedded/findings_html.h"
#include "embedded/headline_html.h"
#include "embedded/reading_html.h"
#include "embedded/report_css.h"
#include "embedded/report_js.h"

#include <string.h>

typedef struct Scope {
    const cJSON *data;
    const struct Scope *outer;
} Scope;

typedef struct {
    const Catalogue *catalogue;
    Buffer out;
} Renderer;

void add_escaped(Buffer *out, const char *text) {
    while (*text) {
        const char *start = text;
        while ((unsigned char)*text >= ' ' && (unsigned char)*text < 0x7F && !strchr("<>&\"'", *text))
            text++;
        buffer_add_bytes(out, start, (size_t)(text - start));
        Codepoint code = *text ? utf8_next(&text) : 0;
        bool is_forbidden =
            (is_control(code) && code != '\n' && code != '\t') || code == 0xFFFE || code == 0xFFFF;
        if (utf8_contains("<>&\"'", code))
            buffer_add(out, code == '<'   ? "&lt;"
                            : code == '>' ? "&gt;"
                            : code == '&' ? "&amp;"
                            : code == '"' ? "&quot;"
                                          : "&#39;");
        else if (code != 0 && code != '\r')
            buffer_add_codepoint(out, code == 0x1F ? '\t' : is_forbidden ? REPLACEMENT_CHARACTER : code);
    }
}

static const cJSON *look_up(const Scope *scope, const char *name) {
    for (; scope; scope = scope->outer) {
        const cJSON *value = cJSON_GetObjectItemCaseSensitive(scope->data, name);
        if (value)
            return value;
    }
    return NULL;
}

static bool is_present(const cJSON *value) {
    return cJSON_IsTrue(value) || cJSON_IsNumber(value) || (value && value->child) ||
           (cJSON_IsString(value) && *value->valuestring);
}

static void render(Renderer *r, const char *from, const char *to, const Scope *scope);

/* Returns the place after the section's end. A section does not nest in one of its own name. */
static const char *render_section(Renderer *r, const char *tag, const char *body, const Scope *scope) {
    const char *closer = text_format(r->out.arena, "{{/%s}}", tag + 1);
    const char *end = strstr(body, closer);
    const cJSON *value = look_up(scope, tag + 1);
    if (*tag == '#' && cJSON_IsArray(value)) {
        for (const cJSON *item = value->child; item; item = item->next)
            render(r, body, end, &(Scope){item, scope});
    } else if (is_present(value) == (*tag == '#')) {
        render(r, body, end, &(Scope){value, scope});
    }
    return end + strlen(closer);
}

static void render_part(Renderer *r, const char *name, const Scope *scope) {
    static const struct {
        const char *name;
        const char *text;
    } parts[] = {{"style", report_css},       {"class-style", class_css}, {"script", report_js},
                 {"findings", findings_html}, {"reading", reading_html},  {"headline", headline_html}};
    for (int i = 0; i < COUNT_OF(parts); i++)
        if (text_equal(parts[i].name, name))
            render(r, parts[i].text, strchr(parts[i].text, '\0'), scope);
}

static void render(Renderer *r, const char *from, const char *to, const Scope *scope) {
    for (const char *open; (open = strstr(from, "{{")) && open < to;) {
        buffer_add_bytes(&r->out, from, (size_t)(open - from));
        from = strstr(open, "}}") + 2;
        const char *tag = text_copy(r->out.arena, open + 2, (size_t)(from - open - 4));
        const cJSON *value = strchr("#^@>", *tag) ? NULL : look_up(scope, tag);
        if (*tag == '#' || *tag == '^')
            from = render_section(r, tag, from, scope);
        else if (*tag == '@')
            add_escaped(&r->out, SAY(r->out.arena, r->catalogue, tag + 1));
        else if (*tag == '>')
            render_part(r, tag + 1, scope);
        else if (value && cJSON_IsNumber(value))
            buffer_add(&r->out, score_text(r->out.arena, value->valuedouble));
        else if (value && cJSON_IsString(value))
            add_escaped(&r->out, value->valuestring);
    }
    buffer_add_bytes(&r->out, from, (size_t)(to - from));
}

Bytes template_render(Arena *arena, const Catalogue *catalogue, const char *template, cJSON *data) {
    Renderer r = {.catalogue = catalogue, .out = {.arena = arena}};
    cJSON_AddStringToObject(data, "lang", catalogue->locale == LOCALE_ES ? "es" : "en");
    render(&r, template, template + strlen(template), &(Scope){data, NULL});
    cJSON_Delete(data);
    return buffer_bytes(&r.out);
}
