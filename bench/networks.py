#!/usr/bin/env python3
"""How long the extracted program takes to print the networks, beside `solve`. Run `./run coq` first."""

import json
import tempfile
from pathlib import Path

from measure import SHIFTCLASS, prepare, print_header, print_row, run
from scaling import Maker, changed, prime_times, tight

SIX = [(0, 2), (0, 4), (1, 4), (1, 5), (3, 5), (0, 5)]


def repeated(days: int) -> str:
    return ",".join(f"({begin + 5 * day},{end + 5 * day})" for day in range(days) for begin, end in SIX)


def long_jobs(count: int, path: str) -> None:
    """Each job lies in each of a hundred pieces."""
    short = [{"begin": 10 * k + 1, "end": 10 * k + 5, "machines": 1} for k in range(100)]
    Path(path).write_text(json.dumps({"problem": "scs", "shifts": [{"begin": 0, "end": 1000, "machines": count}, *short],
                                      "jobs": [{"start": 0, "finish": 1000}] * count}))


ROWS: list[tuple[str, Maker, int]] = [
    ("S6", tight("S6", machines=100), 5000),
    ("S6, starts with different prime denominators", changed(tight("S6", machines=100), prime_times), 5000),
    ("S6 plus (0,5)", tight(repeated(1), machines=100), 5000),
    ("The same on 100 days", tight(repeated(100), machines=2), 5000),
    ("Each job in each of 100 pieces", long_jobs, 5000),
    ("S6", tight("S6", machines=100), 20_000),
]


def main() -> None:
    prepare()
    print_header("shifts", "jobs", "networks, s", "solve, s", "ratio", "networks, MB")
    with tempfile.TemporaryDirectory() as scratch:
        path = f"{scratch}/instance.json"
        for name, make, jobs in ROWS:
            make(jobs, path)
            runs = [run([f"{SHIFTCLASS}-verified", "networks", path]),
                    run([SHIFTCLASS, "solve", "--json", "--threads", "1", path])]
            if runs[0].status != 0 or runs[1].status > 1:
                raise SystemExit(f"{name}: {runs[0].output[:300]} {runs[1].output[:300]}")
            made = len(json.loads(Path(path).read_text())["jobs"])
            print_row(name, f"{made:,}", *[f"{r.seconds:.2f}" for r in runs],
                      f"{runs[0].seconds / runs[1].seconds:.0f}", f"{runs[0].megabytes:.0f}")


if __name__ == "__main__":
    main()
