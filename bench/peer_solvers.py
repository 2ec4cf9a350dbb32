"""The solvers that peers.py compares with: how each is installed, found and run, and how its answer is read."""

import json
import re
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path
from typing import Optional, Sequence

from cp_sat import SETTINGS
from measure import ROOT, Run, run_once

CONDA_PACKAGES = {"highs": "highs", "scip": "scip", "cp-sat": "ortools-python"}


class PeerError(Exception):
    """A peer is absent, has crashed, or has said something that is no answer."""


class Peer:
    """A solver of MPS files, which is timed as a whole process and killed at the limit."""

    title: str
    version_arguments = ["--version"]
    # Regular expressions for its output. The first two have the version and the objective as their group.
    says_version: str
    says_optimal: str
    says_infeasible: str

    def __init__(self, program: str) -> None:
        self.program = program

    def arguments(self, model: Path) -> list[str]:
        raise NotImplementedError

    def version(self) -> Optional[str]:
        """None if the program does not work as this solver."""
        done = run_once([self.program, *self.version_arguments], 60)
        said = re.search(self.says_version, done.output)
        return said[1] if said and done.status == 0 else None

    def ways(self) -> Sequence["Peer"]:
        """The solver under each of its settings, of which the fastest counts."""
        return [self]

    def run(self, model: Path, limit: float) -> Run:
        return run_once([self.program, *self.arguments(model)], limit)

    def optimum(self, done: Run) -> Optional[float]:
        """What a run that was not stopped has proved: the least objective, or None if there is no solution."""
        if done.status != 0:
            raise PeerError(f"it ended with status {done.status}:\n{done.output[-1500:]}")
        if optimal := re.search(self.says_optimal, done.output, re.MULTILINE | re.DOTALL):
            return float(optimal[1])
        if re.search(self.says_infeasible, done.output, re.MULTILINE):
            return None
        raise PeerError(f"it says neither optimal nor infeasible:\n{done.output[-1500:]}")


# Every column has bounds, so that "infeasible or unbounded" is infeasible.
class Cbc(Peer):
    title = "CBC"
    version_arguments = ["-quit"]
    says_version = r"Version: (\S+)"
    says_optimal = r"^Result - Optimal solution found.*^Objective value: +(\S+)"
    says_infeasible = r"^(Result - (Problem proven|Linear relaxation)|Problem is|Pre-processing says) infeasible"

    def arguments(self, model: Path) -> list[str]:
        return [str(model), "ratioGap", "0", "solve"]


class Highs(Peer):
    title = "HiGHS"
    says_version = r"HiGHS version (\S+)"
    says_optimal = r"^ +Status +Optimal$.*^ +Primal bound +(\S+)"
    says_infeasible = r"^ +Status +(Infeasible|Primal infeasible or unbounded)$"

    def arguments(self, model: Path) -> list[str]:
        options = model.with_name("highs.txt")
        options.write_text(f"threads = 1\nmip_rel_gap = 0\nlog_file = {model.with_name('highs.log')}\n")
        return ["--options_file", str(options), str(model)]


class Scip(Peer):
    title = "SCIP"
    says_version = r"SCIP version (\S+)"
    says_optimal = r"^SCIP Status +: problem is solved \[optimal solution found\].*^Primal Bound +: (\S+)"
    says_infeasible = r"^SCIP Status +: problem is solved \[infeasible( or unbounded)?\]"

    def arguments(self, model: Path) -> list[str]:
        commands = ["set limits gap 0", "set lp advanced threads 1", f'read "{model}"', "optimize", "quit"]
        return [word for command in commands for word in ("-c", command)]


class CpSat(Peer):
    """The program is a Python with OR-Tools. Only the solving is timed, and CP-SAT stops itself at the limit."""

    title = "CP-SAT"
    version_arguments = ["-c", "import ortools.sat.python.cp_model; print('OR-Tools', ortools.__version__)"]
    says_version = r"OR-Tools (\d+\.\d+)"
    says_optimal = r'"status": "OPTIMAL", "objective": ([^,]+),'
    says_infeasible = r'"status": "INFEASIBLE"'

    def __init__(self, program: str, setting: str = "portfolio") -> None:
        super().__init__(program)
        self.setting = setting

    def ways(self) -> Sequence[Peer]:
        return [CpSat(self.program, setting) for setting in SETTINGS]

    def arguments(self, model: Path) -> list[str]:
        return [str(ROOT / "bench" / "cp_sat.py"), str(model), "--setting", self.setting]

    def run(self, model: Path, limit: float) -> Run:
        done = run_once([self.program, *self.arguments(model), "--limit", str(limit)], 2 * limit + 60)
        if done.timed_out:
            raise PeerError("it has hung")
        if done.status != 0:
            return done
        answer = json.loads(done.output.splitlines()[-1])
        # It may give up a little before the limit, or finish after it.
        stopped = answer["status"] in ("UNKNOWN", "FEASIBLE") or answer["seconds"] >= limit
        return replace(done, seconds=limit if stopped else answer["seconds"], timed_out=stopped)


PEERS: dict[str, type[Peer]] = {"cbc": Cbc, "highs": Highs, "scip": Scip, "cp-sat": CpSat}


def find(name: str, environment: Path) -> Optional[Peer]:
    """Looks in the conda environment and then on the PATH. CBC is the system's, not the one that OR-Tools brings along."""
    program = "python3" if name == "cp-sat" else name
    folders: list[Optional[Path]] = [None] if name == "cbc" else [environment / "bin", None]
    found = (PEERS[name](path) for folder in folders if (path := shutil.which(program, path=folder)))
    return next((peer for peer in found if peer.version()), None)


def choose(names: Optional[Sequence[str]], environment: Path) -> list[Peer]:
    """Those that are named, or else CBC and whichever others are found."""
    found = {name: find(name, environment) for name in PEERS if not names or name in names}
    for name in names or ["cbc"]:
        if found[name]:
            continue
        if name in CONDA_PACKAGES:
            raise PeerError(f"no {name} that works is in {environment} or on the PATH; "
                            f"--install gets conda-forge's {CONDA_PACKAGES[name]}, and --environment looks elsewhere")
        raise PeerError("no cbc that works is on the PATH; Debian has it in coinor-cbc")
    return [peer for peer in found.values() if peer]


def install(names: Sequence[str], environment: Path) -> None:
    packages = [CONDA_PACKAGES[name] for name in names if name in CONDA_PACKAGES]
    if not packages:
        return
    if not shutil.which("micromamba"):
        raise PeerError(f"--install needs micromamba on the PATH, to get these from conda-forge: {' '.join(packages)}")
    verb = "install" if (environment / "conda-meta").is_dir() else "create"
    command = ["micromamba", verb, "--yes", "--quiet", "--prefix", str(environment.resolve())]
    if subprocess.run([*command, "--override-channels", "--channel", "conda-forge", *packages], stdout=sys.stderr).returncode:
        raise PeerError(f"micromamba could not install {' '.join(packages)} in {environment}")
