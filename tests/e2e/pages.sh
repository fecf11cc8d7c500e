# The reports in a real browser: they sort and search, fit a phone, and fetch nothing.
# shellcheck shell=bash source=tests/support/e2e.sh
source tests/support/e2e.sh
command -v chromium >/dev/null || exit 77

exits 0 grade "$project/problems/sample" "$project/submissions/sample"
for page in reports/sample/index.html reports/sample/students/*.html; do
    ! grep --extended-regexp --quiet 'https?:|<link|src=|url\(' "$page" || fail "$page refers to something outside itself"
done
lacks bruno reports/sample/students/abril-soto.html

cp "$project/tests/e2e/pages_probe.html" reports/probe.html
options=(--headless --disable-gpu --no-first-run --disable-background-networking --disable-component-update --disable-sync
    --allow-file-access-from-files --user-data-dir="$work/browser" --virtual-time-budget=10000)
((EUID != 0)) || options+=(--no-sandbox)
chromium "${options[@]}" --dump-dom "file://$work/reports/probe.html" >dom.html 2>browser.log || fail "$(cat browser.log)"
observed=$(xmllint --html --xpath 'string(//output)' dom.html 2>/dev/null)
same 'first=review rows=20 ascending=true descending=true found=gala-ortiz fits=true,true marked=1' "$observed"
