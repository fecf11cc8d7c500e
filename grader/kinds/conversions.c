#include "grader/kinds/conversions.h"

#include "core/transform/cnf.h"

const Grammar *convert_to_cnf(Arena *arena, const Grammar *g, Findings *steps) {
    (void)steps;
    return cnf_convert(arena, g);
}
