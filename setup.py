"""Has CMake build the Python package's extension, for pip. pyproject.toml describes the package."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup  # type: ignore[import]
from setuptools.command.build_ext import build_ext  # type: ignore[import]

ROOT = Path(__file__).resolve().parent
BUILD = "build-python"  # The default, build/, is the command's.


class BuildWithCMake(build_ext):  # type: ignore[misc]
    def build_extension(self, extension: Extension) -> None:
        folder = Path(self.build_temp).resolve()
        configure = ["cmake", "-S", str(ROOT), "-B", str(folder), "-G", "Ninja", "-DSHIFTCLASS_PYTHON=ON",
                     f"-DPython3_EXECUTABLE={sys.executable}", "-DCMAKE_CXX_FLAGS_RELEASE=-O2", "-DCMAKE_MODULE_LINKER_FLAGS=-s",
                     *shlex.split(os.environ.get("CMAKE_ARGS", ""))]
        if shutil.which("cmake") is None or subprocess.run(configure).returncode != 0:
            sys.exit("shiftclass: a tool or library for the build is missing. In a checkout, "
                     "`cmake/packages.sh build python` installs them on Debian, and lists them elsewhere.")
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(len(os.sched_getaffinity(0)))
        subprocess.run(["cmake", "--build", str(folder), "--target", "shiftclass_python", "--parallel", jobs], check=True)
        wanted = Path(self.get_ext_fullpath(extension.name))
        wanted.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(folder / "python/shiftclass" / wanted.name, wanted)


setup(version=re.findall(r"project\(shiftclass VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0],
      ext_modules=[Extension("shiftclass._core", [])], cmdclass={"build_ext": BuildWithCMake},
      options={"build": {"build_base": BUILD}})
