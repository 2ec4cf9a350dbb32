"""Between Python's values and the JSON that the library reads and writes. No number is rounded."""

import json
import numbers
import os
import re
import sys
import warnings
from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from types import FrameType
from typing import Any

from ._core import InputError

Number = int | float | Fraction | Decimal | str
FilePath = str | os.PathLike[str]
Shifts = str | Iterable[tuple[Number, Number]] | Mapping[str, Any]

# Times and amounts are Fractions even where they are whole, so that dividing one is exact.
EXACT = frozenset({"start", "finish", "begin", "end", "value", "cost", "bound", "threshold", "offset", "gap",
                   "circumference", "seam_before", "least", "most", "spread"})
EXACT_LISTS = frozenset("abc")
# The keys inside these are the user's own names, or a certificate's.
OPAQUE = frozenset({"certificate", "columns", "hired", "extra"})
LONG_FLOAT = re.compile(r"[:,\[](-?(?=[\d.]{16})\d+\.\d+(?:e[-+]\d+)?)(?=[,\]}])")


class InputWarning(UserWarning):
    """Something in the input was passed over, or may not mean what it was taken for."""

    __module__ = "shiftclass"


def warn(message: str) -> None:
    """The warning points at the first caller outside this package."""
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, InputWarning, stacklevel=level)


def _plain(value: Any) -> Any:
    if isinstance(value, numbers.Rational):
        return int(value.numerator) if value.denominator == 1 else f"{value.numerator}/{value.denominator}"
    if isinstance(value, (Decimal, numbers.Real)):
        return str(value)
    if isinstance(value, Mapping):
        return dict(value)
    if hasattr(value, "columns"):
        raise TypeError("a DataFrame goes to read_tables, and not into an instance")
    if hasattr(value, "tolist"):  # NumPy's arrays and truth values.
        return value.tolist()
    if isinstance(value, Iterable) and not isinstance(value, (bytes, bytearray)):
        return list(value)
    raise TypeError(f"{value!r} is a {type(value).__name__}, and neither a number, a text, a list nor a dict")


def to_json(value: Any) -> str:
    """A float stands for the decimal that it prints as."""
    try:
        text = json.dumps(value, default=_plain, separators=(",", ":"), allow_nan=False)
    except ValueError as error:
        raise InputError(f"a value cannot be written as JSON: {error}") from None
    if rounded := LONG_FLOAT.search(text):
        warn(f"the float {rounded[1]} is taken as exactly that decimal; if it was rounded, use a Fraction")
    return text


def _fraction(number: int | str) -> Fraction:
    if isinstance(number, int):
        return Fraction(number)
    # Unlike int(), Decimal takes any number of digits.
    return Fraction(*[int(Decimal(part)) for part in number.split("/")])


def _exact(value: Any, key: str) -> Any:
    if isinstance(value, dict):
        return value if key in OPAQUE else {own: _exact(part, own) for own, part in value.items()}
    if isinstance(value, list):
        return [_fraction(part) if key in EXACT_LISTS else _exact(part, "") for part in value]
    return _fraction(value) if key in EXACT else value


def from_json(text: str | bytes) -> dict[str, Any]:
    """Of what the library wrote."""
    parsed = json.loads(text, parse_int=lambda digits: int(digits if len(digits) < 640 else Decimal(digits)))
    return dict(_exact(parsed, ""))


def named_bytes(path: FilePath) -> tuple[str, bytes]:
    return os.fsencode(path).decode(errors="replace"), Path(path).read_bytes()


def shifts_text(shifts: Shifts) -> str:
    """As the command takes a set of shifts."""
    if isinstance(shifts, str):
        return shifts
    if isinstance(shifts, Mapping):
        if "shifts" not in shifts:
            raise InputError("the instance has no shifts")
        shifts = [(shift["begin"], shift["end"]) for shift in shifts["shifts"]]
    return ",".join(f"({begin},{end})" for begin, end in json.loads(to_json(list(shifts))))


def seconds(name: str, value: float | None) -> float | None:
    if value is not None and not value >= 0:
        raise InputError(f"{name}: must be 0 or more")
    return None if value is None else float(min(value, 10 ** 9))


def whole(name: str, value: int, least: int, most: int) -> int:
    if not isinstance(value, numbers.Integral):
        raise TypeError(f"{name}: must be an int, and is {value!r}")
    if not least <= value <= most:
        raise InputError(f"{name}: must be from {least} to {most}")
    return int(value)


def thread_count(threads: int | None) -> int:
    return len(os.sched_getaffinity(0)) if threads is None else whole("threads", threads, 1, 1024)
