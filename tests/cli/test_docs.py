"""Runs the commands that the docs show. Each line of output that they show must appear, in order."""

import os
import re
import shlex
import subprocess
from pathlib import Path

from harness import EXAMPLES, ROOT, SHIFTCLASS, Case, main

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")), *sorted((ROOT / "proofs" / "written").glob("*.md"))]


def sessions(page):
    for block in re.findall(r"(?ms)^```console\n(.*?)^```", page.read_text()):
        for command, shown in re.findall(r"(?m)^\$ ((?:.*[\\|]\n)*.*)\n((?:(?!\$ ).*\n)*)", block):
            yield command, [line.strip() for line in shown.splitlines() if line.strip() not in ("", "...")]


class Docs(Case):
    def test_each_command_gives_what_is_shown(self):
        (self.folder / "examples").symlink_to(EXAMPLES)
        self.write("run", f'#!/bin/sh\nexec {shlex.quote(SHIFTCLASS)} "$@"\n').chmod(0o755)
        path = f"{Path(SHIFTCLASS).parent}:{os.environ['PATH']}"
        commands = [(page, *session) for page in PAGES for session in sessions(page)]
        self.assertGreater(len(commands), 15)
        for page, command, shown in commands:
            if command.startswith("./run test"):
                continue  # It is running this.
            with self.subTest(f"{page.name}: {command}"):
                done = subprocess.run(["bash", "-o", "pipefail", "-c", command], cwd=self.folder, text=True,
                                      env={**os.environ, "PATH": path, "PYTHONDONTWRITEBYTECODE": "1"},
                                      stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
                refuted = any(line.startswith("refuted") for line in shown)
                self.assertEqual(done.returncode, 1 if refuted else 0, done.stdout[-2000:])
                pattern = ".*?".join(re.escape(" ".join(line.split()).removesuffix("...")) for line in shown)
                self.assertRegex(" ".join(done.stdout.split()), "^.*?" + pattern)

    def test_each_link_and_source_file_that_is_named_exists(self):
        for page in PAGES:
            text = page.read_text()
            for link in re.findall(r"(?<!\[)\]\((?!http)([^)#]+)", text):
                self.assertTrue((page.parent / link).exists(), f"{page.name}: {link}")
            for name in re.findall(r"`((?:lib|reductions|planner|verify|proofs|cli|tests|bench|fuzz|examples)/[\w/.-]*)`", text):
                self.assertTrue((ROOT / name).exists() or "mirror" in name, f"{page.name}: {name}")

    def test_each_coq_file_and_lemma_that_is_named_exists(self):
        files = {path.stem: path.read_text() for path in (ROOT / "proofs" / "coq").rglob("*.v")}
        named = [name for page in PAGES for name in re.findall(r"`([A-Z]\w*)\.([a-z]\w*)`", page.read_text())]
        self.assertGreater(len(named), 30)
        for module, name in named:
            self.assertIn(module, files.keys())
            if name != "v":
                self.assertTrue(re.search(rf"(Theorem|Lemma|Definition) {name}\b", files[module]), f"{module}.{name}")


if __name__ == "__main__":
    main()
