pkg_check_modules(ISL REQUIRED IMPORTED_TARGET isl)

file(GLOB sources CONFIGURE_DEPENDS */*.c)
add_library(cfgrade_core STATIC ${sources})
target_link_libraries(cfgrade_core PUBLIC m PkgConfig::ISL)
