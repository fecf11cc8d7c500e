/* What the kinds whose answers are neither grammars nor automata share in reading them. */
#pragma once

#include "grader/kinds/kind.h"

/* The answer's lines, with those that start with `//` left blank. False if reading has to stop. */
bool answer_lines(Arena *arena, const Source *source, Alphabet alphabet, Spans *lines, Findings *findings);

/* The same, with a break within a cell taken as the end of a line. */
bool answer_flat_lines(Arena *arena, const Source *source, Alphabet alphabet, Spans *lines,
                       Findings *findings);

/* Adds a `cell` finding with its labels. */
#define CELL_FINDING(findings, at, row, column, ...) \
    label_finding(FINDING(findings, at, __VA_ARGS__), row, column)
void label_finding(Finding *finding, const char *row, const char *column);
