"""The layers that CMake declares, held against the source and against docs/architecture.md."""

import json
import os
import re
import subprocess
import unittest
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ROWS = [line.split("\t") for line in Path(os.environ["LAYERS"]).read_text().splitlines()]
FOLDERS = {name: [Path(folder).resolve() for folder in folders.split(";")] for name, folders, _ in ROWS}
USES = {name: set(filter(None, uses.split(";"))) for name, _, uses in ROWS}
FILES = {name: [file for folder in folders for file in sorted(folder.glob("*.[ch]pp"))] for name, folders in FOLDERS.items()}
LAYER_OF = {file: name for name, files in FILES.items() for file in files}


def below(layer):
    return {layer}.union(*map(below, USES[layer]))


class Layers(unittest.TestCase):
    def test_each_source_file_is_in_a_layer(self):
        for top in ("lib", "reductions", "planner", "verify", "proofs", "cli"):
            for file in (ROOT / top).rglob("*.[ch]pp"):
                self.assertTrue(file in LAYER_OF or file.parent.parent.name == "include", file)

    def test_a_layer_includes_only_what_it_uses(self):
        # An installed header declares functions of several layers. Linking checks the calls to those.
        edges = [(file, ROOT / name) for file in LAYER_OF
                 for name in re.findall(r'#include "(?!shiftclass/)(.*)"', file.read_text())]
        self.assertGreater(len(edges), 500)
        self.assertEqual([f"{file} includes {header}" for file, header in edges
                          if LAYER_OF[header] not in below(LAYER_OF[file])], [])

    def test_the_checker_and_the_tables_use_no_solver(self):
        self.assertEqual(below("certificate"), {"certificate", "model"})
        for layer in ("reduce", "reduce_rota", "tables", "export"):
            self.assertEqual(below(layer) & {"flow", "polynomial", "search", "solve"}, set(), layer)

    def test_the_reader_of_tables_cannot_reach_the_guess(self):
        self.assertNotIn("guess", below("read"))

    def test_the_guess_has_each_list_of_words_that_it_asks_for_and_no_other(self):
        words = (ROOT / "planner/tables/guess/words.txt").read_text()
        lists = set(re.findall(r"(?m)^\[(.*)\]$", words))
        asked = {name for file in FILES["guess"] for name in re.findall(r'"\[([a-z][\w -]*)\]"', file.read_text())}
        self.assertEqual(asked - lists, set())
        included = {name.replace("_", " ") for name in re.findall(r"@(\w+)", words)}
        of_a_family = {name for name in lists if re.match("(heading|term|priority|zone) ", name)}
        self.assertEqual(lists - asked - included - of_a_family, set())

    def test_the_manual_lists_the_same_layers(self):
        rows = re.findall(r"(?m)^\| `(\w+)` \| `([\w/]+)` \|.*\|(.*)\|$", (ROOT / "docs/architecture.md").read_text())
        homes = {name: Path(os.path.commonpath(FOLDERS[name])) for name in USES}
        homes["reduce_rota"] = Path(FOLDERS["reduce_rota"][0])  # Its other folder lies beside the search for duties.
        self.assertEqual({name: (ROOT / folder, set(re.findall(r"`(\w+)`", uses))) for name, folder, uses in rows},
                         {name: (homes[name], USES[name]) for name in USES})

    def test_no_two_files_of_a_layer_have_a_local_function_of_one_name(self):
        # A unity build would make them overloads, and a call in one file could silently go to the other's.
        for layer, files in {**FILES, "tests": sorted((ROOT / "tests").rglob("*.cpp"))}.items():
            command = ["ctags-universal", "--output-format=json", "--kinds-C++=f", "-f", "-", *files]
            homes = defaultdict(set)
            for tag in map(json.loads, subprocess.check_output(command, text=True).splitlines()):
                if re.search(r"__anon\w+$", tag.get("scope", "")) and re.fullmatch(r"[a-z][a-z_\d]*", tag["name"]):
                    homes[tag["name"]].add(tag["path"])
            self.assertEqual({name: paths for name, paths in homes.items() if len(paths) > 1}, {}, layer)


if __name__ == "__main__":
    unittest.main(verbosity=2)
