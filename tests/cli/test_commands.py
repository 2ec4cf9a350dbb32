import json
import os
import pty
import random
import signal

from harness import EXAMPLES, SMALL, Case, main

VERBS = "solve read check classify census reduce lift verify prove conjecture generate export".split()


def hard_instance():
    """A random set cover, through licences: far too hard to finish."""
    draw = random.Random(1)
    shifts = [{"begin": 0, "end": 999, "licences": []} for _ in range(300)]
    jobs = []
    for k in range(999):
        jobs.append({"start": k, "finish": k + 1, "licence": str(k)})
        for shift in draw.sample(shifts, 3):
            shift["licences"].append(str(k))
    return {"problem": "scd", "shifts": shifts, "jobs": jobs}


class Usage(Case):
    def test_each_verb_has_help_with_examples(self):
        for verb in VERBS:
            self.assertIn(f"shiftclass {verb}", self.run_command(verb, "--help").stdout.split("Examples:")[1])
        self.assertRegex(self.run_command("--version").stdout, r"^shiftclass \d+\.\d+\.\d+\n$")

    def test_bad_usage_is_status_2_with_the_cause(self):
        self.assertIn("Subcommands", self.refusal())
        self.assertIn("--fast", self.refusal("solve", SMALL, "--fast"))
        self.assertIn("--threads: '0' is not a whole number from 1", self.refusal("solve", SMALL, "--threads", 0))
        self.assertIn("nothing.json: cannot be read", self.refusal("solve", "nothing.json"))
        self.assertIn("standard input: line 1, column 2", self.refusal("solve", "-", input="{x"))
        self.assertIn("is not a reduction", self.refusal("reduce", "lemma5", SMALL))


class Solving(Case):
    def test_the_result_has_the_fields_of_the_interface(self):
        result = self.json_of("solve", SMALL)
        self.assertEqual((result["format"], result["status"], result["value"]), (1, "optimal", 12))
        self.assertIn({"job": "d", "shift": "long", "machine": 1}, result["assignment"])
        self.run_command("check", SMALL, "-", input=json.dumps(result))

    def test_a_result_that_claims_more_than_it_proves_fails(self):
        result = self.json_of("solve", SMALL)
        worse = {**result, "value": 5, "assignment": [{"job": "d", "shift": "long", "machine": 1}]}
        foreign = {**result, "assignment": [{"job": "z", "shift": "long", "machine": 1}]}
        for forged in (worse, foreign, {**result, "certificate": {}}):
            self.assertIn("not valid", self.run_command("check", SMALL, self.write("r", forged), status=1).stdout)
        self.run_command("check", SMALL, self.write("r", worse), "--schedule-only")

    def assert_unknown_and_proved(self, instance, output):
        result = json.loads(output)
        self.assertEqual(result["status"], "unknown")
        self.assertLess(result["bound"], result["value"])
        self.assertIn("is proved", self.run_command("check", instance, "-", input=output).stdout)

    def test_the_time_limit_gives_the_best_schedule_and_a_bound(self):
        instance = self.write("hard.json", hard_instance())
        done = self.run_command("solve", instance, "--json", "--time-limit", "0.3", status=3)
        self.assert_unknown_and_proved(instance, done.stdout)

    def test_a_terminal_shows_progress_and_ctrl_c_keeps_the_best(self):
        instance = self.write("hard.json", hard_instance())
        terminal, theirs = pty.openpty()
        child = self.start("solve", instance, "--json", stderr=theirs)
        os.close(theirs)
        shown = b""
        while b"gap" not in shown:
            shown += os.read(terminal, 1000)
        child.send_signal(signal.SIGINT)
        self.assert_unknown_and_proved(instance, child.communicate()[0])
        self.assertEqual(child.returncode, 3)
        os.close(terminal)


class Reducing(Case):
    def test_reduce_solve_and_lift_pipe_into_each_other(self):
        source = EXAMPLES / "n3dm.json"
        for name in ("lemma7", "lemma12", "lemma12+lemma13", "hard-scs:(0,5),(1,7),(2,6),(9,10)"):
            target = self.run_command("reduce", name, source).stdout
            result = self.run_command("solve", "-", "--json", input=target).stdout
            lifted = self.json_of("lift", name, source, input=result)
            self.assertEqual(len(lifted["matching"]), 3)
            self.run_command("check", source, "-", input=json.dumps(lifted))

    def test_the_chain_that_classify_gives_can_be_run_and_verified(self):
        found = self.json_of("classify", "(0,5),(1,7),(2,6),(9,10)")
        self.assertEqual((found["scs"], found["mscs"], found["triangle"]), ("np-complete", "np-hard", [1, 2, 3]))
        self.assertEqual(len(self.json_of("reduce", found["scs_chain"], EXAMPLES / "n3dm.json")["shifts"]), 4)
        self.assertEqual(self.json_of("verify", found["scs_chain"], "--cases", 4)[0]["result"], "held")

    def test_a_set_may_be_a_file_of_each_kind(self):
        for path in (self.write("set.txt", "(0,6),\n(1,5)\n"), SMALL, self.write("s.csv", "begin,end\n0,6\n1,5\n")):
            self.assertEqual(self.json_of("classify", path)["edge"], [1, 2])


class Verifying(Case):
    def test_a_failure_is_saved_with_the_command_that_replays_it(self):
        row, = self.json_of("verify", "--mutants", "lemma8-plain-sum", "--save-in", "found")
        again, = self.json_of(*row["replay"].split()[1:])
        self.assertEqual((again["result"], again["counterexample"]), ("caught", row["counterexample"]))
        self.run_command("verify", "lemma8", "--replay", row["replay"].split()[-1])

    def test_a_fault_where_two_rules_meet_is_caught_whatever_the_seed(self):
        for seed in (12, 13, 60313):
            self.run_command("verify", "--mutants", "gap-lost-across-a-break", "--seed", seed)

    def test_a_row_without_a_no_fails(self):
        self.assertIn("vacuous", self.run_command("verify", "lemma4", "--cases", 1, status=1).stdout)

    def test_the_same_seed_gives_the_same_bytes(self):
        for kind in ("tight", "small", "timetable", "n3dm", "arcs"):
            first, same, other = (self.run_command("generate", kind, "--seed", seed).stdout for seed in (5, 5, 6))
            self.assertEqual(first, same)
            self.assertNotEqual(first, other)
            self.run_command("solve", "-", input=first)

    def test_census_has_the_fields_of_the_interface(self):
        expected = {"shifts": 4, "sets": 497, "triangle": 222, "bipartite": 275, "other": 0}
        self.assertEqual(self.json_of("census", 4), expected)


class Problems(Case):
    def test_each_that_an_error_offers_is_taken(self):
        undecided = """while read -r line; do echo '{"status": "unknown"}'; done"""
        graph = [EXAMPLES / "house.col", "--k", 2]
        for command, with_shifts, without in ((["solve"], [SMALL], graph), (["generate"], ["timetable"], []),
                                              (["reduce", "clique-equal-values"], [], graph),
                                              (["conjecture", "--cases", "1", "--decider", undecided], ["--on", "S1"], [])):
            offered = self.refusal(*command, "--problem", "sudoku").strip().split("is not one of ")[1].split(", ")
            self.assertGreater(len(offered), 1)
            for problem in offered:
                given = with_shifts if "sc" in problem else without
                done = self.run_command(*command, *given, "--problem", problem, status=None)
                self.assertNotEqual(done.returncode, 2, done.stderr)


if __name__ == "__main__":
    main()
