from collections.abc import Callable, Mapping, Sequence
from typing import ClassVar

_File = tuple[str, bytes]
_Options = Sequence[tuple[str, str]]
_Text = str | None
_Answering = Callable[[str], str] | None

version: str


class InputError(ValueError):
    ...


class Stop:
    def set(self) -> None: ...


class LoadedInstance:
    def json(self) -> str: ...
    def notes(self) -> list[str]: ...
    def caveats(self) -> list[str]: ...
    def unread(self) -> list[str]: ...
    def reading(self) -> str: ...
    def check(self, result: _File, solution_only: bool, /) -> tuple[bool, str]: ...


class Output:
    json: ClassVar["Output"]
    text: ClassVar["Output"]
    csv: ClassVar["Output"]
    xlsx: ClassVar["Output"]
    svg: ClassVar["Output"]
    html: ClassVar["Output"]


class Solved:
    def write(self, output: Output, /) -> bytes: ...


class SolveOptions:
    method: str
    time_limit: float | None
    threads: int


class PlanOptions:
    solving: SolveOptions
    balance: bool
    refine_seconds: float | None
    explain: bool
    explain_seconds: float | None


class TargetForm:
    equal_values: bool
    equal_costs: bool


class Hunt:
    cases: int
    seed: int
    threads: int
    jobs: int | None
    machines: int | None
    equal_amounts: bool
    shrinking_seconds: float
    solving_seconds: float
    target: TargetForm
    progress: Callable[[int, int], None] | None


class Programs:
    def __init__(self, decider: _Answering, reducer: _Answering, generator: _Answering, /) -> None: ...


class HuntReport:
    verdict: str
    warnings: list[str]
    text: str
    def counterexample(self) -> list[str] | None: ...


def load_file(file: _File, options: _Options, /) -> LoadedInstance: ...
def load_tables(files: Mapping[str, _File], options: _Options, /) -> LoadedInstance: ...
def solve(instance: LoadedInstance, options: PlanOptions, previous: _File, stop: Stop, /) -> tuple[Solved, list[str]]: ...
def reductions() -> list[tuple[str, str]]: ...
def reduce(name: str, source: LoadedInstance, /) -> tuple[str, bool, str]: ...
def lift(name: str, source: LoadedInstance, result: bytes, /) -> tuple[Solved, str]: ...
def classify(shifts: str, /) -> str: ...
def refute(hunt: Hunt, programs: Programs, problem: _Text, on: _Text, onto: _Text, stop: Stop, /) -> HuntReport: ...
