# What students write, in names and answers, is never markup, a formula, a command or a path.
# shellcheck shell=bash source=tests/support/e2e.sh
source tests/support/e2e.sh
two_problems

put 'class/=1+1/ex1.txt' 'S -> <script>alert(1)</script> | \x1b[2J\n::error::made up\n'
put "class/<img src=x> o'neil/ex1.html" '<p>S -&gt; ...</p><script>alert(2)</script>'
put $'class/\x1b[31mred/ex1.txt' 'S -> ...\n'
put outside.txt "$right1"
bsdtar -cf class.tar -C class .
bsdtar -rf class.tar -P -s '|.*|../../escaped/ex1.txt|' outside.txt
exits 0 grade hw class.tar
lacks $'\x1b' out
[[ ! -e ../escaped && ! -e escaped ]] || fail 'an entry was written to disk'
for page in reports/hw/index.html reports/hw/students/*.html; do
    lacks '<script>alert' "$page"
    lacks '<img' "$page"
done
same 0 "$(find reports/hw/files -name '*.html' | wc -l)"
has "'=1+1,'=1+1," reports/hw/grades.csv

# The command on the page, pasted into a shell, scores that student.
command=$(xmllint --html --xpath 'string(//code[contains(., "neil")])' reports/hw/index.html 2>/dev/null)
eval "${command/SCORE/3}" >out
same "<img src=x> o'neil" "$(query 'SELECT student_id FROM scores WHERE overridden')"

exits 0 export xlsx --output grades.xlsx
bsdtar -xOf grades.xlsx xl/sharedStrings.xml >strings.xml
xmllint --noout strings.xml
has '<t>=1+1</t>' strings.xml
lacks '<f>' <(bsdtar -xOf grades.xlsx xl/worksheets/sheet1.xml)
exits 0 export feedback
lacks '<' <(bsdtar -tf out)

exits 1 check hw 'class/=1+1' --format junit
same '2 2' "$(xmllint --xpath 'concat(count(//testcase), " ", count(//failure))' out)"
GITHUB_STEP_SUMMARY=summary.md exits 1 check hw 'class/=1+1' --format github
same 2 "$(wc -l <out)"
has '::error file=class/=1+1/ex1.txt,line=1,title=ex1%3A unreadable::' out
lacks '<script' summary.md
has '| ex2 | missing' summary.md

# CI tells students which cell, but not what belongs in it; and an answer for a person is no failure.
put table/ll/problem.json '{"kind": "ll1-table", "given": "S -> a S | ε", "points": 4}'
put table/proof/problem.json '{"kind": "manual"}'
put mine/ll.csv ',a,$\nS,aS,\n'
put mine/proof.txt 'Clearly.'
exits 1 check table mine --format gradescope
same '2 2 null text' "$(jq -r '"\(.score) \(.tests[0].score) \(.tests[1].score) \(.output_format)"' out)"
has 'cell [S, $]' out
lacks FOLLOW out
exits 1 check table mine --format junit --feedback full
has FOLLOW out
has '<skipped' out

# A message's own backticks mark code; a student's are shown.
put ticks/ana/ex1.txt 'S -> ab\n'
put 'ticks/ana/my`notes.txt' 'S -> a\n'
exits 0 grade hw ticks --out ticks-out
has '<code>ε</code>' ticks-out/hw/students/ana.html
has 'my`notes.txt' <(xmllint --html --xpath '//ul[@class="findings"]' ticks-out/hw/students/ana.html 2>/dev/null)
