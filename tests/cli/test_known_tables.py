"""Planners' tables with known outcomes. They lie beside the checkout, or are absent."""

import csv
import json
import shlex
import unittest

from harness import ROOT, Case, main

TABLES = ROOT.parent / "shared" / "tables"
UNREAD = ROOT.parent / "shared" / "unread"


def is_outcome(done, expected):
    status, *words = expected.split()
    if status == "refused":
        return done.returncode == 2 and words[0] in done.stderr
    result = json.loads(done.stdout or "{}")
    people = {entry["job"]: entry.get("person") for entry in result.get("assignment", [])}
    return result.get("status") == status and all(
        people.get(word.split("=")[0], "") == word.split("=")[1] if "=" in word else str(result["value"]) == word
        for word in words)


@unittest.skipUnless((TABLES / "expected.tsv").exists(), f"{TABLES} is absent")
class KnownTables(Case):
    def test_each_is_right_and_certified(self):
        rows = list(csv.DictReader((TABLES / "expected.tsv").read_text().splitlines(), delimiter="\t"))
        self.assertTrue(rows)
        for row in rows:
            with self.subTest(row["case"]):
                source = ["--jobs", TABLES / f"{row['case']}.jobs.csv", row["flag"], TABLES / f"{row['case']}.staff.csv",
                          *shlex.split(row["options"])]
                done = self.run_command("solve", *source, "--json", status=None)
                self.assertTrue(any(is_outcome(done, one) for one in row["expected"].split(" or ")), done.stderr + done.stdout)
                if done.returncode == 0:
                    self.run_command("check", *source, "-", input=done.stdout)


@unittest.skipUnless((UNREAD / "expected.tsv").exists(), f"{UNREAD} is absent")
class TablesThatSayMore(Case):
    def test_each_is_heeded_or_named(self):
        rows = list(csv.DictReader((UNREAD / "expected.tsv").read_text().splitlines(), delimiter="\t"))
        self.assertTrue(rows)
        for row in rows:
            with self.subTest(row["case"]):
                folder = UNREAD / row["case"]
                source = [folder / word if (folder / word).is_file() else word for word in shlex.split(row["arguments"])]
                done = self.run_command("solve", *source, "--problem", "mscs", "--json", status=None)
                result = json.loads(done.stdout or "{}")
                placed = str(len({entry["job"] for entry in result["assignment"]})) if done.returncode == 0 else None
                said = done.stderr if done.returncode == 2 else json.dumps(result.get("unread"), ensure_ascii=False)
                said = said.replace(str(folder), "")
                is_named = row["or_names"] and row["or_names"] in said
                self.assertTrue(placed == row["placed"] or is_named, done.stderr + done.stdout)


if __name__ == "__main__":
    main()
