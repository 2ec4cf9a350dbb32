"""The verb read, saved readings, further sheets, and what travels with a job."""

import csv
import json
import re
import unittest

from harness import EXAMPLES, ROOT, WEEK, Case, main

try:
    import icalendar
    import openpyxl
    import xlsxwriter
except ImportError:
    openpyxl = None

WARD = EXAMPLES / "planner/ward"
THIS_WEEK = ["--jobs", WARD / "duties.csv", "--people", WARD / "staff.csv"]
NEXT_WEEK = ["--jobs", WARD / "next-duties.csv", "--people", WARD / "next-staff.csv"]
ANSWERS = ["--column", "Can't do=days-off", "--word", "SD=off", "--column", "Bleep=show"]
BOOK = ["--jobs", "rota.xlsx", "--people", "rota.xlsx", "--problem", "mscs"]
VISITS = [["Visit", "Date", "Start", "End"], ["a", "2026-03-02", "8:00", "9:00"], ["b", "2026-03-03", "8:00", "9:00"]]


class Reading(Case):
    def rota(self, *source):
        return self.run_command("export", "--format", "json", *source).stdout

    def test_open_questions_are_all_asked_and_saved_and_an_edit_answers_them(self):
        done = self.run_command("read", *THIS_WEEK, "--output", "reading.json", status=2)
        self.assertIn("2 questions", done.stderr)
        self.assertIn("Uma works only from", done.stdout)
        reading = json.loads((self.folder / "reading.json").read_text())
        _, days, cannot, _ = reading["people"]["columns"]
        self.assertEqual(cannot["role"], "?")
        self.assertIn("2 questions", self.refusal("solve", *THIS_WEEK, "--reading", "reading.json"))
        cannot["role"], days["words"] = "days-off", {"SD": "off"}
        self.write("reading.json", reading)
        self.assertEqual(self.rota(*NEXT_WEEK, "--reading", "reading.json"), self.rota(*NEXT_WEEK, *ANSWERS))

    def test_a_reading_of_format_1_opens_whole(self):
        stored = ROOT / "tests/formats/readings/ward-1.json"
        self.assertEqual(self.rota(*NEXT_WEEK, "--reading", stored), self.rota(*NEXT_WEEK, *ANSWERS))
        self.assertEqual(self.json_of("read", *THIS_WEEK, "--reading", stored), json.loads(stored.read_text()))

    def test_the_reading_in_the_manual_reads_its_tables(self):
        self.write("reading.json", re.search(r"(?s)```json\n(.*?)```", (ROOT / "docs/readings.md").read_text())[1])
        self.write("jobs.csv", "Zadanie;Data;Godziny;Adres\na;02/03/2026;8:00-9:00;Długa 1\nb;03/03/2026;8:00-9:00;Długa 2\n")
        self.write("people.csv", "Osoba;Stan;pon.;wt.\nEwa;pracuje;R;wolne\nJan;chory;R;R\n")
        result = self.json_of("solve", "--jobs", "jobs.csv", "--people", "people.csv", "--reading", "reading.json", "--strict")
        self.assertEqual([(entry["job"], entry["person"]) for entry in result["assignment"]], [("a", "Ewa")])

    def test_a_reading_keeps_the_flags_and_is_never_overwritten_by_an_output(self):
        self.run_command("read", *WEEK, "--time-zone", "Europe/Paris", "--output", "reading.json")
        saved = [*WEEK[:4], "--reading", "reading.json"]
        self.assertEqual(self.rota(*saved), self.rota(*WEEK, "--time-zone", "Europe/Paris"))
        self.assertIn("is an input", self.refusal("solve", *saved, "--output", "reading.json"))

    def test_what_could_be_meant_otherwise_is_in_the_result(self):
        self.write("jobs.csv", "job,day,start,end\na,Fri,22:00,23:00\nb,Fri,01:00,03:00\n")
        self.write("people.csv", "name\nAna\n")
        source = ["--jobs", "jobs.csv", "--people", "people.csv"]
        self.assertIn("--day-start", self.json_of("solve", *source)["caveats"][0])
        self.assertNotIn("caveats", self.json_of("solve", *source, "--day-start", "5:00"))

    def test_tables_with_no_known_heading_still_give_a_reading_to_edit(self):
        self.write("jobs.csv", "Mikä;Alkaa;Loppuu\na;9:00;10:00\n")
        self.write("people.csv", "name\nAna\n")
        source = ["--jobs", "jobs.csv", "--people", "people.csv"]
        self.run_command("read", *source, "--output", "reading.json", status=2)
        reading = json.loads((self.folder / "reading.json").read_text())
        for column, role in zip(reading["jobs"]["columns"], ("name", "start", "end"), strict=True):
            column["role"] = role
        self.write("reading.json", reading)
        self.assertEqual(self.json_of("solve", *source, "--reading", "reading.json", "--strict")["status"], "feasible")


@unittest.skipUnless(openpyxl, "openpyxl, XlsxWriter or icalendar is absent")
class Workbooks(Case):
    def book(self, struck=None, **sheets):
        with xlsxwriter.Workbook(self.folder / "rota.xlsx") as book:
            strike = book.add_format({"font_strikeout": True})
            for name, rows in sheets.items():
                sheet = book.add_worksheet(name)
                for row, cells in enumerate(rows):
                    for column, cell in enumerate(cells):
                        sheet.write(row, column, cell, strike if cell == struck else None)

    def placed(self, *flags):
        result = self.json_of("solve", *BOOK, *flags)
        return [entry["job"] for entry in result["assignment"]], [part["kind"] for part in result.get("unread", [])]

    def test_a_legend_and_holidays_are_found_on_sheets_of_their_own(self):
        self.book(Visits=VISITS, Rota=[["Name", "Mon", "Tue"], ["Ana", "E", "E"]],
                  Shifts=[["Code", "Start", "End"], ["E", "7:00", "15:00"], ["L", "14:00", "22:00"]],
                  Holidays=[["Name", "From", "To"], ["Ana", "2026-03-03", "2026-03-05"]])
        self.assertEqual(self.placed(), (["a"], []))
        self.assertEqual(self.placed("--ignore-sheet", "Holidays"), (["a", "b"], []))
        self.run_command("read", *BOOK, "--output", "reading.json")
        self.assertEqual(self.placed("--reading", "reading.json"), (["a"], []))

    def test_who_can_do_what_may_be_on_a_sheet_of_its_own(self):
        self.book(Visits=VISITS, Week=[["Name", "Mon", "Tue"], ["Ana", "7:00-15:00", "7:00-15:00"]],
                  Matrix=[["", "a", "b"], ["Ana", "N", "Y"], ["Bea", "Y", "N"]])
        self.assertEqual(self.placed(), (["b"], ["column", "column", "column"]))  # Bea has no hours.
        self.run_command("read", *BOOK, "--output", "reading.json")
        self.assertEqual(self.placed("--reading", "reading.json")[0], ["b"])
        self.assertEqual(self.placed("--ignore-sheet", "Matrix"), (["a", "b"], []))

    def test_holidays_may_have_the_whole_name_of_somebody_whose_name_is_in_two_columns(self):
        self.book(Visits=VISITS, Staff=[["First name", "Surname"], ["Ana", "Ruiz"]],
                  Leave=[["Name", "Date"], ["Ana Ruiz", "2026-03-03"]])
        self.assertEqual(self.placed(), (["a"], []))

    def test_a_sheet_of_absences_with_another_name_is_unread_until_it_is_named(self):
        self.book(Visits=VISITS, Staff=[["Name"], ["Ana"]], Urlopy=[["Name", "Date"], ["Ana", "2026-03-02"]])
        self.assertEqual(self.placed("--people-sheet", "Staff"), (["a", "b"], ["sheet"]))
        self.assertEqual(self.placed("--people-sheet", "Staff", "--absences-sheet", "Urlopy"), (["b"], []))

    def test_what_is_struck_through_is_unread_or_left_out_or_used(self):
        staff = [["Name", "Mon", "Tue"], ["Ana", "7:00-15:00", "7:00-14:00"]]
        for struck, left in (("Ana", []), ("7:00-14:00", ["a"])):
            self.book(struck, Visits=VISITS, Staff=staff)
            self.assertEqual(self.placed(), (["a", "b"], ["struck"]))
            self.assertEqual(self.placed("--struck", "use"), (["a", "b"], []))
            self.assertEqual(self.placed("--struck", "leave-out"), (left, []))
        self.book("Tue", Visits=VISITS, Staff=staff)
        self.assertEqual(self.placed("--struck", "leave-out"), (["a", "b"], ["struck"]))

    def test_a_label_and_the_other_columns_are_in_each_output_and_ids_stay(self):
        self.write("jobs.csv", "Duty,Date,Start,End,Postcode,Reason\nWelcome,2026-03-02,9:00,10:00,N1 7GU,=1+1\n")
        self.write("people.csv", "name\nAna\n")
        source = ["--jobs", "jobs.csv", "--people", "people.csv"]
        files = ["--csv", "plan.csv", "--xlsx", "plan.xlsx", "--ics", "plan.ics", "--gantt", "plan.html"]
        text = self.run_command("solve", *source, *files).stdout
        self.assertRegex(text, r"Welcome +Postcode: N1 7GU; Reason: =1\+1")
        entry = self.json_of("solve", *source, "--gantt", "plan.svg")["assignment"][0]
        self.assertEqual((entry["job"], entry["label"], entry["columns"]["Postcode"]), ("1", "Welcome", "N1 7GU"))
        row = next(csv.DictReader((self.folder / "plan.csv").read_text().splitlines()))
        self.assertEqual([row[key] for key in ("job", "label", "Postcode", "Reason (from the table)")],
                         ["1", "Welcome", "N1 7GU", "'=1+1"])
        book = openpyxl.load_workbook(self.folder / "plan.xlsx")
        for sheet in ("Assignment", "Rota"):
            self.assertLessEqual({"Welcome", "N1 7GU"}, set(list(book[sheet].values)[1]))
        event = icalendar.Calendar.from_ical((self.folder / "plan.ics").read_text()).walk("VEVENT")[0]
        self.assertEqual(event["SUMMARY"], "Welcome (Ana)")
        self.assertIn("Postcode: N1 7GU", event["DESCRIPTION"])
        for name in ("plan.html", "plan.svg"):
            self.assertRegex((self.folder / name).read_text(), "Welcome.*Postcode: N1 7GU")
        for name in ("plan.csv", "plan.xlsx"):
            self.assertEqual(self.json_of("solve", *source, "--previous", name)["replanning"]["kept"], 1)


if __name__ == "__main__":
    main()
