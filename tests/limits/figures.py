"""Prints, for scripts/bench, what each excess costs, and how the cost of an answer grows below the limits."""

import os
import pathlib
import subprocess
import tempfile
import time

from capped import cap_memory
from excesses import NESTED, excesses, lines, write_problems, write_student


def cost(folder, files):
    """Seconds and peak MiB of grading two students. GNU time starts it, as a child's peak would
    otherwise include this process's."""
    student = pathlib.Path(tempfile.mkdtemp(dir=folder))
    write_student(student / 'class' / 'ana', files)
    write_student(student / 'class' / 'honest', {'grammar.txt': NESTED})
    start = time.perf_counter()
    run = subprocess.run(['time', '--format=%M', os.environ['CFGRADE'], 'grade', folder / 'hw', student / 'class', '--out',
                          student / 'out'], preexec_fn=cap_memory, capture_output=True, check=True, encoding='utf-8')
    return time.perf_counter() - start, int(run.stderr.split()[-1]) / 1024


def unrolled_grammar(size, end):
    return {'grammar.txt': lines(size, 'A{i} -> a A{j} b | ε') + f'A{size} -> a A0 b {end}'}


def unrolled_pda(size, end):
    moves = 'δ(q{i}, a, ε) = (q{j}, A)\nδ(q{i}, ε, ε) = (p, ε)'
    return {'pda.txt': f'start: q0\nstack: Z\nfinal: f\n{lines(size, moves)}δ(q{size}, ε, ε) = (q0, {end})\n'
                       'δ(p, b, A) = (p, ε)\nδ(p, ε, Z) = (f, Z)'}


GROWING = {
    'a right grammar': lambda size: unrolled_grammar(size, '| ε'),
    'a wrong grammar': lambda size: unrolled_grammar(size, '| a'),
    'a right PDA': lambda size: unrolled_pda(size // 2, 'ε'),
    'a wrong PDA': lambda size: unrolled_pda(size // 2, 'A'),
    'a grammar among prose': lambda size: {'grammar.md': 'Each a is matched by one b.\n\n' * size + NESTED},
}


def main():
    with tempfile.TemporaryDirectory() as name:
        folder = pathlib.Path(name)
        write_problems(folder / 'hw')
        costs = {name: cost(folder, files()) for name, (files, _) in excesses().items()}
        slowest, largest = (max(costs, key=lambda name: costs[name][i]) for i in range(2))
        print(f'{len(costs)} excesses under 2 GiB: slowest {costs[slowest][0]:.2f} s ({slowest}), '
              f'largest {costs[largest][1]:.0f} MiB ({largest})')
        print(f'{"answer":24}{"usual size":>20}{"10 times":>20}{"100 times":>20}')
        for name, make in GROWING.items():
            row = [min(cost(folder, make(size)) for _ in range(3)) for size in (8, 80, 800)]
            print(f'{name:24}' + ''.join(f'{1000 * seconds:8.0f} ms {mebibytes:4.0f} MiB' for seconds, mebibytes in row))


main()
