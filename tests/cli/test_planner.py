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

    def test_a_result_is_checked_against_the_tables(self):
        self.run_command("solve", *PLANNER, "--json", "--output", "result.json")
        self.assertIn("proved optimal", self.run_command("check", *PLANNER, "result.json").stdout)

    def test_the_table_and_the_chart_have_every_job(self):
        self.run_command("solve", *PLANNER, "--csv", "plan.csv", "--gantt", "plan.svg")
        rows = list(csv.DictReader((self.folder / "plan.csv").read_text().splitlines()))
        self.assertEqual(len({row["job"] for row in rows}), 164)
        self.assertEqual({row["status"] for row in rows}, {"placed", "dropped"})
        self.assertEqual(len(xml.parse(self.folder / "plan.svg").findall(".//*[@class='job']")), 164)


if __name__ == "__main__":
    main()
