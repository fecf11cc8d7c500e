/* Decides which tasks a worker gets next. */
#pragma once

#include "core/base/array.h"

/* Consecutive tasks. */
typedef struct {
    int first;
    int count;
} Hand;

typedef struct {
    Arena *arena;
    ARRAY(Hand) subjects; /* what is left of each */
    int untouched;        /* the first subject that no worker has begun */
    Ints returned;
    int left;
    int worker_count;
} Dealer;

/* `starts` are the tasks at which a new subject starts. */
Dealer dealer_create(Arena *arena, int task_count, Ints starts, int worker_count);

/* Empty if nothing is left. `*subject` is the worker's own to keep, and starts as NONE. */
Hand dealer_deal(Dealer *dealer, int *subject);

/* The tasks will be dealt again, one to a hand. */
void dealer_take_back(Dealer *dealer, Hand hand);
