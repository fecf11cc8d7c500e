pkg_check_modules(LIBRARIES REQUIRED IMPORTED_TARGET
    expat libarchive libcjson libmd libutf8proc libxml-2.0 sqlite3 xlsxwriter yaml-0.1 zlib)
find_library(CSV_LIBRARY csv REQUIRED)

# Joins the files into the string NAME of "embedded/NAME.h", which is NAME_size long, and adds its source to `embedded_sources`.
function(embed name)
    set(stem ${PROJECT_BINARY_DIR}/embedded/${name})
    file(CONFIGURE OUTPUT ${stem}.h CONTENT "extern const char ${name}[];\nextern const unsigned ${name}_size;\n")
    add_custom_command(OUTPUT ${stem}.c DEPENDS ${ARGN} embed.cmake VERBATIM
        COMMAND ${CMAKE_COMMAND} "-DINPUTS=${ARGN}" -DNAME=${name} -DOUTPUT=${stem}.c -P ${CMAKE_CURRENT_SOURCE_DIR}/embed.cmake)
    set(embedded_sources ${embedded_sources} ${stem}.c PARENT_SCOPE)
endfunction()

# pages/report.css becomes `report_css`.
file(GLOB embedded_files CONFIGURE_DEPENDS report/pages/* web/page/kit_*.html store/*.sql cli/*.txt ../schemas/*.json)
foreach(file ${embedded_files})
    get_filename_component(name ${file} NAME)
    string(MAKE_C_IDENTIFIER ${name} name)
    embed(${name} ${file})
endforeach()
foreach(locale en es)
    file(GLOB topics CONFIGURE_DEPENDS report/messages/${locale}/*.txt)
    embed(messages_${locale} ${topics})
endforeach()

# What is embedded up to here is there for the page's grader too.
include(web/wasm.cmake)
set(page ${CMAKE_CURRENT_SOURCE_DIR}/web/page)
file(GLOB page_scripts CONFIGURE_DEPENDS ${page}/scripts/*.js)
embed(kit_html ${page}/kit.html)
embed(kit_css ${page}/kit.css)
embed(kit_worker ${page}/worker.js)
embed(kit_scripts ${page_scripts})
embed(kit_wasm ${kit_wasm})

file(GLOB sources CONFIGURE_DEPENDS */*.c)
list(FILTER sources EXCLUDE REGEX "/cli/main\\.c$")
add_library(cfgrade_grader STATIC ${sources} ${embedded_sources})
target_include_directories(cfgrade_grader SYSTEM PUBLIC ${PROJECT_BINARY_DIR})
target_compile_definitions(cfgrade_grader PUBLIC _XOPEN_SOURCE=700 CFGRADE_VERSION="${PROJECT_VERSION}")
target_link_libraries(cfgrade_grader PUBLIC cfgrade_core PkgConfig::LIBRARIES ${CSV_LIBRARY})

add_executable(cfgrade cli/main.c)
target_link_libraries(cfgrade PRIVATE cfgrade_grader)
set_target_properties(cfgrade PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
install(TARGETS cfgrade)
