"""A reducer from SAT to MSCS(S1) with equal values, with its maps of solutions.

proofs/written/equal-values.md explains it. Given `keep-tautologies` or `cut-together` as an
argument, it makes that mistake.
"""

import json
import sys
from fractions import Fraction
from typing import Any

Json = dict[str, Any]


def target_of(formula: Json) -> Json:
    n, clauses = formula["variables"], formula["clauses"]
    if "keep-tautologies" not in sys.argv:
        clauses = [clause for clause in clauses if not any(-literal in clause for literal in clause)]
    m = len(clauses)
    w = 2 * m + 1
    end = 4 * w * n
    jobs = [(4 * w * v + j * w, 4 * w * v + (3 + j) * w) for v in range(n) for j in (0, 1)]
    jobs += [(-2, 0), (end, end + 2)]
    for c, clause in enumerate(clauses):
        for i, first, last in ((2 * c + 1, -1, end + 2), (2 * c + 2, -2, end + 1)):
            offset = 2 * c + 1 if "cut-together" in sys.argv else i
            cuts = [4 * w * v + offset + quarter * w for v in range(n)
                    for quarter in (0 if v + 1 in clause else 1, 3 if -v - 1 in clause else 2)]
            jobs += zip([first, *cuts], [*cuts, last])

    def on_s1(time: int) -> str:
        return str({-2: 0, end + 2: 6}.get(time, 1 + Fraction(4 * (time + 1), end + 2)))

    return {"problem": "mscs", "threshold": len(jobs) - n, "maps": ["back"],
            "shifts": [{"begin": 0, "end": 6, "machines": m + 1}, {"begin": 1, "end": 5, "machines": m}],
            "jobs": [{"start": on_s1(start), "finish": on_s1(finish)} for start, finish in jobs]}


def model_of(formula: Json, target: Json, solution: Json) -> Json:
    """A variable is true if the job that is dropped in its block starts before its second spare job."""
    placed = {entry["job"] for entry in solution["assignment"]}
    starts = sorted(Fraction(job["start"]) for job in target["jobs"] if job["id"] not in placed)
    second_spare = [Fraction(target["jobs"][2 * v + 1]["start"]) for v in range(formula["variables"])]
    return {"model": [v if start < spare else -v for v, (start, spare) in enumerate(zip(starts, second_spare), 1)]}


for line in sys.stdin:
    asked = json.loads(line)
    answer = model_of(asked["source"], asked["target"], asked["solution"]) if "map" in asked else target_of(asked)
    print(json.dumps(answer), flush=True)
