/* The rows of a parser's trace, each with a stack, the input left, and perhaps an action. */
#pragma once

#include "core/notation/given_symbols.h"
#include "grader/kinds/steps.h"

typedef struct {
    Span stack;
    Span beside; /* the cell after the stack, unless that is the input: it may hold the rest of the stack */
    Form input;  /* without the end marker */
    Span action;
    Position at;
} ParserRow;

typedef ARRAY(ParserRow) ParserRows;

/* A stack is made of the grammar's symbols, the end marker and, if `has_states`, numbers. Other columns, such
 * as the step's number, are passed over. False if there are no such rows or one is malformed. */
bool read_parser_rows(Arena *arena, const Grammar *g, Word word, Spans lines, bool has_states,
                      ParserRows *rows, Findings *findings);

/* A configuration of a parser is the length of the input left, that input, and the stack from its bottom. */
Configuration parser_configuration(Arena *arena, Form input, Ints stack);
Form parser_input(Configuration configuration);
Ints parser_stack(Configuration configuration);

/* The next letter, or the end marker. */
Symbol parser_lookahead(const Grammar *g, Configuration configuration);

/* `a b $` */
const char *parser_input_text(Arena *arena, const Grammar *g, Configuration configuration);

typedef enum { CLAIMS_NOTHING, CLAIMS_ACCEPT, CLAIMS_ERROR } OutcomeClaim;

/* What the words of an action say of the outcome. */
OutcomeClaim outcome_claimed(Arena *arena, Span action);

/* The trace with each action on the row that it is done from, as some books put it on the row that it leads
 * to; and with a row that is only written again, to hold the outcome, taken once. */
Trace with_actions_in_place(const Stepper *stepper, Trace trace);

/* The run from the start, taking the first successor each time; none if it does not end. */
Configurations deterministic_run(const Stepper *stepper);

/* A `problem` finding unless every letter of the word is a terminal of the grammar. */
bool check_word_is_spelled(Arena *arena, const Grammar *g, Word word, Findings *findings);
