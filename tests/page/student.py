"""What a student does on the page, with real keys and clicks."""

import json
import re
import unittest

from browser import PROJECT, PageTest, cfgrade, cfgrade_json
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

SAMPLE = PROJECT / 'problems' / 'sample'

DROP = """
const files = new DataTransfer();
files.items.add(new File([arguments[2]], arguments[1]));
arguments[0].dispatchEvent(new DragEvent('drop', {dataTransfer: files, bubbles: true, cancelable: true}));
"""

UNNAMED_CONTROLS = """
return [...document.querySelectorAll('button, input:not([hidden]), textarea, a, svg')].filter(control =>
    !(control.getAttribute('aria-label') || (control.labels || []).length || control.textContent.trim())).length
"""


class Student(PageTest):
    def download(self, name):
        self.driver.find_element(By.CSS_SELECTOR, '#download input').send_keys(name, Keys.ENTER)
        return self.until(lambda: list((self.folder / 'downloads').glob(f'{name}.zip')))[0]

    def grade(self, archive):
        report = cfgrade_json('grade', SAMPLE, archive, '--out', self.folder / archive.stem)
        self.assertEqual(report['unmatched'], [])
        return {(result['student']['id'], result['problem']): result['verdict']
                for result in report['results'] if result['verdict'] != 'missing'}

    def key(self, sign):
        next(key for key in self.all('.key') if key.text == sign).click()

    def test_mends_an_answer_and_hands_it_in(self):
        self.open_kit(SAMPLE)
        area = self.one('textarea')
        area.send_keys('S ')
        self.key('→')
        area.send_keys(' ')
        self.key('ε')
        area.send_keys(' | aS')
        shown = self.await_verdict('wrong')
        self.assertIn('does not generate ab,', shown)
        self.assertIn('look again at the rule S -> a S', shown)
        self.assertNotIn('a S b', shown)
        self.assertEqual([mark.get_attribute('textContent') for mark in self.all('.sheet mark')], ['aS'])
        self.assertEqual(self.read('.verdict svg.tree', 'aria-label'), '[S a [S ε]]')
        self.assertIn('wrong', self.all('.status')[0].get_attribute('textContent'))

        area.send_keys('b')
        self.await_verdict('correct')
        self.assertEqual(self.all('.sheet mark'), [])
        self.turn_to('equal-ab')
        self.one('textarea').send_keys('S -> ab')
        self.await_verdict('wrong')

        self.driver.refresh()
        self.await_verdict('wrong')
        self.turn_to('anbn')
        self.assertEqual(self.read('textarea', 'value'), 'S → ε | aSb')
        self.await_verdict('correct')
        self.assertEqual(self.grade(self.download('Ana Núñez')),
                         {('Ana Núñez', 'anbn'): 'correct', ('Ana Núñez', 'equal-ab'): 'wrong'})

    def test_tries_words(self):
        self.open_kit(SAMPLE)
        self.one('textarea').send_keys('S -> aSb | c')
        word = self.one('.trial input')
        word.send_keys('acb', Keys.ENTER)
        self.until(lambda: 'Your grammar generates it' in self.read('.outcome'))
        self.assertEqual(self.read('.outcome svg', 'aria-label'), '[S a [S c] b]')
        word.send_keys('b')
        self.until(lambda: 'after acb, the answer can only end' in self.read('.outcome'))
        word.send_keys('z')
        self.until(lambda: 'a word is made of a, b, c' in self.read('.outcome'))

        self.turn_to('mirror')
        self.one('textarea').send_keys(cfgrade('solve', SAMPLE / 'mirror').stdout)
        self.one('.trial input').send_keys('0c0', Keys.ENTER)
        self.until(lambda: 'Your automaton accepts it' in self.read('.outcome'))
        self.assertIn('⊢', self.read('.outcome pre'))

    def test_fills_in_a_grid(self):
        self.open_kit(SAMPLE)
        self.turn_to('ll1')
        header, *rows = [line.split('\t') for line in
                         cfgrade_json('check', SAMPLE / 'll1', '-', given=cfgrade('solve', SAMPLE / 'll1').stdout)
                         ['read_as'].splitlines()]
        cells = [(f'{row[0]}, {column}', text) for row in rows for column, text in zip(header[1:], row[1:]) if text]
        for label, text in cells[1:]:
            self.one(f'[aria-label="{label}"]').send_keys(text)
        self.until(lambda: [cell.get_attribute('aria-label') for cell in self.all('[aria-invalid]')] == [cells[0][0]])
        self.assertNotIn(cells[0][1], self.read('.verdict .findings'))
        self.one('[aria-invalid]').send_keys(cells[0][1])
        self.await_verdict('correct')
        self.one('.as-text').click()
        self.assertIn(cells[0][1], self.read('textarea', 'value'))
        self.driver.refresh()
        self.assertEqual(self.read(f'[aria-label="{cells[0][0]}"]', 'value'), cells[0][1])
        self.assertEqual(self.grade(self.download('u17')), {('u17', 'll1'): 'correct'})

    def test_opens_files(self):
        self.open_kit(SAMPLE)
        legacy = self.folder / 'answer.txt'
        for arrow, encoding in [('->', 'cp1253'), ('→', 'gbk'), ('::=', 'utf-8-sig'), ('→', 'utf-16')]:
            legacy.write_bytes(f'S {arrow} aSb | ε\r\n'.encode(encoding))
            self.all('[type=file]')[0].send_keys(str(legacy))
            self.until(lambda: self.read('textarea', 'value') == f'S {arrow} aSb | ε\n')
        self.await_verdict('correct')
        self.driver.execute_script(DROP, self.one('textarea'), 'answer.pdf', '%PDF-1.7')
        self.until(lambda: 'only text and JFLAP' in self.read('.trouble'))
        self.assertEqual(self.read('textarea', 'value'), 'S → aSb | ε\n')

        drawn = sorted((PROJECT / 'submissions' / 'sample').glob('*/mirror.jff'))[0]
        verdict = cfgrade_json('check', SAMPLE / 'mirror', drawn)['verdict']
        self.turn_to('mirror')
        self.driver.execute_script(DROP, self.one('textarea'), drawn.name, drawn.read_text('utf-8'))
        self.await_verdict(verdict)
        self.assertEqual(self.grade(self.download('u18')), {('u18', 'anbn'): 'correct', ('u18', 'mirror'): verdict})
        self.one('.as-text').click()
        self.assertIn('δ(', self.read('textarea', 'value'))
        self.await_verdict(verdict)

    def test_speaks_spanish(self):
        self.open_kit(SAMPLE)
        self.one('textarea').send_keys('S -> aSb | ab')
        self.driver.find_element(By.CSS_SELECTOR, 'button[lang=es]').click()
        self.assertIn('solo falla ε', self.await_verdict('wrong'))
        self.driver.refresh()
        self.assertEqual(self.driver.find_element(By.TAG_NAME, 'html').get_attribute('lang'), 'es')
        self.assertEqual(self.read('h3'), 'Tu respuesta')

    def test_serves_a_keyboard_a_screen_reader_and_a_phone(self):
        self.open_kit(SAMPLE)
        while self.driver.switch_to.active_element.get_attribute('href') is None or \
                not self.driver.switch_to.active_element.get_attribute('href').endswith('#p2'):
            self.driver.switch_to.active_element.send_keys(Keys.TAB)
        self.driver.switch_to.active_element.send_keys(Keys.ENTER)
        self.until(lambda: self.driver.switch_to.active_element.tag_name == 'h2')
        self.one('textarea').send_keys('S -> SS | aSb | a | ' + 'ab' * 60)
        self.await_verdict('wrong')
        self.assertEqual(self.driver.execute_script(UNNAMED_CONTROLS), 0)
        self.driver.execute_cdp_cmd('Emulation.setDeviceMetricsOverride',
                                    {'width': 360, 'height': 700, 'deviceScaleFactor': 1, 'mobile': True})
        self.addCleanup(self.driver.execute_cdp_cmd, 'Emulation.clearDeviceMetricsOverride', {})
        for problem in ['equal-ab', 'll1']:
            self.turn_to(problem)
            self.assertEqual(self.driver.execute_script('return document.documentElement.scrollWidth'), 360)

    def test_is_one_small_file_in_which_text_stays_text(self):
        markup = '</script></template><img src=x onerror=alert(1)><!--scripts-->{{>style}}'
        problem = self.folder / 'marked' / 'p'
        problem.mkdir(parents=True)
        (problem / 'problem.json').write_text(json.dumps(
            {'kind': 'grammar', 'title': markup, 'statement': markup, 'reference': 'S -> a'}))
        page = (self.open_kit(problem.parent) / 'index.html').read_text('utf-8')
        self.assertLess(len(page.encode()), 1_500_000)
        self.assertIsNone(re.search('https?:', page))
        self.assertEqual(self.read('.statement'), markup)
        self.one('textarea').send_keys("S -> '<img>' | '</svg><b>'")
        self.assertIn('</svg><b>', self.await_verdict('wrong'))
        self.assertEqual(self.driver.find_elements(By.CSS_SELECTOR, 'img, .findings b'), [])
        self.assertEqual(self.driver.execute_script("return performance.getEntriesByType('resource').map(r => r.name)"
                                                    ".filter(name => !name.startsWith('blob:'))"), [])


if __name__ == '__main__':
    unittest.main()
