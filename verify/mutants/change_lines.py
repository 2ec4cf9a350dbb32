#!/usr/bin/env python3
"""Changes each line of reductions/ in turn, and runs the rows of `verify` that the line belongs to.

A change that they miss must be caught by the tests of tests/reductions, or be listed in harmless_changes.tsv with
its reason. Any other survivor makes the exit status 1. The checkout is not touched.
"""

import argparse
import csv
import re
import resource
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build"
HARMLESS = Path(__file__).with_name("harmless_changes.tsv")

# The rows of a file, by its stem. Each is a regular expression for their names.
ROWS = {
    **{name: rf"{name}(:.*)?" for name in ("lemma2", "lemma3", "lemma4", "lemma6", "lemma7", "lemma8", "lemma9", "lemma12")},
    "bracketing": "lemma[69]", "circular_arcs": "circular-arcs", "cut": "cut(:.*)?", "gadget": "lemma(7|12)",
    "lengthening": "lemma8|theorem11-iii", "machine_sets": "machine-sets", "shift_design": "scd-.*",
    "theorem11": "theorem11-[iv]+|lemma13", "hardness": "hard-.*", "compose": r"[^:]*\+.*|hard-mscs",
    "toolkit": "lemma[2468]|cut", "facts": "lemma[2346]|scd-costs", "table": "lemma2|cut:.*|hard-scs",
    "reduce": "lemma[78]|scd-costs", "any_problem": "solve-(n3dm|arc-colouring)",
}

# The first of these that a line has is changed. If that does not compile the next is, and at last the line is deleted.
CHANGES = [
    (" <= ", " < "), (" >= ", " > "), (" < ", " <= "), (" > ", " >= "), (" == ", " != "), (" != ", " == "),
    (" && ", " || "), (r" \|\| ", " && "), (r" \+ ", " - "), (" - ", " + "), (r" \+= ", " -= "), (r" \* ", " + "),
    (" / ", " * "), (r"\btrue\b", "false"), (r"\bfalse\b", "true"), (r"(?<=[ (])!(?=[\w(])", ""),
    (r"\bmin\(", "max("), (r"\bmax\(", "min("), (r"\.begin\b(?!\()", ".end"), (r"\.end\b(?!\()", ".begin"),
    (r"\.start\b", ".finish"), (r"\.finish\b", ".start"), (r"(?<![\w.])\d+(?![\w.])", None),
]


@dataclass(frozen=True)
class Line:
    file: Path
    number: int
    text: str


def changed_versions(text: str) -> Iterator[str]:
    # Strings and comments are blanked, so that nothing is found in them.
    code = re.sub(r'"(\\.|[^"])*"|/\*.*?\*/|//.*', lambda found: "_" * len(found[0]), text)
    for pattern, replacement in CHANGES:
        if found := re.search(pattern, code):
            yield text[:found.start()] + (str(int(found[0]) + 1) if replacement is None else replacement) + text[found.end():]
    is_whole = code.count("(") == code.count(")") and code.count("{") == code.count("}")
    if is_whole and re.fullmatch(r"\s+(\.\w+ = .*,|(?!const |return |using |std::\w+<|[A-Z\[]).*[\w)\]}];)\s*_*", code):
        yield ""


def lines_of(file: Path) -> Iterator[Line]:
    for number, text in enumerate(file.read_text().splitlines()):
        if not re.match(r"\s*(#|//)", text) and any(True for _ in changed_versions(text)):
            yield Line(file, number, text)


def output_of(*command: str) -> str:
    return subprocess.run(command, cwd=BUILD, check=True, capture_output=True, text=True).stdout


class Builder:
    """Compiles the files that a change bears on as one, and links them before the libraries of build/."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        includes = [f"-I{ROOT / part}" for part in ("", "lib/include", "reductions/include")]
        self.flags = ["-std=c++20", "-fPIC", "-w", "-D_GLIBCXX_ASSERTIONS", *includes]
        self.header = folder / "common.hpp"
        heavy = ["algorithm", "functional", "map", "memory", "mutex", "set", "fmt/core.h", "shiftclass/reduction.hpp",
                 "shiftclass/classify.hpp", "lib/model/fit.hpp", "lib/model/sorted.hpp"]
        self.header.write_text("".join(f"#include <{name}>\n" for name in heavy))
        subprocess.run(["clang++-19", *self.flags, "-fpch-instantiate-templates", "-xc++-header", self.header,
                        "-o", f"{self.header}.pch"], check=True)
        self.links = {target: re.sub(r"^: && | && :$", "", output_of("ninja", "-t", "commands", target).splitlines()[-1])
                      for target in ("shiftclass", "shiftclass_tests")}

    def compile(self, line: Line, text: str, own: Path) -> bool:
        shutil.copytree(ROOT / "reductions", own / "reductions", dirs_exist_ok=True)
        lines = line.file.read_text().splitlines()
        lines[line.number] = text
        (own / "reductions" / line.file.name).write_text("\n".join(lines) + "\n")
        (own / "unit.cpp").write_text("".join(f'#include "reductions/{name}"\n' for name in sorted(users_of(line.file.name))))
        command = ["clang++-19", f"-I{own}", *self.flags, "-include-pch", f"{self.header}.pch", "-c", "unit.cpp"]
        return subprocess.run(command, cwd=own, capture_output=True, check=False).returncode == 0

    def link(self, target: str, own: Path) -> str:
        words = shlex.split(self.links[target].split(" && ")[0])
        words[words.index("-o") + 1] = str(own / target)
        subprocess.run([words[0], "-fuse-ld=lld", str(own / "unit.o"), *words[1:]], cwd=BUILD, check=True)
        return str(own / target)


def users_of(name: str) -> set[str]:
    if name.endswith(".cpp"):
        return {name}
    including = [file for file in (ROOT / "reductions").glob("*.?pp") if f'"reductions/{name}"' in file.read_text()]
    return {user for file in including for user in users_of(file.name)}


def passes(command: list[str], folder: Path) -> bool:
    try:
        return subprocess.run(command, cwd=folder, capture_output=True, timeout=40, check=False).returncode == 0
    except subprocess.TimeoutExpired:
        return False


def try_line(line: Line, builder: Builder, claims: list[str]) -> tuple[str, str]:
    with tempfile.TemporaryDirectory(dir=builder.folder) as scratch:
        own = Path(scratch)
        text = next((text for text in changed_versions(line.text) if builder.compile(line, text, own)), None)
        if text is None:
            return "no change compiles", ""
        command = builder.link("shiftclass", own)
        rows = [name for name in claims if re.fullmatch(ROWS[line.file.stem], name)]
        if not all(passes([command, "verify", row, "--threads", "1"], own) for row in rows):
            return "caught by its row", text
        tests = [builder.link("shiftclass_tests", own), "--gtest_filter=Reductions*", "--gtest_fail_fast"]
        return "survived" if passes(tests, own) else "caught by a test", text


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="(default: all of reductions/)")
    parser.add_argument("--jobs", type=int, default=2, help="changes at a time (default 2)")
    parser.add_argument("--after", type=Path, help="the output of an earlier run: leave out the lines that it settled")
    given = parser.parse_args()
    subprocess.run([ROOT / "cmake" / "packages.sh", "mutate"], check=True)
    subprocess.run([ROOT / "run", "test", "--show-only", "--quiet"], check=True)
    resource.setrlimit(resource.RLIMIT_AS, (6 << 30, 6 << 30))
    claims = output_of(str(BUILD / "shiftclass"), "verify", "--list").split()
    with HARMLESS.open() as listed:
        harmless = {(row["file"], row["line"]) for row in csv.DictReader(listed, delimiter="\t", quoting=csv.QUOTE_NONE)}
    lines = [line for file in given.files or sorted((ROOT / "reductions").glob("*.?pp")) for line in lines_of(file.resolve())]
    earlier = [row.split("\t") for row in given.after.read_text().splitlines() if "\t" in row] if given.after else []
    unsettled = {(row[1].split(":")[0], row[2]) for row in earlier if row[0] == "survived"}
    settled = {(row[1].split(":")[0], row[2]) for row in earlier} - unsettled
    lines = [line for line in lines if (line.file.name, line.text.strip()) not in settled]
    outcomes: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(given.jobs) as pool:
        builder = Builder(Path(scratch))
        for line, (outcome, text) in zip(lines, pool.map(lambda line: try_line(line, builder, claims), lines)):
            if outcome == "survived" and (line.file.name, line.text.strip()) in harmless:
                outcome = "harmless"
            outcomes[outcome] += 1
            place = f"{line.file.name}:{line.number + 1}"
            print(outcome, place, line.text.strip(), text.strip() or "(deleted)", sep="\t", flush=True)
    print(", ".join(f"{outcome}: {count}" for outcome, count in sorted(outcomes.items())))
    sys.exit(1 if outcomes["survived"] else 0)


if __name__ == "__main__":
    main()
