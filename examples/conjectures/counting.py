"""A decider for SCS that only counts. It is wrong, and `conjecture` shows where.

It says yes if each job lies in a staffed shift, and no instant has more jobs than machines.
"""

import json
import sys
from fractions import Fraction
from typing import Any

Job = tuple[Fraction, Fraction]
Shift = tuple[Fraction, Fraction, int]


def read(instance: dict[str, Any]) -> tuple[list[Job], list[Shift]]:
    jobs = [(Fraction(j["start"]), Fraction(j["finish"])) for j in instance["jobs"]]
    shifts = [(Fraction(z["begin"]), Fraction(z["end"]), z["machines"]) for z in instance["shifts"]]
    return jobs, shifts


def idle_after(time: Fraction, jobs: list[Job], shifts: list[Shift]) -> int:
    return sum(m for b, e, m in shifts if b <= time < e) - sum(s <= time < f for s, f in jobs)


def passes_count(jobs: list[Job], shifts: list[Shift]) -> bool:
    inside = all(any(m > 0 and b <= s and f <= e for b, e, m in shifts) for s, f in jobs)
    times = [s for s, _ in jobs] + [e for _, e, _ in shifts]
    return inside and all(idle_after(time, jobs, shifts) >= 0 for time in times)


if __name__ == "__main__":
    for line in sys.stdin:
        feasible = passes_count(*read(json.loads(line)))
        print(json.dumps({"status": "feasible" if feasible else "infeasible"}), flush=True)
