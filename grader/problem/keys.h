/* The keys of a problem: a row each in keys.c. */
#pragma once

#include "grader/problem/setting.h"

/* Whether the key's value names files, which must be attached before the problem is prepared. */
bool key_names_files(const char *key);

/* Whether a packed problem of this kind keeps the key: it has a use, and gives no answer away. */
bool key_is_for_students(const Kind *kind, const char *key);

/* Sets the fields of `problem` from the settings, and adds a fault for each that is unknown or malformed. */
void apply_settings(Arena *arena, Problem *problem, Settings settings, Faults *faults);

/* Reads `title` or `statement`; false, with a fault, if it is neither text nor translations. */
bool read_localised(Arena *arena, const Setting *setting, Localised *text, Faults *faults);

/* Adds the fault of a name that is not among `known`, with the nearest that is. */
void unknown_name(Arena *arena, Faults *faults, const Setting *setting, const char *message, const char *name,
                  Strings known);
