"""The Python package, built by pip from a git URL, and installed into a fresh environment."""

import os
import shutil
import sys

from harness import main
from outside_project import OutsideProject

PROGRAM = """
import shiftclass
result: shiftclass.Result = shiftclass.solve({"problem": "sat", "variables": 1, "clauses": [[-1]]})
print(shiftclass.__file__, result["model"], shiftclass.refute(decider=lambda instance: True, on="S6").verdict)
"""


class Pip(OutsideProject):
    def test_a_wheel_from_a_git_url_works_in_a_fresh_environment(self):
        # Without optimising, the build takes half as long.
        environment = {**os.environ, "CMAKE_ARGS": "-DCMAKE_BUILD_TYPE=None", "PIP_NO_INDEX": "1", "PYTHONPATH": ""}
        self.program(sys.executable, "-m", "pip", "wheel", "--no-build-isolation", "--no-cache-dir",
                     "git+" + self.repository().as_uri(), env=environment)
        shutil.rmtree(self.folder / "origin")
        wheel, = self.folder.glob("shiftclass-*.whl")
        self.program(sys.executable, "-m", "venv", "fresh")
        self.program("fresh/bin/pip", "install", wheel, env=environment)
        done = self.program("fresh/bin/python", self.write("program.py", PROGRAM), env=environment)
        self.assertRegex(done.stdout, r"/fresh/lib/.* \[-1\] refuted")

        if shutil.which("mypy"):
            mypy = ["mypy", "--strict", "--python-executable", "fresh/bin/python"]
            self.program(*mypy, "program.py")
            wrong = self.write("wrong.py", PROGRAM + "shiftclass.solve({}, time_limit='soon')")
            self.assertIn('Argument "time_limit"', self.program(*mypy, wrong, status=1).stdout)


if __name__ == "__main__":
    main()
