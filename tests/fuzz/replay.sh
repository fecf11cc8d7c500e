# replay.sh PROGRAM: every target passes on its seeds and on the inputs that once broke it.
# shellcheck shell=bash
set -euo pipefail
shopt -s nullglob
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

bash tests/fuzz/seeds.sh "$work"
diff <("$1" | sort) <(find "$work" -mindepth 2 -printf '%h\n' | sed 's,.*/,,' | sort --unique)
for folder in "$work"/*/ tests/fuzz/inputs/*/; do
    "$1" "$(basename "$folder")" "$folder"* 2>"$work/log" || {
        tail --lines 40 "$work/log"
        exit 1
    }
done
