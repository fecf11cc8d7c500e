# The examples in docs/kinds.md are graded as the page says, and `solve` answers each of their problems.
# shellcheck shell=bash source=tests/support/e2e.sh
source tests/support/e2e.sh

awk '/^## /{kind = $2; system("mkdir -p kinds/" kind)}
     /^```$/{file = ""} file{print > file}
     /^```json/{file = "kinds/" kind "/problem.json"} /^```text/{file = kind ".txt"}' "$project/docs/kinds.md"

put unknown/problem.json '{"kind": "?"}'
exits 2 validate unknown
same "$(sed -n 's/.*the choices are: //p' err | tr -d , | xargs -n 1 | sort)" "$(find kinds -mindepth 1 -maxdepth 1 -printf '%f\n' | sort)"

exits 3 check kinds/manual manual.txt
exits 3 solve kinds/manual
rm -r kinds/manual
# A bare language has no model answer.
exits 3 solve kinds/pda
has 'no model answer' err
for problem in kinds/*; do
    exits 0 check "$problem" "$(basename "$problem").txt"
    [[ $problem == kinds/pda ]] && continue
    for language in en es; do
        cfgrade solve "$problem" --steps --lang "$language" >worked.txt
        has '// ' worked.txt
        exits 0 check "$problem" worked.txt
    done
done
