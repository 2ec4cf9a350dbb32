"""Instances whose answers come from other solvers. They lie beside the checkout, or are absent."""

import csv
import json
import unittest

from harness import ROOT, Case, main

CASES = ROOT.parent / "shared" / "cases"


@unittest.skipUnless((CASES / "expected.tsv").exists(), f"{CASES} is absent")
class KnownAnswers(Case):
    def test_each_is_right_and_certified(self):
        rows = list(csv.DictReader((CASES / "expected.tsv").read_text().splitlines(), delimiter="\t"))
        self.assertTrue(rows)
        for row in rows:
            with self.subTest(row["case"]):
                instance = CASES / f"{row['case']}.json"
                result = self.json_of("solve", instance)
                self.assertEqual((result["status"], str(result.get("value", ""))), (row["status"], row["value"]))
                self.run_command("check", instance, "-", input=json.dumps(result))


if __name__ == "__main__":
    main()
