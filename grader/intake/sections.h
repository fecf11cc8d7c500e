/* One file that answers several problems, each under a heading such as `Ejercicio 2` or `## cnf`. */
#pragma once

#include "grader/intake/problem_names.h"

/* For each problem, the text under its headings, or NULL. Other lines are left blank, so that lines keep
 * their numbers. */
const char **split_sections(Arena *arena, const ProblemNames *names, const char *text);

/* Whether the text has anything that an answer would: an arrow, a move or a table. */
bool has_notation(const char *text);
