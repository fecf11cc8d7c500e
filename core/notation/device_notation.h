/* Reads and writes a grammar or an automaton, whichever it is and in whichever notation. */
#pragma once

#include "core/model/device.h"
#include "core/notation/source.h"

typedef enum { EXPECT_ANY, EXPECT_GRAMMAR, EXPECT_AUTOMATON } Expectation;

/* No device if the source cannot be read or is of the other sort, with a finding that says why. */
Device device_read(Arena *arena, const Source *source, Expectation expectation, Alphabet alphabet,
                   Findings *findings);

const char *device_write(Arena *arena, Device device);
