"""Builds examples/library as a project outside shiftclass would."""

import os
import shutil
from pathlib import Path

from harness import EXAMPLES, ROOT, SMALL, Case


class OutsideProject(Case):
    def repository(self):
        """A git repository of the checkout as it stands, with what is not committed too."""
        origin = self.folder / "origin"
        shutil.copytree(ROOT, origin, ignore=shutil.ignore_patterns(".*", "build", "build-*"))
        git = ["git", "-C", origin, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        for words in (["init", "-q", "-b", "main"], ["add", "."], ["commit", "-q", "-m", "test"]):
            self.program(*git, *words)
        return origin

    def configure(self, *options, source=EXAMPLES / "library", build="outside", **how):
        return self.program("cmake", "-S", source, "-B", build, "-G", "Ninja",
                            "-DCMAKE_DISABLE_FIND_PACKAGE_GTest=ON", *options, **how)

    def build_examples(self, *options):
        self.configure("-DWITH_SOLVERS=ON", *options)
        self.program("cmake", "--build", "outside", "--parallel", 2)
        self.assertIn("value 12, and proved optimal", self.program("outside/solve_and_check").stdout)
        self.assertEqual(self.program("outside/named_people").stdout, "lift: Ana\nlift: Ben\nwash: Ben\n")

    def without_clp(self):
        """An environment in which pkg-config finds GMP and nothing else."""
        modules = self.folder / "pkgconfig"
        if not modules.exists():
            modules.mkdir()
            home = self.program("pkg-config", "--variable=pcfiledir", "gmp").stdout.strip()
            (modules / "gmp.pc").symlink_to(Path(home, "gmp.pc"))
        return {**os.environ, "PKG_CONFIG_LIBDIR": str(modules), "PKG_CONFIG_PATH": ""}

    def build_the_checker_alone(self, *options):
        self.configure("-DWITH_SOLVERS=OFF", *options, env=self.without_clp())
        self.program("cmake", "--build", "outside", "--parallel", 2)
        symbols = self.program("nm", "--demangle", "outside/check_only").stdout
        self.assertIn("shiftclass::check_rota(", symbols)
        self.assertNotRegex(symbols, r"Clp|shiftclass::search::|shiftclass::solve")

        rota = EXAMPLES / "rota.json"
        self.run_command("solve", rota, "--json", "--output", "rota-result.json")
        self.assertIn("the reduction of the rules", self.program("outside/check_only", rota, "rota-result.json").stdout)
        self.run_command("reduce", "lemma4", SMALL, "--output", "target.json")
        self.run_command("solve", "target.json", "--json", "--output", "target-result.json")
        lifted = self.json_of("lift", "lemma4", SMALL, "target-result.json")
        self.assertIn("the certificate's reduction",
                      self.program("outside/check_only", SMALL, self.write("lifted.json", lifted)).stdout)
        self.program("outside/check_only", SMALL, self.write("forged.json", {**lifted, "value": 13}), status=1)
