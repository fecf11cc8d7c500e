# shellcheck shell=bash
# How many answers with a slip get a repair and half the marks, and how long their diagnosis takes.
"$1/tests/bench_repairs"
