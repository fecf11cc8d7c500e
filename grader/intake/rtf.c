/* Rich Text Format, as WordPad, TextEdit and Word save it. */
#include "grader/intake/formats.h"

#include "core/base/limits.h"
#include "core/base/map.h"
#include "grader/intake/encoding.h"
#include "grader/intake/page.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Font font;
    const char *encoding;
    Buffer name;
} FontEntry;

/* What a group's braces save and restore. */
typedef struct {
    Style style;
    int font;          /* an index of the font table, or NONE */
    int fallback_size; /* the characters after \u that stand in for it */
    bool is_skipped;
    bool in_font_table;
} Group;

typedef struct {
    Arena *arena;
    const char *at;
    Page page;
    ARRAY(Group) groups;
    Map font_numbers;
    ARRAY(FontEntry) fonts;
    int to_skip;
    Codepoint high_surrogate;
} Reader;

static const struct {
    const char *word;
    const char *text;
} characters[] = {
    {"par", "\n"},     {"line", "\n"},      {"tab", "\t"},       {"emdash", "-"},
    {"endash", "-"},   {"bullet", "•"},     {"lquote", "'"},     {"rquote", "'"},
    {"emspace", "\t"}, {"ldblquote", "\""}, {"rdblquote", "\""}, {"enspace", " "},
};

static void add_text(Reader *r, const char *text) {
    Group *group = &LAST(r->groups);
    if (r->to_skip > 0) {
        r->to_skip--;
    } else if (group->in_font_table && group->font != NONE && !group->is_skipped) {
        FontEntry *entry = &r->fonts.items[group->font];
        buffer_add(&entry->name, text);
        entry->font = font_named(buffer_text(&entry->name));
    } else if (!group->is_skipped && !group->in_font_table) {
        group->style.font = group->font == NONE ? FONT_TEXT : r->fonts.items[group->font].font;
        page_add(&r->page, text, group->style);
    }
}

static void add_byte(Reader *r, char byte) {
    const FontEntry *entry = LAST(r->groups).font == NONE ? NULL : &r->fonts.items[LAST(r->groups).font];
    if ((unsigned char)byte < 0x80 || (entry && entry->font != FONT_TEXT))
        add_text(r, text_of_codepoint(r->arena, (unsigned char)byte));
    else
        add_text(r, text_converted(r->arena, (Bytes){&byte, 1}, entry ? entry->encoding : "WINDOWS-1252"));
}

static void add_unit(Reader *r, long value) {
    Codepoint unit = (Codepoint)value & 0xFFFF;
    r->to_skip = 0;
    if (unit >= 0xDC00 && unit <= 0xDFFF)
        add_text(r,
                 text_of_codepoint(r->arena, 0x10000 + ((r->high_surrogate & 0x3FF) << 10) + (unit & 0x3FF)));
    else if (unit >= 0xD800 && unit < 0xDC00)
        r->high_surrogate = unit;
    else
        add_text(r, text_of_codepoint(r->arena, unit));
    r->to_skip = LAST(r->groups).fallback_size;
}

static void select_font(Reader *r, long number) {
    int *index = map_entry(r->arena, &r->font_numbers, &number, sizeof number);
    if (*index == NONE) {
        *index = r->fonts.count;
        PUSH(r->arena, r->fonts, {.encoding = "WINDOWS-1252", .name = {.arena = r->arena}});
    }
    LAST(r->groups).font = *index;
}

static void apply_table_word(Reader *r, const char *word) {
    Page *page = &r->page;
    if (text_in_list(word, "intbl cell") && page->cell_depth == 0)
        page_begin_cell(page);
    if (text_equal(word, "cell"))
        page_end_cell(page);
    if (text_equal(word, "row")) {
        page->cell_depth = 0;
        page_end_row(page);
    }
}

static void apply_word(Reader *r, const char *word, long value) {
    enum { GREEK_CHARSET = 161 };
    Group *group = &LAST(r->groups);
    r->page.has_pictures |= text_in_list(word, "pict object NeXTGraphic");
    group->is_skipped |=
        text_in_list(word, "colortbl stylesheet info pict object header footer fldinst pntext listtext");
    group->in_font_table |= text_equal(word, "fonttbl");
    if (text_equal(word, "u"))
        add_unit(r, value);
    else if (text_equal(word, "uc"))
        group->fallback_size = value >= 0 && value < 8 ? (int)value : 1;
    else if (text_equal(word, "f"))
        select_font(r, value);
    else if (text_equal(word, "fcharset") && value == GREEK_CHARSET && group->font != NONE)
        r->fonts.items[group->font].encoding = "WINDOWS-1253";
    else if (text_in_list(word, "sub super nosupersub"))
        group->style.script = value == 0 || *word == 'n' ? SCRIPT_NONE
                              : text_equal(word, "sub")  ? SCRIPT_SUB
                                                         : SCRIPT_SUPER;
    else if (text_in_list(word, "strike striked v deleted"))
        group->style.is_hidden = value != 0;
    else if (text_equal(word, "plain"))
        group->style = (Style){0};
    else if (!group->is_skipped)
        apply_table_word(r, word);
    for (int i = 0; i < COUNT_OF(characters); i++)
        if (text_equal(word, characters[i].word))
            add_text(r, characters[i].text);
}

static void read_control(Reader *r) {
    size_t size = 0;
    while (isalpha((unsigned char)r->at[size]))
        size++;
    if (size > 0) {
        const char *word = text_copy(r->arena, r->at, size);
        char *end = NULL;
        r->at += size;
        long value = isdigit((unsigned char)r->at[*r->at == '-']) ? strtol(r->at, &end, 10) : 1;
        r->at = end ? end : r->at;
        r->at += *r->at == ' ';
        apply_word(r, word, value);
    } else if (*r->at == '\'' && isxdigit((unsigned char)r->at[1]) && isxdigit((unsigned char)r->at[2])) {
        add_byte(r, (char)strtol(text_copy(r->arena, r->at + 1, 2), NULL, 16));
        r->at += 3;
    } else if (*r->at) {
        char symbol = *r->at++;
        LAST(r->groups).is_skipped |= symbol == '*';
        if (strchr("\\{}\r\n~_", symbol))
            add_byte(r, (char)(symbol == '\r' ? '\n' : symbol == '~' ? ' ' : symbol == '_' ? '-' : symbol));
    }
}

const char *rtf_text(Arena *arena, Bytes bytes, Findings *findings) {
    Reader r = {
        .arena = arena, .at = text_copy(arena, bytes.data, bytes.size), .page = {.text = {.arena = arena}}};
    PUSH(arena, r.groups, {.font = NONE, .fallback_size = 1});
    while (*r.at && r.page.text.size <= LIMIT_TEXT_BYTES) {
        char byte = *r.at++;
        if (!within_limit(findings, NOWHERE, "limit.nesting", r.groups.count, LIMIT_NESTING))
            return NULL;
        if (byte == '{')
            PUSH(arena, r.groups, LAST(r.groups));
        else if (byte == '}')
            r.groups.count -= r.groups.count > 1;
        else if (byte == '\\')
            read_control(&r);
        else if (byte != '\r' && byte != '\n' && !LAST(r.groups).is_skipped)
            add_byte(&r, byte);
    }
    if (r.groups.count > 1 && !*r.at) {
        FINDING(findings, NOWHERE, "doubt.corrupt");
        return NULL;
    }
    return page_finish(&r.page, findings);
}
