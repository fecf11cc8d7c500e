"""Whole-process times, for scripts/bench: `check` on the bank, and `words` against a yardstick if one is given.

A yardstick is a C program that is called as `yardstick LENGTH GRAMMAR` and prints JSON with `counts`.
"""

import json
import math
import os
import pathlib
import statistics
import subprocess
import sys
import tempfile
import time

DEPTHS = {'equal-ab': 96, 'expressions': 96, 'twice-a': 96, 'palindromes': 30, 'two-brackets': 26, 'not-ww': 26}
CFGRADE = sys.argv[1]


def best_of_five(command, given=b''):
    """Milliseconds, and the output."""
    times = []
    for _ in range(5):
        start = time.perf_counter()
        output = subprocess.run(command, input=given, stdout=subprocess.PIPE, check=True).stdout
        times.append(1000 * (time.perf_counter() - start))
    return min(times), output


def time_checks():
    times = {}
    for problem in pathlib.Path('problems').glob('*/*/problem.json'):
        if json.loads(problem.read_text())['kind'] != 'manual':
            answer = subprocess.run([CFGRADE, 'solve', problem.parent], stdout=subprocess.PIPE, check=True).stdout
            times[problem.parent.name] = best_of_five([CFGRADE, 'check', problem.parent, '-'], answer)[0]
    slowest = max(times, key=times.get)
    print(f'start-up {best_of_five([CFGRADE, "--version"])[0]:.1f} ms; check of {len(times)} model answers: '
          f'median {statistics.median(times.values()):.1f} ms, slowest {times[slowest]:.1f} ms ({slowest})')


def race_yardstick(source, folder):
    subprocess.run(['cc', '-O2', '-w', source, '-o', folder / 'yardstick'], check=True)
    ratios = []
    for pair, depth in DEPTHS.items():
        for grammar in sorted(pathlib.Path('tests/bench/pairs', pair).glob('*.txt')):
            (folder / 'grammar').write_text(grammar.read_text().replace('ε', 'eps'))
            theirs, expected = best_of_five([folder / 'yardstick', str(depth), folder / 'grammar'])
            ours, counted = best_of_five([CFGRADE, 'words', grammar, '--max-length', str(depth), '--json'])
            counts = zip(json.loads(expected)['counts'], json.loads(counted)['counts'], strict=True)
            if not all(math.isclose(a, b, rel_tol=1e-9) for a, b in counts):
                sys.exit(f'{grammar}: the counts differ')
            ratios.append(theirs / ours)
            print(f'{pair + "/" + grammar.stem:22} length {depth} {theirs:7.1f} ms {ours:7.1f} ms {ratios[-1]:5.1f} times')
    print(f'geometric mean {statistics.geometric_mean(ratios):.1f} times the yardstick\'s speed')


time_checks()
if os.environ.get('CFGRADE_YARDSTICK'):
    with tempfile.TemporaryDirectory() as name:
        race_yardstick(os.environ['CFGRADE_YARDSTICK'], pathlib.Path(name))
