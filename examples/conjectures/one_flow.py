"""A decider for SCS on S6 = (0,2), (0,4), (1,4), (1,5), (3,5), by one maximum flow.

The flow routes the machines that begin at 0 as far as the seam, just before time 3, and those that
end at 4 from there on. The machines of (1,4) join the flow at the seam, on any arcs that cross it.
"""

import json
import sys
from collections import Counter, defaultdict
from fractions import Fraction
from typing import Hashable

from counting import Job, Shift, idle_after, passes_count, read

Network = defaultdict[Hashable, Counter[Hashable]]


def augment(room: Network, node: Hashable, seen: set[Hashable]) -> bool:
    seen.add(node)
    for to in list(room[node]):
        if room[node][to] > 0 and to not in seen and (to == "sink" or augment(room, to, seen)):
            room[node][to] -= 1
            room[to][node] += 1
            return True
    return False


def has_flow(jobs: list[Job], shifts: list[Shift]) -> bool:
    machines = {(int(b), int(e)): min(m, len(jobs)) for b, e, m in shifts}
    shifts = [(b, e, min(m, len(jobs))) for b, e, m in shifts]
    times = sorted({t for job in jobs for t in job} | {Fraction(t) for t in range(6)})
    arcs = [(s, f, 1) for s, f in jobs]
    arcs += [(t, later, idle_after(t, jobs, shifts)) for t, later in zip(times, times[1:])]

    room: Network = defaultdict(Counter)
    for middle, (tail, head, count) in enumerate(arcs):
        room[tail][("arc", middle)] += count
        room[("arc", middle)][head] += count
        if tail < 3 <= head:
            room["hub"][("arc", middle)] += count
    room["source"].update({0: machines[0, 2] + machines[0, 4], "hub": machines[1, 4]})
    room[2]["sink"] += machines[0, 2]
    room[4]["sink"] += machines[0, 4] + machines[1, 4]
    return all(augment(room, "source", set()) for _ in range(room["source"].total()))


if __name__ == "__main__":
    for line in sys.stdin:
        instance = read(json.loads(line))
        feasible = passes_count(*instance) and has_flow(*instance)
        print(json.dumps({"status": "feasible" if feasible else "infeasible"}), flush=True)
