/* The run of a PDA as students write it: a chain of tuples, or a table with its columns in any order. */
#pragma once

#include "grader/kinds/pda_trace_run.h"

/* The stack's top may be at either end. If the trace cannot be read, a finding says where. */
Trace read_pda_trace(const Runner *r, Spans lines, Findings *findings);
