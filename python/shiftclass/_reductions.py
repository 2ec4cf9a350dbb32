"""The project's own reductions, and the complexity of a set of shifts."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from . import _core
from ._instances import Instance, as_instance
from ._results import Result, result_file
from ._values import FilePath, Shifts, from_json, shifts_text, warn
from ._worker import Worker


def classify(shifts: Shifts) -> dict[str, Any]:
    """The complexity of each problem on a set of shifts, as `shiftclass classify --json` gives it.

    The set is "S1" to "S6", a text such as "(0,2),(1,4)", pairs of a begin and an end, or an instance.

    >>> found = classify([(0, 6), (1, 5)])
    >>> found["scs"], found["mscs_equal_values"]
    ('polynomial', 'np-hard')
    """
    text = shifts_text(shifts)
    return from_json(Worker().run(lambda: _core.classify(text)))


def reductions() -> dict[str, str]:
    """The name of each reduction that `reduce` knows, with a line about it."""
    return dict(_core.reductions())


def reduce(name: str, source: Mapping[str, Any]) -> Instance:
    """The target of a reduction, with its `threshold` or `offset` if it has one.

    The name is one of `reductions()`, perhaps with an argument as in "lemma3:S4", or a chain such as
    "lemma12+lemma13". Raises InputError if the source is outside the reduction's domain.

    >>> reduce("sat-equal-values", {"problem": "sat", "variables": 1, "clauses": [[1]]}).threshold
    Fraction(9, 1)
    """
    loaded = as_instance(source)._loaded

    def target() -> Instance:
        text, is_threshold, amount = _core.reduce(name, loaded)
        relation = {"threshold" if is_threshold else "offset": Fraction(amount)} if is_threshold or amount != "0" else {}
        return Instance._of(_core.load_file(("target", text.encode()), []), relation)
    return Worker().run(target)


def lift(name: str, source: Mapping[str, Any], result: Mapping[str, Any] | FilePath) -> Result:
    """Maps a result for `reduce(name, source)` back to one for the source.

    Raises InputError if its schedule or certificate is not valid for that target. A claim that has no
    certificate is taken on trust, with an InputWarning.
    """
    given, (_, text) = as_instance(source), result_file(result)
    solved, doubt = Worker().run(lambda: _core.lift(name, given._loaded, text))
    if doubt:
        warn(f"this takes the result's word for it, since {doubt}")
    return Result(given, solved)
