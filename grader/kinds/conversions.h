/* Conversions to each form, with their stages recorded as `working` findings. */
#pragma once

#include "core/model/grammar.h"

const Grammar *convert_to_cnf(Arena *arena, const Grammar *g, Findings *steps);
