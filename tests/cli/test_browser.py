"""The chart's page, in headless Chromium."""

import html
import json
import os
import re
import shutil
import unittest

from harness import PLANNER, Case, main

HOSTILE = "</title><img src=x onerror=\"document.title='run'\"><script>document.title='run'</script>"
PROBE = """<script>
const job = document.querySelector(".job");
job.scrollIntoView({block: "center", inline: "center"});
const box = job.getBoundingClientRect();
const under = document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
under.dispatchEvent(new PointerEvent("pointerover", {bubbles: true}));
const widths = [...document.querySelectorAll(".job")].map((bar) => bar.getBoundingClientRect().width);
const shown = document.getElementById("details");
const seen = {jobs: widths.length, narrowest: Math.min(...widths), height: box.height, title: document.title,
              details: shown.hidden ? null : shown.textContent, loaded: performance.getEntriesByType("resource").length};
document.body.appendChild(document.createElement("output")).textContent = JSON.stringify(seen);
</script>"""


@unittest.skipUnless(shutil.which("chromium"), "chromium is absent")
class Page(Case):
    def seen(self, *source):
        self.run_command("solve", *source, "--gantt", "page.html")
        page = self.write("probed.html", (self.folder / "page.html").read_text().replace("</body>", PROBE + "</body>"))
        flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
                 "--disable-component-update", "--disable-sync", f"--user-data-dir={self.folder}/profile"]
        if os.geteuid() == 0:
            flags.append("--no-sandbox")
        dom = self.program("chromium", *flags, "--dump-dom", page.as_uri(), timeout=120).stdout
        return json.loads(html.unescape(re.search("<output>(.*)</output>", dom)[1]))

    def test_hovering_shows_the_details_and_nothing_is_loaded(self):
        seen = self.seen(*PLANNER)
        self.assertEqual((seen["jobs"], seen["loaded"]), (164, 0))
        self.assertRegex(seen["details"], r"^LAS-\d+: 2001-02-19 \d\d:\d\d to .*; shift dawn, person 1$")

    def test_a_name_is_shown_and_not_run(self):
        instance = {"problem": "scs", "shifts": [{"id": HOSTILE, "begin": 0, "end": 1, "machines": 1}],
                    "jobs": [{"id": HOSTILE, "start": 0, "finish": 1}, {"id": HOSTILE + "2", "start": 0, "finish": 2}]}
        seen = self.seen(self.write("hostile.json", instance))
        self.assertEqual(seen["title"], "Shift schedule")
        self.assertIn(HOSTILE, seen["details"])

    def test_each_of_5000_jobs_can_be_seen(self):
        self.run_command("generate", "timetable", "--days", 31, "--output", "month.json")
        seen = self.seen("month.json")
        self.assertEqual(seen["jobs"], 31 * 164)
        self.assertGreaterEqual(min(seen["narrowest"], seen["height"]), 8)


if __name__ == "__main__":
    main()
