# Writes the files INPUTS to OUTPUT as one C string called NAME.
set(bytes "")
foreach(input ${INPUTS})
    file(READ ${input} part HEX)
    string(APPEND bytes "${part}")
endforeach()
string(REGEX REPLACE "(..)" "'\\\\x\\1'," characters "${bytes}")
file(WRITE ${OUTPUT} "const char ${NAME}[] = {${characters}0};\nconst unsigned ${NAME}_size = sizeof ${NAME} - 1;\n")
