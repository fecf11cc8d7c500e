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
