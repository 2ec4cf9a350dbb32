"""Gives CP-SAT a model that `shiftclass export` wrote as MPS, and prints as JSON what it proved and how long it solved.

It runs under a Python that has OR-Tools, which need not be the one that runs peers.py.
"""

import argparse
import importlib
import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

SETTINGS: dict[str, dict[str, int]] = {
    # One worker that starts at once on the whole linear relaxation. That is nearly tight on these models, and with few
    # cores this is often several times as fast as the defaults with one, two or eight workers.
    "relaxation": {"num_workers": 1, "linearization_level": 2, "add_lp_constraints_lazily": False,
                   "cp_model_presolve": False, "cp_model_probing_level": 0, "symmetry_level": 0},
    # The defaults. The full portfolio runs from eight workers on, however few cores there are.
    "portfolio": {"num_workers": 8},
}


@dataclass
class Row:
    is_equation: bool
    side: int = 0
    terms: dict[str, int] = field(default_factory=dict)


@dataclass
class Model:
    """The cost is minimised, and each column runs from 0 to its `most`."""

    rows: dict[str, Row] = field(default_factory=dict)
    cost: dict[str, float] = field(default_factory=dict)
    most: dict[str, int] = field(default_factory=dict)


def read_model(path: Path) -> Model:
    """Reads the part of MPS that `export` uses, and refuses the rest.

    Every column is taken as whole, as CP-SAT wants. The only continuous ones are the flow model's idle machines, which
    its equations make whole, so that nothing is lost and nothing has to be scaled.
    """
    model, section = Model(), ""
    for line in path.read_text().splitlines():
        if not line.startswith(" "):
            section = line
            continue
        match [section, *line.split()]:
            case ["ROWS", "N", "objective"] | ["COLUMNS", "MARKER", "'MARKER'", _]:
                pass
            case ["ROWS", "E" | "L" as kind, row]:
                model.rows[row] = Row(kind == "E")
            case ["COLUMNS", column, "objective", cost]:
                model.cost[column] = float(cost)
            case ["COLUMNS", column, row, entry]:
                model.rows[row].terms[column] = int(entry)
            case ["RHS", _, row, side]:
                model.rows[row].side = int(side)
            case ["BOUNDS", "UP", _, column, most]:
                model.most[column] = int(most)
            case _:
                raise ValueError(f"{path}: `export` is not known to write {line!r} under {section}")
    return model


def solve(model: Model, limit: float, setting: str) -> dict[str, Any]:
    cp_model = importlib.import_module("ortools.sat.python.cp_model")  # By name, so that mypy does not need it.
    built = cp_model.CpModel()
    variables = {column: built.NewIntVar(0, model.most[column], "") for column in model.cost}

    def total(terms: dict[str, Any]) -> Any:
        return cp_model.LinearExpr.WeightedSum([variables[column] for column in terms], list(terms.values()))

    for row in model.rows.values():
        built.AddLinearConstraint(total(row.terms), row.side if row.is_equation else cp_model.INT_MIN, row.side)
    paid = {column: int(cost) if cost.is_integer() else cost for column, cost in model.cost.items() if cost != 0}
    if paid:
        built.Minimize(total(paid))
    solver = cp_model.CpSolver()
    for name, value in {"max_time_in_seconds": limit, "relative_gap_limit": 0, **SETTINGS[setting]}.items():
        setattr(solver.parameters, name, value)
    status = solver.StatusName(solver.Solve(built))
    return {"status": status, "objective": solver.ObjectiveValue() if paid else 0, "seconds": solver.WallTime()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("model", type=Path)
    parser.add_argument("--limit", type=float, required=True, help="seconds")
    parser.add_argument("--setting", choices=list(SETTINGS), required=True)
    given = parser.parse_args()
    print(json.dumps(solve(read_model(given.model), given.limit, given.setting)))


if __name__ == "__main__":
    main()
