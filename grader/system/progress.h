/* A progress bar on standard error, drawn only on a terminal and only once work has taken a while. */
#pragma once

#include <stdbool.h>

typedef struct {
    int total;
    int done;
    double next_draw;
    bool is_drawn;
} Progress;

Progress progress_start(int total);
void progress_advance(Progress *progress);
void progress_finish(const Progress *progress);

/* From some fixed moment. */
double seconds_now(void);
