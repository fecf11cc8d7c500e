# shellcheck shell=bash
# The share of right answers that are proved, and by which method.
"$1/tests/bench_proofs"
