"""What is written for other solvers is given to them."""

import json
import random
import re
import shutil
import unittest
from fractions import Fraction

from harness import SMALL, Case, main


class Exports(Case):
    def add_rules(self, draw, problem):
        """In place of the instance, a rota with every rule."""
        names = ["Ana", "Ben", "Cy"]
        shifts = [{"person": name, "begin": begin, "end": end, "cost": cost, "breaks": [{"begin": 6 + cost, "end": 7 + cost}]}
                  for cost, name in enumerate(names, 1) for begin, end in ((0, 5), (5, 14))]
        jobs = [{"start": start, "finish": start + draw.randint(1, 2), "value": draw.randint(2, 9), "people": draw.randint(1, 2),
                 "required": draw.random() < 0.3, **draw.choice([{}, {"allowed": names[1:]}, {"assigned": names[:1]}])}
                for start in draw.sample(range(12), 5 if problem == "mscs" else 3)]
        self.write("in.json", {"format": 2, "problem": problem, "gap": 1, "shifts": shifts, "jobs": jobs})

    def add_limits_and_travel(self, draw):
        """With `other_travel` it is enough to forbid pairs of jobs, and without it the model has paths."""
        rota = json.loads((self.folder / "in.json").read_text())
        for shift in rota["shifts"]:
            shift.update(breaks=[], limits=[draw.choice([{"work": 3}, {"jobs": 2}, {"spread": 7}, {"run": 2, "pause": 2},
                                                         {"end": 6, "rest": 4}, {"begin": 4, "work": 2}])])
        for job in rota["jobs"]:
            job["place"] = draw.choice("PQR")
        listed = [{"from": "P", "to": "Q", "time": 1, "cost": 1}, {"from": "Q", "to": "R", "time": 2}]
        self.write("in.json", {**rota, "format": 3, **draw.choice([{"travel": listed}, {"other_travel": {"time": 1}}])})

    def models(self, extension):
        """Small instances of each problem, with our answer and each model."""
        for problem in ("scs", "mscs", "scd"):
            for seed in range(21):
                self.run_command("generate", "--on", "S4", "--problem", problem, "--seed", seed, "--output", "in.json")
                if seed >= 3:
                    self.add_rules(random.Random(f"{problem}{seed}"), problem)
                if seed >= 9:
                    self.add_limits_and_travel(random.Random(f"{seed}{problem}"))
                result = self.json_of("solve", "in.json")
                for model in ("flow", "clique") if seed < 9 else ("flow",):
                    name = f"model.{extension}"
                    self.run_command("export", "in.json", "--format", extension, "--model", model, "--output", name)
                    yield name, None if result["status"] == "infeasible" else Fraction(result.get("value", 0))

    @unittest.skipUnless(shutil.which("cbc"), "cbc is absent")
    def test_cbc_agrees(self):
        for extension in ("lp", "mps"):
            for model, value in self.models(extension):
                output = self.program("cbc", model, "solve").stdout
                found = re.search(r"Objective value:\s+(\S+)", output)
                self.assertEqual(found and abs(Fraction(found[1])), value, output)
                self.assertTrue(found or "infeasible" in output, output)

    @unittest.skipUnless(shutil.which("z3"), "z3 is absent")
    def test_z3_agrees(self):
        for model, value in self.models("smt2"):
            output = self.program("z3", model, status=None if value is None else 0).stdout  # Unsat leaves no value to show.
            self.assertEqual(output.split()[0], "unsat" if value is None else "sat")
            if value:
                self.assertIn(f"(objective {value}.0)", output)

    @unittest.skipUnless(shutil.which("cvc5"), "cvc5 is absent")
    def test_cvc5_takes_all_but_the_line_that_optimises(self):
        model = self.run_command("export", SMALL, "--format", "smt2").stdout
        output = self.program("cvc5", self.write("model.smt2", model.replace("(maximize objective)", ""))).stdout
        self.assertRegex(output, r"^sat\s+\(\(objective ")

    def test_a_value_that_would_abort_cbc_is_refused(self):
        instance = {"problem": "mscs", "shifts": [{"begin": 0, "end": 1, "machines": 1}],
                    "jobs": [{"start": 0, "finish": 1, "value": "1e25"}]}
        for extension in ("lp", "mps"):
            self.assertIn("10^25", self.refusal("export", "-", "--format", extension, input=json.dumps(instance)))

    def test_no_model_holds_a_name(self):
        instance = {"problem": "mscs", "shifts": [{"id": "End)", "begin": 0, "end": 1, "machines": 1}],
                    "jobs": [{"id": "\nEnd)", "start": 0, "finish": 1}]}
        for extension in ("lp", "mps", "smt2"):
            self.assertNotIn("End)", self.run_command("export", "-", "--format", extension, input=json.dumps(instance)).stdout)


if __name__ == "__main__":
    main()
