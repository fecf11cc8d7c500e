/* Forked workers. Each inherits all that the main process has prepared; one that dies costs one task. */
#pragma once

#include "core/base/text.h"

/* Embed it first in a struct that holds the rest. */
typedef struct Job {
    int task_count;

    /* Runs in a worker, with an arena of the task's own. */
    void (*work)(const struct Job *job, int task, Arena *arena, Buffer *reply);

    /* Runs in the main process, in any order of tasks. `reply` is NULL if the worker died. */
    void (*finish)(struct Job *job, int task, const Bytes *reply);
} Job;

/* Replies are kept in `arena`. If no process can be started, every task left is finished as if it had died.
 */
void pool_run(Arena *arena, Job *job, int worker_count);

int processor_count(void);
