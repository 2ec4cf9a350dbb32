"""Instances from dicts, files and a planner's tables."""

import json
import os
import re
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from typing import Any, Self

from . import _core
from ._document import Document
from ._frames import Frame, csv_of
from ._values import FilePath, named_bytes, to_json, warn
from ._worker import Worker

Table = FilePath | Frame


def _relation_in(text: bytes) -> dict[str, Fraction]:
    """What `reduce` says of its target. The library passes over it, and here it travels with the instance."""
    if not text.lstrip().startswith(b"{") or not re.search(b'"(threshold|offset)"', text):
        return {}
    members = json.loads(text, parse_float=str, parse_int=str)
    try:
        return {key: Fraction(members[key]) for key in ("threshold", "offset") if members.get(key) is not None}
    except (TypeError, ValueError, ZeroDivisionError):
        raise _core.InputError("the instance's threshold or offset is not a number") from None


class Instance(Document):
    """An instance of any problem, validated. It reads like the dict of its JSON, and never changes.

    Each function that takes an Instance also takes that dict. A number may be an int, a Fraction,
    a Decimal, a text such as "7/3", or a float, which stands for the decimal that it prints as.

    >>> Instance({"problem": "sat", "variables": 2, "clauses": [[1, -2]]})["clauses"]
    [[1, -2]]

    Raises InputError, which names the key and the cause.
    """

    __module__ = "shiftclass"

    def __init__(self, members: Mapping[str, Any]) -> None:
        if not isinstance(members, Mapping):
            raise TypeError(f"an instance is a dict, and not a {type(members).__name__}; read() opens a file")
        text = to_json(members).encode()
        self._loaded = _load(_core.load_file, ("instance", text), [])
        self._relation = _relation_in(text)
        for note in self.notes:
            warn(note)

    @classmethod
    def _of(cls, loaded: _core.LoadedInstance, relation: Mapping[str, Any] = {}) -> Self:
        instance = cls.__new__(cls)
        instance._loaded, instance._relation = loaded, dict(relation)
        return instance

    def to_json(self) -> str:
        """As the command writes it, and reads it again."""
        text = self._loaded.json()
        return f"{text[:-1]},{to_json(self._relation)[1:]}" if self._relation else text

    @property
    def problem(self) -> str:
        """Such as "mscs" or "sat"."""
        return str(self["problem"])

    @property
    def threshold(self) -> Fraction | None:
        """Of a reduction's target: the source is a yes if the optimum reaches this."""
        return self.get("threshold")

    @property
    def notes(self) -> list[str]:
        """How the tables were read, or what was passed over in a file."""
        return self._loaded.notes()

    @property
    def caveats(self) -> list[str]:
        """What the tables were taken to mean, where they could mean something else."""
        return self._loaded.caveats()

    @property
    def unread(self) -> list[str]:
        """The parts of the tables that a plan takes no account of."""
        return self._loaded.unread()

    @property
    def reading(self) -> str | None:
        """Of tables: how they were understood, as the JSON that `read_tables(reading=...)` takes from a file."""
        return self._loaded.reading() or None

    def __repr__(self) -> str:
        sizes = [f"{key}: {len(part) if isinstance(part, list) else part}" for key, part in self.items()
                 if key not in ("format", "problem")]
        return f"<Instance of {self.problem}; {', '.join(sizes)}>"


def as_instance(instance: Mapping[str, Any]) -> Instance:
    return instance if isinstance(instance, Instance) else Instance(instance)


def _load(load: Callable[[Any, list[tuple[str, str]]], _core.LoadedInstance], files: Any,
          flags: list[tuple[str, str]]) -> _core.LoadedInstance:
    try:
        return Worker().run(lambda: load(files, flags))
    except _core.InputError as error:
        if flag := re.search(r"(?<![\w-])--([a-z]+(?:-[a-z]+)*)", str(error)):
            error.add_note(f"In Python, a flag such as {flag[0]} is the keyword {flag[1].replace('-', '_')}=.")
        raise


def _flags(options: Mapping[str, Any]) -> list[tuple[str, str]]:
    """True is a flag without a value. A list repeats the flag, and so does a dict, as KEY=VALUE."""
    flags = []
    for name, given in options.items():
        values: Iterable[Any] = [given]
        if isinstance(given, Mapping):
            values = [f"{key}={value}" for key, value in given.items()]
        elif isinstance(given, Iterable) and not isinstance(given, str):
            values = given
        flags += [("--" + name.replace("_", "-"), "" if value is True else str(value))
                  for value in values if value is not None and value is not False]
    return flags


def read(path: FilePath, *, problem: str | None = None, k: int | None = None) -> Instance:
    """Reads an instance in JSON or DIMACS, or a file of the SMPTSP benchmark.

    A DIMACS graph needs `problem`, which is "clique", "independent-set" or "colouring", and `k`.
    What is passed over gives an InputWarning. Raises OSError or InputError.
    """
    name, text = named_bytes(path)
    instance = Instance._of(_load(_core.load_file, (name, text), _flags({"problem": problem, "k": k})), _relation_in(text))
    for note in instance.notes:
        warn(note)
    return instance


def _table(name: str, table: Table) -> tuple[str, bytes]:
    if isinstance(table, (str, os.PathLike)):
        return named_bytes(table)
    if not isinstance(table, Frame):
        raise TypeError(f"{name}: must be a path or a pandas DataFrame, and is a {type(table).__name__}")
    return name, csv_of(table)


def read_tables(jobs: Table, shifts: Table | None = None, *, people: Table | None = None, absences: Table | None = None,
                travel: Table | None = None, reading: FilePath | None = None, **options: Any) -> Instance:
    """Reads a planner's tables: the jobs, and either the shifts or the people.

    Each is a pandas DataFrame, or the path of a CSV, TSV or .xlsx file. The options are the flags of
    `shiftclass read`, as in `gap="0:15"`, `date_order="dmy"`, `strict=True`, `ignore=["Notes"]` and
    `column={"On blocks": "start"}`. `reading` is the path of a saved reading.

    Whatever is left unread, or could be meant otherwise, gives an InputWarning, and is in each
    result too. Raises OSError, or InputError with all the questions that the tables leave open.
    """
    given = {"jobs": jobs, "shifts": shifts, "people": people, "absences": absences, "travel": travel, "reading": reading}
    files = {name: _table(name, table) for name, table in given.items() if table is not None}
    instance = Instance._of(_load(_core.load_tables, files, _flags(options)))
    for line in instance.caveats + [f"unread: {line}" for line in instance.unread]:
        warn(line)
    return instance
