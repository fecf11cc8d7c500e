/* What is wrong with a grammar or an automaton. It has numbers for the answer's symbols and rules, no names.
 */
#pragma once

#include "core/mistake/census.h"
#include "grader/kinds/judgement.h"

typedef struct {
    Census census; /* if the language is wrong */
} Diagnosis;

/* `answer` is the anonymous device of a shape, and `judgement` finds it wrong. */
Diagnosis diagnose(Arena *arena, const Problem *problem, Device answer, const Judgement *judgement);

Diagnosis diagnosis_copy(Arena *arena, const Diagnosis *diagnosis);
