import json
import shlex
import sys
from pathlib import Path

from harness import EXAMPLES, ROOT, SHIFTCLASS, Case, main


def example(name):
    return shlex.join([sys.executable, "-B", str(EXAMPLES / "conjectures" / name)])


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().split()[2] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


class Hunting(Case):
    def test_a_counterexample_is_saved_with_its_true_answer(self):
        report = self.json_of("conjecture", "--on", "S6", "--decider", example("counting.py"),
                              "--save", "found.json", status=1)
        self.assertEqual(report["verdict"], "refuted")
        self.assertEqual(json.loads((self.folder / "found.json").read_text()), report["counterexample"])
        self.assertIn("infeasible", self.run_command("check", "found.json", "found.answer.json").stdout)

    def test_a_right_reducer_is_unrefuted_and_never_called_proved(self):
        for problem in ("scs", "mscs", "scd"):
            done = self.run_command("conjecture", "--problem", problem, "--on", "census:3:triangle",
                                    "--reducer", example("mirror.py"), "--cases", 30)
            self.assertRegex(done.stdout, "^unrefuted.*\nCovered 180 cases")
            self.assertNotIn("prove", done.stdout)

    def test_a_reducer_from_n3dm_is_held_to_its_threshold(self):
        each = f'while read -r line; do echo "$line" | {SHIFTCLASS} reduce lemma7'
        hunt = ["conjecture", "--problem", "n3dm", "--cases", 12, "--reducer"]
        self.run_command(*hunt, each + "; done")
        self.run_command(*hunt, each + """ | sed 's/"threshold":[0-9]*/"threshold":1/'; done""", status=1)

    def test_a_decider_that_hardly_answers_gives_no_evidence(self):
        self.write("timid.py", "import json, sys\nfor line in sys.stdin:\n"
                   "    print(json.dumps({'status': 'unknown' if json.loads(line)['jobs'] else 'feasible'}), flush=True)")
        done = self.run_command("conjecture", "--on", "S1", "--decider", f"{sys.executable} timid.py", "--cases", 200, status=3)
        self.assertRegex(done.stdout, r"^undecided.*\nCovered \d\d? cases .*\nThat is no evidence: most cases")

    def test_a_false_schedule_refutes_a_right_answer(self):
        each = f"""while read -r line; do echo "$line" | {SHIFTCLASS} solve - --json | sed 's/"machine":2/"machine":1/g'; done"""
        done = self.run_command("conjecture", "--on", "S1", "--decider", each, "--cases", 100, status=1)
        self.assertIn("the decider's solution is false", done.stdout)

    def test_a_reducer_is_held_to_its_set_and_its_growth_is_reported(self):
        each = f'while read -r line; do echo "$line" | {SHIFTCLASS} reduce lemma12; done'
        hunt = ["conjecture", "--problem", "n3dm", "--cases", 30, "--jobs", 4, "--reducer", each, "--onto"]
        self.assertIn("the target has the shift (1,11), which is not one of", self.run_command(*hunt, "S4", status=1).stdout)
        self.assertRegex(self.run_command(*hunt, "S3").stdout, r"(?s)\n +4 +100 +3 .*From 2 to 4, the jobs grow as the power 1.9")
        self.assertIn("is for a --reducer", self.refusal("conjecture", "--on", "S1", "--claim", "lp", "--onto", "S1"))

    def test_a_reducer_to_scd_is_held_to_its_threshold(self):
        each = f'while read -r line; do echo "$line" | {SHIFTCLASS} reduce scd-costs'
        hunt = ["conjecture", "--on", "S4", "--cases", 30, "--reducer"]
        self.run_command(*hunt, each + "; done")
        self.run_command(*hunt, each + """ | sed 's/"threshold":[0-9]*/"threshold":999/'; done""", status=1)

    def test_equal_amounts_are_for_their_own_problem(self):
        self.assertIn("--problem mscs", self.refusal("conjecture", "--on", "S1", "--claim", "lp", "--equal-values"))
        report = self.json_of("conjecture", "--problem", "mscs", "--on", "S1", "--claim", "lp", "--equal-values", status=1)
        self.assertEqual({job.get("value", 1) for job in report["counterexample"]["jobs"]}, {1})


class Misbehaving(Case):
    def error_of(self, command):
        message = self.refusal("conjecture", "--on", "S1", "--decider", command, "--timeout", 1, "--threads", 1)
        self.assertIn('It was given: {"format":1,"problem":"scs"', message)
        return message

    def test_each_fault_is_named(self):
        self.assertIn("exited with status 7", self.error_of("read line; exit 7"))
        self.assertIn("exited with status 127", self.error_of("no-such-program"))
        self.assertIn("not valid JSON", self.error_of("read line; echo hello"))
        self.assertIn("is not one of feasible", self.error_of("""read line; echo '{"status": "yes"}'"""))
        self.assertIn("more than one line", self.error_of("read line; printf '{}\\n{}\\n'"))

    def test_a_hang_leaves_no_process(self):
        self.assertIn("gave no answer in 1 seconds", self.error_of("sleep 600 & echo $! >pid; wait"))
        self.wait_until(lambda: not is_running(int((self.folder / "pid").read_text())))

    def test_a_large_case_that_takes_too_long_is_left_undecided(self):
        slow = f"""while read -r line; do [ "$(echo "$line" | grep -o start | wc -l)" -gt 24 ] && sleep 600
                   echo "$line" | {SHIFTCLASS} solve - --json; done"""
        report = self.json_of("conjecture", "--on", "(0,1)", "--decider", slow, "--timeout", 3, "--cases", 100, "--jobs", 40)
        self.assertGreater(report["undecided"], 0)
        self.assertLessEqual(report["largest"], 24)

    def test_nor_does_our_own_death(self):
        child = self.start("conjecture", "--on", "S1", "--threads", 1, "--timeout", 600,
                           "--decider", "sleep 600 & echo $! >new; mv new pid; wait")
        self.wait_until((self.folder / "pid").exists)
        child.kill()
        self.wait_until(lambda: not is_running(int((self.folder / "pid").read_text())))


class Campaigns(Case):
    HUNT = ["conjecture", "--on", "S6", "--decider", example("one_flow.py"), "--cases", 1500]

    def test_a_killed_campaign_goes_on_with_nothing_lost_or_counted_twice(self):
        state = self.folder / "state.json"
        child = self.start(*self.HUNT, "--state", state)
        self.wait_until(lambda: state.exists() and json.loads(state.read_text())["yes"] > 0)
        child.kill()
        child.wait()
        self.assertEqual(self.json_of(*self.HUNT, "--state", state), self.json_of(*self.HUNT))
        self.assertIn("another campaign", self.refusal(*self.HUNT, "--state", state, "--seed", 2))
        self.assertIn("more shards than cases", self.refusal(*self.HUNT, "--shard", "1/2000"))

    def test_a_finished_state_says_that_nothing_was_run_and_notices_a_changed_program(self):
        program = self.write("own.py", (EXAMPLES / "conjectures/mirror.py").read_text())
        hunt = ["conjecture", "--on", "S6", "--reducer", f"{sys.executable} own.py 2>>log.sh",
                "--cases", 40, "--state", "state.json"]
        self.assertNotIn("Nothing was run", self.run_command(*hunt).stdout)
        self.write("log.sh", "It may change.")
        self.assertIn("Nothing was run", self.run_command(*hunt).stdout)
        self.assertIn("Nothing was run", self.run_command(*hunt, "--json").stderr)
        program.write_text(program.read_text() + "\n")
        self.assertRegex(self.refusal(*hunt), "another version of .own.py")

    def test_a_campaign_of_format_1_goes_on_with_the_cases_of_that_format(self):
        stored = json.loads((ROOT / "tests/formats/1/campaign-unrefuted.json").read_text())
        self.write("state.json", json.dumps({**stored, "yes": 0, "no": 0}))
        self.assertEqual(self.json_of("conjecture", "--on", "S1", "--claim", "lp", "--cases", 20, "--shard", "2/3",
                                      "--state", "state.json"), stored)

    def test_a_campaign_of_format_2_goes_on_with_the_cases_of_that_format(self):
        stored = json.loads((ROOT / "tests/formats/2/campaign-reducer.json").read_text())
        (self.folder / "examples").symlink_to(EXAMPLES)
        self.write("state.json", json.dumps({**stored, "yes": 0, "no": 0, "largest": 0, "growth": []}))
        self.assertEqual(self.json_of("conjecture", "--on", "S1", "--reducer", "python3 examples/conjectures/mirror.py",
                                      "--cases", 12, "--state", "state.json"), stored)

    def test_the_batch_script_makes_shards_that_merge_into_a_single_run(self):
        for task in (1, 3, 2):
            self.program("env", f"SHIFTCLASS={SHIFTCLASS}", f"SLURM_ARRAY_TASK_ID={task}",
                         EXAMPLES / "slurm/campaign.sbatch", 3, ".", *self.HUNT[1:])
            merged = self.run_command("conjecture", "--merge", *self.folder.glob("shard-*"), status=None)
            if task != 2:
                self.assertEqual(merged.returncode, 3)
                self.assertIn("shard 2/3 is missing", merged.stderr)
        self.assertEqual(merged.stdout, self.run_command(*self.HUNT).stdout)


if __name__ == "__main__":
    main()
