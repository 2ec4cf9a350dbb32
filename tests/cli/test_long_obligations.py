"""A second SMT solver checks the bounded proofs again."""

import re
import shutil
import unittest
from concurrent.futures import ThreadPoolExecutor

from harness import Case, main


@unittest.skipUnless(shutil.which("cvc5"), "cvc5 is absent")
class Obligations(Case):
    def test_cvc5_refutes_each_that_z3_did(self):
        names = [name for name in self.run_command("prove", "--list").stdout.split() if not re.match("solve-|dich", name)]
        designs = [name for name in names if name.startswith("scd-")]
        sizes = ["--machines", 1, "--t", 2, "--smt2", "."]
        rows = self.json_of("prove", *[name for name in names if name not in designs], "--jobs", 2, "--shifts", 2, *sizes)
        rows += self.json_of("prove", *designs, "--jobs", 1, *sizes)
        files = sorted(self.folder.glob("*.smt2"))
        self.assertEqual(len(files), sum(row["obligations"] for row in rows))
        self.assertEqual({path.stem.split("-")[-1] for path in files}, {"paths", "target", "threshold", "forward", "back"})
        # One process takes many files, with a reset between them.
        batches = ["(reset)\n".join(path.read_text() for path in files[k::8]) for k in range(8)]
        with ThreadPoolExecutor(2) as pool:
            answers = pool.map(lambda text: self.program("cvc5", "--lang=smt2", input=text).stdout.split(), batches)
        self.assertEqual(sum(answers, []), ["unsat"] * len(files))


if __name__ == "__main__":
    main()
