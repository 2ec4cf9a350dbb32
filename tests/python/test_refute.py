"""The Python package: hunts for a counterexample to a plain function, and Ctrl-C."""

import itertools
import random
import signal
import subprocess
import sys
import threading
from fractions import Fraction

import shiftclass
from harness import Case, main
from shiftclass import InputError, refute


def mirrored(instance):
    return {**instance, "jobs": [{**job, "start": -job["finish"], "finish": -job["start"]} for job in instance["jobs"]],
            "shifts": [{**shift, "begin": -shift["end"], "end": -shift["begin"]} for shift in instance["shifts"]]}


def negated(formula):
    return {**formula, "clauses": [[-literal for literal in clause] for clause in formula["clauses"]]}


class Reducers(Case):
    def test_a_right_one_is_unrefuted_on_each_problem(self):
        for problem in ("scs", "mscs", "scd"):
            report = refute(mirrored, problem=problem, on=[(0, 6), (1, Fraction(11, 2))], cases=200)
            self.assertEqual((report.verdict, report.counterexample, report.warnings), ("unrefuted", None, []))
        self.assertRaises(TypeError, bool, report)

    def test_a_wrong_one_gets_a_counterexample_that_can_be_solved(self):
        report = refute(lambda instance: {**instance, "jobs": instance["jobs"][1:]}, on="S1")
        self.assertEqual((report.verdict, len(report.counterexample["jobs"])), ("refuted", 1))
        self.assertEqual((report.answer["status"], shiftclass.solve(report.counterexample).status), ("infeasible",) * 2)

    def test_each_value_is_there_and_equal_values_hold_the_target(self):
        def adding(instance):
            value = 1 + sum(job["value"] for job in instance["jobs"])
            instance["jobs"].append({"id": "far", "start": 90, "finish": 91, "value": value})
            return instance
        self.assertEqual(refute(adding, problem="mscs", on="S1", cases=50).verdict, "unrefuted")
        self.assertIn("not equal", refute(adding, problem="mscs", on="S1", equal_values=True).fault)

    def test_one_of_the_project_s_own_is_a_plain_function_too(self):
        report = refute(lambda formula: shiftclass.reduce("sat-equal-values", formula), problem="sat", onto="S1", cases=100)
        self.assertEqual(report.verdict, "unrefuted")

    def test_maps_of_solutions_are_checked(self):
        def flip(source, target, solution):
            return {"model": [-literal for literal in solution["model"]]}
        self.assertIn("maps were right", str(refute(negated, problem="sat", forward=flip, back=flip, cases=200)))
        self.assertIn("the map back", refute(negated, problem="sat", forward=flip, back=lambda *given: given[2]).fault)

    def test_a_problem_of_one_s_own(self):
        def generator(seed, size):
            return {"start": random.Random(seed).choices(range(9), k=size)}

        def reducer(instance, length=1):
            return {"problem": "scs", "shifts": [{"begin": 0, "end": 20, "machines": 1}],
                    "jobs": [{"start": start, "finish": start + length} for start in instance["start"]]}
        own = {"generator": generator, "decider": lambda instance: len(set(instance["start"])) == len(instance["start"])}
        self.assertEqual(refute(reducer, **own, cases=200).verdict, "unrefuted")
        starts = refute(lambda instance: reducer(instance, 2), **own).counterexample["start"]
        self.assertIn(1, [abs(x - y) for x, y in itertools.combinations(starts, 2)])


class Deciders(Case):
    def test_a_truth_value_or_a_result_is_an_answer(self):
        self.assertEqual(refute(decider=lambda instance: True, on="S6").verdict, "refuted")
        self.assertEqual(refute(decider=shiftclass.solve, problem="mscs", on="S1", cases=60).verdict, "unrefuted")
        self.assertEqual(refute(decider=lambda instance: "unknown", on="S6", cases=20).verdict, "undecided")

    def test_no_answer_is_not_taken_for_a_no(self):
        self.assertRaisesRegex(TypeError, "returned None", refute, decider=lambda instance: None, on="S6")
        self.assertRaisesRegex(TypeError, "decider=", refute, lambda instance: True, on="S6")
        for options in ({}, {"problem": "sat", "on": "S1"}, {"on": "S1", "cases": 0}, {"on": "S1", "equal_values": True}):
            self.assertRaises(InputError, refute, decider=bool, **options)


class Calling(Case):
    def test_an_exception_is_passed_on_with_its_instance(self):
        for error in (ZeroDivisionError, RuntimeError, TimeoutError):
            def failing(formula):
                raise error
            with self.assertRaises(error) as caught:
                refute(failing, problem="sat")
            self.assertIn('"problem":"sat"', caught.exception.__notes__[0])

    def test_functions_run_on_the_caller_s_thread_and_progress_reaches_the_end(self):
        threads, told = set(), []
        refute(lambda formula: threads.add(threading.current_thread()) or formula, problem="sat", cases=300, threads=4,
               progress=lambda *counts: told.append(counts))
        self.assertEqual((threads, told[-1]), ({threading.current_thread()}, (300, 300)))

    def test_ctrl_c_stops_the_solver_a_hunt_and_a_function_that_hangs(self):
        self.run_command("generate", "n3dm", "--t", 40, "--near-miss", "--output", "hard.json")
        for call in ("solve(target)", "refute(lambda formula: target, problem='sat', solve_time=1e6)",
                     "refute(lambda formula: time.sleep(1e6), problem='sat')"):
            self.write("long.py", f"""
import signal, threading, time
from shiftclass import *
signal.signal(signal.SIGINT, signal.default_int_handler)
target = reduce("lemma7", read("hard.json"))
threading.Timer(0.5, lambda: print("working", flush=True)).start()
try:
    {call}
except KeyboardInterrupt:
    print(solve({{"problem": "sat", "variables": 0, "clauses": []}}).status)
""")
            with subprocess.Popen([sys.executable, "-B", "long.py"], cwd=self.folder, stdout=subprocess.PIPE, text=True) as child:
                self.addCleanup(child.kill)
                self.assertEqual(child.stdout.readline(), "working\n")
                child.send_signal(signal.SIGINT)
                self.assertEqual((child.communicate(timeout=60)[0], child.returncode), ("feasible\n", 0), call)


if __name__ == "__main__":
    main()
