# Every message that the code names is in both catalogues with the same arguments, and none is left unused.
# shellcheck shell=bash source=tests/support/e2e.sh
source tests/support/e2e.sh
export LC_ALL=C

# Each key with the arguments that its text uses.
entries() {
    awk '/^[^#|].* = /{key = $1; print key} /^[^#]/{while (match($0, /\{[0-9][#}]/)) {print key, substr($0, RSTART, 3); $0 = substr($0, RSTART + 3)}}' \
        "$project/grader/report/messages/$1"/*.txt | sort --unique
}
same "$(entries en)" "$(entries es)"

{
    grep --recursive --no-filename --only-matching --extended-regexp --include='*.c' '"[a-z-]+\.[a-z0-9-]+"' "$project/core" "$project/grader" | tr -d '"'
    grep --recursive --no-filename --only-matching --include='*.html' '{{@[^}]*' "$project/grader" | cut -c4-
} | grep --invert-match --extended-regexp '^kit-|^(assignment.json|problem.pack)$|\.(csv|db|html|txt)$|^(content|styles).xml$' | sort --unique >used
# The keys that start with `kit-` are put together from names; tests/grader/brief.c and the page's tests check those.
same "$(cat used)" "$(entries en | cut -d' ' -f1 | sed 's/+$//' | grep --invert-match '^kit-' | sort --unique)"

two_problems
put answer.txt "$wrong"
LC_ALL='' LANG=es_CL.UTF-8 exits 1 check hw/ex1 answer.txt
has 'incorrecta' out
LC_ALL='' LANG=es_CL.UTF-8 exits 1 check hw/ex1 answer.txt --lang en
has 'wrong' out
