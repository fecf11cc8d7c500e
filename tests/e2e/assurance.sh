# Every format says whether a correct answer was proved, or how far it was checked.
# shellcheck shell=bash source=tests/support/e2e.sh
source tests/support/e2e.sh

put anbn/problem.json '{"kind": "grammar", "reference": "S -> a S b | ε"}'
put answer.txt 'T -> a T b | eps\n'
exits 0 check anbn answer.txt --json
has '"proved":true,"proof":"renaming"' out
for format in junit github gradescope; do
    exits 0 check anbn answer.txt --format "$format"
    has '10/10 (proved)' out
done

# The palindromes are proved to be the language, but no parser's table shows that they are unambiguous.
put mirror/problem.json '{"kind": "grammar", "reference": "S -> a S a | b S b | ε", "require": ["unambiguous"], "max_length": 14}'
put answer.txt 'S -> a S a | b S b | eps\n'
exits 0 check mirror answer.txt --json
has '"proved":false,"proof":null' out
for format in junit github gradescope; do
    exits 0 check mirror answer.txt --format "$format"
    has 'right on every word up to length' out
done

# The answer's only fault is a word of 81 letters, past the 64 that are compared.
put even/problem.json '{"kind": "grammar", "reference": "S -> a a S | ε"}'
put answer.txt 'S -> E | C C C\nE -> a a E | eps\nC -> B B B\nB -> A A A\nA -> a a a\n'
exits 1 check even answer.txt --json
has '"key":"proof.far-difference"' out
has "\"word\":\"$(printf 'a%.0s' {1..81})\"" out

# Its only fault has 3^7 letters, too many for a parser to confirm.
put answer.txt 'S -> E | G G G\nE -> a a E | eps\nG -> F F F\nF -> D D D\nD -> C C C\nC -> B B B\nB -> A A A\nA -> a a a\n'
exits 3 check even answer.txt --json
has '"key":"proof.too-far"' out
