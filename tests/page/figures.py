"""Prints the page's figures for scripts/bench. Each problem's first answer also pays for unpacking it."""

from bank import answers_for, assignments, check_request
from browser import PageTest


def spread(figures):
    figures = sorted(figures)
    return (f'median {figures[len(figures) // 2][0]:.1f}, 9 in 10 within {figures[len(figures) * 9 // 10][0]:.1f}, '
            f'most {figures[-1][0]:.1f} ({figures[-1][1]})')


def main():
    PageTest.setUpClass()
    page = PageTest()
    times, sizes, bare = [], [], []
    for assignment in assignments():
        kit = page.open_kit(assignment)
        answers = list(answers_for(assignment, kit))
        page.ask([check_request(answers[0][0], '')])
        replies = page.ask([check_request(problem, text) for problem, text, _ in answers])
        times += [(reply['milliseconds'], answer[0]) for answer, reply in zip(answers, replies)]
        packed = [(path.stat().st_size / 1000, path.parent.name) for path in kit.glob('*/problem.pack')]
        sizes += packed
        bare.append((kit / 'index.html').stat().st_size / 1000 - sum(size for size, _ in packed) * 4 / 3)
    PageTest.doClassCleanups()
    print(f'page without its problems, KB: {min(bare):.0f}')
    print(f'{len(sizes)} packed problems, KB: {spread(sizes)}')
    print(f'{len(times)} answers, ms: {spread(times)}')


main()
