# Writes the file INPUT to OUTPUT as a C string called NAME.
file(READ ${INPUT} bytes HEX)
string(REGEX REPLACE "(..)" "'\\\\x\\1'," characters "${bytes}")
file(WRITE ${OUTPUT} "const char ${NAME}[] = {${characters}0};\n")
