"""Hunting for a counterexample to a function of one's own."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NoReturn, cast

from . import _core
from ._instances import Instance
from ._values import Shifts, from_json, seconds, shifts_text, thread_count, to_json, whole
from ._worker import Worker

Json = dict[str, Any]
Reducer = Callable[[Any], Mapping[str, Any]]
Decider = Callable[[Any], bool | str | Mapping[str, Any]]
SolutionMap = Callable[[Json, Json, Json], Mapping[str, Any]]
Outcome = Literal["refuted", "unrefuted", "undecided", "vacuous"]


@dataclass(frozen=True, repr=False)
class Report:
    """What `refute` found. It prints as the command does."""

    __module__ = "shiftclass"

    verdict: Outcome
    """Only "unrefuted" is evidence for the claim, and that is no proof."""
    text: str
    warnings: list[str] = field(default_factory=list)
    counterexample: Any = None
    """If it is refuted: the instance, as the function was given it."""
    answer: Json | None = None
    """Its true answer, unless the problem is one's own."""
    fault: str | None = None

    def __bool__(self) -> NoReturn:
        raise TypeError("a hunt may be undecided, and so a Report is neither true nor false; ask for its verdict")

    def __repr__(self) -> str:
        return self.text.rstrip()


def _as_generated(text: str | bytes) -> Any:
    return json.loads(text)


def _noting_input(answering: Callable[[str], str]) -> Callable[[str], str]:
    def noted(line: str) -> str:
        try:
            return answering(line)
        except Exception as error:
            error.add_note(f"The function was given: {line}")
            raise
    return noted


def _deciding(decider: Decider, parse: Callable[[str], Any]) -> Callable[[str], str]:
    def answering(line: str) -> str:
        answer: Any = decider(parse(line))
        if isinstance(answer, Mapping):
            return to_json(answer)
        if isinstance(answer, str):
            return to_json({"status": answer})
        if to_json(answer) not in ("true", "false"):
            raise TypeError(f'the decider returned {answer!r}, and not True, False or a dict with "status" and "value"')
        return to_json({"status": "feasible" if answer else "infeasible"})
    return answering


def _reducing(reducer: Reducer, maps: Mapping[str, SolutionMap], parse: Callable[[str], Any]) -> Callable[[str], str]:
    def answering(line: str) -> str:
        if maps and line.startswith('{"map":'):
            asked = from_json(line)
            return to_json(maps[asked["map"]](asked["source"], asked["target"], asked["solution"]))
        target: Any = reducer(parse(line))
        if not isinstance(target, Mapping) or "problem" not in target:
            raise TypeError(f'the reducer returned {target!r:.200}, and not an instance with a "problem"; '
                            "a function that answers the problem goes as refute(decider=...)")
        if isinstance(target, Instance) and not maps:
            return target.to_json()
        return to_json({**target, "maps": list(maps)} if maps else target)
    return answering


def _generating(generator: Callable[[int, int], Any]) -> Callable[[str], str]:
    def answering(line: str) -> str:
        asked = json.loads(line)
        return json.dumps(generator(asked["seed"], asked["size"]))
    return answering


def _report_of(found: _core.HuntReport, parse: Callable[[str], Any]) -> Report:
    verdict = cast(Outcome, found.verdict)
    if (counterexample := found.counterexample()) is None:
        return Report(verdict, found.text, found.warnings)
    instance, answer, fault = counterexample
    return Report(verdict, found.text, found.warnings, parse(instance), from_json(answer) if answer else None, fault)


def refute(reducer: Reducer | None = None, *, decider: Decider | None = None, problem: str | None = None,
           on: Shifts | None = None, onto: Shifts | None = None, equal_values: bool = False, equal_costs: bool = False,
           forward: SolutionMap | None = None, back: SolutionMap | None = None,
           generator: Callable[[int, int], Any] | None = None, cases: int = 10_000, seed: int = 1, size: int | None = None,
           machines: int | None = None, threads: int | None = None, solve_time: float = 10, shrink_time: float = 10,
           progress: Callable[[int, int], None] | None = None) -> Report:
    """Hunts for a counterexample to a reducer or a decider, as `shiftclass conjecture` does.

    Either gets an instance of `problem` as a dict, with Fractions: "scs" (the default), "mscs" or "scd"
    `on` a set of shifts, or "n3dm", "sat", "clique", "independent-set" or "colouring".

    A `reducer` returns the target, with a "threshold" or an "offset" where the answers need one. It is
    held to the shifts `onto`, and to `equal_values` or `equal_costs`. `forward` and `back` are its maps
    of solutions. Each gets the source, the target and a solution, and returns one of the other side.

    A `decider` returns True or False, or a dict with "status" and, for an optimum, "value".

    For a yes/no problem of your own, give the reducer, a decider that is right, and a `generator`, which
    makes an instance from a seed and a size. The instance must be something that `json.dumps` takes.

    `size` bounds the jobs, variables or vertices of a case, and `machines` those of a shift. `progress`
    is told the cases done and the cases in all. The functions are called one at a time, on the caller's
    thread. What they raise is passed on, with a note of the instance.

    >>> def drop_a_clause(formula):
    ...     return {**formula, "clauses": formula["clauses"][1:]}
    >>> report = refute(drop_a_clause, problem="sat")
    >>> report.verdict, report.counterexample["clauses"]
    ('refuted', [[]])
    """
    maps = {name: function for name, function in (("forward", forward), ("back", back)) if function is not None}
    if reducer is None and (maps or onto is not None):
        raise _core.InputError("onto, forward and back are for a reducer")
    if generator is not None and problem is not None:
        raise _core.InputError("a generator makes a problem of your own, and goes with no `problem`")
    problem = None if generator is not None else problem or "scs"
    if (on is not None) != (problem in ("scs", "mscs", "scd")):
        raise _core.InputError("scs, mscs and scd need `on`, a set of shifts such as 'S6', and no other problem takes it")
    for name, is_asked, own in (("equal_values", equal_values, "mscs"), ("equal_costs", equal_costs, "scd")):
        if is_asked and problem != own and (reducer is None or problem in ("mscs", "scd")):
            raise _core.InputError(f"{name}: is for the problem {own}, or for a reducer to {own}")

    worker = Worker()
    hunt = _core.Hunt()
    hunt.cases, hunt.seed = whole("cases", cases, 1, 10 ** 12), whole("seed", seed, 0, 4 * 10 ** 18)
    hunt.jobs = None if size is None else whole("size", size, 1, 100_000)
    hunt.machines = None if machines is None else whole("machines", machines, 1, 10 ** 9)
    hunt.threads = thread_count(threads)
    hunt.solving_seconds = seconds("solve_time", solve_time) or 0
    hunt.shrinking_seconds = seconds("shrink_time", shrink_time) or 0
    hunt.target.equal_values, hunt.target.equal_costs = equal_values, equal_costs
    hunt.equal_amounts = (equal_values or equal_costs) and problem in ("mscs", "scd")
    hunt.progress = None if progress is None else worker.on_callers_thread(progress)

    parse = from_json if generator is None else _as_generated
    answering = [decider and _deciding(decider, parse), reducer and _reducing(reducer, maps, parse),
                 generator and _generating(generator)]
    programs = _core.Programs(*[None if one is None else worker.on_callers_thread(_noting_input(one)) for one in answering])
    source_shifts, target_shifts = [None if shifts is None else shifts_text(shifts) for shifts in (on, onto)]
    return _report_of(worker.run(lambda: _core.refute(hunt, programs, problem, source_shifts, target_shifts, worker.stop)), parse)
