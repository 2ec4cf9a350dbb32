#!/usr/bin/env python3
"""How time and memory grow: each row is one instance at two sizes, in the same run."""

import argparse
import json
import random
import re
import tempfile
from pathlib import Path
from typing import Any, Callable

from measure import SHIFTCLASS, prepare, print_header, print_row, run, shiftclass

Maker = Callable[[int, str], None]


def generated(recipe: str) -> Maker:
    return lambda size, path: shiftclass("generate", *recipe.format(size).split(), "--output", path)


def tight(shifts: str, problem: str = "scs", machines: int = 1000) -> Maker:
    return generated(f"tight --whole-times --on {shifts} --problem {problem} --jobs {{0}} "
                     f"--machines {machines} --grid {{0}} --swaps 40")


def changed(make: Maker, change: Callable[[Any, int], None]) -> Maker:
    def remake(size: int, path: str) -> None:
        make(size, path)
        instance = json.loads(Path(path).read_text())
        change(instance, size)
        Path(path).write_text(json.dumps(instance))
    return remake


def primes(count: int) -> list[int]:
    sieve = bytearray([1]) * (20 * count + 100)
    for k in range(2, int(len(sieve) ** 0.5) + 1):
        sieve[k * k::k] = bytes(len(sieve[k * k::k]))
    return [k for k in range(3, len(sieve)) if sieve[k]][:count]


def prime_times(instance: Any, _: int) -> None:
    for job, prime in zip(instance["jobs"], primes(len(instance["jobs"]))):
        job["start"] = f"{job['start'] * prime + 1}/{prime}"


def prime_values(instance: Any, _: int) -> None:
    shuffled = primes(len(instance["jobs"]))
    random.Random(1).shuffle(shuffled)
    for job, prime in zip(instance["jobs"], shuffled):
        job["value"] = f"{job['value'] * prime + 1}/{prime}"


def set_machines(instance: Any, count: int) -> None:
    for shift in instance["shifts"]:
        shift["machines"] = count


def days(recipe: str) -> Maker:
    return generated(f"timetable --days {{0}} {recipe}")


def round_the_clock(count: int, path: str) -> None:
    """Eight shifts a day, each of which overlaps the next, and jobs at all hours: it never falls apart."""
    draw = random.Random(1)
    starts = [draw.randrange(1440 * count) for _ in range(164 * count)]
    Path(path).write_text(json.dumps({
        "problem": "scd", "jobs": [{"start": start, "finish": start + draw.randint(30, 110)} for start in starts],
        "shifts": [{"begin": 180 * k - 480, "end": 180 * k, "cost": draw.randint(10, 14)} for k in range(8 * count + 4)]}))


def all_on_duty(problem: str) -> Maker:
    def make(count: int, path: str) -> None:
        draw = random.Random(1)
        starts = [draw.randrange(9000) for _ in range(8 * count)]
        Path(path).write_text(json.dumps({
            "problem": problem, "shifts": [{"begin": -k, "end": 12000 + k, "machines": 1} for k in range(count)],
            "jobs": [{"start": start, "finish": start + draw.randint(300, 3000 if problem == "mscs" else 1000),
                      "value": draw.randint(1, 10)} for start in starts]}))
    return make


SOLVE = ["solve", "--json", "--threads", "1"]
ROWS: list[tuple[str, Maker, int, int, list[str]]] = [
    ("SCS on S6, jobs", tight("S6"), 10**5, 10**6, SOLVE),
    ("FSP, jobs", tight("(0,1)"), 10**5, 10**6, SOLVE),
    ("Lemma 9 on (0,2),(1,4),(3,6),(5,7), jobs", tight("(0,2),(1,4),(3,6),(5,7)"), 10**5, 10**6,
     [*SOLVE, "--method", "lemma9"]),
    ("MFSP, jobs", tight("(0,1)", "mscs", 100), 8_000, 80_000, SOLVE),
    ("Lemma 6 on (0,2),(0,5),(3,5), jobs", tight("(0,2),(0,5),(3,5)", "mscs", 100), 8_000, 80_000, SOLVE),
    ("timetable, SCS, days", days("--problem scs --jobs 164"), 30, 365, SOLVE),
    ("timetable, MSCS, days", days("--problem mscs"), 30, 365, SOLVE),
    ("timetable, SCD, days", days("--problem scd"), 30, 365, SOLVE),
    ("timetable, MSCS, two threads, days", days("--problem mscs"), 30, 365, ["solve", "--json", "--threads", "2"]),
    ("timetable, MSCS, ten times as long, days", days("--problem mscs"), 365, 3650, SOLVE),
    ("SCD round the clock, days", round_the_clock, 30, 365, SOLVE),
    ("MSCS, shifts on duty at once, with 8 jobs each", all_on_duty("mscs"), 1000, 10_000, SOLVE),
    ("SCD, shifts on duty at once, with 8 jobs each", all_on_duty("scd"), 1000, 10_000, SOLVE),
    ("classify, days of 10 shifts", days("--shifts 10 --jobs 0"), 100, 1000, ["classify"]),
    ("SCS on S6 with 100,000 jobs, machines a shift",
     changed(lambda _, path: tight("S6")(10**5, path), set_machines), 10**4, 10**9, SOLVE),
    ("MSCS for a year, machines a shift",
     changed(lambda _, path: days("--problem mscs")(365, path), set_machines), 100, 10**9, SOLVE),
    ("SCS on S6, starts with different prime denominators, jobs", changed(tight("S6"), prime_times), 10**4, 10**5, SOLVE),
    ("MSCS, values with different prime denominators, days",
     changed(days("--problem mscs"), prime_values), 61, 610, SOLVE),
]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", default="", help="a regular expression for the rows")
    given = parser.parse_args()
    prepare()
    print_header("instance", "from", "to", "s, from", "s, to", "ratio", "MB, from", "MB, to")
    with tempfile.TemporaryDirectory() as scratch:
        path = f"{scratch}/instance.json"
        for name, make, small, large, arguments in ROWS:
            if not re.search(given.only, name):
                continue
            runs = []
            for size in (small, large):
                make(size, path)
                runs.append(run([SHIFTCLASS, *arguments, path], 120))
                if runs[-1].status != 0:
                    raise SystemExit(f"{name}, {size}: {runs[-1].output[:300] or 'stopped'}")
            print_row(name, f"{small:,}", f"{large:,}", *[f"{r.seconds:.3f}" for r in runs],
                      f"{runs[1].seconds / runs[0].seconds:.1f}", *[f"{r.megabytes:.0f}" for r in runs])


if __name__ == "__main__":
    main()
