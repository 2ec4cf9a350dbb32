"""A reducer that runs time backwards, which preserves the answer of SCS, MSCS and SCD."""

import json
import sys
from fractions import Fraction

for line in sys.stdin:
    instance = json.loads(line)
    for key, first, last in (("jobs", "start", "finish"), ("shifts", "begin", "end")):
        for item in instance[key]:
            item[first], item[last] = str(-Fraction(item[last])), str(-Fraction(item[first]))
    print(json.dumps(instance), flush=True)
