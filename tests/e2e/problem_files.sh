# A bad problem stops the run before anything is stored, and names the file and the key.
# shellcheck shell=bash source=tests/support/e2e.sh
source tests/support/e2e.sh

two_problems
put class/ana/ex1.txt "$right1"

# refused JSON TEXT...
refused() {
    put hw/ex2/problem.json "$1"
    shift
    exits 2 grade hw class
    [[ ! -e reports ]] || fail 'something was stored'
    for text in "$@"; do
        has "$text" err
    done
}

refused '{"kind": "grammar",\n "referense": "S -> a"}' 'hw/ex2/problem.json:2:' '"reference"?'
refused '{"kind": "gramar"}' '"grammar"?'
refused '{"kind": "grammar", "given": "S -> a", "require": ["CNF!"]}' '"require"' 'cnf'
refused '{"kind": "grammar", "given": "S -> a", "require": ["cnf", "gnf"]}' 'both cnf and gnf'
refused '{"kind": "grammar",\n "points": 5\n "given": "S -> a"}' 'hw/ex2/problem.json:3:'
refused '{"kind": "grammar", "reference": "absent.txt"}' '"reference"' 'absent.txt'
refused '{"kind": "grammar", "reference": "S -> a", "points": "ten"}' '"points"'
refused '{"kind": "grammar", "reference": "S -> a", "points": 1, "points": 2}' 'twice'
refused '{"kind": "grammar", "reference": "S -> a", "sync": true}' '"sync"'
refused '{"kind": "grammar"}' '"reference"'
refused '{"kind": "grammar", "reference": "S -> a c", "alphabet": ["a"]}' 'not in the alphabet'
refused '{"kind": "pda", "given": "δ(q,a,Z) = (q,ε)"}' '"accept"'
refused '{"kind": "grammar", "reference": "S -> a"} and more' 'JSON'
put hw/ex2/reference.txt 'S -> aS\nS - a\n'
refused '{"kind": "grammar", "reference": "reference.txt"}' 'hw/ex2/reference.txt:2:1:'

# What Windows' editors save still opens, and a reference may be a JFLAP file.
put hw/ex2/reference.jff '<structure><type>grammar</type><production><left>S</left><right>a</right></production></structure>'
json='{"kind": "grammar", "title": "Gramática", "reference": "reference.jff"}'
put a.txt 'S -> a\n'
put hw/ex2/problem.json "\xef\xbb\xbf$json\r\n"
exits 0 check hw/ex2 a.txt
for encoding in UTF-16 UTF-16BE WINDOWS-1252; do
    iconv --from-code UTF-8 --to-code "$encoding" <<<"$json" >hw/ex2/problem.json
    exits 0 check hw/ex2 a.txt
done

put hw/assignment.json '{"id": "week-3", "problems": ["ex2", "ex1"], "defaults": {"points": 4, "sync": true}}'
exits 0 grade hw class --json
same 'week-3 ex2:4 ex1:4' "$(jq -r '[.assignment, (.results[] | "\(.problem):\(.max_score)")] | join(" ")' out)"
