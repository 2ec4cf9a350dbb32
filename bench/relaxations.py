#!/usr/bin/env python3
"""Tries the three built-in claims on every set of up to three shifts, and prints the table."""

import argparse
import json
import subprocess
import tempfile

from measure import SHIFTCLASS, prepare, print_header, print_row

PROBLEMS = ("scs", "mscs", "scd")
CLAIMS = ("counting", "preemptive", "lp")


def cell(problem: str, claim: str, shifts: str, cases: str, scratch: str) -> str:
    command = [SHIFTCLASS, "conjecture", "--problem", problem, "--on", shifts, "--claim", claim,
               "--cases", cases, "--json", "--save", f"{scratch}/found.json"]
    report = json.loads(subprocess.run(command, capture_output=True, check=False).stdout)
    if report["verdict"] == "refuted":
        return str(len(report["counterexample"]["jobs"]))
    return "-" if report["verdict"] == "unrefuted" else "?"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cases", default="400", help="for each cell (default 400)")
    given = parser.parse_args()
    prepare()
    print_header("set", *[f"{problem.upper()} {claim}" for problem in PROBLEMS for claim in CLAIMS])
    with tempfile.TemporaryDirectory() as scratch:
        for count in "123":
            for shifts in subprocess.check_output([SHIFTCLASS, "census", count, "--list", "all"], text=True).split():
                print_row(shifts, *[cell(p, claim, shifts, given.cases, scratch) for p in PROBLEMS for claim in CLAIMS])


if __name__ == "__main__":
    main()
