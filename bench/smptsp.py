#!/usr/bin/env python3
"""Solves the SMPTSP benchmark as JSON on one thread, checks each answer, and does the same for other questions made from it.

The instances are not in the project: docs/benchmarks.md says where to get them.
"""

import argparse
import json
import lzma
import random
import re
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from typing import Any, Callable

from measure import SHIFTCLASS, geometric_mean, prepare, print_header, print_row, run_once, shiftclass

Instance = dict[str, Any]


def with_costs(instance: Instance, hired: set[str], draw: random.Random) -> None:
    for shift in instance["shifts"]:
        shift["cost"] = draw.randint(10, 30)


def with_machines(instance: Instance, hired: set[str], draw: random.Random) -> None:
    instance["shifts"] = [{**shift, "machines": 3} for shift in instance["shifts"][::2]]


def as_scs(instance: Instance, hired: set[str], draw: random.Random) -> None:
    instance.update(problem="scs", shifts=[shift for shift in instance["shifts"] if shift["id"] in hired])


def as_mscs(instance: Instance, hired: set[str], draw: random.Random) -> None:
    kept = draw.sample(sorted(hired), len(hired) * 9 // 10)
    instance.update(problem="mscs", shifts=[shift for shift in instance["shifts"] if shift["id"] in kept])
    for job in instance["jobs"]:
        job["value"] = draw.randint(1, 10)


def with_rules(instance: Instance, hired: set[str], draw: random.Random) -> None:
    instance.update(format=2, gap=1)
    for shift in instance["shifts"]:
        begin = draw.randrange(shift["begin"], shift["end"])
        shift.update(person=shift["id"], breaks=[{"begin": begin, "end": begin + 30}] if draw.random() < 0.2 else [])
    for job in instance["jobs"]:
        job["people"] = 2 if draw.random() < 0.02 else 1


# `hired` are the workers of the best solution, so that SCS has none to spare.
VARIANTS: dict[str, Callable[[Instance, set[str], random.Random], None]] = {
    "costs": with_costs, "machines": with_machines, "scs": as_scs, "mscs": as_mscs, "rules": with_rules}


def as_json(source: Path, folder: Path) -> Path:
    plain, target = folder / "source.dat", folder / (source.name.split(".")[0] + ".json")
    plain.write_bytes(lzma.decompress(source.read_bytes()) if source.suffix == ".xz" else source.read_bytes())
    shiftclass("export", str(plain), "--format", "json", "--output", str(target))
    return target


def solve(case: Path, limit: float, threads: str) -> tuple[float, Instance]:
    stored = case.with_name("result.out")
    command = [SHIFTCLASS, "solve", str(case), "--json", "--threads", threads, "--time-limit", str(limit)]
    seconds = run_once([*command, "--output", str(stored)], 2 * limit + 60).seconds
    checked = run_once([SHIFTCLASS, "check", str(case), str(stored)], 600)
    if checked.status != 0:
        sys.exit(f"{case.name}: {checked.output}")
    result: Instance = json.loads(stored.read_text())
    return seconds, result


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="with .dat or .dat.xz files, whose names begin with that of their set")
    parser.add_argument("--only", default="", help="a regular expression for the names")
    parser.add_argument("--variants", nargs="*", default=[], choices=list(VARIANTS))
    parser.add_argument("--limit", type=float, default=10, help="seconds for each solve (default 10)")
    parser.add_argument("--threads", default="1")
    parser.add_argument("--keep", type=Path, help="a folder to leave the instances in, as for peers.py")
    given = parser.parse_args()
    prepare()
    outcomes: dict[tuple[str, str], list[tuple[float, Instance]]] = defaultdict(list)
    print_header("instance", "seconds", "status", "value", "bound")
    with tempfile.TemporaryDirectory() as scratch:
        folder = given.keep or Path(scratch)
        folder.mkdir(exist_ok=True)
        for source in sorted(path for path in given.folder.glob("*.dat*") if re.search(given.only, path.name)):
            case = original = as_json(source, folder)
            hired: set[str] = set()
            for variant in ["as published", *given.variants]:
                if variant in VARIANTS:
                    instance = json.loads(original.read_text())
                    VARIANTS[variant](instance, hired, random.Random(original.stem))
                    case = folder / f"{original.stem}-{variant}.json"
                    case.write_text(json.dumps(instance))
                seconds, result = solve(case, given.limit, given.threads)
                if variant not in VARIANTS:
                    hired = {entry["shift"] for entry in result.get("assignment", [])}
                outcomes[variant, re.split(r"[-_\d]", source.name)[0]].append((seconds, result))
                print_row(case.stem, f"{seconds:.2f}", *[str(result.get(key, "")) for key in ("status", "value", "bound")])
    print_header("question", "set", "proved", "geometric mean, s", "slowest, s", "widest gap")
    for (variant, name), own in outcomes.items():
        gaps = [abs(result["value"] / result["bound"] - 1) for _, result in own if result.get("bound") and "value" in result]
        print_row(variant, name, f"{sum(result['status'] != 'unknown' for _, result in own)} of {len(own)}",
                  f"{geometric_mean(seconds for seconds, _ in own):.2f}", f"{max(seconds for seconds, _ in own):.2f}",
                  f"{max(gaps):.2%}" if gaps else "")


if __name__ == "__main__":
    main()
