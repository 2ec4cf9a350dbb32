#!/usr/bin/env python3
"""Rotas with hours, rest and travel on one thread: those of a folder, or made-up ones. Each answer is checked.

With --peers, other solvers get the model that `export` writes, for as long as the limit.
"""

import argparse
import json
import lzma
import re
import sys
import tempfile
from pathlib import Path
from typing import Iterator

from duty_rotas import bus_day, care_week, crew_day
from measure import ROOT, SHIFTCLASS, prepare, print_header, print_row, run_once
from peer_solvers import PEERS, Peer, PeerError, choose

# The last size of each kind is ten times an earlier one.
MADE_UP = [(bus_day, 700, 3), (bus_day, 1400, 3), (bus_day, 14000, 1), (crew_day, 200, 1), (crew_day, 500, 3),
           (crew_day, 2000, 1), (care_week, 8, 3), (care_week, 25, 3), (care_week, 80, 1), (care_week, 250, 1)]
FIRST_SEED = 100  # Lower seeds were used for tuning.
LARGEST_MODEL = 200 << 20


def rotas(folder: Path | None) -> Iterator[tuple[str, bytes]]:
    if folder:
        for path in sorted(folder.glob("*.json*")):
            yield path.name.split(".")[0], lzma.decompress(path.read_bytes()) if path.suffix == ".xz" else path.read_bytes()
        return
    for make, size, count in MADE_UP:
        for seed in range(FIRST_SEED, FIRST_SEED + count):
            yield f"{make.__name__}-{size}-{seed}", json.dumps(make(size, seed)).encode()


def time_of(peer: Peer, model: Path, limit: float, ours: dict[str, object]) -> str:
    """The fastest of its ways. One that ends must have our answer."""
    ended = [(way, done) for way in peer.ways() if not (done := way.run(model, limit)).timed_out]
    for way, done in ended:
        optimum = way.optimum(done)
        theirs = None if optimum is None else round(abs(optimum), 4)
        if ours["status"] != "unknown" and theirs != ours.get("value"):
            raise PeerError(f"{peer.title} proves {theirs}, and not {ours.get('value')}")
    return f"{min(done.seconds for _, done in ended):.2f}" if ended else "stopped"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, nargs="?", help="with .json or .json.xz files (default: made-up rotas)")
    parser.add_argument("--only", default="", help="a regular expression for the names")
    parser.add_argument("--limit", type=float, default=60, help="seconds for each solve (default 60)")
    parser.add_argument("--peers", nargs="*", default=[], choices=list(PEERS))
    parser.add_argument("--environment", type=Path, default=ROOT / "build" / "peers", help="as peers.py --install made it")
    given = parser.parse_args()
    prepare()
    peers = choose(given.peers, given.environment) if given.peers else []
    print_header("rota", "s", "MB", "status", "value", "bound", "check, s", *[f"{peer.title}, s" for peer in peers])
    with tempfile.TemporaryDirectory() as scratch:
        case, stored, model = (Path(scratch) / name for name in ("rota.json", "result.json", "model.mps"))
        for name, content in rotas(given.folder):
            if not re.search(given.only, name):
                continue
            case.write_bytes(content)
            command = [SHIFTCLASS, "solve", str(case), "--json", "--threads", "1", "--time-limit", str(given.limit)]
            solved = run_once([*command, "--output", str(stored)], 2 * given.limit + 60)
            checked = run_once([SHIFTCLASS, "check", str(case), str(stored)], 600)
            if solved.status not in (0, 3) or checked.status != 0:
                sys.exit(f"{name}: {solved.output}{checked.output}")
            result = json.loads(stored.read_text())
            export = [SHIFTCLASS, "export", str(case), "--format", "mps", "--output", str(model)]
            has_model = bool(peers) and run_once(export, given.limit).status == 0 and model.stat().st_size <= LARGEST_MODEL
            print_row(name, f"{solved.seconds:.2f}", f"{solved.megabytes:.0f}",
                      *[str(result.get(key, "")) for key in ("status", "value", "bound")], f"{checked.seconds:.2f}",
                      *[time_of(peer, model, given.limit, result) if has_model else "too large" for peer in peers])


if __name__ == "__main__":
    main()
