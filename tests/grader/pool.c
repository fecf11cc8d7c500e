/* A worker that dies costs its own task and no other. */
#include "grader/batch/pool.h"
#include "tests/support/testing.h"

#include <signal.h>

enum { TASKS = 60 };

typedef struct {
    Job job;
    const char *replies[TASKS];
    int finished;
} Squaring;

static void square_or_die(const Job *job, int task, Arena *arena, Buffer *reply) {
    (void)job;
    if (task % 7 == 3)
        raise(SIGKILL);
    buffer_add(reply, text_of_int(arena, task * task));
}

static void keep_reply(Job *job, int task, const Bytes *reply) {
    Squaring *squaring = (Squaring *)job;
    squaring->replies[task] = reply ? reply->data : "died";
    squaring->finished++;
}

TEST(every_other_task_is_finished) {
    for (int workers = 1; workers <= 4; workers += 3) {
        Squaring squaring = {.job = {TASKS, square_or_die, keep_reply}};
        pool_run(arena, &squaring.job, workers);
        assert_int_equal(squaring.finished, TASKS);
        for (int task = 0; task < TASKS; task++)
            assert_string_equal(squaring.replies[task],
                                task % 7 == 3 ? "died" : text_of_int(arena, task * task));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {WITH_ARENA(every_other_task_is_finished)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
