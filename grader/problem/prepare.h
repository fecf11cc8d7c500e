/* From keys and values to a problem that is ready to grade with. */
#pragma once

#include "grader/problem/setting.h"

/* NULL if there are faults. `path` is the file to blame for a key that is absent. */
Problem *problem_prepare(Arena *arena, const char *id, const char *path, Settings settings, Faults *faults);
