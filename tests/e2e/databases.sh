# What is not ours, or is from a newer version, is refused untouched; and version 1 always opens.
# shellcheck shell=bash source=tests/support/e2e.sh
source tests/support/e2e.sh
two_problems
put class/ana/ex1.txt "$right1"
exits 0 grade hw class

# refused DATABASE MESSAGE: by every command, with no file beside it changed or made.
refused() {
    local before command words
    before=$(cksum "$1"*)
    for command in 'grade hw class' report 'override ana ex1 1' 'export csv'; do
        read -ra words <<<"$command"
        exits 2 "${words[@]}" --db "$1"
        has "$2" err
        same "$before" "$(cksum "$1"*)"
    done
}

cp reports/grades.db newer.db
sqlite3 newer.db 'PRAGMA user_version = 99'
refused newer.db 'version 99, from a newer cfgrade'
sqlite3 reports/grades.db .dump | sqlite3 dumped.db
sqlite3 dumped.db 'UPDATE cfgrade_format SET version = 98'
refused dumped.db 'version 98, from a newer cfgrade'

foreign='not a cfgrade database'
sqlite3 plain.db 'CREATE TABLE notes (text)'
refused plain.db "$foreign"
sqlite3 alike.db 'CREATE TABLE scores (a); CREATE TABLE overrides (a); CREATE TABLE findings (a); PRAGMA user_version = 1'
refused alike.db "$foreign"
sqlite3 marked.db 'PRAGMA application_id = 7'
refused marked.db "$foreign"
put text.db 'Not a database at all.\n'
refused text.db "$foreign"
put byte.db 'x' # which SQLite would take for an empty database
refused byte.db "$foreign"

# Another program's, caught with a log or a journal that SQLite would play back on opening.
sqlite3 live.db 'PRAGMA journal_mode = WAL' 'CREATE TABLE notes (text)' '.shell cp live.db logged.db; cp live.db-wal logged.db-wal' >/dev/null
refused logged.db "$foreign"
sqlite3 plain.db 'PRAGMA cache_size = 1' BEGIN 'INSERT INTO notes VALUES (zeroblob(1000000))' \
    '.shell cp plain.db hot.db; cp plain.db-journal hot.db-journal'
refused hot.db "$foreign"

# Version 1 opens whole: its scores, overrides, findings, answers and roster.
mkdir first && cd first
mkdir reports
sqlite3 reports/grades.db <"$project/tests/fixtures/database-1.sql"
exits 0 report --lang es
scores() {
    query "SELECT group_concat(line, '; ') FROM (SELECT printf('%s %s %s %g %d', student_name, problem, verdict, score, overridden) AS line
           FROM scores WHERE verdict != 'missing' ORDER BY student_id, problem)"
}
stored='Ana Núñez ex1 correct 10 0; Ana Núñez ex2 wrong 2 0; Eva Soto ex1 unreadable 3 1; Leo Paz ex1 wrong 5.2 0'
same "$stored" "$(scores)"
has 'Half an idea' reports/hw/students/eva.html
has 'Parejas' reports/hw/students/leo.html
has 'arreglo: escribe' reports/hw/students/leo.html
has '<svg class="tree"' reports/hw/students/leo.html
! grep --recursive --extended-regexp '\[[a-z-]+\.[a-z-]+\]' reports/hw || fail 'a stored finding has lost its words'
exits 0 export csv
has 'Ana Núñez' out

# Its stored answers can be graded again, against a mended reference.
put hw/ex1/problem.json '{"kind": "grammar", "reference": "S -> a S | ε", "alphabet": "a b"}'
put hw/ex2/problem.json '{"kind": "ll1-table", "given": "S -> a S | b", "points": 4}'
put late/ana/ex2.csv ',a,b,$\nS,S -> a S,S -> b,\n'
exits 0 grade hw late
same 'correct correct' "$(query "SELECT group_concat(verdict, ' ') FROM scores WHERE student_id || problem IN ('leoex1', 'anaex2')")"
same 3.0 "$(query "SELECT score FROM scores WHERE student_id = 'eva' AND problem = 'ex1'")"
