# check, compare and words: their JSON, their exit statuses and their complaints.
# shellcheck shell=bash source=tests/support/e2e.sh
source tests/support/e2e.sh

put anbn.txt "$right1"
put other.txt 'S -> aSb | aab | eps\n'
put broken.txt 'S -> aSb\nS -> ab | ...\n'
put pda.txt 'final: f\nδ(p,a,Z) = (q,ε)\nδ(p,b,Z) = (f,Z)\n'

exits 0 words anbn.txt --max-length 4 --json
same '{"alphabet":["a","b"],"counts":[1,0,1,0,1],"words":["","ab","aabb"]}' "$(cat out)"
put ids.txt 'E -> E + id | id\n'
exits 0 words ids.txt --limit 2 --json
same '["id","id + id"]' "$(jq -c .words out)"
exits 0 words pda.txt --json
same '["b"]' "$(jq -c .words out)"
exits 0 words pda.txt --accept empty --json
same '["a"]' "$(jq -c .words out)"
put letter.txt 'S -> aS | e\n'
exits 0 words letter.txt --alphabet 'a e' --limit 1 --json
same '["e"]' "$(jq -c .words out)"

exits 0 compare anbn.txt anbn.txt --json
same 'same null' "$(jq -r '"\(.verdict) \(.only_in_first)"' out)"
exits 1 compare anbn.txt other.txt --json
same 'different null aab' "$(jq -r '"\(.verdict) \(.only_in_first) \(.only_in_second)"' out)"
exits 0 compare anbn.txt other.txt --max-length 2 --json
same 2 "$(jq .checked_length out)"
exits 2 compare anbn.txt broken.txt
has 'broken.txt:2:11:' err
same '' "$(cat out)"
exits 2 words absent.txt

two_problems
exits 0 check hw/ex1 - --json <anbn.txt
same 'ex1 correct 10 10' "$(jq -r '"\(.problem) \(.verdict) \(.score) \(.max_score)"' out)"
exits 1 check hw/ex1 other.txt --json
same 'extra-word aab' "$(jq -r '.findings[0] | "\(.code) \(.word)"' out)"
exits 1 check hw/ex1 other.txt --feedback verdict
lacks 'generates' out
exits 1 check hw/ex1 broken.txt --json
same 'unreadable null syntax 2 11' "$(jq -r '"\(.verdict) \(.score) \(.findings[0] | "\(.code) \(.line) \(.column)")"' out)"
put photo.txt '\xff\xd8\xff\xe0'
exits 3 check hw/ex1 photo.txt
put mine/ex1.txt "$right1"
exits 1 check hw mine --json
same 'correct missing' "$(jq -r '[.results[].verdict] | join(" ")' out)"
[[ ! -e reports ]] || fail 'check stored something'

put escape.txt 'S -> a\x1b[2J\n'
exits 1 check hw/ex1 escape.txt
lacks $'\x1b' out

exits 0 --version
has 'cfgrade 0.' out
exits 0 words --help
has 'Example' out
exits 2 wrods
has '"words"' err
exits 2 words anbn.txt --max-lenght 3
has '--max-length' err
exits 2 words anbn.txt --limit many
exits 2 compare anbn.txt

# What people read.
put pairs.txt 'S -> a S b | ε\n'
put runs.txt 'S -> A B\nA -> a A | ε\nB -> b B | ε\n'
exits 0 words runs.txt --max-length 2 --limit 5
same '0 1 ε|1 2 a, b|2 3 aa, ab, …' "$(tail -n 3 out | tr -s ' ' | cut -c2- | paste -sd'|')"
exits 1 compare pairs.txt runs.txt
has 'only in runs.txt: a (2 of its 2 words of length 1)' out
exits 0 compare pairs.txt pairs.txt
has 'no word of any length differs' out
