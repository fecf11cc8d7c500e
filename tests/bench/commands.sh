# shellcheck shell=bash
# How long one check takes, and the engine against the yardstick that scripts/bench was given.
/usr/bin/python3 tests/bench/commands.py "$1/cfgrade"
