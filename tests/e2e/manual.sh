# The help, the manual pages and docs/commands.md name every command and option that the program has,
# and the manual pages every environment variable.
# shellcheck shell=bash source=tests/support/e2e.sh
source tests/support/e2e.sh
# shellcheck source=tests/support/help.sh
source "$project/tests/support/help.sh"

one_line() {
    tr -s ' \n' ' ' | sed 's/^ //; s/ $//'
}

options_in() {
    { grep --only-matching -- '--[a-z][a-z-]*' && printf '%s\n' --help --json --lang; } | sort --unique
}

variables() {
    grep --recursive --no-filename 'getenv("\|char \*const variables\[\]' "$project/grader" | grep --only-matching '"[A-Z_]\+"' | tr -d '"'
}

for locale in en es; do
    page=$(dirname "$binary")/packaging/cfgrade.$locale.1
    mandoc -T lint -W warning "$page" >faults || fail "$(cat faults)"
    mandoc -T utf8 -O width=1000 "$page" | sed 's/.\x08//g' | one_line >manual
    has "$(cfgrade --version)" manual
    for variable in $(variables); do
        grep --quiet "^\.BR\? \(.* \)\?$variable\( \|$\)" "$page" || fail "$page has no entry for $variable"
    done
    exits 0 --help --lang "$locale"
    same "$(commands)" "$(awk '/^  [a-z]/ && $1 != "cfgrade" {print $1}' out | sort --unique)"
    for option in $(options_in <out); do
        has "$option" manual
    done
    for command in $(commands); do
        exits 0 "$command" --help --lang "$locale"
        same "$(accepted_options "$command" | tr -d =)" "$({ echo --help && sed -n 's/^  \(--.*\)/\1/p' out | sed 's/   .*//'; } | options_in)"
        has "$(sed '1s/^[^:]*: //' out | one_line)" manual
    done
done

for command in $(commands); do
    row=$(grep "^| \`${command}[ \`].*|.*|.*|$" "$project/docs/commands.md" | head -1) ||
        fail "docs/commands.md has no row for $command"
    same "$(accepted_options "$command" | tr -d =)" "$(options_in <<<"$row --help")"
done
