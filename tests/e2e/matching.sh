# Files are matched to students and problems; where that is unsure a person decides, and nothing goes unreported.
# shellcheck shell=bash source=tests/support/e2e.sh
source tests/support/e2e.sh
two_problems

put class/wrapper/rivals/ex1.txt "$right1"
put 'class/wrapper/rivals/ex1 (1).txt' "$wrong"
put class/wrapper/rivals/EX2.TXT "$right2"
put class/wrapper/rivals/ex2-1.txt "$right2"
put class/wrapper/stray/hw3_ejercicio_01.txt "$right1"
put class/wrapper/stray/untitled.txt "$right2"
put class/wrapper/together/tarea1.txt "Ejercicio 1: una gramática\n1. S -> aSb\n2. S -> ε\n\nEjercicio 2\nS -> aS | ...\n"
put class/wrapper/loose_ex2.txt "$right2"
put class/wrapper/notes.txt 'For the assistant'
put class/wrapper/broken.zip 'PK\x03\x04 and no more'
mkdir class/wrapper/empty class/wrapper/linked
put reference.txt "$right1"
ln -s "$work/reference.txt" class/wrapper/linked/ex1.txt
exits 0 grade hw class --json
expected='broken ex1 review; broken ex2 review; empty ex1 missing; empty ex2 missing; linked ex1 review; linked ex2 missing; loose ex1 missing; loose ex2 correct; '
expected+='rivals ex1 review; rivals ex2 correct; stray ex1 correct; stray ex2 review; together ex1 correct; together ex2 unreadable'
same "$expected" "$(verdicts)"
same 6 "$(jq '.results[] | select(.verdict == "unreadable") | .findings[0].line' out)"
has 'ex1 (1).txt, ex1.txt' out
same 'broken.zip ex1 (1).txt ex1.txt ex2-1.txt notes.txt untitled.txt' "$(jq -r '[.unmatched[].file | sub(".*/"; "")] | sort | join(" ")' out)"

# With one problem, any name serves.
put single/ana/whatever.txt "$right1"
put single/leo.txt "$wrong"
rm -r reports
exits 0 grade hw/ex1 single
same 'ana ex1 correct; leo ex1 wrong' "$(verdicts)"

# A suffix that could be a copy's number or part of another problem's name.
cp -r hw/ex1 hw/ex1-2
put suffix/ana/ex1-2.txt "$right1"
rm -r reports
exits 0 grade hw suffix
has 'matches several problems' out
rm -r hw/ex1-2

# A class's archive that is cut off stores nothing.
rm -r reports
zip --quiet --recurse-paths whole.zip single
head -c 200 whole.zip >cut.zip
exits 2 grade hw cut.zip
[[ ! -e reports ]] || fail 'something was stored'
