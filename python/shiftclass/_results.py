"""Solving, the result, and its check."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any, Literal, NoReturn

from . import _core
from ._document import Document
from ._instances import Instance, as_instance
from ._values import FilePath, named_bytes, seconds, thread_count, to_json, warn
from ._worker import Worker

Status = Literal["feasible", "infeasible", "optimal", "unknown"]

OUTPUTS = {".json": _core.Output.json, ".txt": _core.Output.text, ".csv": _core.Output.csv, ".xlsx": _core.Output.xlsx,
           ".svg": _core.Output.svg, ".html": _core.Output.html}
# A chart of more would slow a notebook down.
MOST_JOBS_DRAWN = 5_000


class Result(Document):
    """What `solve` or `lift` found. It reads like the dict of its JSON, and never changes.

    `print` gives the command's text, and in a notebook a schedule draws itself. Only a problem's own
    keys are there, such as `result["model"]` for SAT and `result["hired"]` for SCD.
    """

    __module__ = "shiftclass"

    def __init__(self, instance: Instance, solved: _core.Solved) -> None:
        self.instance = instance
        self._solved = solved

    def to_json(self) -> str:
        """As the command writes it, with the certificate."""
        return self._solved.write(_core.Output.json).decode().rstrip()

    @property
    def status(self) -> Status:
        """It is "unknown" if a limit was reached first, which never means that the answer is no."""
        status: Status = self["status"]
        return status

    @property
    def value(self) -> Fraction | None:
        """Of the schedule: its value in MSCS, and its cost in SCD."""
        return self.get("value")

    @property
    def bound(self) -> Fraction | None:
        """With the status "unknown": a value or cost that no schedule beats."""
        return self.get("bound")

    @property
    def assignment(self) -> list[dict[str, Any]] | None:
        """An entry with `job`, `shift` and `machine` for each job that is done, if there is a schedule."""
        return self.get("assignment")

    def save(self, path: FilePath) -> None:
        """Writes a .json, .txt, .csv, .xlsx, .svg or .html file, whole or not at all. Raises OSError."""
        target = Path(path).resolve()
        if Path(path).suffix.lower() not in OUTPUTS:
            raise _core.InputError(f"{path}: ends in none of {', '.join(OUTPUTS)}")
        try:
            content = self._solved.write(OUTPUTS[Path(path).suffix.lower()])
        except RuntimeError as error:
            raise OSError(f"{path}: {error}") from None
        draft = target.with_name(f".{target.name}.{os.getpid()}.part")
        try:
            with draft.open("wb") as file:
                if target.exists():
                    draft.chmod(target.stat().st_mode)
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(target)
        except OSError as error:
            raise OSError(error.errno, error.strerror, os.fspath(path)) from None
        finally:
            draft.unlink(missing_ok=True)

    def __bool__(self) -> NoReturn:
        raise TypeError("a Result may be unknown, and so is neither true nor false; ask for its status")

    def __str__(self) -> str:
        return self._solved.write(_core.Output.text).decode().rstrip()

    def __repr__(self) -> str:
        headline = next((line for line in str(self).splitlines() if line.startswith(self.status)), self.status)
        return f"<Result {headline}>"

    def _repr_svg_(self) -> str | None:
        if "jobs" not in self.instance or len(self.instance["jobs"]) > MOST_JOBS_DRAWN:
            return None
        return self._solved.write(_core.Output.svg).decode()


@dataclass(frozen=True)
class Verdict:
    """What `check` found. It is true if the result is valid."""

    __module__ = "shiftclass"

    valid: bool
    reason: str
    """What was established, or else the first fault."""

    def __bool__(self) -> bool:
        return self.valid


def result_file(result: Mapping[str, Any] | FilePath) -> tuple[str, bytes]:
    if isinstance(result, Mapping):
        return "result", (result.to_json() if isinstance(result, Result) else to_json(result)).encode()
    return named_bytes(result)


def solve(instance: Mapping[str, Any], *, time_limit: float | None = None, threads: int | None = None, method: str = "auto",
          balance: bool = False, previous: Mapping[str, Any] | FilePath | None = None, refine_time: float | None = 20,
          explain: bool | None = None, explain_time: float | None = 10) -> Result:
    """Solves an instance exactly, and checks the answer.

    At `time_limit`, in seconds, the status is "unknown", with the best schedule and a proved bound.
    `threads` changes only the time taken, and is all cores by default. Ctrl-C raises KeyboardInterrupt.

    Among the plans of the best value, `balance` evens out the working time, and `previous`, a result
    or the path of a plan, is kept as far as possible. Both take up to `refine_time`. `explain` looks
    for the reason why not all jobs fit, for up to `explain_time`. By default it is on for tables.

    Raises InputError if the instance is invalid, or the method does not apply to it.
    """
    given = as_instance(instance)
    options = _core.PlanOptions()
    options.solving.method = method
    options.solving.time_limit = seconds("time_limit", time_limit)
    options.solving.threads = thread_count(threads)
    options.balance, options.refine_seconds = balance, seconds("refine_time", refine_time)
    options.explain = given.reading is not None if explain is None else explain
    options.explain_seconds = seconds("explain_time", explain_time)
    earlier = ("", b"") if previous is None else result_file(previous)
    worker = Worker()
    solved, notes = worker.run(lambda: _core.solve(given._loaded, options, earlier, worker.stop))
    for note in notes:
        warn(note)
    return Result(given, solved)


def check(instance: Mapping[str, Any], result: Mapping[str, Any] | FilePath, *, solution_only: bool = False) -> Verdict:
    """Checks all that a result claims, exactly and with no solver.

    The result is a Result, a dict or the path of its JSON. With `solution_only`, the claim that nothing
    is better is not checked, so that no certificate is needed. Raises InputError if it is malformed.
    """
    loaded, file = as_instance(instance)._loaded, result_file(result)
    return Verdict(*Worker().run(lambda: loaded.check(file, solution_only)))
