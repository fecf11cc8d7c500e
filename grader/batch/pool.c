#include "grader/batch/pool.h"

#include "grader/system/files.h"
#include "grader/system/filter.h"
#include "grader/system/progress.h"

#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

/* Budgets end all honest work far sooner; this is for a fault in cfgrade itself. */
enum { SECONDS_FOR_TASK = 120 };

typedef struct {
    pid_t process; /* 0 while there is none */
    int socket;
    int task; /* NONE while idle */
} Worker;

typedef struct {
    Arena *arena;
    Job *job;
    ARRAY(Worker) workers;
    int next_task;
    Progress progress;
} Pool;

int processor_count(void) {
    return int_max(1, (int)sysconf(_SC_NPROCESSORS_ONLN));
}

static _Noreturn void serve(const Job *job, int socket) {
    limit_own_memory((size_t)8 << 30);
    for (int task; read_fully(socket, &task, sizeof task);) {
        Arena *arena = arena_create();
        Buffer reply = {.arena = arena};
        alarm(SECONDS_FOR_TASK);
        job->work(job, task, arena, &reply);
        alarm(0);
        if (!write_fully(socket, (Bytes){(const char *)&reply.size, sizeof reply.size}) ||
            !write_fully(socket, buffer_bytes(&reply)))
            break;
        arena_destroy(arena);
    }
    _exit(0);
}

static bool start_worker(Pool *pool, Worker *worker) {
    int sockets[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, sockets) != 0)
        return false;
    fflush(NULL);
    pid_t process = fork();
    if (process == 0) {
        EACH (other, pool->workers)
            if (other->process != 0)
                close(other->socket);
        close(sockets[0]);
        serve(pool->job, sockets[1]);
    }
    close(sockets[1]);
    if (process < 0)
        close(sockets[0]);
    else
        *worker = (Worker){.process = process, .socket = sockets[0], .task = NONE};
    return process > 0;
}

static void stop_worker(Worker *worker) {
    close(worker->socket);
    waitpid(worker->process, NULL, 0);
    *worker = (Worker){.task = NONE};
}

static void finish_task(Pool *pool, int task, const Bytes *reply) {
    pool->job->finish(pool->job, task, reply);
    progress_advance(&pool->progress);
}

/* A worker that died while idle is replaced once; the task is not its fault. */
static void give_task(Pool *pool, Worker *worker) {
    for (int tries = 0; tries < 2 && pool->next_task < pool->job->task_count && worker->task == NONE;
         tries++) {
        if (worker->process == 0 && !start_worker(pool, worker))
            return;
        if (send(worker->socket, &pool->next_task, sizeof pool->next_task, MSG_NOSIGNAL) ==
            sizeof pool->next_task)
            worker->task = pool->next_task++;
        else
            stop_worker(worker);
    }
}

static void take_reply(Pool *pool, Worker *worker) {
    int task = worker->task;
    size_t size = 0;
    bool is_whole = read_fully(worker->socket, &size, sizeof size) && size <= LARGEST_FILE;
    char *data = is_whole ? arena_allocate(pool->arena, 1, size + 1) : NULL;
    is_whole = is_whole && read_fully(worker->socket, data, size);
    worker->task = NONE;
    if (!is_whole)
        stop_worker(worker);
    give_task(pool, worker);
    finish_task(pool, task, is_whole ? &(Bytes){data, size} : NULL);
}

void pool_run(Arena *arena, Job *job, int worker_count) {
    Pool pool = {.arena = arena, .job = job, .progress = progress_start(job->task_count)};
    for (int i = 0; i < int_min(worker_count, job->task_count); i++)
        PUSH(arena, pool.workers, {.task = NONE});
    struct pollfd *polled = NEW_ARRAY(arena, struct pollfd, pool.workers.count);
    while (pool.progress.done < job->task_count) {
        int busy = 0;
        for (int i = 0; i < pool.workers.count; i++) {
            Worker *worker = &pool.workers.items[i];
            give_task(&pool, worker);
            polled[i] = (struct pollfd){.fd = worker->task == NONE ? -1 : worker->socket, .events = POLLIN};
            busy += worker->task != NONE;
        }
        if (busy == 0)
            finish_task(&pool, pool.next_task++, NULL);
        else if (poll(polled, (nfds_t)pool.workers.count, -1) > 0)
            for (int i = 0; i < pool.workers.count; i++)
                if (polled[i].revents != 0)
                    take_reply(&pool, &pool.workers.items[i]);
    }
    for (int i = 0; i < pool.workers.count; i++)
        if (pool.workers.items[i].process != 0)
            stop_worker(&pool.workers.items[i]);
    progress_finish(&pool.progress);
}
