"""A kill, a full disk or a closed pipe leaves no half-written file, harms no earlier one, and never exits 0."""

import os
import resource
import time

from harness import PLANNER, SMALL, Case, main


def small_disk():
    resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))


class Faults(Case):
    def test_a_full_standard_output_is_an_error_for_each_verb(self):
        for arguments in (["solve", SMALL], ["census", 2], ["classify", "S6"], ["reduce"], ["generate"], ["--help"]):
            with open("/dev/full", "w") as full:
                self.assertIn("No space left", self.refusal(*arguments, stdout=full))

    def test_a_closed_pipe_is_an_error(self):
        reading, writing = os.pipe()
        os.close(reading)
        self.assertIn("Broken pipe", self.refusal("solve", SMALL, stdout=writing))
        os.close(writing)

    def test_a_full_disk_keeps_each_earlier_file(self):
        names = ["plan.csv", "plan.json", "plan.svg"]
        for name in names:
            self.write(name, "earlier")
        self.refusal("solve", *PLANNER, "--csv", names[0], "--json", "--output", names[1], "--gantt", names[2],
                     preexec_fn=small_disk)
        self.assertEqual({path.name: path.read_text() for path in self.folder.iterdir()}, dict.fromkeys(names, "earlier"))

    def test_a_redirected_result_is_not_left_half_written(self):
        with open(self.write("log", "earlier"), "a") as log:
            self.refusal("solve", *PLANNER, "--json", stdout=log, preexec_fn=small_disk)
        self.assertEqual((self.folder / "log").read_text(), "earlier")

    def test_one_output_that_fails_does_not_cost_the_answer(self):
        done = self.run_command("solve", SMALL, "--csv", "no/folder.csv", status=2)
        self.assertIn("value 12", done.stdout)

    def test_an_input_is_not_overwritten(self):
        copy = self.write("copy.json", SMALL.read_text())
        self.assertIn("is an input", self.refusal("solve", copy, "--csv", "./copy.json"))
        self.assertIn("two outputs", self.refusal("solve", copy, "--output", "a.svg", "--gantt", "./a.svg"))

    def test_a_kill_leaves_the_old_file_or_the_whole_new_one(self):
        making = ["generate", "--jobs", 30000, "--output", "out.json"]
        started = time.monotonic()
        self.run_command(*making)
        taken = time.monotonic() - started
        whole = (self.folder / "out.json").read_text()
        for step in range(10):
            self.write("out.json", "earlier")
            child = self.start(*making)
            time.sleep(taken * (0.6 + step / 20))
            child.kill()
            child.wait()
            self.assertIn((self.folder / "out.json").read_text(), ("earlier", whole))


if __name__ == "__main__":
    main()
