#include "grader/intake/encoding.h"

#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

static const char *mapped(Arena *arena, const char *text, utf8proc_option_t options) {
    utf8proc_uint8_t *result = NULL;
    utf8proc_ssize_t size = utf8proc_map((const utf8proc_uint8_t *)text, 0, &result,
                                         options | UTF8PROC_NULLTERM | UTF8PROC_STABLE | UTF8PROC_COMPOSE);
    const char *copy = size >= 0 ? text_copy(arena, (const char *)result, (size_t)size)
                                 : text_copy(arena, text, strlen(text));
    free(result);
    return copy;
}

const char *text_normalised(Arena *arena, const char *text) {
    return mapped(arena, text, 0);
}

const char *text_folded(Arena *arena, const char *text) {
    return mapped(arena, text, UTF8PROC_CASEFOLD | UTF8PROC_STRIPMARK | UTF8PROC_COMPAT);
}

const char *text_converted(Arena *arena, Bytes bytes, const char *encoding) {
    Buffer out = {.arena = arena};
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return text_of_codepoint(arena, REPLACEMENT_CHARACTER);
    size_t unit = text_starts_with(encoding, "UTF-16") ? 2 : text_starts_with(encoding, "UTF-32") ? 4 : 1;
    char *input = arena_copy(arena, bytes.data, bytes.size);
    for (size_t left = bytes.size; left > 0;) {
        char block[4096];
        char *output = block;
        size_t room = sizeof block;
        bool is_malformed = iconv(converter, &input, &left, &output, &room) == (size_t)-1 && errno != E2BIG;
        buffer_add_bytes(&out, block, sizeof block - room);
        if (is_malformed) {
            buffer_add_codepoint(&out, REPLACEMENT_CHARACTER);
            input += left < unit ? left : unit;
            left -= left < unit ? left : unit;
        }
    }
    iconv_close(converter);
    return buffer_text(&out);
}

/* Valid sequences of several bytes, less the malformed bytes. */
static long utf8_evidence(Bytes bytes, bool *is_valid) {
    long evidence = 0;
    *is_valid = true;
    for (size_t at = 0; at < bytes.size;) {
        utf8proc_int32_t code = 0;
        utf8proc_ssize_t size = utf8proc_iterate((const utf8proc_uint8_t *)bytes.data + at,
                                                 (utf8proc_ssize_t)(bytes.size - at), &code);
        evidence += (size > 1) - (size < 1);
        *is_valid = *is_valid && size > 0;
        at += size > 0 ? (size_t)size : 1;
    }
    return evidence;
}

/* Text that is mostly ASCII has a zero in every other byte as UTF-16. */
static const char *wide_encoding(Bytes bytes) {
    if (bytes.size >= 4 && memcmp(bytes.data, "\xFF\xFE\0\0", 4) == 0)
        return "UTF-32LE";
    if (bytes.size >= 4 && memcmp(bytes.data, "\0\0\xFE\xFF", 4) == 0)
        return "UTF-32BE";
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < bytes.size; i++)
        zeros[i % 2] += bytes.data[i] == 0;
    if (bytes_start_with(bytes, "\xFF\xFE") || (zeros[1] > bytes.size / 8 && zeros[1] > 4 * zeros[0]))
        return "UTF-16LE";
    return bytes_start_with(bytes, "\xFE\xFF") || (zeros[0] > bytes.size / 8 && zeros[0] > 4 * zeros[1])
               ? "UTF-16BE"
               : NULL;
}

/* Text that was UTF-8, was opened as Windows-1252 and saved again shows `â†’` for an arrow. */
static const char *without_double_encoding(Arena *arena, const char *text) {
    static const char *const pairs[][2] = {{"â†’", "→"}, {"Îµ", "ε"}, {"Î»", "λ"}, {"Î´", "δ"}, {"ï»¿", ""}};
    Buffer out = {.arena = arena};
    while (*text) {
        int pair = 0;
        while (pair < COUNT_OF(pairs) && (*text != '\xC3' || !text_starts_with(text, pairs[pair][0])))
            pair++;
        buffer_add_bytes(&out, pair < COUNT_OF(pairs) ? pairs[pair][1] : text,
                         pair < COUNT_OF(pairs) ? strlen(pairs[pair][1]) : 1);
        text += pair < COUNT_OF(pairs) ? strlen(pairs[pair][0]) : 1;
    }
    return buffer_text(&out);
}

const char *text_decoded(Arena *arena, Bytes bytes) {
    const char *encoding = wide_encoding(bytes);
    while (!encoding && bytes.size > 0 &&
           (bytes.data[bytes.size - 1] == '\0' || bytes.data[bytes.size - 1] == '\x1A'))
        bytes.size--;
    if (!encoding && bytes.size > 0 && memchr(bytes.data, 0, bytes.size))
        return NULL;
    bool is_valid = false;
    if (!encoding)
        encoding = utf8_evidence(bytes, &is_valid) > 0 || is_valid ? "UTF-8" : "WINDOWS-1252";
    const char *text =
        is_valid ? text_copy(arena, bytes.data, bytes.size) : text_converted(arena, bytes, encoding);
    text = without_double_encoding(arena, text);
    return text_normalised(arena, text_starts_with(text, "\uFEFF") ? text + strlen("\uFEFF") : text);
}

const char *name_decoded(Arena *arena, const char *name) {
    bool is_valid = false;
    utf8_evidence(bytes_of(name), &is_valid);
    return text_normalised(arena, is_valid ? name : text_converted(arena, bytes_of(name), "CP437"));
}
