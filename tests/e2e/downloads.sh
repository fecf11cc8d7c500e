# Each LMS's download is recognised as it comes. All names are made up.
# shellcheck shell=bash source=tests/support/e2e.sh
source tests/support/e2e.sh
two_problems

# graded FOLDER: zips it and grades the zip into a new database.
graded() {
    rm -rf reports "$1.zip"
    (cd "$1" && zip --quiet --recurse-paths --symlinks "../$1.zip" .)
    exits 0 grade hw "$1.zip" --json
}

names() {
    jq -r '[.results[].student.name] | unique | join("; ")' out
}

put 'moodle/Íñigo Peña_731_assignsubmission_file_/ex1.txt' "$right1"
put 'moodle/Íñigo Peña_731_assignsubmission_file_/Ejercicio 2 (1).txt' "$right2"
put 'moodle/Íñigo Peña_732_assignsubmission_file/P1.txt' "$wrong"
put 'moodle/Participante_733_assignsubmission_file_problem-2.txt' "$right2"
put 'moodle/Team A_58_assignsubmission_onlinetext/onlinetext.html' '<html><body><h3>Exercise 1</h3><p>S -&gt; aSb | ε</p><h3>Exercise 2</h3><p>S -&gt; aS | a</p></body></html>'
put 'moodle/__MACOSX/._x' junk
graded moodle
same '58 ex1 correct; 58 ex2 correct; 731 ex1 correct; 731 ex2 correct; 732 ex1 wrong; 732 ex2 missing; 733 ex1 missing; 733 ex2 correct' "$(verdicts)"
same 'Participante; Team A; Íñigo Peña' "$(names)"
same 0 "$(jq '.unmatched | length' out)"

put canvas/sotoana_LATE_4410_90210_ex1-2.txt "$right1"
put inner/hw/ex2.txt "$right2"
put inner/hw/.DS_Store junk
tar --create --gzip --file canvas/ruizleo_4411_90211_hw.tar-1.gz -C inner hw
put canvas/anon_k3Xp9_90212_ex1.txt "$wrong"
put canvas/pazeva_4412_link.html '<html><body><p>Click here</p></body></html>'
graded canvas
same '4410 ex1 correct; 4410 ex2 missing; 4411 ex1 missing; 4411 ex2 correct; 4412 ex1 review; 4412 ex2 review; k3Xp9 ex1 wrong; k3Xp9 ex2 missing' "$(verdicts)"
same '4410 ex1' "$(jq -r '.results[] | select(.late) | "\(.student.id) \(.problem)"' out)"

put 'blackboard/HW_1_ana_soto_attempt_2026-03-04-21-07-55.txt' 'Name: Ana Soto (ana_soto)\nSubmission Field:\nThere is no student submission text data for this assignment.\n\nComments:\n'
put 'blackboard/HW_1_ana_soto_attempt_2026-03-04-21-07-55_ex1.txt' "$wrong"
put 'blackboard/HW_1_ana_soto_attempt_2026-03-04-21-07-55_ex2.txt' "$right2"
put 'blackboard/HW_1_ana_soto_attempt_2026-03-05-08-00-00_ex1.txt' "$right1"
put 'blackboard/HW_1_eva_soto_intento_2026-03-04-10-00-00.txt' 'Name: Eva Soto (eva_soto)\nSubmission Field:\n<p>ex1:</p><p>S -&gt; aSb | ε</p>\n\nComments:\n'
graded blackboard
same 'ana_soto ex1 correct; ana_soto ex2 correct; eva_soto ex1 correct; eva_soto ex2 missing' "$(verdicts)"
same 'Ana Soto; Eva Soto' "$(names)"
same 'a later attempt replaces it' "$(jq -r '.unmatched[].reason' out)"

put 'brightspace/20417-3381 - Ana Soto - Mar 4, 2026 1107 AM/ex1.txt' "$wrong"
put 'brightspace/20417-3381 - Ana Soto - Mar 4, 2026 907 PM/ex1.txt' "$right1"
put 'brightspace/20418-3381 - Leo Ruiz - Feb 28, 2026 1205 AM - ex2.txt' "$right2"
put brightspace/index.html '<html></html>'
graded brightspace
same '20417 ex1 correct; 20417 ex2 missing; 20418 ex1 missing; 20418 ex2 correct' "$(verdicts)"

put gradescope/assignment_77_export/submission_5501/ex1.txt "$right1"
put gradescope/assignment_77_export/submission_5502/ex1.txt "$right1"
put gradescope/assignment_77_export/submission_metadata.yml "submission_5501:\n  :submitters:\n  - :name: Ana Soto\n    :sid: '007'\n  - :name: Leo Ruiz\n    :sid:\n    :email: leo@example.org\nsubmission_5502:\n  :submitters: []\n"
graded gradescope
same '007 ex1 correct; 007 ex2 missing; leo@example.org ex1 correct; leo@example.org ex2 missing' "$(verdicts)"
same 1 "$(jq '.unmatched | length' out)"

put repos/hw-submissions/hw-ana/answers/ex1.txt "$right1"
put repos/hw-submissions/hw-ana/README.md 'My homework'
put repos/hw-submissions/hw-ana/.git/ex2.txt "$right2"
put repos/hw-submissions/hw-leo/README.md "# Homework\n## ex1\n$right1\n## ex2\n$wrong"
graded repos
same 'ana ex1 correct; ana ex2 missing; leo ex1 correct; leo ex2 wrong' "$(verdicts)"
