# run.sh BINARY NAME: runs tests/page/NAME.py with Debian's Python, which has Selenium.
# shellcheck shell=bash
command -v chromedriver >/dev/null || exit 77
CFGRADE=$1 exec /usr/bin/python3 -B "tests/page/$2.py"
