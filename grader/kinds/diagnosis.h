/* What is wrong with a grammar or an automaton. It has numbers for the answer's symbols and rules,
 * no names. */
#pragma once

#include "core/mistake/witness.h"
#include "grader/kinds/credit.h"
#include "grader/kinds/judgement.h"

typedef struct {
    Repair repair;
    Credit credit;

    /* If the language is wrong: */
    Census census;
    Patterns patterns;
    Witness missing; /* for the comparison's counterexamples */
    Witness extra;
} Diagnosis;

/* `answer` is the anonymous device of a shape, and `judgement` finds it wrong. */
Diagnosis diagnose(Arena *arena, const Problem *problem, Device answer, const Judgement *judgement);

Diagnosis diagnosis_copy(Arena *arena, const Diagnosis *diagnosis);
