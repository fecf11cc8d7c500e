# init writes what grades at once, and validate finds what would grade wrongly.
# shellcheck shell=bash source=tests/support/e2e.sh
source tests/support/e2e.sh

exits 0 init course
has 'problem.json' out
exits 2 init course
cd course
exits 0 validate problems
exits 0 grade problems submissions
same 'example-1 anbn correct; example-1 cnf correct; example-1 ll1 correct; example-2 anbn wrong; example-2 cnf wrong; example-2 ll1 wrong' "$(verdicts)"

# finds STATUS KEY JSON
finds() {
    put one/problem.json "$3"
    exits "$1" validate one --json
    same "$2" "$(jq -r '.findings[0].key' out)"
}

finds 2 problem.not-cnf '{"kind": "cyk", "given": "S -> a S | a", "word": "aa"}'
finds 2 problem.word-foreign '{"kind": "earley", "given": "S -> a S | a", "word": "ab"}'
finds 2 problem.reference-form '{"kind": "grammar", "reference": "S -> a S | a", "require": ["cnf"]}'
finds 2 problem.reference-differs '{"kind": "grammar", "reference": "S -> a S b | ε", "language": "a^n b^n : n >= 1"}'
finds 2 problem.empty-language '{"kind": "grammar", "reference": "S -> a S"}'
finds 2 problem.solution-wrong '{"kind": "grammar", "language": "a^n", "solution": "S -> a"}'
finds 2 problem.has-conflicts '{"kind": "ll1-trace", "given": "S -> S a | a", "word": "a"}'
finds 2 problem.not-deterministic '{"kind": "pda", "given": "δ(q,a,Z) = {(q,ε), (q,Z)}", "operation": "complement"}'
finds 2 problem.operands '{"kind": "grammar", "given": "S -> a", "operation": "union"}'
finds 0 warning.shallow '{"kind": "grammar", "reference": "S -> a", "max_length": 5}'
finds 0 warning.given-is-answer '{"kind": "grammar", "given": "S -> a", "require": ["cnf"]}'

put one/problem.json '{"kind": "grammar", "language": "a^n", "solution": "S -> aS | ε"}'
exits 0 solve one
same 'S -> aS | ε' "$(cat out)"

sed -i 's/\["2"\]/["Ejercicio 1"]/' problems/cnf/problem.json
exits 2 validate problems
has 'could also be for the problem anbn' err

# Model answers that take a substitution, or the removal of an ambiguity that comes of ε-rules.
put forms/substituted/problem.json '{"kind": "grammar", "given": "S -> A c | a d\\nA -> a b | e", "require": ["ll1"]}'
put forms/disambiguated/problem.json '{"kind": "grammar", "given": "S -> a S a | b S b | A A\\nA -> ε | B\\nB -> ε", "require": ["unambiguous"]}'
for problem in forms/*; do
    cfgrade solve "$problem" >model.txt
    exits 0 check "$problem" model.txt
done
