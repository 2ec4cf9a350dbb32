"""A project outside that builds the library from a git URL."""

from harness import main
from outside_project import OutsideProject


class Fetched(OutsideProject):
    def test_the_checker_builds_without_clp_and_the_solvers_with_it(self):
        fetched = [f"-DSHIFTCLASS_GIT={self.repository().as_uri()}", "-DCMAKE_DISABLE_FIND_PACKAGE_rapidcheck=ON"]
        self.build_the_checker_alone(*fetched)
        self.build_examples(*fetched)


if __name__ == "__main__":
    main()
