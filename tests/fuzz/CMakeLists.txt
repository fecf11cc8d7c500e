option(CFGRADE_FUZZ "Link the fuzz targets with libFuzzer; scripts/fuzz sets this and the compiler's flags" OFF)

add_library(fuzz_targets STATIC intake.c notations.c page.c problems.c target.c)
target_link_libraries(fuzz_targets PUBLIC cfgrade_grader)

add_executable(fuzz_replay replay.c)
target_link_libraries(fuzz_replay PRIVATE fuzz_targets)
add_test(NAME fuzz/replay COMMAND bash tests/fuzz/replay.sh $<TARGET_FILE:fuzz_replay> WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})

# Compiled in every build, so that it is linted and cannot go stale.
add_library(fuzz_entry OBJECT libfuzzer.c)
target_link_libraries(fuzz_entry PUBLIC fuzz_targets)
if(CFGRADE_FUZZ)
    add_executable(fuzzer)
    target_link_libraries(fuzzer PRIVATE fuzz_entry -fsanitize=fuzzer)
endif()
