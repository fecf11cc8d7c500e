# shellcheck shell=bash
# What work past each limit costs, and how the cost of an answer grows with its size.
CFGRADE=$1/cfgrade /usr/bin/python3 -B tests/limits/figures.py
