#!/usr/bin/env python3
"""Runs shiftclass beside CBC, beside HiGHS if `highs` is on PATH, and with --wasm beside CP-SAT, SCIP and HiGHS from npm.

Ours is a whole process on one thread, and so are CBC and `highs`. Of the npm packages the solving alone is timed, and
CP-SAT has eight workers. Each peer gets the better of the clique and the flow model, and the time to write those is not
counted. A peer that is stopped counts as its limit.
"""

import argparse
import csv
import json
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Optional

from measure import SHIFTCLASS, Run, geometric_mean, prepare, print_header, print_row
from measure import ROOT, run, run_once, shiftclass

PACKAGES = ROOT / "build" / "peers"
WASM = {"cp-sat-wasm": "or-tools-wasm@0.9.1", "scip-wasm": "or-tools-wasm@0.9.1", "highs-wasm": "highs@1.15.4"}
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


@dataclass
class Outcome:
    name: str
    polynomial: bool
    ours: float
    peer: float


def peer_command(peer: str, model: str) -> list[str]:
    if peer == "cbc":
        return ["cbc", model, "ratioGap", "0", "solve"]
    options = Path(model).with_name("highs.txt")
    options.write_text("threads = 1\nmip_rel_gap = 0\n")
    return ["highs", "--options_file", str(options), model]


def peer_agrees(done: Run, result: dict[str, str]) -> bool:
    value = re.search(r"(?:Objective value:|Primal bound)\s+(-?[\d.]+(?:e[+-]?\d+)?)", done.output)
    if value is None:
        return result["status"] == "infeasible" and "infeasible" in done.output.lower()
    ours = float(Fraction(result.get("value", 0)))
    return result["status"] != "infeasible" and abs(abs(float(value[1])) - ours) <= 1e-6 * (1 + ours)


def time_wasm(peer: str, model: str, result: dict[str, str], limit: float) -> float:
    script = str(ROOT / "bench" / "wasm_peer.mjs")
    done = run_once(["node", script, peer.removesuffix("-wasm"), model, str(limit), str(PACKAGES)], 2 * limit + 60)
    if done.status != 0:
        print(f"{peer} failed or hung, and counts as its limit: {done.output[-200:]!r}", file=sys.stderr)
        return limit
    answer = json.loads(done.output.splitlines()[-1])
    if answer["status"] not in ("optimal", "infeasible"):
        return limit
    ours = None if result["status"] == "infeasible" else float(Fraction(result.get("value", 0)))
    is_off = ours is not None and abs(abs(answer["value"]) - ours) > 1e-6 * (1 + ours)
    if is_off or (answer["status"] == "infeasible") != (ours is None):
        sys.exit(f"{peer} disagrees: {answer}")
    return min(limit, float(answer["seconds"]))


def time_peer(peer: str, case: Path, result: dict[str, str], folder: Path, limit: float) -> float:
    model = str(folder / "model.mps")
    for form in ("flow", "clique"):
        shiftclass("export", str(case), "--format", "mps", "--model", form, "--output", model)
        if peer in WASM:
            limit = time_wasm(peer, model, result, limit)
            continue
        done = run(peer_command(peer, model), limit)
        if not done.timed_out and not peer_agrees(done, result):
            sys.exit(f"{case.name}: {peer} disagrees on the {form} model:\n{done.output[-1500:]}")
        limit = done.seconds
    return limit


def is_polynomial(case: Path) -> bool:
    instance = json.loads(case.read_text())
    verdict = json.loads(run([SHIFTCLASS, "classify", str(case), "--json"]).output)
    licensed = any("licence" in job for job in instance["jobs"])
    return not licensed and verdict[instance["problem"]] == "polynomial"


def compare(case: Path, known: Optional[dict[str, str]], peers: list[str], folder: Path,
            limit: float) -> Outcome:
    solved = run([SHIFTCLASS, "solve", str(case), "--json", "--threads", "1"], 60)
    stored = folder / "result.json"
    stored.write_text(solved.output)
    checked = run([SHIFTCLASS, "check", str(case), str(stored)])
    if solved.status != 0 or checked.status != 0:
        sys.exit(f"{case.name}: no certified answer: {checked.output}")
    result = json.loads(solved.output)
    if known and "status" in known and (known["status"], known["value"]) != (result["status"], str(result.get("value", ""))):
        sys.exit(f"{case.name}: the answer is not the expected one")
    times = [time_peer(peer, case, result, folder, limit) for peer in peers]
    outcome = Outcome(case.stem, is_polynomial(case), solved.seconds, min(times))
    print_row(case.stem, "P" if outcome.polynomial else "", result["status"], f"{solved.seconds:.3f}",
              f"{solved.megabytes:.0f}", f"{checked.seconds:.3f}",
              *[f"{'>' if t >= limit else ''}{t:.3f}" for t in times], f"{min(times) / solved.seconds:.1f}")
    return outcome


def summarise(title: str, outcomes: list[Outcome]) -> None:
    for kind, chosen in (("all", outcomes),
                         ("polynomial", [o for o in outcomes if o.polynomial]),
                         ("NP-hard or unclassified", [o for o in outcomes if not o.polynomial])):
        ratios = [o.peer / o.ours for o in chosen]
        if ratios:
            print_row(f"{title}: {kind}", str(len(ratios)), f"{geometric_mean(ratios):.1f}", f"{min(ratios):.1f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path,
                        help="instances, and perhaps expected.tsv (default: generated ones)")
    parser.add_argument("--only", default="", help="a regular expression for the names")
    parser.add_argument("--limit", type=float, default=10, help="seconds for a peer (default 10)")
    parser.add_argument("--seed", default="1", help="for the generated instances")
    parser.add_argument("--wasm", nargs="*", choices=list(WASM), help="these npm packages too (default: all three)")
    given = parser.parse_args()
    prepare()
    peers = [peer for peer in ("cbc", "highs") if shutil.which(peer)]
    if given.wasm is not None:
        peers += given.wasm or WASM
        packages = sorted({WASM[peer] for peer in peers if peer in WASM})
        subprocess.run(["npm", "install", "--silent", "--prefix", PACKAGES, *packages], check=True)
    with tempfile.TemporaryDirectory() as scratch:
        folder = given.folder or Path(scratch, "cases")
        if not given.folder:
            folder.mkdir()
            for name, recipe in GENERATED.items():
                shiftclass("generate", *recipe.split(), "--seed", given.seed, "--output", f"{folder}/{name}.json")
        table = folder / "expected.tsv"
        rows = table.read_text().splitlines() if table.exists() else []
        known = {row["case"]: row for row in csv.DictReader(rows, delimiter="\t")}
        print_header("case", "class", "status", "solve s", "MB", "check s", *[f"{p} s" for p in peers], "ratio")
        outcomes = [compare(case, known.get(case.stem), peers, Path(scratch), given.limit)
                    for case in sorted(folder.glob("*.json")) if re.search(given.only, case.stem)]
    print_header("cases", "count", "geometric mean of the ratio", "least ratio")
    summarise("every case", outcomes)
    summarise("HiGHS listed at 0.2 s or more",
              [o for o in outcomes if float(known.get(o.name, {}).get("highs_s", 0)) >= 0.2])
    summarise("tight on S5 and S6", [o for o in outcomes if re.fullmatch(r"tight-s[56].*-scs", o.name)])


if __name__ == "__main__":
    main()
