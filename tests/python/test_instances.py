"""The Python package: instances, results and reductions, held against the command."""

import copy
import doctest
import json
import pickle
import warnings
import xml.etree.ElementTree as ET
from decimal import Decimal
from fractions import Fraction

import numpy
import shiftclass
from harness import EXAMPLES, SMALL, Case, main
from shiftclass import InputError, InputWarning

FORMULA = {"problem": "sat", "variables": 2, "clauses": [[1, -2], [2]]}


def day(*jobs, problem="mscs"):
    return {"problem": problem, "shifts": [{"begin": 0, "end": 6, "machines": 1}],
            "jobs": [dict(zip(("start", "finish", "value"), job)) for job in jobs]}


class Numbers(Case):
    def test_each_kind_of_number_is_exact(self):
        for third in (Fraction(1, 3), "1/3"):
            self.assertEqual(shiftclass.solve(day((0, third, third), (third, 1, 1))).value, Fraction(4, 3))
        for tenth in (0.1, Decimal("0.1"), numpy.float32(0.1), numpy.float64(0.1), "0.1"):
            self.assertEqual(shiftclass.solve(day((0, 1, tenth), (numpy.int64(1), 2, 1e-7))).value, Fraction(1000001, 10 ** 7))
        self.assertEqual(shiftclass.solve(day((0, 1, 10 ** 900 + 1))).value, 10 ** 900 + 1)

    def test_a_total_may_have_more_digits_than_python_reads_by_default(self):
        values = [Fraction(1, 10 ** 900 + k) for k in range(6)]
        self.assertEqual(shiftclass.solve(day(*[(k, k + 1, value) for k, value in enumerate(values)])).value, sum(values))

    def test_times_come_back_as_fractions_and_counts_as_ints(self):
        shift, = shiftclass.Instance(day())["shifts"]
        self.assertEqual((type(shift["end"]), type(shift["machines"])), (Fraction, int))
        self.assertEqual(shiftclass.read(EXAMPLES / "n3dm.json")["a"][0], Fraction(1, 8))

    def test_a_float_that_looks_rounded_is_warned_of(self):
        with self.assertWarnsRegex(InputWarning, "0.30000000000000004") as caught:
            shiftclass.Instance(day((0, 0.1 + 0.2)))
        self.assertEqual(caught.filename, __file__)
        with warnings.catch_warnings(action="error"):
            shiftclass.Instance(day((0.25, 5.125)))


class Errors(Case):
    def test_bad_input_is_a_value_error_that_names_the_place(self):
        with self.assertRaisesRegex(ValueError, "job.*2"):
            shiftclass.solve(day((0, 1), (3, 2)))
        for bad in (day((0, float("nan"))), day((0, Decimal("Infinity"))), {}, {**FORMULA, "clauses": [[3]]}, day((0, True))):
            self.assertRaises(InputError, shiftclass.solve, bad)
        for options in ({"threads": 0}, {"time_limit": -1}, {"time_limit": float("nan")}, {"method": "magic"}):
            self.assertRaises(InputError, shiftclass.solve, day(), **options)
        self.assertRaisesRegex(InputError, "need jobs and shifts", shiftclass.solve, FORMULA, balance=True)

    def test_other_faults_are_python_s_own(self):
        self.assertRaises(FileNotFoundError, shiftclass.read, self.folder / "absent.json")
        self.assertRaisesRegex(TypeError, r"read\(\) opens a file", shiftclass.solve, "day.json")
        self.assertRaises(TypeError, shiftclass.solve, day((0, object())))
        self.assertRaises(FileNotFoundError, shiftclass.solve(day()).save, self.folder / "absent/plan.json")

    def test_a_key_that_is_passed_over_is_warned_of(self):
        with self.assertWarnsRegex(InputWarning, "colour"):
            shiftclass.Instance({**day(), "colour": "red"})

    def test_a_change_that_would_have_no_effect_is_refused(self):
        instance = shiftclass.Instance(day((0, 1)))
        self.assertRaises(TypeError, instance["jobs"].append, {})
        with self.assertRaises(TypeError):
            instance["jobs"][0]["finish"] = 9
        for other in (instance.to_dict(), copy.deepcopy(instance), pickle.loads(pickle.dumps(instance))):
            other["jobs"][0]["finish"] = 9
            self.assertEqual(shiftclass.solve(other).value, 0)

    def test_unknown_cannot_be_taken_for_a_no(self):
        gadget = shiftclass.reduce("lemma7", self.json_of_command("generate", "n3dm", "--t", 12))
        result = shiftclass.solve(gadget, time_limit=0)
        self.assertEqual(result.status, "unknown")
        self.assertGreaterEqual(result.bound, gadget.threshold)
        self.assertRaises(TypeError, bool, result)

    def json_of_command(self, *words):
        return json.loads(self.run_command(*words).stdout)


class Results(Case):
    def test_the_result_and_its_text_are_the_command_s(self):
        for path in (SMALL, EXAMPLES / "rota.json", EXAMPLES / "n3dm.json", EXAMPLES / "formula.cnf"):
            result = shiftclass.solve(shiftclass.read(path))
            self.assertEqual(json.loads(result.to_json()), self.json_of("solve", path))
            explained = shiftclass.solve(result.instance, explain=True)
            self.assertEqual(str(explained), self.run_command("solve", path).stdout.rstrip())
            result.save(self.folder / "result.json")
            self.run_command("check", path, "result.json")
            for form in (result, result.to_dict(), self.folder / "result.json"):
                self.assertTrue(shiftclass.check(result.instance, form))

    def test_a_forged_result_is_not_valid(self):
        instance = shiftclass.read(SMALL)
        result = shiftclass.solve(instance)
        self.assertFalse(shiftclass.check(instance, {**result, "value": result.value + 1}))
        self.assertFalse(shiftclass.check(day((0, 1)), result))
        bare = {key: part for key, part in result.items() if key != "certificate"}
        self.assertEqual([shiftclass.check(instance, bare, solution_only=only).valid for only in (False, True)], [False, True])

    def test_a_schedule_draws_itself_and_a_formula_does_not(self):
        picture = ET.fromstring(shiftclass.solve(shiftclass.read(SMALL))._repr_svg_())
        self.assertIn("value 12", "".join(picture.itertext()))
        self.assertIsNone(shiftclass.solve(FORMULA)._repr_svg_())
        self.assertRegex(repr(shiftclass.solve(FORMULA)), "^<Result feasible")

    def test_a_graph_in_dimacs_is_asked_its_question(self):
        result = shiftclass.solve(shiftclass.read(EXAMPLES / "house.col", problem="clique", k=3))
        self.assertEqual(len(result["vertices"]), 3)


class Reductions(Case):
    def test_a_model_comes_back_through_the_reduction(self):
        target = shiftclass.reduce("sat-equal-values", FORMULA)
        self.assertEqual(json.loads(target.to_json()), self.json_of("reduce", "sat-equal-values", self.write("f.json", FORMULA)))
        self.assertEqual(shiftclass.read(self.write("target.json", target.to_json())).threshold, len(target["jobs"]) - 2)
        self.assertEqual(shiftclass.lift("sat-equal-values", FORMULA, shiftclass.solve(target))["model"], [1, 2])

    def test_a_no_is_lifted_with_its_certificate_or_with_a_warning(self):
        source = {**FORMULA, "clauses": [[1], [-1]]}
        result = shiftclass.solve(shiftclass.reduce("sat-equal-values", source))
        lifted = shiftclass.lift("sat-equal-values", source, result)
        self.assertEqual((lifted.status, shiftclass.check(source, lifted).valid), ("infeasible", True))
        with self.assertWarnsRegex(InputWarning, "takes the result's word"):
            shiftclass.lift("sat-equal-values", source, {key: part for key, part in result.items() if key != "certificate"})
        self.assertRaises(InputError, shiftclass.lift, "sat-equal-values", source, {**result, "value": 1})

    def test_each_form_of_a_set_is_classified_as_by_the_command(self):
        expected = self.json_of("classify", "S1")
        instance = {"shifts": [{"begin": 0, "end": 6}, {"begin": 1, "end": 5}]}
        for shifts in ("S1", "(0,6),(1,5)", [(0, Fraction(6)), (1.0, "5")], instance):
            self.assertEqual(shiftclass.classify(shifts), expected)
        self.assertIn("lemma7", shiftclass.reductions())


class Documentation(Case):
    def test_each_public_name_has_a_docstring_and_its_examples_are_true(self):
        runner = doctest.DocTestRunner()
        for name in shiftclass.__all__:
            self.assertTrue(getattr(shiftclass, name).__doc__, name)
        for thing in (shiftclass, *[getattr(shiftclass, name) for name in shiftclass.__all__]):
            runner.run(doctest.DocTestParser().get_doctest(thing.__doc__, dict(vars(shiftclass)), thing.__name__, None, 0))
        self.assertEqual(runner.failures, 0)
        self.assertGreater(runner.tries, 10)


if __name__ == "__main__":
    main()
