/* Which of a student's files answers which problem. Where that is not sure, a person decides. */
#pragma once

#include "grader/intake/class.h"
#include "grader/intake/problem_names.h"

/* Whether the names of the files leave something open, so that a look inside them could help. */
bool needs_a_look_inside(Arena *arena, const ProblemNames *names, const Submission *submission);

/* Adds the student to the class, and each file that answers nothing to its unmatched files. */
void match_submission(Arena *arena, const ProblemNames *names, const Submission *submission,
                      const char *source, Class *class);

/* `argument` may be NULL. */
void add_unmatched(Arena *arena, Class *class, const File *file, const char *student, const char *source,
                   const char *key, const char *argument);
