"""Formulas and graphs in DIMACS files, through the command."""

from harness import EXAMPLES, Case, main

FORMULA = EXAMPLES / "formula.cnf"
HOUSE = EXAMPLES / "house.col"


class Dimacs(Case):
    def test_a_model_goes_through_the_reduction_and_back(self):
        self.run_command("reduce", "sat-equal-values", FORMULA, "--output", "target.json")
        self.run_command("solve", "target.json", "--json", "--output", "result.json")
        lifted = self.json_of("lift", "sat-equal-values", FORMULA, "result.json")
        self.run_command("check", FORMULA, self.write("lifted.json", lifted))
        self.run_command("check", FORMULA, self.write("forged.json", {**lifted, "model": []}), status=1)

    def test_a_no_for_a_small_formula_has_a_certificate(self):
        formula = self.write("no.cnf", "c both ways\np cnf 1 2\n1 0\n-1 0\n")
        result = self.json_of("solve", formula)
        self.assertEqual(result["status"], "infeasible")
        self.run_command("check", formula, self.write("result.json", result))
        self.run_command("check", self.write("yes.cnf", "p cnf 1 2\n1 0\n1 0\n"), "result.json", status=1)

    def test_the_house_has_a_triangle_and_needs_three_colours(self):
        for problem, yes, no in (("clique", 3, 4), ("independent-set", 2, 3), ("colouring", 3, 2)):
            statuses = [self.json_of("solve", HOUSE, "--problem", problem, "--k", k)["status"] for k in (yes, no)]
            self.assertEqual(statuses, ["feasible", "infeasible"], problem)

    def test_a_graph_needs_a_question_and_a_fault_has_its_line(self):
        self.assertIn("--problem", self.refusal("solve", HOUSE))
        self.assertIn("--k", self.refusal("solve", HOUSE, "--problem", "clique"))
        self.assertIn("bad.cnf: line 3", self.refusal("solve", self.write("bad.cnf", "p cnf 2 2\n1 2 0\n3 0\n")))

    def test_equal_values_are_hard_exactly_where_there_is_an_edge(self):
        self.assertEqual(self.json_of("classify", "(0,2),(0,4)")["mscs_equal_values"], "polynomial")
        found = self.json_of("classify", "S6")
        self.assertEqual(found["mscs_equal_values"], "np-hard")
        target = self.json_of("reduce", found["mscs_equal_values_chain"], FORMULA)
        self.assertEqual({job.get("value", 1) for job in target["jobs"]}, {1})
        self.assertEqual({(shift["begin"], shift["end"]) for shift in target["shifts"]},
                         {(0, 2), (0, 4), (1, 4), (1, 5), (3, 5)})


if __name__ == "__main__":
    main()
