#!/usr/bin/env python3
"""How long the extracted program takes to print the networks, beside `solve`. Run `./run coq` first."""

import json
import tempfile
from pathlib import Path

from measure import SHIFTCLASS, prepare, print_header, print_row, run
from scaling import tight

SIX = [(0, 2), (0, 4), (1, 4), (1, 5), (3, 5), (0, 5)]


def repeated(days: int) -> str:
    return ",".join(f"({begin + 5 * day},{end + 5 * day})" for day in range(days) for begin, end in SIX)


def main() -> None:
    prepare()
    print_header("shifts", "jobs", "networks, s", "solve, s", "ratio")
    with tempfile.TemporaryDirectory() as scratch:
        path = f"{scratch}/instance.json"
        for name, shifts, machines, jobs in [("S6", "S6", 100, 5000), ("S6 plus (0,5)", repeated(1), 100, 5000),
                                             ("The same on 100 days", repeated(100), 2, 5000), ("S6", "S6", 100, 20_000)]:
            tight(shifts, machines=machines)(jobs, path)
            runs = [run([f"{SHIFTCLASS}-verified", "networks", path]), run([SHIFTCLASS, "solve", "--json", path])]
            if runs[0].status != 0 or runs[1].status > 1:
                raise SystemExit(f"{name}: {runs[0].output[:300]} {runs[1].output[:300]}")
            print_row(name, f"{len(json.loads(Path(path).read_text())['jobs']):,}", *[f"{r.seconds:.2f}" for r in runs],
                      f"{runs[0].seconds / runs[1].seconds:.0f}")


if __name__ == "__main__":
    main()
