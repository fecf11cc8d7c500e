#include "grader/system/progress.h"

#include <stdio.h>
#include <time.h>
#include <unistd.h>

double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

Progress progress_start(int total) {
    return (Progress){.total = total, .next_draw = seconds_now() + 0.3};
}

void progress_advance(Progress *progress) {
    enum { WIDTH = 30 };
    progress->done++;
    if (seconds_now() < progress->next_draw)
        return;
    progress->next_draw = seconds_now() + 0.1;
    if (!isatty(STDERR_FILENO))
        return;
    int filled = (int)((long long)WIDTH * progress->done / progress->total);
    fprintf(stderr, "\r[%.*s%*s] %d/%d", filled, "##############################", WIDTH - filled, "",
            progress->done, progress->total);
    progress->is_drawn = true;
}

void progress_finish(const Progress *progress) {
    if (progress->is_drawn)
        fputs("\r\033[K", stderr);
}
