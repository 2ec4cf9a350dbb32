#!/usr/bin/env python3
"""Times the hunt for a gap of the linear relaxation, with the default options and one thread, on many seeds."""

import argparse
import json
import statistics
import subprocess
import tempfile

from measure import SHIFTCLASS, prepare, print_header, print_row, run_once


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=20, help="for each row (default 20)")
    given = parser.parse_args()
    prepare()
    triangles = subprocess.check_output([SHIFTCLASS, "census", "3", "--list", "triangle"], text=True).split()
    hunts = [*(["--on", shifts] for shifts in triangles), ["--problem", "mscs", "--on", "S1"],
             ["--problem", "mscs", "--on", "S1", "--equal-values"]]
    print_header("hunt", "refuted", "median, s", "slowest, s", "fewest jobs", "most jobs")
    with tempfile.TemporaryDirectory() as scratch:
        for hunt in hunts:
            command = [SHIFTCLASS, "conjecture", "--claim", "lp", "--json", "--threads", "1", "--save", f"{scratch}/found.json"]
            runs = [run_once([*command, *hunt, "--seed", str(seed + 1)], 60) for seed in range(given.seeds)]
            reports = [json.JSONDecoder().raw_decode(run.output)[0] for run in runs if run.status == 1]
            jobs = [len(report["counterexample"]["jobs"]) for report in reports] or [0]
            seconds = [run.seconds for run in runs]
            print_row(" ".join(hunt), f"{len(reports)} of {len(runs)}", f"{statistics.median(seconds):.1f}",
                      f"{max(seconds):.1f}", str(min(jobs)), str(max(jobs)))


if __name__ == "__main__":
    main()
