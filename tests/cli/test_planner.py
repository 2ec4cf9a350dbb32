import csv
import xml.etree.ElementTree as xml

from harness import EXAMPLES, PLANNER, Case, main


class Planner(Case):
    def test_the_columns_choose_the_question(self):
        done = self.run_command("solve", *PLANNER)
        self.assertIn("value 910, proved best", done.stdout.splitlines()[1])
        self.assertIn("the question is mscs", done.stderr)
        costs = self.json_of("solve", *PLANNER[:3], EXAMPLES / "planner/shift-costs.csv")
        self.assertEqual((costs["status"], costs["value"]), ("optimal", 361))

    def test_clock_times_give_the_answer_of_the_dates(self):
        for name in ("inspections", "shifts"):
            dated = (EXAMPLES / f"planner/{name}.csv").read_text()
            self.write(name, dated.replace("2001-02-19 ", "").replace("2001-02-20 ", ""))
        done = self.run_command("solve", "--jobs", "inspections", "--shifts", "shifts")
        self.assertIn("value 910", done.stdout)
        self.assertIn("on the next day", done.stderr)

    def test_json_has_an_explanation_only_on_request(self):
        self.assertNotIn("explanation", self.json_of("solve", *PLANNER, "--problem", "scs"))
        found = self.json_of("solve", *PLANNER, "--problem", "scs", "--explain")["explanation"]
        self.assertEqual((found["reason"], found["partial"]["value"]), ("overload", 910))
        self.assertEqual(len(found["dropped"]) + len(found["partial"]["assignment"]), 164)

    def test_check_says_that_it_passes_over_an_explanation(self):
        result = self.json_of("solve", *PLANNER, "--explain")
        result["explanation"]["dropped"] = []
        self.assertIn("its explanation was not checked", self.run_command("check", *PLANNER, self.write("r.json", result)).stdout)

    def test_a_result_is_checked_against_the_tables(self):
        self.run_command("solve", *PLANNER, "--json", "--output", "result.json")
        self.assertIn("proved optimal", self.run_command("check", *PLANNER, "result.json").stdout)

    def test_the_table_and_the_chart_have_every_job(self):
        self.run_command("solve", *PLANNER, "--csv", "plan.csv", "--gantt", "plan.svg")
        rows = list(csv.DictReader((self.folder / "plan.csv").read_text().splitlines()))
        self.assertEqual(len({row["job"] for row in rows}), 164)
        self.assertEqual({row["status"] for row in rows}, {"placed", "dropped"})
        self.assertEqual(len(xml.parse(self.folder / "plan.svg").findall(".//*[@class='job']")), 164)

    def test_named_people_and_rules_reach_every_output_and_the_check(self):
        self.write("jobs", "job,start,end,Max wait,priority\na,8:00,9:00,5,1\nb,9:10,10:00,5,2\n")
        self.write("people", "name,from,to,Capacity\nAna,7:00,15:00,4\n")
        source = ["--jobs", "jobs", "--people", "people", "--ignore", "Capacity", "--ignore", "Max wait"]
        done = self.run_command("solve", *source, "--gap", "0:15", "--csv", "plan.csv")
        self.assertIn("'name' = person, 'from' = start, 'to' = end; times: clock times", done.stderr)
        self.assertIn("--priority 1-is-highest reverses that", done.stdout.splitlines()[2])
        self.assertEqual((self.folder / "plan.csv").read_text().splitlines(),
                         ["job,start,finish,shift,machine,status,person", "b,9:10,10:00,Ana,1,placed,Ana",
                          "a,8:00,9:00,,,dropped,"])
        self.run_command("solve", *source, "--json", "--output", "both.json")
        self.run_command("check", *source, "both.json")
        self.assertIn("less than the gap", self.run_command("check", *source, "--gap", "15min", "both.json", status=1).stdout)
        self.run_command("export", *source, "--gap", "0:15", "--format", "json", "--output", "rota.json")
        self.assertEqual(self.json_of("solve", "rota.json")["assignment"],
                         [{"job": "b", "shift": "Ana", "machine": 1, "person": "Ana"}])
        self.assertIn("only solve, check and export", self.refusal("reduce", "lemma4", "rota.json"))


if __name__ == "__main__":
    main()
