/* A problem, ready to grade answers with. docs/problems.md describes the keys behind its fields. */
#pragma once

#include "core/language/target.h"
#include "core/model/device.h"
#include "core/notation/source.h"
#include "core/parse/derivation.h"
#include "core/parse/lr.h"

typedef enum { LOCALE_EN, LOCALE_ES, LOCALE_COUNT } Locale;

/* Text that the instructor wrote; "" if there is none. */
typedef struct {
    const char *in[LOCALE_COUNT];
} Localised;

typedef enum { FEEDBACK_FULL, FEEDBACK_HINTS, FEEDBACK_VERDICT } Feedback;
typedef enum { EMPTY_WORD_EITHER, EMPTY_WORD_KEEP, EMPTY_WORD_DROP } EmptyWordRule;

typedef enum { SET_NULLABLE, SET_GENERATING, SET_REACHABLE, SET_USELESS, SET_UNIT } VariableSet;

typedef enum {
    QUESTION_EMPTY,
    QUESTION_FINITE,
    QUESTION_MEMBER,
    QUESTION_DETERMINISTIC,
    QUESTION_LL1,
    QUESTION_SLR,
    QUESTION_LALR,
    QUESTION_LR1
} Question;

enum { MOST_WORDS_ASKED = 100 };

typedef struct Kind Kind;
typedef struct Operation Operation;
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
    const Formula *language;
    const char *language_text;
    const Operation *operation;

    const char *word_text; /* NULL if there is no word */
    Word word;
    bool sync;
    VariableSet set;
    const char *variable;
    int words_in;
    int words_out;
    DerivationOrder order;
    LrMethod method;
    Question question;

    /* What the kind has prepared. */
    Device model; /* one that has the language, if any does */
    Acceptance model_accept;
    Target *target;        /* a packed problem may bring its own, and then has no model */
    struct Memory *memory; /* what this process has learnt of its answers */
    const LrAutomaton *automaton;

    const char *fingerprint; /* changes whenever grading could */
    Bytes packed;            /* what it was read from, if it comes from a students' kit */
} Problem;

static inline bool problem_is_packed(const Problem *problem) {
    return problem->packed.size > 0;
}

const char *feedback_name(Feedback feedback);

/* An unknown name is FEEDBACK_VERDICT, which tells least. */
Feedback feedback_named(const char *name);

/* What students are shown besides the statement, in plain notation. */
const char *problem_given_text(Arena *arena, const Problem *problem);
