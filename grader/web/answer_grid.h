/* The grid in which a student fills in a table. It is only a view: the answer is always its text, which has
 * a line of headings and then a line for each row, with tabs between the cells. */
#pragma once

#include "grader/kinds/kind.h"

typedef enum {
    ROWS_FIXED,    /* the problem names them */
    ROWS_NUMBERED, /* as many as the student likes, each with its number */
    ROWS_BARE,     /* likewise, with no label */
} RowSort;

typedef struct {
    const char *label;
    Strings cells; /* a row of a triangle has fewer than there are columns */
} AnswerRow;

typedef struct {
    RowSort sort;
    Strings columns; /* none if the problem has no grid */
    Strings letters; /* that the columns stand for, if they are the places of a word */
    ARRAY(AnswerRow) rows;
} AnswerGrid;

/* It shows only what the statement does: not how many states or steps there are. */
AnswerGrid grid_blank(Arena *arena, const Problem *problem);

/* Fills a blank grid from a grid's text. False, leaving it as it was, if the text is anything else. */
bool grid_fill(Arena *arena, AnswerGrid *grid, const char *text);

/* The same from an answer in any notation, by way of how it was read. */
bool grid_fill_as_read(Arena *arena, AnswerGrid *grid, const Result *result);

typedef struct {
    int row;
    int column;
} GridPlace;

/* The cell that a finding is about, by its labels or by its position in the grid's `text`, which is NULL if
 * the grid was filled from another. The column is NONE for a whole row, and the row is NONE for no place. */
GridPlace grid_place_of(Arena *arena, const AnswerGrid *grid, const char *text, const Finding *finding);
