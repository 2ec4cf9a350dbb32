"""How long each long command takes to end after a SIGTERM, which should be under two seconds.

Each gets the signal at several moments of its work, and the longest wait is shown.
"""

import subprocess
import tempfile
import time
from itertools import combinations
from pathlib import Path

SHIFTCLASS = str(Path(__file__).resolve().parents[1] / "build/shiftclass")
MOMENTS = (0.5, 2.0, 5.0)

INPUTS = [
    "generate n3dm --t 60 --near-miss --output n3dm.json",
    "reduce lemma7 n3dm.json --output gadget.json",
    "generate tight --on S4 --problem mscs --jobs 20000 --output tight.json",
]
COMMANDS = [
    "conjecture --problem sat --reducer ./large-targets --state state.json",
    "conjecture --on census:4 --claim lp --state state.json",
    "verify --cases 100000",
    "verify --mutants",
    "prove",
    "census 8",
    "solve gadget.json",
    "solve tight.json",
    "solve n3dm.json",
    "solve pigeons.cnf",
]


def pigeonhole(holes: int) -> str:
    """One pigeon more than there are holes, in DIMACS. Backtracking takes exponential time to refute it."""
    pigeons = [[p * holes + h + 1 for h in range(holes)] for p in range(holes + 1)]
    clauses = pigeons + [[-x, -y] for one, other in combinations(pigeons, 2) for x, y in zip(one, other)]
    return f"p cnf {holes * (holes + 1)} {len(clauses)}\n" + "".join(f"{' '.join(map(str, clause))} 0\n" for clause in clauses)


def wait_after_signal(command: str, moment: float, folder: Path) -> float | None:
    """None if the command had ended by then."""
    (folder / "state.json").unlink(missing_ok=True)
    with subprocess.Popen([SHIFTCLASS, *command.split()], cwd=folder, stdout=subprocess.DEVNULL,
                          stderr=subprocess.DEVNULL) as child:
        time.sleep(moment)
        if child.poll() is not None:
            return None
        child.terminate()
        sent = time.monotonic()
        child.wait()
        return time.monotonic() - sent


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for command in INPUTS:
            subprocess.run([SHIFTCLASS, *command.split()], cwd=folder, check=True)
        (folder / "pigeons.cnf").write_text(pigeonhole(14))
        reducer = folder / "large-targets"
        reducer.write_text("#!/bin/sh\nwhile read -r line; do cat gadget.json; done\n")
        reducer.chmod(0o755)
        for command in COMMANDS:
            waits = [wait for moment in MOMENTS if (wait := wait_after_signal(command, moment, folder)) is not None]
            print(f"{max(waits):5.2f} s" if waits else "  ended", command, flush=True)


if __name__ == "__main__":
    main()
