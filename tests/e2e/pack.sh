# A kit holds no solution, checks as the instructor's run does, and is written over nothing but an earlier kit.
# shellcheck shell=bash source=tests/support/e2e.sh
source tests/support/e2e.sh

put hw/assignment.json '{"id": "hw9", "problems": ["hidden", "formula", "table"], "defaults": {"points": 4, "solution": "Secret default"}}'
put hw/hidden/problem.json '{"kind": "grammar", "statement": "Balance them.", "reference": "reference.txt", "solution": "Secret -> a Secret b | eps", "aliases": ["1"]}'
put hw/hidden/reference.txt 'Secret -> a Secret b | eps\n'
put hw/formula/problem.json '{"kind": "pda", "language": "a^i b^j : j = 2i + 17", "feedback": "verdict"}'
put hw/table/problem.json '{"kind": "ll1-table", "given": "// Secret remark\\nS -> a S | b"}'
put hw/exam/problem.json '{"kind": "grammar", "statement": "Secret exam", "reference": "S -> a", "kit": false}'
put hw/guess/problem.json '{"kind": "decide", "given": "S -> a", "question": "finite"}'
put hw/proof/problem.json '{"kind": "manual"}'

exits 0 pack hw kit --json
same 'hidden:hints formula:verdict table:hints' "$(jq -r '[.problems[] | "\(.problem):\(.feedback)"] | join(" ")' out)"
same 'exam guess proof' "$(jq -r '.left_out | join(" ")' out)"
same '' "$(grep --recursive --files-with-matches --fixed-strings -e Secret -e '2i + 17' kit || true)"
has 'Balance them.' kit/hidden/statement.txt
has 'S -> a S | b' kit/table/statement.txt
exits 0 pack hw again
diff --recursive kit again || fail 'packing twice gave two kits'
exits 0 pack kit repacked
cmp kit/hidden/problem.pack repacked/hidden/problem.pack

put right.txt "$right1"
put wrong.txt 'S -> aSb | ab\n'
put table.csv ',a,b,$\nS,S -> b,S -> b,\n'
exits 0 check kit/hidden right.txt --json
same 'correct 4' "$(jq -r '"\(.verdict) \(.score)"' out)"
exits 1 check kit/hidden wrong.txt --json --feedback full
same '[""] []' "$(jq -c '[.findings[] | select(.code == "missing-word").word], [.findings[] | select(.code == "repair")]' out | paste -s -d' ')"
exits 1 check hw/table table.csv --feedback hints
mv out hinted
exits 1 check kit/table table.csv --feedback full
same "$(cat hinted)" "$(cat out)"
exits 2 solve kit/table
has 'packed' err
exits 0 validate kit
has 'Problems loaded: 3. Errors: 0. Warnings: 0.' out

put class/ana/1.txt "$right1"
cp table.csv class/ana/
exits 0 grade kit class
same 'ana formula missing; ana hidden correct; ana table wrong' "$(verdicts)"
same hw9 "$(query 'SELECT DISTINCT assignment FROM scores')"

# What a student does to a kit is an error, never a grade.
cp -r kit edited
put edited/table/problem.json '{"packed": "problem.pack", "feedback": "full"}'
exits 2 check edited/table table.csv
has 'takes no key "feedback"' err
truncate --size=-1 edited/hidden/problem.pack
exits 2 check edited/hidden right.txt --lang es
has 'está dañado' err
rm edited/formula/problem.pack
exits 2 check edited/formula right.txt
has 'cannot be opened' err

# Grading a kit as an instructor would shows no repair.
put slip/hw/p/problem.json '{"kind": "grammar", "reference": "S -> a S b | ε"}'
put slip/class/ana/p.txt 'S -> aSb\n'
exits 0 pack slip/hw slip/kit
exits 0 grade slip/kit slip/class --out slip/out --json
same '5 0' "$(jq -r '.results[0] | "\(.score) \([.findings[] | select(.code == "repair")] | length)"' out)"

# A kit does not guess at a word that is longer than it knows.
put short/words/problem.json '{"kind": "words", "reference": "S -> a S b | ε", "in": 1, "out": 1, "max_length": 4}'
put long.txt 'in: aaabbb\nout: a\n'
exits 0 pack short short-kit
exits 3 check short-kit/words long.txt
has 'only up to length 4' out

# Packing again drops what has left the kit, and only that.
put kit/notes.txt 'mine'
put hw/formula/problem.json '{"kind": "pda", "language": "a^n", "kit": false}'
put hw/table/problem.json '{"kind": "ll1-table", "given": "S -> a S | b", "feedback": "full"}'
exits 0 pack hw kit
[[ ! -e kit/formula && -e kit/notes.txt ]] || fail "the kit holds $(ls kit)"
has 'the right cells and the repairs of: table' err
exits 0 validate kit

cp -r hw before
for folder in hw hw/hidden; do
    exits 2 pack hw "$folder"
    has 'nothing was written' err
done
diff --recursive hw before || fail "the instructor's problems were changed"
put site/assignment.json 'mine'
exits 2 pack hw site
same 'assignment.json' "$(ls site)"
exits 2 pack hw/exam lone
has 'every problem is left out' err
exits 2 pack hw right.txt
has 'cannot be written' err

# Every later version opens the first version of the format.
first=$project/tests/fixtures/kit-1
exits 0 validate "$first"
put work/palindromes.txt 'S -> aSa | bSb | a | b | eps\n'
put work/table.csv ',a,b,$,S,A\n0,s3,s4,,1,2\n1,,,acc,,\n2,,,r1,,\n3,,,r2,,\n4,,,r3,,\n'
put work/run.txt '(q, ab, Z) |- (q, b, AZ) |- (q, eps, Z) |- (q, eps, eps)\n'
exits 0 check "$first" work --json
same 'correct 2.5 correct 10 correct 10' "$(jq -r '[.results[] | "\(.verdict) \(.score)"] | join(" ")' out)"
put even.txt 'S -> aSa | bSb | eps\n'
exits 1 check "$first/palindromes" even.txt --json
same a "$(jq -r '.findings[] | select(.code == "missing-word").word' out)"
