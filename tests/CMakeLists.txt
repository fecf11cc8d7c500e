pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)

file(GLOB support CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support})
target_link_libraries(test_support PUBLIC cfgrade_grader PkgConfig::CMOCKA)

# Every test runs in the project's root, so that it can name its files from there.
file(GLOB unit_tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} core/*.c grader/*.c)
foreach(source ${unit_tests})
    string(REGEX REPLACE "\\.c$" "" name ${source})
    string(MAKE_C_IDENTIFIER ${name} target)
    add_executable(${target} ${source})
    target_link_libraries(${target} PRIVATE test_support)
    add_test(NAME ${name} COMMAND ${target} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endforeach()

add_executable(run_cases cases/run.c)
target_link_libraries(run_cases PRIVATE test_support)
file(GLOB case_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} cases/*.txt)
foreach(file ${case_files})
    string(REGEX REPLACE "\\.txt$" "" name ${file})
    add_test(NAME ${name} COMMAND run_cases tests/${file} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endforeach()

file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} e2e/*.sh)
foreach(script ${scripts})
    string(REGEX REPLACE "\\.sh$" "" name ${script})
    add_test(NAME ${name} COMMAND bash tests/${script} $<TARGET_FILE:cfgrade> WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
    set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
endforeach()

file(GLOB bench_sources CONFIGURE_DEPENDS bench/*.c)
add_executable(bench ${bench_sources})
target_link_libraries(bench PRIVATE test_support)

file(GLOB class_sources CONFIGURE_DEPENDS bench/class/*.c)
add_executable(bench_class ${class_sources})
target_link_libraries(bench_class PRIVATE test_support)
add_dependencies(bench_class cfgrade)

add_subdirectory(fuzz)
