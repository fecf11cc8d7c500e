# shellcheck shell=bash
# The size of the students' page and of packed problems, and how long the page takes to judge an answer.
bash tests/page/run.sh "$1/cfgrade" figures
