/* What is to be said about an input: a message key with arguments, put into words only when shown.
 *
 * A key is `code` or `code.detail`. Five codes bear on the verdict:
 *   syntax   the text cannot be read;
 *   limit    it is past a limit;
 *   doubt    it has two fair readings;
 *   caution  it was read, but not surely enough to be marked wrong;
 *   container  its file may hold more than its text, so it can be correct and otherwise goes to review. */
#pragma once

#include "core/base/text.h"

/* Lines and columns count characters from 1; 0 is "unknown". */
typedef struct {
    int line;
    int column;
    int width;
} Position;

#define NOWHERE ((Position){0})

typedef struct {
    const char *key;
    Position at;
    Strings arguments;
    const char *word; /* the word that it is about, or NULL */
    const char *row;  /* the labels of the cell that it is about, or NULL */
    const char *column;
} Finding;

/* Start one as `Findings findings = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    Finding *items;
    int count;
    int capacity;
} Findings;

/* FINDING(findings, at, key, argument...) adds one. The pointer holds until the next is added. */
#define FINDING(findings, at, ...) findings_add(findings, at, (const char *const[]){__VA_ARGS__, NULL})
Finding *findings_add(Findings *findings, Position at, const char *const *key_and_arguments);

void findings_append(Findings *findings, const Findings *more);

/* The key up to its dot. */
const char *finding_code(Arena *arena, const Finding *finding);

bool finding_is(const Finding *finding, const char *code);

/* The first finding with the code, or NULL. */
const Finding *findings_with(const Findings *findings, const char *code);

/* Whether a reader has given up: there is a `syntax`, `limit` or `doubt` finding. */
bool findings_stop_reading(const Findings *findings);

/* Whether `count` is within `limit`; if not, adds the `limit` finding `key` with the limit as argument. */
bool within_limit(Findings *findings, Position at, const char *key, long long count, long long limit);
