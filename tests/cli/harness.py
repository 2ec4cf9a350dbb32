"""Runs the command as a user would, in a folder of its own."""

import json
import os
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("SHIFTCLASS_BUILD", ROOT / "build"))
SHIFTCLASS = os.environ.get("SHIFTCLASS", str(BUILD / "shiftclass"))
EXAMPLES = ROOT / "examples"
SMALL = EXAMPLES / "small.json"
PLANNER = ["--jobs", EXAMPLES / "planner/inspections.csv", "--shifts", EXAMPLES / "planner/shifts.csv"]
WEEK = ["--jobs", EXAMPLES / "planner/care-week.xlsx", "--people", EXAMPLES / "planner/care-week.xlsx", "--gap", "0:15"]


class Case(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def program(self, *command, status=0, **options):
        options = {"stdout": subprocess.PIPE, "cwd": self.folder, **options}
        done = subprocess.run([str(word) for word in command], stderr=subprocess.PIPE, text=True, **options)
        if status is not None:
            self.assertEqual(done.returncode, status, f"{done.stderr[-3000:]}{(done.stdout or '')[-3000:]}")
        return done

    def run_command(self, *arguments, **options):
        return self.program(SHIFTCLASS, *arguments, **options)

    def json_of(self, *arguments, **options):
        return json.loads(self.run_command(*arguments, "--json", **options).stdout)

    def refusal(self, *arguments, **options):
        done = self.run_command(*arguments, status=2, **options)
        self.assertFalse(done.stdout)
        return done.stderr

    def start(self, *arguments, **options):
        options = {"stdout": subprocess.PIPE, "text": True, **options}
        child = subprocess.Popen([SHIFTCLASS, *map(str, arguments)], cwd=self.folder, **options)
        self.enterContext(child)
        self.addCleanup(child.kill)
        return child

    def write(self, name, content):
        path = self.folder / name
        path.write_text(content if isinstance(content, str) else json.dumps(content))
        return path

    def wait_until(self, condition):
        for _ in range(6000):
            if condition():
                return
            time.sleep(0.01)
        self.fail("it did not happen within a minute")


def main():
    result = unittest.main(exit=False, verbosity=2).result
    if not result.wasSuccessful():
        sys.exit(1)
    sys.exit(77 if len(result.skipped) == result.testsRun else 0)
