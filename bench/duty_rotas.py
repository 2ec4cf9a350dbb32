"""Made-up rotas with hours, rest and travel, of any size. The same seed gives the same rota."""

import math
import random
from typing import Any

Rota = dict[str, Any]
DAY = 24 * 60


def care_week(carers: int, seed: int) -> Rota:
    """The greatest value, with named carers who have weekly and daily caps, a longest day, rest and travel."""
    draw = random.Random(seed)
    shifts: list[dict[str, Any]] = []
    for carer in range(carers):
        begin, end = draw.choice([(7, 23), (7, 23), (7, 15), (11, 23), (15, 23)])
        skills = [skill for skill in ("hoist", "medication") if draw.random() < 0.65]
        own = [{"id": f"carer {carer}, day {day}", "person": f"carer {carer}", "begin": day * DAY + 60 * begin,
                "end": day * DAY + 60 * end, "licences": skills} for day in sorted(draw.sample(range(7), 5))]
        own[0]["limits"] = [{"work": 60 * draw.choice([12, 16, 20, 24, 30])}] + [
            {"begin": day * DAY, "end": (day + 1) * DAY, "work": 360, "jobs": 8, "spread": 600, "rest": 660} for day in range(7)]
        shifts += own
    homes = [(draw.uniform(0, 16), draw.uniform(0, 16)) for _ in range(round(1.8 * carers))]
    jobs = []
    for client in range(len(homes)):
        skill, priority = draw.choice(["", "", "hoist", "medication"]), draw.choice([1, 2, 2, 3, 5])
        for hour in draw.sample([7, 8, 10, 12, 16, 18, 20], draw.randint(1, 4)):
            start, length = 60 * hour + 5 * draw.randrange(20), draw.choice([30, 30, 45, 60, 90])
            for day in range(7) if draw.random() < 0.4 else sorted(draw.sample(range(7), draw.randint(3, 5))):
                jobs.append({"start": day * DAY + start, "finish": day * DAY + start + length, "place": f"client {client}",
                             "value": priority * length // 15, "licence": skill})
    travel = [{"from": f"client {a}", "to": f"client {b}", "time": 4 + round(math.dist(homes[a], homes[b]))}
              for a in range(len(homes)) for b in range(a)]
    return {"format": 3, "problem": "mscs", "shifts": shifts, "jobs": jobs, "travel": travel}


def bus_day(trips: int, seed: int) -> Rota:
    """The fewest drivers for trips with two rush hours, under caps on work and on the day, and with a pause."""
    draw = random.Random(seed)
    jobs = []
    for _ in range(trips):
        start = round(draw.choice([draw.gauss(8 * 60, 70), draw.gauss(17 * 60, 90), draw.uniform(5 * 60, 23 * 60)]))
        jobs.append({"start": start, "finish": start + draw.randint(10, 75)})
    driver = {"id": "driver", "begin": 0, "end": 2 * DAY, "limits": [{"work": 540, "spread": 695, "run": 240, "pause": 30}]}
    return {"format": 3, "problem": "scd", "gap": 2, "shifts": [driver], "jobs": jobs}


def crew_day(tasks: int, seed: int) -> Rota:
    """The cheapest transitions between tasks, of which only some are allowed, with crews to spare or nearly none."""
    draw = random.Random(seed)
    starts = sorted(draw.randrange(DAY - 240) for _ in range(tasks))
    jobs = [{"start": start, "finish": start + draw.randint(15, 240), "place": str(k)} for k, start in enumerate(starts)]
    times = [(int(str(job["start"])), int(str(job["finish"]))) for job in jobs]
    travel = [{"from": str(a), "to": str(b), "time": 0, "cost": round((times[b][0] - times[a][1]) * draw.uniform(1, 2))}
              for a in range(tasks) for b in range(a + 1, tasks)
              if times[a][1] <= times[b][0] and times[b][1] - times[a][0] <= 480 and draw.random() < 0.6]
    crew = {"id": "crew", "begin": 0, "end": 2 * DAY, "machines": round(0.43 * tasks), "cost": 0, "limits": [{"spread": 480}]}
    return {"format": 3, "problem": "scd", "shifts": [crew], "jobs": jobs, "travel": travel}
