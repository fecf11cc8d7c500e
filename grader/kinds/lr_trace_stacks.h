/* The stacks of an LR trace, read as states of the automaton whatever they show and however it
 * is numbered. */
#pragma once

#include "core/parse/lr.h"
#include "grader/kinds/parser_rows.h"

/* A configuration's stack holds the automaton's states. What the student wrote that is none is negative. */
typedef struct {
    Stepper stepper;
    const LrAutomaton *automaton;
    Lexicon symbols;
    int *number_of; /* for each state, the student's number or NONE */
} LrParser;

/* It leaves the student's numbering in the parser. Empty, with a finding, if the stacks cannot be read. */
Trace read_lr_stacks(LrParser *p, ParserRows rows, Findings *findings);
