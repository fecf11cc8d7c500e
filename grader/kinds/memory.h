/* What this process has learnt of a problem's answers, kept by their shape. All of it is worked out on the
 * anonymous device, so an answer gets the same result whether or not its shape has been seen. */
#pragma once

#include "core/transform/shape.h"
#include "grader/kinds/diagnosis.h"

typedef struct Memory Memory;

/* It grows in `arena`, up to a limit. */
Memory *memory_create(Arena *arena);

/* Each works the answer out unless `problem->memory` has it. A problem need not have a memory. */
Judgement recall_judgement(Arena *arena, const Problem *problem, const Shape *shape);
Diagnosis recall_diagnosis(Arena *arena, const Problem *problem, const Shape *shape);
