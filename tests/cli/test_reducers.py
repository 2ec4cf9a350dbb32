"""`conjecture` with reducers from SAT, graphs and a problem of one's own."""

import json
import shlex
import sys

from harness import EXAMPLES, SHIFTCLASS, Case, main

LANES = EXAMPLES / "conjectures/sat_lanes.py"
FROM_SAT = ["conjecture", "--problem", "sat", "--onto", "S1", "--equal-values", "--reducer"]


def python(*words):
    return shlex.join([sys.executable, "-B", *map(str, words)])


class ReducerCase(Case):
    def answering(self, body, name="own.py"):
        """A program in which `body` turns `asked` into `answer`."""
        lines = "".join(f"    {line}\n" for line in body.splitlines())
        self.write(name, "import itertools, json, sys\nfor line in sys.stdin:\n    asked = answer = json.loads(line)\n"
                   f"{lines}    print(json.dumps(answer), flush=True)\n")
        return python(name)

    def lanes_with(self, old, new):
        self.assertIn(old, LANES.read_text())
        return python(self.write("changed.py", LANES.read_text().replace(old, new)))


class FromSat(ReducerCase):
    def test_both_mistakes_are_refuted_by_a_few_clauses_with_maps_and_without(self):
        for program in (python(LANES), self.lanes_with('"maps": ["back"],', "")):
            for mistake in ("keep-tautologies", "cut-together"):
                with self.subTest(f"{program} {mistake}"):
                    report = self.json_of(*FROM_SAT, f"{program} {mistake}", status=1)
                    self.assertLessEqual(len(report["counterexample"]["clauses"]), 3)

    def test_the_right_reducer_passes_and_its_map_is_checked(self):
        report = self.json_of(*FROM_SAT, python(LANES), "--cases", 600)
        self.assertEqual((report["verdict"], report["yes"] + report["no"]), ("unrefuted", 600))
        self.assertGreater(min(report["yes"], report["no"], report["mapped"]), 60)
        self.assertNotIn("warnings", report)

    def test_a_wrong_map_refutes_a_right_reduction(self):
        wrong = self.lanes_with("v if start < spare else -v", "-v if start < spare else v")
        self.assertRegex(self.json_of(*FROM_SAT, wrong, status=1)["fault"], "^the map back gives no solution")
        forward = self.answering("answer = {'model': []} if 'map' in asked else {**asked, 'maps': ['forward']}")
        self.assertRegex(self.json_of("conjecture", "--problem", "sat", "--reducer", forward, status=1)["fault"],
                         "^the map forward gives no solution")

    def test_a_reducer_that_solves_the_source_itself_is_warned_of(self):
        solving = self.answering(
            "rows = itertools.product(*[(v, -v) for v in range(1, asked['variables'] + 1)])\n"
            "is_yes = any(all(set(clause) & set(row) for clause in asked['clauses']) for row in rows)\n"
            "answer = {'problem': 'scs', 'shifts': [{'begin': 0, 'end': 6, 'machines': int(is_yes)}],\n"
            "          'jobs': [{'start': 1, 'finish': 2}]}")
        done = self.run_command("conjecture", "--problem", "sat", "--reducer", solving, "--cases", 300)
        self.assertIn("Warning: the targets do not grow with the source", done.stdout)


class FromGraphs(ReducerCase):
    def test_the_complement_is_right_and_the_graph_itself_is_not(self):
        flip = ("pairs = itertools.combinations(range(1, asked['vertices'] + 1), 2)\n"
                "edges = [pair for pair in pairs if set(pair) not in map(set, asked['edges'])]\n")
        hunt = ["conjecture", "--problem", "clique", "--cases", 300, "--reducer"]
        self.run_command(*hunt, self.answering(flip + "answer = {**asked, 'problem': 'independent-set', 'edges': edges}"))
        report = self.json_of(*hunt, self.answering("answer = {**asked, 'problem': 'independent-set'}"), status=1)
        self.assertEqual((report["counterexample"]["vertices"], report["counterexample"]["k"]), (2, 2))

    def test_the_reduction_from_clique_passes_from_outside(self):
        each = f'while read -r line; do echo "$line" | {SHIFTCLASS} reduce clique-equal-values; done'
        self.run_command("conjecture", "--problem", "clique", "--onto", "S1", "--equal-values", "--cases", 60, "--jobs", 4,
                         "--reducer", each)


class Targets(ReducerCase):
    def test_a_job_worth_7_breaks_equal_values_though_it_keeps_the_answer(self):
        adding = self.answering("answer['jobs'].append({'id': 'seven', 'start': 90, 'finish': 91, 'value': 7})")
        hunt = ["conjecture", "--problem", "mscs", "--on", "S1", "--cases", 100, "--reducer", adding]
        self.run_command(*hunt)
        self.assertIn("the target's values are not equal", self.json_of(*hunt, "--equal-values", status=1)["fault"])

    def test_a_dear_shift_breaks_equal_costs_though_it_keeps_the_answer(self):
        adding = self.answering("answer['shifts'].append({'id': 'dear', 'begin': 90, 'end': 91, 'cost': 7})")
        hunt = ["conjecture", "--problem", "scd", "--on", "S1", "--cases", 100, "--reducer", adding]
        self.run_command(*hunt)
        self.assertIn("the target's costs are not equal", self.json_of(*hunt, "--equal-costs", status=1)["fault"])

    def test_counts_that_overflow_are_refuted(self):
        for bits in (8, 16, 32):
            wrapping = self.answering(f"for shift in answer['shifts']: shift['machines'] %= 2 ** {bits}")
            report = self.json_of("conjecture", "--on", "S1", "--reducer", wrapping, status=1)
            self.assertGreaterEqual(max(shift["machines"] for shift in report["counterexample"]["shifts"]), 2 ** bits)

    def test_values_that_are_rounded_to_a_double_are_refuted(self):
        rounding = self.answering("from fractions import Fraction\n"
                                  "for job in answer['jobs']:\n"
                                  "    value = Fraction(job.get('value', 1))\n"
                                  "    if value.denominator == 1 and abs(value) < 1e300: job['value'] = int(float(value))")
        self.run_command("conjecture", "--problem", "mscs", "--on", "S1", "--reducer", rounding, status=1)

    def test_a_target_that_is_not_solved_in_time_leaves_its_case_undecided(self):
        self.run_command("generate", "n3dm", "--t", 30, "--near-miss", "--output", "hard.json")
        self.run_command("reduce", "lemma7", "hard.json", "--output", "target.json")
        fixed = self.answering("answer = json.load(open('target.json'))")
        report = self.json_of("conjecture", "--problem", "sat", "--reducer", fixed, "--cases", 20, "--solve-time", "0.01",
                              status=3)
        self.assertEqual((report["verdict"], report["undecided"]), ("undecided", 20))


class OwnProblem(ReducerCase):
    def hunt(self, reducer, **options):
        part = EXAMPLES / "conjectures/partition.py"
        return self.json_of("conjecture", "--generator", python(part, "generate"), "--decider", python(part, "decide"),
                            "--reducer", reducer or python(part, "reduce"), "--cases", 300, **options)

    def test_a_right_reducer_passes(self):
        report = self.hunt(None)
        self.assertGreater(min(report["yes"], report["no"]), 30)

    def test_a_wrong_one_is_refuted_with_the_instance_as_the_generator_made_it(self):
        by_parity = self.answering("answer = {'problem': 'sat', 'variables': 0, 'clauses': [[]] * (sum(asked['numbers']) % 2)}")
        self.hunt(by_parity, status=1)
        saved, = (self.folder / "counterexamples").iterdir()
        self.assertEqual(sum(json.loads(saved.read_text())["numbers"]) % 2, 0)

    def test_maps_that_could_not_be_checked_are_refused(self):
        offering = self.answering("answer = {'problem': 'sat', 'variables': 0, 'clauses': [], 'maps': ['back']}")
        self.assertIn("a problem of one's own has no solutions that could be checked",
                      self.refusal("conjecture", "--generator", self.answering("pass", "echo.py"), "--decider", "cat",
                                   "--reducer", offering))


if __name__ == "__main__":
    main()
