"""The roster's page, in headless Chromium."""

import base64
import datetime as dt
import os
import shutil
import unittest

from harness import PLANNER, WEEK, Case, main

try:
    from selenium import webdriver
    from selenium.webdriver.chrome.service import Service
    from selenium.webdriver.common.keys import Keys
except ImportError:
    webdriver = None

HOSTILE = "</script><!--<img src=x onerror=\"document.title='run'\"><script>document.title='run'</script>{data}"


@unittest.skipUnless(webdriver and all(map(shutil.which, ["chromium", "chromedriver", "pdftotext"])), "a browser tool is absent")
class Page(Case):
    @classmethod
    def setUpClass(cls):
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        for flag in ["headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
                     "disable-component-update", "disable-sync", *(["no-sandbox"] if os.geteuid() == 0 else [])]:
            options.add_argument("--" + flag)
        cls.browser = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        cls.addClassCleanup(cls.browser.quit)

    def open(self, *source, width=1300):
        result = self.json_of("solve", *source, "--explain", "--gantt", "page.html")
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                                     {"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": width < 500})
        self.browser.get((self.folder / "page.html").as_uri())
        self.addCleanup(lambda: self.assertEqual(self.browser.get_log("browser"), []))
        return result

    def value(self, expression):
        return self.browser.execute_script("return " + expression)

    def texts(self, selector):
        return self.value(f"[...document.querySelectorAll('{selector}')].map((own) => own.textContent)")

    def element(self, name):
        return self.browser.find_element("id", name)

    def press(self, *keys):
        webdriver.ActionChains(self.browser).send_keys(*keys).perform()

    def printed(self):
        document = self.browser.execute_cdp_cmd("Page.printToPDF", {"preferCSSPageSize": True})
        (self.folder / "page.pdf").write_bytes(base64.b64decode(document["data"]))
        return [" ".join(page.split()) for page in self.program("pdftotext", "-raw", "page.pdf", "-").stdout.split("\f")[:-1]]

    def test_each_bar_of_the_sample_day_shows_its_whole_name_and_nothing_is_loaded(self):
        self.open(*PLANNER)
        self.assertEqual(len(set(self.texts(".job"))), 164)
        self.assertEqual(self.value("""[...document.querySelectorAll(".job")].filter(
            (bar) => bar.scrollHeight > bar.clientHeight + 1 || bar.scrollWidth > bar.clientWidth).length"""), 0)
        self.assertEqual(self.value("performance.getEntriesByType('resource').length"), 0)

    def test_each_day_has_each_person_and_each_dropped_job_its_reason(self):
        result = self.open(*WEEK)
        placed, reasons = 0, []
        for day in range(7):
            self.assertEqual(self.texts("#day option:checked"), [f"{dt.date(2026, 3, 2 + day):%a %F}"])
            self.assertEqual(self.texts("#chart .name")[2:12], "Ana Ben Chidi Dana Elif Femi Greta Hugo Ines Jon".split())
            self.assertEqual(len(self.texts(".job:not(.dropped)")), len(self.texts(".people tbody tr")))
            placed += len(self.texts(".people tbody tr"))
            reasons += self.texts(".dropped-jobs td:last-child")
            self.element("later").click()
        self.assertEqual((placed, len(reasons)), (len(result["assignment"]), len(result["explanation"]["dropped"])))
        for reason in reasons:
            self.assertRegex(reason, "(busy then|free): \\w+ has |Nobody")

    def test_the_keys_reach_every_job_of_a_day(self):
        self.open(*WEEK)
        self.press(*[Keys.TAB] * 11)
        seen = set()
        for _ in self.texts(".job"):
            seen.add(self.element("details").text)
            self.press(Keys.ARROW_RIGHT)
        self.assertEqual(len(seen), len(self.texts(".job")))
        self.press(Keys.HOME)
        first = self.element("details").text
        self.assertRegex(first, r"^\w+ \w+: 2026-03-02 \d\d:\d\d.\d\d:\d\d; (.*; )?\w+$")
        self.press(Keys.ARROW_DOWN)
        self.assertNotEqual(self.element("details").text.split("; ")[-1], first.split("; ")[-1])

    def test_a_search_finds_a_person_or_a_job_on_any_day(self):
        result = self.open(*WEEK)
        self.element("search").send_keys("CHIDI")  # Who is off on Monday.
        self.assertEqual(self.texts("#chart .name")[2:], ["Chidi"])
        self.assertEqual(self.texts("#day option:checked"), ["Wed 2026-03-04"])
        self.assertEqual(len(self.texts(".people tbody tr")), sum(entry["person"] == "Chidi" for entry in result["assignment"]))
        self.assertTrue(all("Chidi" in page and "Ana" not in page for page in self.printed()))
        self.element("search").send_keys(Keys.BACKSPACE * 5, "adler lun")
        self.assertEqual(self.texts("#tables td:nth-child(2)"), ["Adler lunch"] * 7)

    def test_on_a_phone_only_the_chart_scrolls_and_names_stay_in_view(self):
        self.open(*WEEK, width=360)
        self.assertLessEqual(self.value("document.documentElement.scrollWidth"), 360)
        width = self.value("chart.scrollWidth")
        self.element("zoom-in").click()
        self.assertGreater(self.value("chart.scrollWidth"), 1.3 * width)
        self.value("chart.scrollLeft = 900")
        self.assertLess(abs(self.value("chart.querySelectorAll('.name')[3].getBoundingClientRect().x")), 20)
        self.element("zoom-fit").click()
        self.assertEqual(self.value("chart.scrollWidth - chart.clientWidth"), 0)

    def test_it_prints_a_day_to_a_page_with_every_job(self):
        result = self.open(*WEEK)
        pages = self.printed()
        self.assertEqual([page[:14] for page in pages], [f"{dt.date(2026, 3, 2 + day):%a %F}" for day in range(7)])
        for entry in result["assignment"]:
            self.assertIn(entry["job"].split(" (")[0], pages[int(entry["shift"].split("-")[2][:2]) - 2])

    def test_a_day_of_seventy_people_is_one_page_too(self):
        self.write("people", "name\n" + "".join(f"Carer {k}\n" for k in range(70)))
        self.write("jobs", "job,day,start,end\n" + "".join(f"v{k},Mon-Tue,{8 + k % 3}:00,{9 + k % 3}:00\n" for k in range(210)))
        self.open("--jobs", "jobs", "--people", "people")
        self.assertEqual([page.count("\u2013") for page in self.printed()], [210, 210])

    def test_a_name_is_shown_and_not_run(self):
        instance = {"problem": "scs", "shifts": [{"id": HOSTILE, "begin": 0, "end": 1, "machines": 1}],
                    "jobs": [{"id": HOSTILE, "start": 0, "finish": 1}, {"id": HOSTILE + "2", "start": 0, "finish": 2}]}
        self.open(self.write("hostile.json", instance))
        self.assertEqual((self.browser.title, self.texts(".job")), ("Shift schedule", [HOSTILE, HOSTILE + "2"]))

    def test_of_a_year_only_one_day_is_drawn(self):
        self.run_command("generate", "timetable", "--days", 365, "--output", "year.json")
        self.open("year.json", "--explain-time", 0)
        self.assertGreater(len(self.texts("#day option")), 300)
        self.assertLess(self.value("document.querySelectorAll('*').length"), 5000)
        self.element("search").send_keys("1")
        self.assertLess(self.value("document.querySelectorAll('*').length"), 30000)


if __name__ == "__main__":
    main()
