"""A long command ends at a signal, and reports what it has. bench/signals.py measures how soon."""

import json
import signal
import subprocess
import sys
from pathlib import Path

from harness import Case, main


def catches(child, number):
    caught, = [line.split()[1] for line in Path(f"/proc/{child.pid}/status").read_text().splitlines() if "SigCgt" in line]
    return int(caught, 16) >> (number - 1) & 1


class Signals(Case):
    def stopped(self, *arguments, ready=lambda: True):
        """Each of these would run for hours."""
        child = self.start(*arguments, stderr=subprocess.PIPE)
        self.wait_until(lambda: catches(child, signal.SIGTERM) and ready())
        child.send_signal(signal.SIGTERM)
        output, errors = child.communicate(timeout=60)
        self.assertEqual(child.returncode, 3, errors)
        return output, errors

    def test_a_hunt_that_is_solving_a_large_target_saves_its_state(self):
        self.run_command("generate", "n3dm", "--t", 60, "--near-miss", "--output", "hard.json")
        self.run_command("reduce", "lemma7", "hard.json", "--output", "target.json")
        self.write("own.py", "import sys\nfor count, line in enumerate(sys.stdin):\n"
                   "    print(line if count < 5 else open('target.json').read(), end='', flush=True)\n"
                   "    if count == 5: open('given', 'w')\n")
        output, _ = self.stopped("conjecture", "--problem", "sat", "--reducer", f"{sys.executable} own.py", "--threads", 1,
                                 "--solve-time", 10 ** 6, "--state", "state.json", ready=(self.folder / "given").exists)
        state = json.loads((self.folder / "state.json").read_text())
        self.assertEqual((state["verdict"], state["yes"] + state["no"], state["undecided"]), ("unfinished", 5, 0))
        self.assertRegex(output, "^unfinished.*\nCovered 5 cases")

    def test_verify_and_prove_claim_nothing_of_what_they_did_not_finish(self):
        for words in (["verify", "lemma9", "--cases", 10 ** 7], ["prove", "lemma13", "--jobs", 12]):
            output, errors = self.stopped(*words)
            self.assertIn("interrupted after 0 of 1", errors)
            self.assertEqual(output, "")

    def test_a_formula_is_unknown_and_never_a_no(self):
        holes = range(14)
        pigeons = [[14 * pigeon + hole + 1 for hole in holes] for pigeon in range(15)]
        apart = [[-one[hole], -other[hole]] for hole in holes for one in pigeons for other in pigeons if one < other]
        formula = self.write("pigeons.json", {"problem": "sat", "variables": 210, "clauses": pigeons + apart})
        self.assertEqual(json.loads(self.stopped("solve", formula, "--json")[0])["status"], "unknown")


if __name__ == "__main__":
    main()
