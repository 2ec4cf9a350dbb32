"""The installed product, away from the checkout, and a project outside that uses it."""

import shutil
import unittest

from harness import BUILD, EXAMPLES, ROOT, Case, main


class Installed(Case):
    def assert_works(self, prefix):
        command = prefix / "bin/shiftclass"
        example = prefix / "share/doc/shiftclass/examples/small.json"
        self.assertIn("value 12", self.program(command, "solve", example).stdout)
        self.assertIn("2 of 2 claims held", self.program(command, "verify", "lemma13", "solve-s6", "--cases", 10).stdout)
        self.assertIn(".SS conjecture", (prefix / "share/man/man1/shiftclass.1").read_text())
        complete = 'source "$0"; COMP_WORDS=(shiftclass solve --gan); COMP_CWORD=2; _shiftclass; echo "${COMPREPLY[@]}"'
        completion = prefix / "share/bash-completion/completions/shiftclass"
        self.assertEqual(self.program("bash", "-c", complete, completion).stdout, "--gantt\n")

    def build_example(self, *options):
        self.program("cmake", "-S", EXAMPLES / "library", "-B", "outside", "-G", "Ninja",
                     "-DCMAKE_DISABLE_FIND_PACKAGE_GTest=ON", *options)
        self.program("cmake", "--build", "outside", "--parallel", 2)
        self.assertIn("value 12, and proved optimal", self.program("outside/solve_and_check").stdout)
        self.assertEqual(self.program("outside/named_people").stdout, "lift: Ana\nlift: Ben\nwash: Ben\n")

    def test_cmake_install_and_find_package(self):
        self.program("cmake", "--install", BUILD, "--prefix", self.folder / "first")
        prefix = (self.folder / "first").rename(self.folder / "moved")
        self.assert_works(prefix)
        self.build_example(f"-DCMAKE_PREFIX_PATH={prefix}", "-DCMAKE_DISABLE_FIND_PACKAGE_rapidcheck=ON")
        self.build_example("-DWITH_VERIFY=ON", "-DCMAKE_DISABLE_FIND_PACKAGE_rapidcheck=OFF")
        self.assertRegex(self.program("outside/own_reduction").stdout,
                         "(?s)without dummy jobs: refuted.*with dummy jobs: unrefuted")

    @unittest.skipUnless(shutil.which("dpkg-shlibdeps"), "dpkg-dev is absent")
    def test_the_debian_package(self):
        self.program("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        package, = self.folder.glob("*.deb")
        self.assertIn("libz3", self.program("dpkg-deb", "--field", package, "Depends").stdout)
        self.program("dpkg-deb", "--extract", package, "root")
        self.assert_works(self.folder / "root/usr")

    def test_fetch_content(self):
        origin = self.folder / "origin"
        shutil.copytree(ROOT, origin, ignore=shutil.ignore_patterns(".*", "build", "build-*"))
        git = ["git", "-C", origin, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        for words in (["init", "-q", "-b", "main"], ["add", "."], ["commit", "-q", "-m", "test"]):
            self.program(*git, *words)
        self.build_example(f"-DSHIFTCLASS_GIT={origin.as_uri()}", "-DCMAKE_DISABLE_FIND_PACKAGE_rapidcheck=ON")

    def test_without_apt_the_packages_are_listed(self):
        (self.folder / "cmake").mkdir()
        script = shutil.copy(ROOT / "cmake/packages.sh", self.folder / "cmake")
        (self.folder / "dirname").symlink_to(shutil.which("dirname"))
        done = self.program(shutil.which("bash"), script, "build", env={"PATH": str(self.folder)})
        self.assertRegex(done.stdout, "(?s)no apt.*libz3-dev")


if __name__ == "__main__":
    main()
