"""Shift class scheduling: exact solvers, reductions and checkers.

>>> import shiftclass
>>> from fractions import Fraction
>>> day = {"problem": "mscs", "shifts": [{"begin": 0, "end": 6, "machines": 1}],
...        "jobs": [{"start": 0, "finish": 4, "value": Fraction(7, 2)}, {"start": 3, "finish": 6}]}
>>> result = shiftclass.solve(day)
>>> result.status, result.value
('optimal', Fraction(7, 2))
>>> shiftclass.check(day, result).valid
True

Instances and results have the keys of the command's JSON. docs/python.md is the manual.
"""

from . import _core
from ._conjectures import Report, refute
from ._core import InputError
from ._instances import Instance, read, read_tables
from ._reductions import classify, lift, reduce, reductions
from ._results import Result, Verdict, check, solve
from ._values import InputWarning

__version__ = _core.version
__all__ = ["InputError", "InputWarning", "Instance", "Report", "Result", "Verdict",
           "check", "classify", "lift", "read", "read_tables", "reduce", "reductions", "refute", "solve"]
