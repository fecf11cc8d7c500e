/* The clock of the benchmarks. No test reads it. */
#pragma once

#include <time.h>

static inline double cpu_milliseconds(void) {
    return 1000.0 * (double)clock() / CLOCKS_PER_SEC;
}
