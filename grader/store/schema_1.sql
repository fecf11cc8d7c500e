-- Version 1 of the database. Only the view `scores` is promised to other programs.

-- PRAGMA user_version says the same, but is lost in a dump as SQL.
CREATE TABLE cfgrade_format (version INTEGER NOT NULL);
INSERT INTO cfgrade_format VALUES (1);

CREATE TABLE assignments (
    id       TEXT PRIMARY KEY,
    title_en TEXT NOT NULL,
    title_es TEXT NOT NULL,
    roster   BLOB                -- the last roster given, which later runs use too
);

CREATE TABLE problems (
    assignment   TEXT NOT NULL REFERENCES assignments,
    id           TEXT NOT NULL,
    position     INTEGER,        -- NULL once the problem has left the assignment
    kind         TEXT NOT NULL,
    title_en     TEXT NOT NULL,
    title_es     TEXT NOT NULL,
    statement_en TEXT NOT NULL,
    statement_es TEXT NOT NULL,
    given        TEXT NOT NULL,  -- what students were shown; never the reference
    points       REAL NOT NULL,
    feedback     TEXT NOT NULL,
    PRIMARY KEY (assignment, id)
);

CREATE TABLE students (
    assignment     TEXT NOT NULL REFERENCES assignments,
    id             TEXT NOT NULL,
    name           TEXT NOT NULL,
    is_from_roster INTEGER NOT NULL,
    PRIMARY KEY (assignment, id)
);

CREATE TABLE runs (
    id         INTEGER PRIMARY KEY,
    assignment TEXT NOT NULL REFERENCES assignments,
    version    TEXT NOT NULL,
    run_at     TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%SZ', 'now'))
);

CREATE TABLE files (
    hash  TEXT PRIMARY KEY,      -- SHA-256
    bytes BLOB NOT NULL
);

-- One for each distinct answer, shared by all who gave it.
CREATE TABLE results (
    id             INTEGER PRIMARY KEY,
    key            TEXT UNIQUE,  -- of the problem, the answer and the grader; NULL if it must be tried again
    verdict        TEXT NOT NULL CHECK (verdict IN ('correct', 'wrong', 'unreadable', 'review', 'missing')),
    score          REAL,
    max_score      REAL NOT NULL,
    proved         INTEGER NOT NULL,
    checked_length INTEGER,
    text           TEXT NOT NULL,
    read_as        TEXT NOT NULL,
    signature      TEXT NOT NULL -- equal for wrong answers that define one language; else empty
);

CREATE TABLE findings (
    result      INTEGER NOT NULL REFERENCES results,
    position    INTEGER NOT NULL,
    key         TEXT NOT NULL,   -- of a message in the catalogues
    arguments   TEXT NOT NULL,   -- a JSON list
    line        INTEGER NOT NULL,
    col         INTEGER NOT NULL,
    width       INTEGER NOT NULL,
    word        TEXT,
    cell_row    TEXT,
    cell_column TEXT,
    PRIMARY KEY (result, position)
) WITHOUT ROWID;

-- A new row for each change; the earlier ones stay.
CREATE TABLE answers (
    id                INTEGER PRIMARY KEY,
    run               INTEGER NOT NULL REFERENCES runs,
    assignment        TEXT NOT NULL,
    student           TEXT NOT NULL,
    problem           TEXT NOT NULL,
    is_current        INTEGER NOT NULL,
    state             INTEGER NOT NULL, -- 0 missing, 1 a file, 2 a section of a file, 3 unclear
    source            TEXT NOT NULL,
    path              TEXT NOT NULL,
    file              TEXT REFERENCES files,
    hash              TEXT NOT NULL,
    attempt           TEXT NOT NULL,
    is_late           INTEGER NOT NULL,
    trouble           TEXT,
    trouble_arguments TEXT NOT NULL,
    result            INTEGER NOT NULL REFERENCES results,
    FOREIGN KEY (assignment, student) REFERENCES students ON DELETE CASCADE,
    FOREIGN KEY (assignment, problem) REFERENCES problems
);

CREATE UNIQUE INDEX current_answers ON answers (assignment, student, problem) WHERE is_current;

-- Without it, removing a student would read every answer.
CREATE INDEX answers_of_student ON answers (assignment, student);

CREATE TABLE overrides (
    assignment  TEXT NOT NULL,
    student     TEXT NOT NULL,
    problem     TEXT NOT NULL,
    score       REAL NOT NULL,
    note        TEXT NOT NULL,
    answer_hash TEXT NOT NULL,   -- of the answer that was scored
    group_name  TEXT,            -- of the group that was scored at once, if one was
    set_at      TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%SZ', 'now')),
    PRIMARY KEY (assignment, student, problem),
    FOREIGN KEY (assignment, student) REFERENCES students
);

CREATE TABLE unmatched (
    assignment TEXT NOT NULL REFERENCES assignments,
    student    TEXT NOT NULL,
    source     TEXT NOT NULL,
    path       TEXT NOT NULL,
    file       TEXT REFERENCES files,
    reason     TEXT NOT NULL,
    arguments  TEXT NOT NULL
);

CREATE VIEW scores AS
SELECT a.assignment AS assignment, a.student AS student_id, s.name AS student_name, a.problem AS problem,
       r.verdict AS verdict, coalesce(o.score, r.score) AS score, r.max_score AS max_score,
       o.score IS NOT NULL AS overridden
FROM answers a
JOIN students s ON s.assignment = a.assignment AND s.id = a.student
JOIN problems p ON p.assignment = a.assignment AND p.id = a.problem AND p.position IS NOT NULL
JOIN results r ON r.id = a.result
LEFT JOIN overrides o ON o.assignment = a.assignment AND o.student = a.student AND o.problem = a.problem
WHERE a.is_current;
