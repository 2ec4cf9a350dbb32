"""What an Instance and a Result share: each reads like the dict of its JSON, and never changes."""

from abc import abstractmethod
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

from ._values import from_json


def _refuse_change(*_: Any, **__: Any) -> Any:
    raise TypeError("an Instance or a Result never changes; to_dict() gives a copy that may")


# Without these two, a change to a job would seem to work, and the old job would be solved.
class _FrozenDict(dict[str, Any]):
    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse_change

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (dict(self),)


class _FrozenList(list[Any]):
    __setitem__ = __delitem__ = __iadd__ = __imul__ = append = clear = extend = insert = _refuse_change
    pop = remove = reverse = sort = _refuse_change

    def __reduce__(self) -> tuple[Any, ...]:
        return list, (list(self),)


def _frozen(value: Any) -> Any:
    if isinstance(value, dict):
        return _FrozenDict({key: _frozen(part) for key, part in value.items()})
    return _FrozenList(map(_frozen, value)) if isinstance(value, list) else value


class Document(Mapping[str, Any]):
    @abstractmethod
    def to_json(self) -> str:
        """As the command writes it, and reads it again."""

    def to_dict(self) -> dict[str, Any]:
        """A new dict that may be changed or pickled, with a Fraction for each time, value and cost."""
        return from_json(self.to_json())

    @cached_property
    def _members(self) -> dict[str, Any]:
        return {key: _frozen(part) for key, part in self.to_dict().items()}

    def __getitem__(self, key: str) -> Any:
        return self._members[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._members)

    def __len__(self) -> int:
        return len(self._members)

    def __reduce__(self) -> tuple[Any, ...]:
        """A copy, or what another process gets, is a plain dict, which each function here takes too."""
        return dict, (self.to_dict(),)
