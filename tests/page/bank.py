"""The answers that the page is held to: each bank problem's model answer, and mutants of it."""

import re

from browser import PROJECT, cfgrade


def assignments():
    return sorted(path.parent for path in (PROJECT / 'problems').glob('*/assignment.json'))


def mutants_of(answer):
    """Without its middle line, and with its last letter or digit changed into another of its own."""
    lines = answer.splitlines(keepends=True)
    mutants = [''.join(lines[:len(lines) // 2] + lines[len(lines) // 2 + 1:])] if len(lines) > 1 else []
    *others, last = list(re.finditer('[a-z0-9]', answer)) or [None]
    swaps = [other.group() for other in others if other.group() != last.group()]
    if last:
        mutants.append(answer[:last.start()] + (swaps[-1] if swaps else 'z') + answer[last.end():])
    return mutants or [answer + 'Z']


def answers_for(assignment, kit):
    """(problem, answer, whether it is the model answer)"""
    for problem in sorted(path.parent.name for path in kit.glob('*/problem.json')):
        model = cfgrade('solve', assignment / problem).stdout
        yield problem, model, True
        for mutant in mutants_of(model):
            yield problem, mutant, False


def check_request(problem, text):
    return [problem, {'verb': 'check', 'text': text, 'extension': '.txt'}]
