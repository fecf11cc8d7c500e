/* A bound on work, counted in steps and never in seconds, so that a result is the same on every machine. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    int64_t steps; /* negative once overdrawn */
} Budget;

#define BUDGET_UNLIMITED ((Budget){INT64_MAX})

static inline bool budget_is_spent(const Budget *budget) {
    return budget->steps < 0;
}

/* False if the steps were not there to spend. */
static inline bool budget_spend(Budget *budget, int64_t steps) {
    budget->steps -= steps;
    return !budget_is_spent(budget);
}
