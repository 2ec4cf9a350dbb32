"""What the benchmarks share: running a whole process, and printing a table."""

import math
import os
import signal
import subprocess
import tempfile
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Iterable, Sequence

ROOT = Path(__file__).resolve().parent.parent
SHIFTCLASS = str(ROOT / "build" / "shiftclass")


@dataclass
class Run:
    seconds: float
    megabytes: float
    status: int
    output: str
    timed_out: bool


def prepare() -> None:
    subprocess.run([ROOT / "cmake" / "packages.sh", "bench"], check=True)
    subprocess.run([ROOT / "run", "--version"], check=True)


def kill_group(leader: int) -> None:
    with suppress(ProcessLookupError):  # It may have ended just at the limit.
        os.killpg(leader, signal.SIGKILL)


def run_once(command: Sequence[str], limit: float) -> Run:
    with tempfile.TemporaryFile() as output, tempfile.NamedTemporaryFile("r") as memory:
        # A child's own peak would include this interpreter's, so that time(1) measures it.
        wrapped = ["time", "-f", "%M", "-o", memory.name, *command]
        started = time.perf_counter()
        child = subprocess.Popen(wrapped, stdin=subprocess.DEVNULL, stdout=output, stderr=output, start_new_session=True)
        timer = threading.Timer(limit, kill_group, [child.pid])
        timer.start()
        status = child.wait()
        seconds = time.perf_counter() - started
        timer.cancel()
        output.seek(0)
        kilobytes = (memory.read().split() or ["0"])[-1]
        text = output.read(1 << 22).decode(errors="replace")
        return Run(min(seconds, limit), int(kilobytes) / 1024, status, text, seconds >= limit)


def median_run(once: Callable[[], Run]) -> Run:
    """The median of up to five runs, as many as fit into two seconds."""
    runs = [once()]
    while len(runs) < 5 and sum(r.seconds for r in runs) < 2:
        runs.append(once())
    return sorted(runs, key=lambda r: r.seconds)[len(runs) // 2]


def run(command: Sequence[str], limit: float = 600) -> Run:
    return median_run(lambda: run_once(command, limit))


def shiftclass(*arguments: str) -> None:
    subprocess.run([SHIFTCLASS, *arguments], check=True)


def geometric_mean(values: Iterable[float]) -> float:
    logarithms = [math.log(value) for value in values]
    return math.exp(sum(logarithms) / len(logarithms))


def print_row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def print_header(*cells: str) -> None:
    print()
    print_row(*cells)
    print_row(*["---"] * len(cells))
