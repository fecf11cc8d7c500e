/* Times `cfgrade grade` on a made-up class, on the same class unchanged, and on one ten times as large.
 *
 *   bench_class CFGRADE PROBLEMS      measures, in a temporary folder
 *   bench_class PROBLEMS STUDENTS ZIP only writes a class, to profile with */
#include "grader/system/files.h"
#include "grader/system/progress.h"
#include "tests/bench/class/generate.h"

#include <sqlite3.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { STUDENTS = 1000 };

typedef struct {
    double seconds;
    double cpu_seconds;
    long mebibytes; /* of the largest process */
} Cost;

static void run_command(const char *const *command) {
    int status = 1;
    fflush(stdout);
    pid_t child = fork();
    if (child == 0 && freopen("/dev/null", "w", stdout))
        execvp(command[0], (char *const *)command);
    if (child <= 0 || waitpid(child, &status, 0) != child || status != 0) {
        fprintf(stderr, "%s failed\n", command[0]);
        _exit(1);
    }
}

/* POSIX gives only the total of a process's children, so each measurement has a process of its own. */
static Cost cost_of(const char *const *command) {
    int channel[2];
    Cost cost = {0};
    fflush(stdout);
    pid_t child = pipe(channel) == 0 ? fork() : -1;
    if (child == 0) {
        double start = seconds_now();
        run_command(command);
        struct rusage usage;
        getrusage(RUSAGE_CHILDREN, &usage);
        cost = (Cost){seconds_now() - start,
                      (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                          (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6,
                      usage.ru_maxrss / 1024};
        _exit(!write_fully(channel[1], (Bytes){(const char *)&cost, sizeof cost}));
    }
    if (child < 0 || close(channel[1]) != 0 || !read_fully(channel[0], &cost, sizeof cost))
        exit(1);
    close(channel[0]);
    waitpid(child, NULL, 0);
    return cost;
}

/* A time means nothing unless every answer got the verdict that it was made to get. A slip may leave the
 * start symbol or the top of a push in doubt, and so go to review. */
static int verdicts_as_made(const char *path) {
    static const char sql[] =
        "SELECT count(*) FROM answers JOIN results ON results.id = result "
        "WHERE iif(path LIKE '%/wrong/%', verdict IN ('wrong', 'review'), verdict = 'correct')";
    sqlite3 *database = NULL;
    sqlite3_stmt *query = NULL;
    sqlite3_open_v2(path, &database, SQLITE_OPEN_READONLY, NULL);
    sqlite3_prepare_v2(database, sql, -1, &query, NULL);
    int count = sqlite3_step(query) == SQLITE_ROW ? sqlite3_column_int(query, 0) : 0;
    sqlite3_finalize(query);
    sqlite3_close(database);
    return count;
}

static void print_cost(const char *name, Cost cost, Cost unit) {
    printf("  %-12s%8.2f s%8.2f s of CPU%6ld MiB%8.2f times the first\n", name, cost.seconds,
           cost.cpu_seconds, cost.mebibytes, cost.seconds / unit.seconds);
}

static bool measure(Arena *arena, const char *const *arguments, const Assignment *assignment,
                    const char *folder) {
    const char *zip = path_join(arena, folder, "class.zip");
    bool are_verdicts_right = true;
    Cost unit = {0};
    for (int students = STUDENTS; students <= 10 * STUDENTS; students *= 10) {
        /* A process of its own again, since a child's peak memory starts from its parent's. */
        const char *count = text_of_int(arena, students);
        const char *out = path_join(arena, folder, count);
        const char *const grade[] = {arguments[1], "grade", arguments[2], zip, "--out", out, NULL};
        run_command((const char *const[]){arguments[0], arguments[2], count, zip, NULL});
        Cost first = cost_of(grade);
        unit = students == STUDENTS ? first : unit;
        print_cost("first run", first, unit);
        print_cost("unchanged", cost_of(grade), unit);
        int as_made = verdicts_as_made(path_join(arena, out, "grades.db"));
        printf("  verdicts as made: %d of %d\n", as_made, students * assignment->problems.count);
        are_verdicts_right &= as_made == students * assignment->problems.count;
    }
    return are_verdicts_right;
}

int main(int count, char **arguments) {
    Arena *arena = arena_create();
    Assignment assignment;
    Faults faults = {0};
    if ((count != 3 && count != 4) ||
        !assignment_load(arena, arguments[count == 3 ? 2 : 1], &assignment, &faults))
        return 2;
    bool is_fine = true;
    if (count == 4) {
        int students = (int)strtol(arguments[2], NULL, 10);
        ClassFigures figures = generate_class(&assignment, students, arguments[3]);
        fprintf(stderr,
                "%d students by %d problems: %d distinct texts, %d beyond names and order, %d wrong\n",
                students, assignment.problems.count, figures.texts, figures.forms, figures.wrong);
    } else {
        Buffer folder = {.arena = arena};
        buffer_format(&folder, "%s/cfgrade-XXXXXX", getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp");
        if (!mkdtemp(folder.data))
            return 2;
        is_fine = measure(arena, (const char *const *)arguments, &assignment, folder.data);
        run_command((const char *const[]){"rm", "-r", folder.data, NULL});
    }
    arena_destroy(arena);
    return !is_fine;
}
