"""The installed product, away from the checkout, and a project outside that uses it."""

import re
import shutil
import unittest

from harness import BUILD, ROOT, main
from outside_project import OutsideProject


class Installed(OutsideProject):
    def assert_works(self, prefix):
        command = prefix / "bin/shiftclass"
        example = prefix / "share/doc/shiftclass/examples/small.json"
        self.assertIn("value 12", self.program(command, "solve", example).stdout)
        self.assertIn("2 of 2 claims held", self.program(command, "verify", "lemma13", "solve-s6", "--cases", 10).stdout)
        self.assertIn(".SS conjecture", (prefix / "share/man/man1/shiftclass.1").read_text())
        complete = 'source "$0"; COMP_WORDS=(shiftclass solve --gan); COMP_CWORD=2; _shiftclass; echo "${COMPREPLY[@]}"'
        completion = prefix / "share/bash-completion/completions/shiftclass"
        self.assertEqual(self.program("bash", "-c", complete, completion).stdout, "--gantt\n")

    def test_cmake_install_and_find_package(self):
        self.program("cmake", "--install", BUILD, "--prefix", self.folder / "first")
        prefix = (self.folder / "first").rename(self.folder / "moved")
        self.assert_works(prefix)
        found = [f"-DCMAKE_PREFIX_PATH={prefix}", "-DCMAKE_DISABLE_FIND_PACKAGE_rapidcheck=ON"]
        refused = self.configure(*found, build="refused", env=self.without_clp(), status=1)
        self.assertIn("ask for COMPONENTS checker", " ".join(refused.stderr.split()))
        self.build_the_checker_alone(*found)
        self.build_examples(*found, "-DWITH_PLANNING=ON")
        self.assertRegex(self.program("outside/from_tables").stdout, "(?s)2 of 2 jobs placed.*Ana.*lift.*Ben.*wash")
        self.build_examples("-DWITH_VERIFY=ON", "-DCMAKE_DISABLE_FIND_PACKAGE_rapidcheck=OFF")
        self.assertRegex(self.program("outside/own_reduction").stdout,
                         "(?s)without dummy jobs: refuted.*with dummy jobs: unrefuted")

    def test_each_exported_target_keeps_its_functions(self):
        self.program("cmake", "--install", BUILD, "--prefix", self.folder / "prefix")
        functions = {"checker": ["check"], "flow": ["check"], "io": ["check", "parse_result"],
                     "core": ["check", "parse_result", "solve", "classify"],
                     "reductions": ["check_any", "solve_any", "solve", "lift"], "rota": ["check", "parse_rota"],
                     "rules": ["check_rota", "solve_rota", "solve_any"], "shiftclass": ["solve_rota", "solve_any"]}
        listed = self.program("nm", "--defined-only", "--extern-only", *(self.folder / "prefix").rglob("*.a")).stdout
        self.write("main.cpp", "int main() {}")
        lines = ["cmake_minimum_required(VERSION 3.25)", "project(old CXX)", "find_package(shiftclass REQUIRED)"]
        for target, names in functions.items():
            symbols = [re.search(rf"_ZN10shiftclass{len(name)}{name}[EB]\w+", listed)[0] for name in names]
            lines += [f"add_executable({target} main.cpp)", f"target_link_libraries({target} shiftclass::{target})",
                      *[f"target_link_options({target} PRIVATE LINKER:--require-defined={symbol})" for symbol in symbols]]
        self.write("CMakeLists.txt", "\n".join(lines))
        self.configure(f"-DCMAKE_PREFIX_PATH={self.folder / 'prefix'}", source=self.folder)
        self.program("cmake", "--build", "outside")

    @unittest.skipUnless(shutil.which("dpkg-shlibdeps"), "dpkg-dev is absent")
    def test_the_debian_package(self):
        self.program("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        package, = self.folder.glob("*.deb")
        self.assertIn("libz3", self.program("dpkg-deb", "--field", package, "Depends").stdout)
        self.program("dpkg-deb", "--extract", package, "root")
        self.assert_works(self.folder / "root/usr")

    def test_without_apt_the_packages_are_listed(self):
        (self.folder / "cmake").mkdir()
        script = shutil.copy(ROOT / "cmake/packages.sh", self.folder / "cmake")
        (self.folder / "dirname").symlink_to(shutil.which("dirname"))
        done = self.program(shutil.which("bash"), script, "build", env={"PATH": str(self.folder)})
        self.assertRegex(done.stdout, "(?s)no apt.*libz3-dev")


if __name__ == "__main__":
    main()
