"""Rotas with hours, rest and travel, through the command."""

import csv
import lzma
import signal
import sys
import time
import unittest
import zipfile

from harness import EXAMPLES, ROOT, Case, main

sys.path.append(str(ROOT / "bench"))
from duty_rotas import care_week  # noqa: E402

DUTIES = ROOT.parent / "shared" / "duties"
FOLDER = EXAMPLES / "planner/rounds"
ROUNDS = ["--jobs", FOLDER / "visits.csv", "--people", FOLDER / "carers.csv", "--travel", FOLDER / "travel.csv"]


def rota(limits, jobs, problem="scs", **more):
    return {"format": 3, "problem": problem, "shifts": [{"person": "Ana", "begin": 0, "end": 99, "limits": limits}],
            "jobs": [{"start": start, "finish": finish, **own} for start, finish, own in jobs], **more}


class Duties(Case):
    def test_the_reason_names_the_rule_that_binds(self):
        jobs = [(0, 2, {"place": "P"}), (3, 5, {"place": "Q"})]
        loose = {"work": 9, "jobs": 9, "spread": 9, "run": 9, "pause": 2, "rest": 1, "end": 9}
        for key, limit in (("work", {"work": 3}), ("jobs", {"jobs": 1}), ("spread", {"spread": 4}), ("run", {"run": 3}),
                           ("rest", {"end": 3, "rest": 2}), ("travel", {})):
            self.write("in.json", rota([{**loose, **limit}], jobs, other_travel={"time": 2 if key == "travel" else 0}))
            explanation = self.json_of("solve", "in.json", "--explain")["explanation"]
            self.assertEqual((explanation["binding"], explanation["jobs"], explanation["extra"]), ([key], ["1", "2"], {"1": 1}))
            self.assertTrue(explanation["extra_is_fewest"])

    def test_a_missing_way_is_named(self):
        self.write("in.json", rota([], [(0, 2, {"place": "P"}), (9, 12, {"place": "Q"})], travel=[]))
        self.assertIn("No travel is given from 'P' to 'Q'", self.run_command("solve", "in.json").stdout)

    def test_a_job_that_is_worth_nothing_may_be_the_way_between_two_others(self):
        jobs = [(0, 1, {"place": "P"}), (2, 3, {"place": "Q", "value": 0}), (4, 5, {"place": "R"})]
        self.write("in.json", rota([], jobs, "mscs", travel=[{"from": "Q", "to": end, "time": 1} for end in "PR"]))
        result = self.json_of("solve", "in.json")
        self.assertEqual((result["status"], result["value"]), ("optimal", 2))
        self.assertEqual(result["duties"][0]["jobs"][1], {"job": "2", "travel": 1, "idle": 0})

    def test_an_older_format_says_that_the_rules_are_not_applied(self):
        self.write("in.json", {**rota([{"work": 0}], [(0, 2, {})]), "format": 2})
        self.assertIn('NOT applied, since the file does not say "format": 3', self.run_command("solve", "in.json").stderr)

    def test_bad_limits_are_refused_with_their_place(self):
        for limit, cause in (({"run": 3}, "limits[0]: run and pause go together"), ({"work": -1}, "work must not be negative"),
                             ({"hours": 3}, "limits[0].hours: is not a key here")):
            self.write("in.json", rota([limit], [(0, 2, {})]))
            self.assertIn(cause, self.refusal("solve", "in.json"))

    def test_each_output_shows_travel_and_hours(self):
        text = self.run_command("solve", *ROUNDS, "--rest", "11h", "--xlsx", "plan.xlsx", "--gantt", "plan.html").stdout
        with zipfile.ZipFile(self.folder / "plan.xlsx") as book:
            cells = "".join(book.read(name).decode() for name in book.namelist() if name.endswith(".xml"))
        for output in (text, cells, (self.folder / "plan.html").read_text()):
            self.assertIn("travel 0:12", output)
            self.assertIn(" of 10:00 in all", output)

    def test_replanning_keeps_the_limits(self):
        self.run_command("solve", *ROUNDS, "--csv", "old.csv")
        self.run_command("solve", *ROUNDS, "--rest", "11h", "--previous", "old.csv", "--balance", "--json",
                         "--output", "new.json")
        self.assertIn("valid", self.run_command("check", *ROUNDS, "--rest", "11h", "new.json").stdout)

    def test_a_limit_or_a_signal_leaves_a_plan_and_a_proved_bound(self):
        self.write("in.json", care_week(120, 1))
        self.run_command("solve", "in.json", "--time-limit", "2", "--json", "--output", "limit.json", status=3)
        child = self.start("solve", "in.json", "--json", "--output", "signal.json")
        time.sleep(2)
        child.send_signal(signal.SIGINT)
        self.assertEqual(child.wait(), 3)
        for name in ("limit.json", "signal.json"):
            self.assertRegex(self.run_command("check", "in.json", name).stdout, r"with value \d+; the bound \d+ is proved")

    @unittest.skipUnless(DUTIES.is_dir(), f"{DUTIES} is absent")
    def test_known_answers(self):
        for case in csv.DictReader((DUTIES / "expected.tsv").read_text().splitlines(), delimiter="\t"):
            if case["case"] in ("care-25", "care-80"):  # They are for bench/duties.py.
                continue
            self.write("in.json", lzma.decompress((DUTIES / f"{case['case']}.json.xz").read_bytes()).decode())
            result = self.json_of("solve", "in.json")
            self.run_command("check", "in.json", self.write("out.json", result))
            if case["at_least"] == "infeasible":
                self.assertEqual(result["status"], "infeasible", case)
            else:
                self.assertEqual(result["status"], "optimal", case)
                self.assertTrue(int(case["at_least"]) <= result["value"] <= int(case["at_most"]), case)


if __name__ == "__main__":
    main()
