/* Greibach normal form: every rule is A -> a B1 ... Bk, with k >= 0. */
#pragma once

#include "core/model/grammar.h"

/* A grammar for L(g) without the empty word; NULL if it would grow too large. */
Grammar *gnf_convert(Arena *arena, const Grammar *g);

typedef enum { GNF_FITS, GNF_EMPTY, GNF_STARTS_WITH_VARIABLE, GNF_LATER_TERMINAL } GnfShape;

GnfShape gnf_shape(const Grammar *g, const Rule *rule);
