"""Runs cfgrade within 2 GiB of address space."""

import json
import os
import resource
import subprocess

CAP = 2 << 30


def cap_memory():
    if not os.environ.get('CFGRADE_SANITIZED'):  # the sanitizer reserves terabytes of addresses
        resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP))


def grade(problems, submissions, out):
    command = [os.environ['CFGRADE'], 'grade', problems, submissions, '--out', out, '--json']
    return json.loads(subprocess.run(command, preexec_fn=cap_memory, stdout=subprocess.PIPE, check=True).stdout)
