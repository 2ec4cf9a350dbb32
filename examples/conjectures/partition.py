"""A source problem of one's own: can a list of numbers be split into two halves of equal sum?

The argument says which part this plays: `generate`, `decide` or `reduce`. The reduction is to SAT,
with a variable for each number and a clause against each split that is uneven. It keeps the answer,
but its targets grow exponentially, so that it is no proof of hardness.
"""

import itertools
import json
import random
import sys
from typing import Any

Json = dict[str, Any]


def uneven_splits(numbers: list[int]) -> list[tuple[int, ...]]:
    signs = itertools.product((1, -1), repeat=len(numbers))
    return [split for split in signs if sum(sign * number for sign, number in zip(split, numbers)) != 0]


def generate(asked: Json) -> Json:
    choices = random.Random(asked["seed"])
    return {"numbers": [choices.randint(1, 6) for _ in range(asked["size"])]}


def decide(instance: Json) -> Json:
    numbers = instance["numbers"]
    return {"status": "feasible" if len(uneven_splits(numbers)) < 2 ** len(numbers) else "infeasible"}


def reduce(instance: Json) -> Json:
    clauses = [[-sign * v for v, sign in enumerate(split, 1)] for split in uneven_splits(instance["numbers"])]
    return {"problem": "sat", "variables": len(instance["numbers"]), "clauses": clauses}


part = {"generate": generate, "decide": decide, "reduce": reduce}[sys.argv[1]]
for line in sys.stdin:
    print(json.dumps(part(json.loads(line))), flush=True)
