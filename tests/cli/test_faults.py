"""A kill, a full disk or a closed pipe leaves no half-written file, harms no earlier one, and never exits 0."""

import os
import re
import resource
import signal
import time
from pathlib import Path

from harness import PLANNER, SHIFTCLASS, SMALL, WEEK, Case, main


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

    def test_a_workbook_is_whole_or_not_written_whatever_the_room_for_its_temporary_files(self):
        self.run_command("solve", *PLANNER, "--xlsx", "whole.xlsx")
        whole = (self.folder / "whole.xlsx").read_bytes()
        statuses = set()
        for room in (2000, len(whole) + 1, 30_000, 40 << 10, 1 << 20):
            plan = self.write("plan.xlsx", "earlier")
            done = self.run_command("solve", *PLANNER, "--xlsx", plan, status=None,
                                    preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)))
            self.assertEqual(plan.read_bytes(), {0: whole, 2: b"earlier"}[done.returncode], room)
            self.assertEqual("plan.xlsx: the workbook cannot be made" in done.stderr, done.returncode == 2, done.stderr)
            statuses.add(done.returncode)
        self.assertEqual(statuses, {0, 2})

    def test_a_library_that_cannot_be_loaded_costs_only_its_own_output(self):
        libraries = self.folder / "libraries"
        libraries.mkdir()
        for name in re.findall(rb"lib(?:ical|xlsxwriter)\.so\.\d+", Path(SHIFTCLASS).read_bytes()):
            (libraries / name.decode()).write_text("no library")
        done = self.run_command("solve", *WEEK, "--xlsx", "plan.xlsx", "--ics", "plan.ics", "--gantt", "plan.html",
                                status=2, env={**os.environ, "LD_LIBRARY_PATH": str(libraries)})
        self.assertRegex(done.stderr, "plan.xlsx: libxlsxwriter.*; plan.ics: libical")
        self.assertEqual([path.name for path in self.folder.glob("plan.*")], ["plan.html"])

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

    def test_no_verb_overwrites_what_it_was_given(self):
        for name in ("x.json", "x.answer.json", "d.py"):
            self.write(name, SMALL.read_text())
        (self.folder / "link.json").symlink_to("x.json")
        hunt = ["conjecture", "--claim", "counting"]
        for arguments in ([*hunt, "--on", "x.json", "--save", "x.json"], [*hunt, "--on", "x.json", "--state", "link.json"],
                          ["conjecture", "--on", "S1", "--decider", "python3 d.py", "--save", "d.py"],
                          ["conjecture", "--merge", "x.json", "--save", "x.json"],
                          ["lift", "lemma4", SMALL, "x.json", "--output", "x.json"],
                          ["reduce", "lemma4+lemma2:x.json", SMALL, "--output", "x.json"],
                          ["generate", "--on", "x.json", "--output", "x.json"], ["export", "x.json", "--output", "link.json"],
                          ["classify", "x.json", "--dot", "x.json"],
                          ["solve", SMALL, "--previous", "x.json", "--output", "x.json"]):
            self.assertIn("is an input", self.refusal(*arguments), arguments)
        with open(self.folder / "x.json") as given:
            self.assertIn("is an input", self.refusal("solve", "-", "--output", "x.json", stdin=given))
        self.assertIn("two outputs", self.refusal(*hunt, "--on", "S1", "--state", "s.json", "--save", "s.json"))
        self.write("x.answer.json", "(0,2),(1,3)")
        self.assertIn("another use", self.run_command(*hunt, "--on", "x.answer.json", "--save", "x.out", status=1).stderr)
        self.assertEqual((self.folder / "x.json").read_text(), SMALL.read_text())
        self.assertEqual((self.folder / "x.answer.json").read_text(), "(0,2),(1,3)")

    def test_a_name_for_standard_output_writes_where_that_stands(self):
        for name in ("/dev/stdout", "/dev/fd/1", "log"):
            with open(self.write("log", "earlier\n"), "a") as log:
                self.run_command("solve", SMALL, "--output", name, stdout=log)
            self.assertRegex((self.folder / "log").read_text(), "^earlier\nWhich jobs")
            with open(self.folder / "log", "w") as log:
                self.run_command("solve", SMALL, "--csv", name, stdout=log)
            self.assertRegex((self.folder / "log").read_text(), "(?s)^Which jobs.*\njob,start,finish")

    def test_a_link_is_followed_though_its_file_is_not_there_yet(self):
        (self.folder / "link").symlink_to("plan.txt")
        self.run_command("solve", SMALL, "--output", "link")
        self.assertTrue((self.folder / "link").is_symlink())
        self.assertIn("value 12", (self.folder / "plan.txt").read_text())
        (self.folder / "loop").symlink_to("loop")
        self.assertIn("symbolic links", self.refusal("solve", SMALL, "--output", "loop"))

    def test_ctrl_c_in_verify_is_a_limit(self):
        os.mkfifo(self.folder / "case.json")
        child = self.start("verify", "lemma4", "--replay", "case.json",
                           preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        with open(self.folder / "case.json", "w"):  # It opens once the command has come to read it.
            child.send_signal(signal.SIGINT)
            self.assertEqual(child.wait(), 3)

    def test_a_decider_inherits_no_ignored_signal(self):
        self.run_command("conjecture", "--on", "S1", "--cases", 1, "--decider", "grep SigIgn /proc/self/status > ignored",
                         status=None)
        ignored = int((self.folder / "ignored").read_text().split()[1], 16)
        self.assertEqual([ignored >> (number - 1) & 1 for number in (signal.SIGPIPE, signal.SIGXFSZ)], [0, 0])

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
