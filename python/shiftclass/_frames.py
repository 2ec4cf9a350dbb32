"""A pandas DataFrame as the CSV file that the reader of tables takes. pandas is not imported."""

import csv
import datetime
import io
import numbers
from collections.abc import Iterable
from decimal import Decimal
from typing import Any, Protocol, runtime_checkable


@runtime_checkable
class Frame(Protocol):
    """A pandas DataFrame."""

    def reset_index(self) -> Any: ...
    def isna(self) -> Any: ...
    def iterrows(self) -> Any: ...


def _cell(value: Any, has_only_dates: bool) -> str:
    if isinstance(value, datetime.datetime):
        return value.date().isoformat() if has_only_dates else value.isoformat(" ")
    if isinstance(value, datetime.timedelta):
        hours, rest = divmod(abs(value), datetime.timedelta(hours=1))
        sign = "-" if value < datetime.timedelta(0) else ""
        within_hour = (datetime.datetime.min + datetime.timedelta(0, rest.seconds, rest.microseconds)).time()
        return f"{sign}{hours}:{within_hour.isoformat().removeprefix('00:')}"
    if isinstance(value, numbers.Real) and not isinstance(value, numbers.Rational):
        # A column of whole numbers becomes one of floats as soon as a cell is empty.
        return format(Decimal(str(value)).normalize(), "f")
    if isinstance(value, Iterable) and not isinstance(value, (str, bytes)):
        parts = [_cell(part, has_only_dates) for part in value]
        return "; ".join(sorted(parts) if isinstance(value, (set, frozenset)) else parts)
    return str(value)


def _column(series: Any) -> list[str]:
    cells = [None if is_empty else value for value, is_empty in zip(series.array, series.isna())]
    has_only_dates = all(cell.time() == datetime.time() and cell.tzinfo is None
                         for cell in cells if isinstance(cell, datetime.datetime))
    return ["" if cell is None else _cell(cell, has_only_dates) for cell in cells]


def csv_of(frame: Any) -> bytes:
    """An index that has a name, or is not of integers, comes first as a column."""
    if any(frame.index.names) or frame.index.dtype.kind not in "iu":
        frame = frame.rename_axis([name or "" for name in frame.index.names]).reset_index(allow_duplicates=True)
    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_ALL, lineterminator="\n")
    for level in range(frame.columns.nlevels):
        writer.writerow(_column(frame.columns.get_level_values(level).to_series()))
    writer.writerows(zip(*[_column(series) for _, series in frame.items()]))
    return text.getvalue().encode()
