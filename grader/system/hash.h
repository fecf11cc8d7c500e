/* Names for contents. */
#pragma once

#include "core/base/text.h"

/* SHA-256, in hexadecimal. */
const char *hash_of(Arena *arena, Bytes bytes);
