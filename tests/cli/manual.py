"""The pages of the manual, and a way to run the commands that they show."""

import os
import re
import shlex
import subprocess
from pathlib import Path

from harness import EXAMPLES, ROOT, SHIFTCLASS, Case

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")), *sorted((ROOT / "proofs" / "written").glob("*.md"))]


def examples():
    """Each page, command, and the lines of output that are shown. `./run test` is what runs these."""
    for page in PAGES:
        for block in re.findall(r"(?ms)^```console\n(.*?)^```", page.read_text()):
            for command, shown in re.findall(r"(?m)^\$ ((?:.*[\\|]\n)*.*)\n((?:(?!\$ ).*\n)*)", block):
                if not command.startswith("./run test"):
                    yield page, command, [line.strip() for line in shown.splitlines() if line.strip() not in ("", "...")]


def verifies_every_claim(command):
    return command.split("#")[0].split() == ["./run", "verify"]


class ManualCase(Case):
    def assert_give_what_is_shown(self, chosen):
        """Each line of output that is shown must appear, in order."""
        (self.folder / "examples").symlink_to(EXAMPLES)
        self.write("run", f'#!/bin/sh\nexec {shlex.quote(SHIFTCLASS)} "$@"\n').chmod(0o755)
        path = f"{Path(SHIFTCLASS).parent}:{os.environ['PATH']}"
        for page, command, shown in chosen:
            with self.subTest(f"{page.name}: {command}"):
                done = subprocess.run(["bash", "-o", "pipefail", "-c", command], cwd=self.folder, text=True,
                                      env={**os.environ, "PATH": path, "PYTHONDONTWRITEBYTECODE": "1"},
                                      stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
                refuted = any(line.startswith("refuted") for line in shown)
                self.assertEqual(done.returncode, 1 if refuted else 0, done.stdout[-2000:])
                pattern = ".*?".join(re.escape(" ".join(line.split()).removesuffix("...")) for line in shown)
                self.assertRegex(" ".join(done.stdout.split()), "^.*?" + pattern)
