# shellcheck shell=bash
# A made-up class, from zip to database and reports.
"$1/tests/bench_class" "$1/cfgrade" tests/bench/class/problems
