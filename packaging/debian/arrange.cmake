# Run by CPack on the staged files: puts them where, and in the form that, Debian's policy asks for.
if(NOT CPACK_GENERATOR STREQUAL DEB)
    return()
endif()

set(share ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share)
set(documents ${share}/doc/cfgrade)

# Debian's zsh looks in site-functions only under /usr/local.
file(RENAME ${share}/zsh/site-functions ${share}/zsh/vendor-completions)

file(READ ${documents}/LICENSE licence)
file(REMOVE ${documents}/LICENSE)
configure_file(${CMAKE_CURRENT_LIST_DIR}/copyright ${documents}/copyright @ONLY NO_SOURCE_PERMISSIONS)

string(TIMESTAMP date "%a, %d %b %Y %H:%M:%S +0000" UTC)
configure_file(${CMAKE_CURRENT_LIST_DIR}/changelog ${documents}/changelog @ONLY NO_SOURCE_PERMISSIONS)

file(GLOB_RECURSE manuals ${share}/man/*.1)
execute_process(COMMAND gzip --best --no-name ${manuals} ${documents}/changelog COMMAND_ERROR_IS_FATAL ANY)
