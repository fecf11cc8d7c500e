/* A grammar or an automaton named on the command line, read under --alphabet and --accept. */
#pragma once

#include "core/model/grammar.h"
#include "grader/cli/call.h"

/* The letters of --alphabet; none if it is absent. */
Alphabet call_alphabet(const Call *call);

/* Its language as a grammar; NULL, having said why, if it cannot be read. Its letters are added
 * to `letters`. */
const Grammar *read_language_file(const Call *call, const char *path, Alphabet *letters);
