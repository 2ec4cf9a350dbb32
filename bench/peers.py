#!/usr/bin/env python3
"""Runs shiftclass beside CBC, and beside HiGHS, SCIP and CP-SAT if they are found or installed from conda-forge.

Ours is a whole process on one thread, and so are CBC, HiGHS and SCIP. Of CP-SAT the solving alone is timed, without
Python's start or the building of the model. It gets the better of its full portfolio of eight workers, and of one
worker that is set to rely on the linear relaxation.

Every peer has a relative gap of 0, and gets the better of the clique and the flow model. The time to write those is not
counted. A peer that is stopped counts as its limit. Any other run must prove our answer: a different one, a crash or
an output that cannot be read ends the benchmark.
"""

import argparse
import csv
import json
import re
import sys
import tempfile
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any, Optional

from measure import ROOT, SHIFTCLASS, Run, geometric_mean, median_run, prepare, print_header, print_row, run, shiftclass
from peer_solvers import PEERS, Cbc, Peer, PeerError, choose, install

OURS = "shiftclass"
HARDER = 0.2  # The seconds that expected.tsv gives HiGHS on a harder case, at least.
LADDER = ",".join(f"({k},{k + 8})" for k in range(8))
TIGHT = "tight --whole-times --on"
GENERATED = {
    **{f"{name}-{problem}": f"timetable --problem {problem} {shape}"
       for problem in ("scs", "mscs", "scd")
       for name, shape in (("month-six", "--days 30"),
                           ("month-licences", "--days 30 --licences 3"),
                           ("week-twelve", "--days 7 --shifts 12"),
                           ("network-six", "--jobs 2700"),
                           ("network-twelve", "--jobs 2700 --shifts 12"))},
    **{f"tight-{name}-{swaps}-scs": f"{TIGHT} {shifts} {shape} --swaps {swaps}"
       for name, shifts, shape, counts in (
           ("s5", "S5", "--jobs 5000 --machines 100 --grid 500", (40, 600)),
           ("s6", "S6", "--jobs 5000 --machines 100 --grid 500", (40, 600)),
           ("s4", "S4", "--jobs 720 --machines 30 --grid 60", (5, 100)),
           ("ladder", LADDER, "--jobs 384 --machines 6 --grid 20", (5, 100)))
       for swaps in counts},
    "tight-ladder-mscs": f"{TIGHT} {LADDER} --jobs 384 --machines 5 --grid 20 --problem mscs",
    "tight-s6-mscs": f"{TIGHT} S6 --jobs 720 --machines 15 --grid 20 --problem mscs",
}


Expected = dict[str, str]  # A row of expected.tsv, or empty.


@dataclass
class Outcome:
    name: str
    polynomial: bool
    harder: bool
    runs: dict[str, Run]  # Ours and then each peer's best, by title.

    def ratio(self, peers: list[str]) -> float:
        return min(self.runs[peer].seconds for peer in peers) / self.runs[OURS].seconds


def is_harder(expected: Expected) -> bool:
    return float(expected.get("highs_s", 0)) >= HARDER


def is_polynomial(case: Path) -> bool:
    instance = json.loads(case.read_text())
    verdict = json.loads(run([SHIFTCLASS, "classify", str(case), "--json"]).output)
    licensed = any("licence" in job for job in instance["jobs"])
    return not licensed and verdict[instance["problem"]] == "polynomial"


def optimum_of_model(case: Path, result: dict[str, Any]) -> Optional[float]:
    """Our answer as the least objective of the MPS file, or None if that has no solution."""
    if result["status"] == "infeasible":
        return None
    value = float(Fraction(result.get("value", 0)))
    return -value if json.loads(case.read_text())["problem"] == "mscs" else value


def agree(theirs: Optional[float], ours: Optional[float]) -> bool:
    if theirs is None or ours is None:
        return theirs is ours
    return abs(theirs - ours) <= 1e-6 * (1 + abs(ours))


def time_model(peer: Peer, model: Path, ours: Optional[float], limit: float) -> Run:
    def once() -> Run:
        done = peer.run(model, limit)
        if not done.timed_out and not agree(theirs := peer.optimum(done), ours):
            raise PeerError(f"its optimum is {theirs} and ours {ours} (None is infeasible)")
        return done

    try:
        return median_run(once)
    except PeerError as error:
        raise PeerError(f"{peer.title} on {model.name}: {error}") from error


def time_peer(peer: Peer, models: list[Path], ours: Optional[float], limit: float) -> Run:
    """Its best run. The best so far is the limit of the next, which saves time and changes nothing."""
    best = Run(limit, 0, 0, "", timed_out=True)
    for way in peer.ways():
        for model in models:
            done = time_model(way, model, ours, best.seconds)
            if not done.timed_out:
                best = done
    return best


def compare(case: Path, expected: Expected, peers: list[Peer], limit: float) -> Outcome:
    with tempfile.TemporaryDirectory() as scratch:
        solved = run([SHIFTCLASS, "solve", str(case), "--json", "--threads", "1"], 60)
        stored = Path(scratch, "result.json")
        stored.write_text(solved.output)
        checked = run([SHIFTCLASS, "check", str(case), str(stored)])
        if solved.status != 0 or checked.status != 0:
            sys.exit(f"{case.name}: no certified answer: {checked.output}")
        result = json.loads(solved.output)
        if "status" in expected and (expected["status"], expected["value"]) != (result["status"], str(result.get("value", ""))):
            sys.exit(f"{case.name}: the answer is not the expected one")
        models = {form: Path(scratch, f"{case.stem}-{form}.mps") for form in ("flow", "clique")}
        for form, model in models.items():
            shiftclass("export", str(case), "--format", "mps", "--model", form, "--output", str(model))
        ours = optimum_of_model(case, result)
        theirs = {peer.title: time_peer(peer, list(models.values()), ours, limit) for peer in peers}
    outcome = Outcome(case.stem, is_polynomial(case), is_harder(expected), {OURS: solved, **theirs})
    print_row(case.stem, "P" if outcome.polynomial else "", result["status"], f"{solved.seconds:.3f}",
              f"{solved.megabytes:.0f}", f"{checked.seconds:.3f}",
              *[f"{'>' if done.timed_out else ''}{done.seconds:.3f}" for done in theirs.values()],
              f"{outcome.ratio(list(theirs)):.1f}")
    return outcome


def groups_of(outcomes: list[Outcome]) -> dict[str, list[Outcome]]:
    """The columns of the summary, without those that are empty or repeat an earlier one."""
    groups: dict[str, list[Outcome]] = {}
    for title, members in (("every case", outcomes),
                           (f"HiGHS listed at {HARDER} s or more", [o for o in outcomes if o.harder]),
                           ("tight on S5 and S6", [o for o in outcomes if re.fullmatch(r"tight-s[56].*-scs", o.name)])):
        for kind, chosen in (("all", members),
                             ("polynomial", [o for o in members if o.polynomial]),
                             ("NP-hard or unclassified", [o for o in members if not o.polynomial])):
            if chosen and chosen not in groups.values():
                groups[f"{title}: {kind}"] = chosen
    return groups


def seconds_cell(group: list[Outcome], solver: str) -> str:
    runs = [outcome.runs[solver] for outcome in group]
    return f"{geometric_mean(done.seconds for done in runs):.3f}, {sum(done.timed_out for done in runs)}"


def ratio_cell(group: list[Outcome], peers: list[str]) -> str:
    ratios = [outcome.ratio(peers) for outcome in group]
    return f"{geometric_mean(ratios):.1f}, {min(ratios):.1f}"


def summarise(outcomes: list[Outcome], peers: list[Peer]) -> None:
    groups = groups_of(outcomes)
    titles = [peer.title for peer in peers]
    print("\nA solver's cell has the geometric mean of the seconds, and how many runs were stopped at the limit.")
    print_header("solver", *groups)
    print_row("Cases", *[str(len(group)) for group in groups.values()])
    for label, solver in [(OURS, OURS), *[(f"{peer.title} {peer.version()}", peer.title) for peer in peers]]:
        print_row(label, *[seconds_cell(group, solver) for group in groups.values()])
    print_row("Ratio to the best peer on each: geometric mean, and least",
              *[ratio_cell(group, titles) for group in groups.values()])
    if Cbc.title in titles:
        print_row("Ratio to CBC: geometric mean, and least", *[ratio_cell(group, [Cbc.title]) for group in groups.values()])


def generate(folder: Path, seed: str) -> Path:
    for name, recipe in GENERATED.items():
        shiftclass("generate", *recipe.split(), "--seed", seed, "--output", f"{folder}/{name}.json")
    return folder


def cases_in(folder: Path, only: str, harder_np_hard: bool) -> dict[Path, Expected]:
    table = folder / "expected.tsv"
    rows = table.read_text().splitlines() if table.exists() else []
    known = {row["case"]: row for row in csv.DictReader(rows, delimiter="\t")}
    cases = {case: known.get(case.stem, {}) for case in sorted(folder.glob("*.json")) if re.search(only, case.stem)}
    if harder_np_hard:
        cases = {case: expected for case, expected in cases.items() if is_harder(expected) and not is_polynomial(case)}
    if not cases:
        sys.exit(f"no .json instance in {folder} is chosen")
    return cases


def options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", nargs="?", type=Path,
                        help="instances, and perhaps expected.tsv (default: generated ones)")
    parser.add_argument("--only", default="", help="a regular expression for the names")
    parser.add_argument("--harder-np-hard", action="store_true",
                        help=f"only the cases that are not polynomial and have a highs_s of {HARDER} or more in expected.tsv")
    parser.add_argument("--limit", type=float, default=10, help="seconds for a peer (default 10)")
    parser.add_argument("--seed", default="1", help="for the generated instances")
    parser.add_argument("--peers", nargs="+", choices=list(PEERS), help="default: CBC, and the others that are found")
    parser.add_argument("--environment", type=Path, default=ROOT / "build" / "peers",
                        help="a conda environment, whose bin/ is searched before the PATH (default build/peers)")
    parser.add_argument("--install", action="store_true", help="first install the peers there, with micromamba")
    given = parser.parse_args()
    if not given.limit > 0:
        parser.error("--limit must be above 0")
    if given.harder_np_hard and not (given.folder and (given.folder / "expected.tsv").exists()):
        parser.error("--harder-np-hard needs a folder with expected.tsv")
    return given


def main() -> None:
    given = options()
    prepare()
    if given.install:
        install(given.peers or list(PEERS), given.environment)
    peers = choose(given.peers or (list(PEERS) if given.install else None), given.environment)
    for peer in peers:
        print(f"{peer.title} {peer.version()}: {peer.program}")
    with tempfile.TemporaryDirectory() as scratch:
        cases = cases_in(given.folder or generate(Path(scratch), given.seed), given.only, given.harder_np_hard)
        print_header("case", "class", "status", "solve s", "MB", "check s", *[f"{peer.title} s" for peer in peers], "ratio")
        outcomes = [compare(case, expected, peers, given.limit) for case, expected in cases.items()]
    summarise(outcomes, peers)


if __name__ == "__main__":
    try:
        main()
    except PeerError as failure:
        sys.exit(str(failure))
