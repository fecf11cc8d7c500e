/* What a student might do to an answer: put it another way, slip, and choose names and an order. */
#pragma once

#include "tests/support/random.h"

/* The same language by one change of structure. */
Device reworked(Arena *arena, Random *random, Device device);

/* One rule or move dropped, or one part of it changed. The language may happen to stay the same. */
Device slipped(Arena *arena, Random *random, Device device);

/* As text, with variables or states renamed, and rules or moves shuffled. */
const char *written_anew(Arena *arena, Random *random, Device device);
