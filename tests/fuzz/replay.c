/* fuzz_replay TARGET FILE...: runs a target on saved inputs, in a build that has no libFuzzer. */
#include <stdio.h>

#include "grader/system/files.h"
#include "tests/fuzz/target.h"

int main(int count, char **arguments) {
    const FuzzTarget *target = fuzz_target_named(count > 1 ? arguments[1] : "");
    for (int i = 2; target && i < count; i++) {
        Arena *arena = arena_create();
        Bytes input;
        fprintf(stderr, "%s\n", arguments[i]);
        REQUIRE(!file_read(arena, arguments[i], &input));
        fuzz_run(target, input);
        arena_destroy(arena);
    }
    return target ? 0 : 2;
}
