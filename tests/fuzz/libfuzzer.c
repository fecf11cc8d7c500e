/* Runs the target `--target=NAME` under libFuzzer, for `--cpu-seconds=N`. libFuzzer's own clock is that of
 * the wall, which says little on a busy machine. */
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "tests/fuzz/target.h"

int LLVMFuzzerInitialize(const int *count, char **const *arguments);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t most, unsigned seed);
size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t most);

/* The sanitizers slow the code some thirty times. */
enum { SECONDS_FOR_INPUT = 20 };

static const FuzzTarget *target;
static double seconds_for_run;

static const char *option(int count, char *const *arguments, const char *name) {
    for (int i = 1; i < count; i++)
        if (text_starts_with(arguments[i], name))
            return arguments[i] + strlen(name);
    return "";
}

static double cpu_seconds(void) {
    return (double)clock() / CLOCKS_PER_SEC;
}

int LLVMFuzzerInitialize(const int *count, char **const *arguments) {
    target = fuzz_target_named(option(*count, *arguments, "--target="));
    seconds_for_run = strtod(option(*count, *arguments, "--cpu-seconds="), NULL);
    if (!target)
        exit(2);
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    double start = cpu_seconds();
    fuzz_run(target, (Bytes){(const char *)data, size});
    double end = cpu_seconds();
    REQUIRE(end - start < SECONDS_FOR_INPUT);
    if (seconds_for_run > 0 && end > seconds_for_run)
        raise(SIGUSR1); /* on which libFuzzer stops and reports */
    return 0;
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t most, unsigned seed) {
    (void)seed;
    size_t kept = fuzz_setting_size(target, (Bytes){(const char *)data, size});
    return kept < most ? kept + LLVMFuzzerMutate(data + kept, size - kept, most - kept) : most;
}
