"""A kit's page in headless Chromium, and cfgrade beside it."""

import json
import os
import pathlib
import shutil
import subprocess
import tempfile
import unittest

from selenium import webdriver
from selenium.common.exceptions import StaleElementReferenceException
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

PROJECT = pathlib.Path(__file__).resolve().parents[2]
PATIENCE_SECONDS = 120

# Resolves to the replies that the page's own grader gives to a list of [problem, fields].
ASK = """
const [requests, done] = arguments;
const grader = window.probe = window.probe || new Grader();
const packed = id => bytesOf(findAll(document, '[data-packed]', HTMLElement).filter(each => each.dataset.packed === id)[0]);
(async () => {
    const replies = [];
    for (const [id, fields] of requests) {
        const request = [['problem', packed(id)], ...Object.entries(fields)];
        const start = performance.now();
        const reply = await grader.ask(request);
        replies.push({milliseconds: performance.now() - start, verdict: reply.text('verdict'), html: reply.text('html')});
    }
    return replies;
})().then(done);
"""


def cfgrade(*arguments, given=None):
    return subprocess.run([os.environ['CFGRADE'], *map(str, arguments)], input=given, capture_output=True,
                          encoding='utf-8', env={**os.environ, 'LANG': 'C.UTF-8', 'LC_ALL': ''}, check=False)


def cfgrade_json(*arguments, given=None):
    return json.loads(cfgrade(*arguments, '--json', given=given).stdout)


def open_chromium(folder):
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which('chromium')
    for option in ['--headless', '--disable-gpu', '--disable-background-networking', '--disable-component-update',
                   '--disable-dev-shm-usage', '--window-size=1200,900', '--lang=en', f'--user-data-dir={folder}/profile']:
        options.add_argument(option)
    if os.geteuid() == 0:
        options.add_argument('--no-sandbox')
    options.add_experimental_option('prefs', {'download.default_directory': f'{folder}/downloads'})
    options.set_capability('goog:loggingPrefs', {'browser': 'ALL'})
    driver = webdriver.Chrome(service=Service(shutil.which('chromedriver')), options=options)
    driver.set_script_timeout(10 * PATIENCE_SECONDS)
    return driver


class PageTest(unittest.TestCase):
    """Each class has a browser, and each test starts with nothing stored in it."""

    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.folder = pathlib.Path(folder.name)
        cls.driver = open_chromium(cls.folder)
        cls.addClassCleanup(cls.driver.quit)

    def tearDown(self):
        self.driver.execute_script('localStorage.clear()')
        self.assertEqual([entry for entry in self.driver.get_log('browser') if entry['level'] == 'SEVERE'], [])

    def open_kit(self, problems):
        kit = self.folder / 'kits' / problems.name
        self.assertEqual(cfgrade('pack', problems, kit).returncode, 0)
        self.driver.get((kit / 'index.html').as_uri())
        return kit

    def until(self, condition):
        """The page may draw an element anew between its being found and being read; then it is found again."""
        wait = WebDriverWait(self.driver, PATIENCE_SECONDS, 0.02, [StaleElementReferenceException])
        return wait.until(lambda _: condition())

    def all(self, selector):
        """Within the problem on show."""
        return self.driver.find_elements(By.CSS_SELECTOR, f'section:not([hidden]) {selector}')

    def one(self, selector):
        return self.until(lambda: [element for element in self.all(selector) if element.is_displayed()])[0]

    def read(self, selector, attribute='innerText'):
        return self.until(lambda: [self.one(selector).get_attribute(attribute)])[0]

    def turn_to(self, problem):
        ids = self.driver.execute_script("return [...document.querySelectorAll('section')].map(s => s.dataset.problem)")
        self.driver.find_elements(By.CSS_SELECTOR, 'nav a')[ids.index(problem)].click()
        self.until(lambda: self.driver.find_elements(By.CSS_SELECTOR, f'[data-problem="{problem}"]:not([hidden])'))

    def await_verdict(self, verdict):
        """Gives the text that comes with it."""
        self.until(lambda: self.all(f'.verdict:not([aria-busy]) .badge.{verdict}'))
        return self.read('.verdict')

    def ask(self, requests):
        return self.driver.execute_async_script(ASK, requests)
