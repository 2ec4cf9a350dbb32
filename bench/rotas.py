#!/usr/bin/env python3
"""How the time for a rota of home care grows from a week to a month, from the tables to a checked answer."""

import argparse
import csv
import datetime
import json
import random
import tempfile
from dataclasses import dataclass
from pathlib import Path

from measure import SHIFTCLASS, prepare, print_header, print_row, run

SKILLS = ["medication", "hoist", "dementia", "catheter"]
WINDOWS = [[(7, 14)], [(7, 11), (17, 21)], [(14, 22)], [(9, 17)], [(7, 10)], [(16, 21)], [(7, 10), (11, 14), (17, 21)]]
GAP = 15


@dataclass
class Scenario:
    name: str
    options: list[str]
    on_duty: int  # Of the 100 carers, each day.
    planted: bool = True  # Each visit is made to fit a carer.
    columns: tuple[str, ...] = ()


SCENARIOS = [
    Scenario("every visit fits", [], 70),
    Scenario("every visit fits, with little to spare", [], 30),
    Scenario("every visit fits, with crews and lists of carers", [], 36, columns=("carers", "allowed")),
    Scenario("too many visits, with values", [], 26, False, ("value",)),
    Scenario("too many visits, with priorities in words", [], 26, False, ("priority",)),
    Scenario("too many visits, with values, crews and required ones", [], 26, False, ("value", "carers", "required")),
    Scenario("the fewest carers", ["--problem", "scd"], 70),
]


def clock(minutes: int) -> str:
    return f"{minutes // 60:02}:{minutes % 60:02}"


def day_of_visits(draw: random.Random, scenario: Scenario, count: int, skills: dict[str, list[str]],
                  windows: dict[str, list[tuple[int, int]]]) -> list[dict[str, object]]:
    busy: dict[str, list[tuple[int, int]]] = {carer: [] for carer in windows}
    visits: list[dict[str, object]] = []
    while len(visits) < count:
        carer = draw.choice(list(windows))
        begin, end = draw.choice(windows[carer])
        length = draw.choice([15, 30, 30, 30, 45, 45, 60])
        start = draw.randrange(60 * begin, 60 * end - length + 1, 5)
        skill = draw.choice(skills[carer]) if skills[carer] and draw.random() < 0.5 else ""
        able = [other for other in windows if (not skill or skill in skills[other])
                and any(60 * b <= start and start + length <= 60 * e for b, e in windows[other])
                and not (scenario.planted and any(s < start + length + GAP and start < f + GAP for s, f in busy[other]))]
        crew = draw.sample(able, 2 if "carers" in scenario.columns and draw.random() < 0.1 and len(able) > 1 else len(able[:1]))
        if not crew:
            continue
        for member in crew:
            busy[member].append((start, start + length))
        visits.append({
            "start": clock(start), "duration (min)": length, "skill": skill, "carers": len(crew),
            "allowed": ";".join(sorted({*crew, *draw.sample(list(skills), 8)})) if draw.random() < 0.2 else "",
            "value": draw.randint(1, 10), "priority": draw.choice(["High", "Medium", "Medium", "Low"]),
            "required": "yes" if draw.random() < 0.1 and len(able) > 3 else "no"})
    return visits


def write_tables(folder: Path, scenario: Scenario, days: int, seed: int) -> None:
    """A week is the first seven days of its month, which has 5,000 visits."""
    draw = random.Random(seed)
    skills = {f"Carer {k + 1}": [skill for skill in SKILLS if draw.random() < 0.45] for k in range(100)}
    with open(folder / "visits.csv", "w") as jobs, open(folder / "carers.csv", "w") as staff:
        visits = csv.DictWriter(jobs, ["visit", "date", "start", "duration (min)", "skill", *scenario.columns],
                                extrasaction="ignore")
        visits.writeheader()
        carers = csv.writer(staff)
        carers.writerow(["carer", "date", "from", "to", "skills"])
        for day in range(days):
            date = datetime.date(2026, 4, 1) + datetime.timedelta(day)
            windows = {carer: draw.choice(WINDOWS) for carer in draw.sample(list(skills), scenario.on_duty)}
            for carer, own in windows.items():
                carers.writerows([carer, date, clock(60 * begin), clock(60 * end), ";".join(skills[carer])] for begin, end in own)
            carers.writerows([carer, date, "OFF", "", ""] for carer in skills if carer not in windows)
            count = 5000 * (day + 1) // 30 - 5000 * day // 30
            for k, visit in enumerate(day_of_visits(draw, scenario, count, skills, windows)):
                visits.writerow({"visit": f"{date:%d}-{k + 1}", "date": date, **visit})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--limit", type=float, default=60, help="seconds for each solve")
    parser.add_argument("--keep", type=Path, help="a folder to leave the tables in")
    given = parser.parse_args()
    prepare()
    print_header("rota", "week, seconds", "month, seconds", "ratio", "the month's answer")
    with tempfile.TemporaryDirectory() as scratch:
        for number, scenario in enumerate(SCENARIOS, 1):
            seconds = []
            for days in (7, 30):
                folder = (given.keep or Path(scratch)) / f"{number}-{days}"
                folder.mkdir(parents=True, exist_ok=True)
                write_tables(folder, scenario, days, given.seed)
                done = run([SHIFTCLASS, "solve", "--jobs", str(folder / "visits.csv"), "--people", str(folder / "carers.csv"),
                            "--gap", clock(GAP), *scenario.options, "--time-limit", str(given.limit),
                            "--threads", "1", "--json", "--output", str(folder / "result.json")])
                if done.status not in (0, 3):
                    raise SystemExit(done.output)
                seconds.append(done.seconds)
            result = json.loads((folder / "result.json").read_text())
            answer = f"{result['status']}, {len({entry['job'] for entry in result.get('assignment', [])})} visits"
            answer += "".join(f", {key} {result[key]}" for key in ("value", "bound") if key in result)
            print_row(scenario.name, f"{seconds[0]:.2f}", f"{seconds[1]:.2f}", f"{seconds[1] / seconds[0]:.1f}", answer)


if __name__ == "__main__":
    main()
