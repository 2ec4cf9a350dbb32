#!/usr/bin/env python3
"""Times a first build of the command in fresh clones of two commits, side by side and without ccache.

Both builds run at once, so that they meet the same load. The figure is the CPU time of all their processes.
"""

import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from measure import ROOT, print_header, print_row


def clone(commit: str, folder: Path) -> None:
    subprocess.run(["git", "clone", "--quiet", "--no-checkout", ROOT, folder], check=True)
    subprocess.run(["git", "-C", folder, "checkout", "--quiet", "--detach", commit], check=True)
    subprocess.run([folder / "cmake" / "packages.sh", "build"], check=True)


def megabytes_of(folder: Path, pattern: str) -> str:
    return f"{sum(file.stat().st_size for file in folder.rglob(pattern) if file.is_file()) / 1e6:.0f}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("old", help="a commit")
    parser.add_argument("new", nargs="?", default="HEAD", help="another (default HEAD)")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folders = [Path(scratch, "old"), Path(scratch, "new")]
        for commit, folder in zip((given.old, given.new), folders):
            clone(commit, folder)
        builds = [subprocess.Popen([folder / "run", "--version"], stdout=subprocess.DEVNULL,
                                   env={**os.environ, "CCACHE_DISABLE": "1"}) for folder in folders]
        ends = [os.wait4(build.pid, 0) for build in builds]
        if any(status != 0 for _, status, _ in ends):
            sys.exit("a build failed")
        seconds = [usage.ru_utime + usage.ru_stime for _, _, usage in ends]
        print_header("commit", "CPU s", "ratio", "objects", "precompiled headers, MB", "largest process, MB")
        for commit, folder, own, (_, _, usage) in zip((given.old, given.new), folders, seconds, ends):
            print_row(commit, f"{own:.0f}", f"{own / seconds[0]:.2f}", str(len(list(folder.rglob("*.o")))),
                      megabytes_of(folder, "*.gch"), f"{usage.ru_maxrss / 1024:.0f}")


if __name__ == "__main__":
    main()
