# shellcheck shell=bash
# How deep each pair of equivalent grammars is compared in one second.
"$1/tests/bench_pairs" tests/bench/pairs
