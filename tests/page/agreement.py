"""The page's verdicts and scores are those of the instructor's own run."""

import re
import unittest

from bank import answers_for, assignments, check_request
from browser import PageTest, cfgrade_json

# The text that a grid gives back when nothing is typed into it.
TEXT_OF_GRID = "return new Grid(document.createElement('div'), arguments[0], () => {}).text()"


class Agreement(PageTest):
    def assert_survives_its_grid(self, problem, model):
        [blank, filled] = self.ask([[problem, {'verb': 'grid', 'text': text, 'extension': '.txt'}] for text in ['', model]])
        if not blank['html']:
            return False
        self.assertTrue(filled['html'], model)
        self.assertNotIn('[kit-', blank['html'])
        text = self.driver.execute_script(TEXT_OF_GRID, filled['html'])
        self.assertEqual(self.ask([check_request(problem, text)])[0]['verdict'], 'correct', text)
        return True

    def test_on_the_bank(self):
        verdicts = []
        grids = 0
        for assignment in assignments():
            answers = list(answers_for(assignment, self.open_kit(assignment)))
            replies = self.ask([check_request(problem, text) for problem, text, _ in answers])
            for (problem, text, is_model), reply in zip(answers, replies):
                with self.subTest(problem=problem, text=text):
                    native = cfgrade_json('check', assignment / problem, '-', given=text)
                    score = re.search(r'<b>([\d.]+) /', reply['html'])
                    self.assertEqual((reply['verdict'], score and float(score[1])), (native['verdict'], native['score']))
                    verdicts.append(reply['verdict'])
                    if is_model:
                        self.assertEqual(reply['verdict'], 'correct')
                        grids += self.assert_survives_its_grid(problem, text)
        self.assertGreater(verdicts.count('correct'), 90)
        self.assertGreater(verdicts.count('wrong'), 90)
        self.assertGreater(grids, 15)


if __name__ == '__main__':
    unittest.main()
