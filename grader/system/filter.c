#include "grader/system/filter.h"

#include "grader/system/files.h"

#include <fcntl.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MOST_SECONDS = 20, STATUS_NOT_FOUND = 127 };

void limit_own_memory(size_t bytes) {
#ifdef CFGRADE_SANITIZE /* the sanitizer reserves terabytes of addresses */
    (void)bytes;
#else
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur > bytes) {
        limit.rlim_cur = bytes;
        setrlimit(RLIMIT_AS, &limit);
    }
#endif
}

static _Noreturn void become(const char *const *command, const int input[2], const int output[2]) {
    dup2(input[0], STDIN_FILENO);
    dup2(output[1], STDOUT_FILENO);
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
    close(input[1]);
    close(output[0]);
    limit_own_memory((size_t)1 << 30);
    alarm(MOST_SECONDS);
    execvp(command[0], (char *const *)command);
    _exit(STATUS_NOT_FOUND);
}

FilterOutcome filter_run(const char *const *command, Bytes input, Buffer *output, size_t most_output) {
    int to_child[2] = {-1, -1};
    int from_child[2] = {-1, -1};
    pid_t child = pipe(to_child) == 0 && pipe(from_child) == 0 ? fork() : -1;
    if (child == 0)
        become(command, to_child, from_child);
    close(to_child[0]);
    close(from_child[1]);
    void (*previous)(int) = signal(SIGPIPE, SIG_IGN);
    bool is_fed = child > 0 && write_fully(to_child[1], input);
    signal(SIGPIPE, previous);
    close(to_child[1]);
    bool is_read = child > 0 && read_to_end(from_child[0], output, most_output);
    close(from_child[0]);
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) != child || !WIFEXITED(status))
        return FILTER_FAILED;
    if (WEXITSTATUS(status) == STATUS_NOT_FOUND)
        return FILTER_NOT_INSTALLED;
    return is_fed && is_read && WEXITSTATUS(status) == 0 ? FILTER_DONE : FILTER_FAILED;
}
