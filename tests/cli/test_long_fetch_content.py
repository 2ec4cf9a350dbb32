"""A project outside that builds the library from a git URL."""

import shutil

from harness import ROOT, main
from outside_project import OutsideProject


class Fetched(OutsideProject):
    def test_the_checker_builds_without_clp_and_the_solvers_with_it(self):
        origin = self.folder / "origin"
        shutil.copytree(ROOT, origin, ignore=shutil.ignore_patterns(".*", "build", "build-*"))
        git = ["git", "-C", origin, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        for words in (["init", "-q", "-b", "main"], ["add", "."], ["commit", "-q", "-m", "test"]):
            self.program(*git, *words)
        fetched = [f"-DSHIFTCLASS_GIT={origin.as_uri()}", "-DCMAKE_DISABLE_FIND_PACKAGE_rapidcheck=ON"]
        self.build_the_checker_alone(*fetched)
        self.build_examples(*fetched)


if __name__ == "__main__":
    main()
