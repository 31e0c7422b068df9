"""The HTML report and the SVG, in headless Chromium."""

import os
import shutil
import subprocess
import tempfile
import time
import unittest
from pathlib import Path
from xml.etree import ElementTree

from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By

HOSTILE = '</script><b>&"'
# The prism with D3b undone once: 7 vertices, and two steps to K4.
EDGES = "X,b\nb,c\nX,c\nX,d\nb,e\nc,f\nd,e\nd,f\nd,g\ne,g\ng,f\n".replace("X", '"</script><b>&"""')


def program(name: str) -> str:
    path = shutil.which(name)
    if path is None:
        raise FileNotFoundError(f"{name} is not on the PATH")
    return path


class Report(unittest.TestCase):
    folder: Path
    browser: webdriver.Chrome

    @classmethod
    def setUpClass(cls) -> None:
        cls.folder = Path(
            cls.enterClassContext(tempfile.TemporaryDirectory(ignore_cleanup_errors=True))
        )
        (cls.folder / "it's <i>.csv").write_text(EDGES)
        for name in ("report.html", "drawing.svg"):
            subprocess.run(
                ["halin", "draw", "it's <i>.csv", "-o", name], cwd=cls.folder, check=True
            )
        options = webdriver.ChromeOptions()
        options.binary_location = program("chromium")
        flags = """headless disable-gpu disable-quic no-first-run disable-background-networking
            disable-component-update disable-sync window-size=1200,900""".split()
        for flag in [*flags, f"user-data-dir={cls.folder}/profile"] + ["no-sandbox"] * (
            os.geteuid() == 0
        ):
            options.add_argument(f"--{flag}")
        options.add_experimental_option("prefs", {"download.default_directory": str(cls.folder)})
        cls.browser = webdriver.Chrome(service=Service(program("chromedriver")), options=options)
        cls.addClassCleanup(cls.browser.quit)

    def setUp(self) -> None:
        self.browser.get((self.folder / "report.html").as_uri())

    def tearDown(self) -> None:
        self.assertEqual(self.browser.get_log("browser"), [])

    def text(self, selector: str) -> str:
        return self.browser.find_element(By.CSS_SELECTOR, selector).text

    def count(self, selector: str) -> int:
        return len(self.browser.find_elements(By.CSS_SELECTOR, selector))

    def press(self, *keys: str) -> None:
        ActionChains(self.browser).send_keys(*keys).perform()

    def test_shows_the_verdicts(self) -> None:
        self.assertEqual(
            self.text("#verdicts").split(),
            "halin yes d3-reducible yes wheel no dual-3-tree no".split(),
        )

    def test_no_class_runs_into_its_answer(self) -> None:
        gaps = self.browser.execute_script(
            """return [...document.querySelectorAll("#verdicts li")].map((item) => {
              const name = new Range();
              name.selectNode(item.firstChild);
              return item.lastChild.getBoundingClientRect().left - name.getBoundingClientRect().right;
            });"""
        )
        self.assertEqual([gap >= 10 for gap in gaps], [True] * 4)

    def test_steps_to_the_kernel_and_back(self) -> None:
        self.press(Keys.ARROW_RIGHT)
        self.assertRegex(self.text("#story"), "^Step 1: D3[ab] ")
        self.press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT)
        self.assertEqual(self.text("#position"), "2 of 2 steps taken; 4 vertices left")
        self.assertIn("the kernel is K4", self.text("#story"))
        self.assertEqual(self.count("#vertices > .gone"), 3)
        self.press(Keys.ARROW_LEFT, Keys.ARROW_LEFT)
        self.assertEqual(self.count(".gone"), 0)
        self.browser.find_element(By.ID, "step").send_keys(Keys.END)
        self.assertEqual(self.count("#vertices > .gone"), 3)

    def test_switches_witnesses(self) -> None:
        cycle = self.browser.find_element(By.ID, "hamiltonian-cycle")
        self.assertEqual(cycle.value_of_css_property("display"), "none")
        self.browser.find_element(By.CSS_SELECTOR, "input[value='#hamiltonian-cycle']").click()
        self.assertNotEqual(cycle.value_of_css_property("display"), "none")

    def test_pans_and_zooms(self) -> None:
        def view() -> list[float]:
            return [float(number) for number in svg.get_dom_attribute("viewBox").split()]

        svg = self.browser.find_element(By.TAG_NAME, "svg")
        whole = view()
        ActionChains(self.browser).drag_and_drop_by_offset(svg, 60, 0).perform()
        self.assertLess(view()[0], whole[0])
        self.browser.find_element(By.ID, "zoom-in").click()
        self.assertLess(view()[2], whole[2])
        self.browser.find_element(By.ID, "fit").click()
        self.assertEqual(view(), whole)

    def test_the_download_verifies_by_the_commands_shown(self) -> None:
        self.browser.find_element(By.ID, "download").click()
        for _ in range(600):
            if (self.folder / "certificate.json").exists():
                break
            time.sleep(0.1)
        for selector in ("#check", "#bind"):
            output = subprocess.check_output(self.text(selector), shell=True, cwd=self.folder)
            self.assertRegex(output, b"^VERIFIED halin=yes")

    def test_names_stay_text(self) -> None:
        titles = self.browser.find_elements(By.CSS_SELECTOR, "#vertices title")
        self.assertEqual(titles[0].get_property("textContent"), HOSTILE)
        self.press(Keys.ARROW_RIGHT)
        self.assertIn(HOSTILE, self.text("#story"))
        self.assertEqual((self.count("b"), self.count("script"), self.count("h1 *")), (4, 2, 0))
        elements = list(ElementTree.parse(self.folder / "drawing.svg").iter())
        self.assertIn(HOSTILE, [element.text for element in elements])
        self.assertFalse(
            [element for element in elements if element.tag.endswith(("}b", "}script"))]
        )

    def test_needs_no_network(self) -> None:
        self.assertEqual(self.count("[src], link, [href^=http]"), 0)


if __name__ == "__main__":
    unittest.main()
