/* A problem, ready to grade answers with. docs/problems.md describes the keys behind its fields. */
#pragma once

#include "core/language/target.h"
#include "core/model/device.h"
#include "core/notation/source.h"

typedef enum { LOCALE_EN, LOCALE_ES, LOCALE_COUNT } Locale;

/* Text that the instructor wrote; "" if there is none. */
typedef struct {
    const char *in[LOCALE_COUNT];
} Localised;

typedef enum { FEEDBACK_FULL, FEEDBACK_HINTS, FEEDBACK_VERDICT } Feedback;
typedef enum { EMPTY_WORD_EITHER, EMPTY_WORD_KEEP, EMPTY_WORD_DROP } EmptyWordRule;

typedef struct Kind Kind;
typedef struct Requirement Requirement;

typedef struct {
    const char *id;
    const Kind *kind;
    Localised title;
    Localised statement;
    double points;
    Strings aliases;
    bool partial_credit;
    Feedback feedback;
    bool in_kit;
    const Source *solution;

    Alphabet alphabet;
    Device reference;
    ARRAY(Device) given;
    Acceptance given_accept;
    Acceptance accept;
    ARRAY(const Requirement *) require;
    EmptyWordRule empty_word;
    int max_length; /* NONE by default */
    bool sync;

    Target *target;          /* for the kinds that compare languages */
    const char *fingerprint; /* changes whenever grading could */
} Problem;

const char *feedback_name(Feedback feedback);

/* An unknown name is FEEDBACK_VERDICT, which tells least. */
Feedback feedback_named(const char *name);

/* What students are shown besides the statement, in plain notation. */
const char *problem_given_text(Arena *arena, const Problem *problem);
