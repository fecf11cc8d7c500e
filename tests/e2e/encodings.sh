# An answer means the same in whatever encoding it was saved.
# shellcheck shell=bash source=tests/support/e2e.sh
source tests/support/e2e.sh

two_problems

# gives VERDICT [KEY]: for the file `answer`, to the problem ex1.
gives() {
    cfgrade check hw/ex1 answer --json >out || true
    [[ $(jq -r .verdict out) == "$1" ]] || fail "not $1: $(cat out)"$'\n'"$(od -c answer)"
    [[ -z ${2-} ]] || has "\"$2\"" out
}

# encoded ENCODING TEXT
encoded() {
    printf '%b' "$2" | iconv --from-code UTF-8 --to-code "$1"
}

mark='\xef\xbb\xbf'
for encoding in UTF-8 UTF-16LE UTF-16BE; do
    for start in '' "$mark"; do
        for end in '\n' '\r\n' '\r' '\r\r\n'; do
            encoded "$encoding" "${start}Gramática:${end}S → aSb${end}S → ε" >answer
            gives correct
        done
    done
done
encoded UTF-32LE "${mark}S → aSb | ε" >answer
gives correct

# Code pages are told apart by their arrows and their ε.
for encoding in GBK CP932 CP949 BIG5; do
    encoded "$encoding" 'S → aSb | ε\r\n' >answer
    gives correct
done
encoded WINDOWS-1253 'S -> aSb | ε\r\n' >answer
gives correct
encoded WINDOWS-1252 '¡último intento!\r\nS –> aSb | vacío\r\n' >answer
gives correct

# Decomposed accents, invisible spaces, and what DOS and fixed-size buffers leave at the end.
put answer 'S -> aSb | vaci\xcc\x81o'
gives correct
put answer 'S\xc2\xa0->\xe2\x80\x8b a\xe2\x80\x89Sb\xc2\xad | \xef\xbb\xbfε\x1a\x00\x00'
gives correct
encoded UTF-16LE "${mark}S → aSb\x00\nS → ε\x00" >answer
gives correct

# UTF-8 that was opened as Windows-1252 and saved again, and UTF-8 with a line pasted from Windows-1252.
printf 'S₂ ⟶ aS₂b | ϵ\n' | iconv --from-code WINDOWS-1252 --to-code UTF-8 >answer
gives correct
put answer 'Soluci\xf3n de Mar\xeda N\xfa\xf1ez\nS -> aSb | ε\n'
gives correct

# Windows' ANSI has no ε. That is said, and is never what makes an answer wrong.
put answer 'S -> aSb | ?\r\n'
gives correct caution.lost-epsilon
put answer 'S -> aSbb | ?\r\n'
gives review caution.lost-epsilon

# Half of a file in another encoding is not passed over as prose.
{
    printf 'S -> aSb\r\n'
    encoded UTF-16LE 'S -> eps\r\n'
} >answer
gives unreadable syntax.not-text
put answer '\x00\x01\x02\x03\x00\x00\x7f'
gives unreadable syntax.not-text
put answer "$mark \r\n"
gives unreadable syntax.empty

# A JFLAP file is read by its bytes, whatever it declares.
jflap='<?xml version="1.0" encoding="UTF-8"?><structure><type>grammar</type>'
jflap+='<production><left>S</left><right>aSb|λ</right></production></structure>'
encoded UTF-16 "$jflap" >answer
gives correct
