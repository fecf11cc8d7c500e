# How much each reader is told of a wrong answer, and the drawings of trees and automata.
# shellcheck shell=bash source=tests/support/e2e.sh
source tests/support/e2e.sh

for level in full hints verdict; do
    put "hw/$level/problem.json" '{"kind": "grammar", "reference": "S -> a S b b | c", "feedback": "'$level'"}'
    put "class/ana/$level.txt" 'S -> c\nS -> aSb\n'
done
put hw/pda/problem.json '{"kind": "pda", "reference": "S -> < S > | c", "accept": "empty"}'
put class/ana/pda.txt "start: q\nstack: Z\nδ(q, '<', Z) = (q, Z A)\nδ(q, c, Z) = (p, ε)\nδ(p, '>', A) = (q, ε)\n"

codes() {
    jq --raw-output '[.findings[].code] | unique | join(" ")' out
}
exits 1 check hw/full class/ana/full.txt --json
same 'credit extra-word missing-word pattern repair why' "$(codes)"
same '2 S -> c | a S b b' "$(jq --raw-output '.findings[] | select(.code == "repair") | "\(.line) \(.grammar)"' out)"
same '[S a [S c] b]' "$(jq --raw-output '.findings[] | .trees[]?' out)"
score=$(jq .score out)
exits 1 check hw/hints class/ana/hints.txt --json
same 'credit extra-word hint missing-word pattern why' "$(codes)"
same 2 "$(jq '.findings[] | select(.code == "hint") | .line' out)"
lacks 'a S b b' out
exits 1 check hw/verdict class/ana/verdict.txt --json
same '' "$(codes)"
same "$score" "$(jq .score out)"
for format in junit github gradescope; do
    cfgrade check hw/full class/ana/full.txt --format $format >out || true
    has 'look again at the rule' out
    lacks 'a S b b' out
done
exits 1 check hw/full class/ana/full.txt --lang es
has 'arreglo: escribe' out
has '┌─┼─┐' out

# The instructor sees every repair; the student, only the one that is allowed.
exits 0 grade hw class --json
same 4 "$(jq '[.results[].findings[] | select(.code == "repair")] | length' out)"
page=reports/hw/students/ana.html
same 1 "$(grep --count 'S -&gt; a S b b' $page)"
has 'S -&gt; a S b b' reports/hw/problems/verdict.html
same 2 "$(grep --only-matching '<svg class="tree"' $page | wc -l)"

diagram() {
    grep --only-matching '<svg class="automaton".*</svg>' $page
}
diagram | xmllint --xpath '//text/text()' - >labels
same "$(printf '%s\n' "'&gt;', A / ε" "'&lt;', Z / Z A" 'c, Z / ε' p q | sort)" "$(sort labels)"
same 2 "$(diagram | xmllint --xpath 'count(//circle)' -)"

# Without Graphviz, or with one that fails, only the diagram is lost.
put broken/dot '#!/bin/sh\necho graph 1 1 1\necho stop\n'
chmod +x broken/dot
for path in "$work/nowhere" "$work/broken"; do
    PATH=$path "$binary" report >out
    lacks '<svg class="automaton"' $page
    has 'δ(q, c, Z)' $page
done
