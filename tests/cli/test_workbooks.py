"""Workbooks as two other programs write them, and as XML by hand."""

import datetime as dt
import json
import unittest
import zipfile

from harness import Case, main

try:
    import openpyxl
    import xlsxwriter
except ImportError:
    openpyxl = None

MONDAY = (dt.date(2026, 3, 2) - dt.date(1970, 1, 1)).days * 1440


@unittest.skipUnless(openpyxl, "openpyxl or XlsxWriter is absent")
class Workbooks(Case):
    def setUp(self):
        super().setUp()
        self.write("people.csv", "name\nAna\n")

    def jobs_in(self, name, *options):
        rota = self.run_command("export", "--jobs", name, "--people", "people.csv", "--format", "json", *options).stdout
        return [(job["id"], job["start"], job["finish"]) for job in json.loads(rota)["jobs"]]

    def book(self, name, **sheets):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
        book.save(self.folder / name)
        return book

    def by_hand(self, cells):
        self.book("empty.xlsx", Jobs=[])
        with zipfile.ZipFile(self.folder / "empty.xlsx") as old:
            with zipfile.ZipFile(self.folder / "hand.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new:
                for name in old.namelist():
                    new.writestr(name, cells if name.endswith("sheet1.xml") else old.read(name))
        return "hand.xlsx"

    def test_both_date_systems_and_both_kinds_of_string_give_the_same_times(self):
        for options in ({}, {"date_1904": True}, {"constant_memory": True}):
            with xlsxwriter.Workbook(self.folder / "jobs.xlsx", options) as book:
                sheet = book.add_worksheet()
                day, clock = book.add_format({"num_format": "ddd d mmm"}), book.add_format({"num_format": 20})
                sheet.write_row(0, 0, ["Visit", "Date", "Start", "End"])
                sheet.write_rich_string(1, 0, "Zo", book.add_format({"bold": True}), "ë & co")
                sheet.write_datetime(1, 1, dt.date(2026, 3, 2), day)
                sheet.write_number(1, 2, 0.33333, clock)
                sheet.write_formula(1, 3, "=C2+1/24", clock, 0.3750057)
            self.assertEqual(self.jobs_in("jobs.xlsx"), [("Zoë & co", MONDAY + 480, MONDAY + 540)], options)

    def test_a_merged_cell_fills_its_range(self):
        with xlsxwriter.Workbook(self.folder / "jobs.xlsx") as book:
            sheet = book.add_worksheet()
            sheet.merge_range("A1:D1", "Start and end of the visits")
            for row, cells in enumerate([["Visit", "Day", "Start", "End"], ["a", "Mon", "9:00"], ["b", "Tue", "8:00"]], 1):
                sheet.write_row(row, 0, cells)
            sheet.merge_range("D3:D4", "10:00")
            sheet.merge_range("A6:D6", "Ask the office about changes")
        self.assertEqual([finish - start for _, start, finish in self.jobs_in("jobs.xlsx")], [60, 120])

    def test_a_format_tells_0530_from_530(self):
        book = self.book("jobs.xlsx", Jobs=[["job", "start", "end"], ["a", 540, 600]])
        self.assertEqual(self.jobs_in("jobs.xlsx"), [("a", 540, 600)])
        for cell in book["Jobs"][2]:
            cell.number_format = "0000"
        book.save(self.folder / "jobs.xlsx")
        self.assertEqual(self.jobs_in("jobs.xlsx"), [("a", 340, 360)])

    def test_the_sheets_are_found_by_their_names_or_chosen(self):
        jobs = [["job", "start", "end"], ["a", dt.time(9), dt.time(10)]]
        staff = [["name", "from", "to"], ["Ana", dt.time(8), dt.time(12)]]
        self.book("week.xlsx", Notes=[["read me"]], Staff=staff, Visits=jobs)
        self.assertEqual(self.json_of("solve", "--jobs", "week.xlsx", "--people", "week.xlsx")["assignment"][0]["person"], "Ana")
        self.book("two.xlsx", One=jobs, Two=[jobs[0], ["b", "1:00", "2:00"]])
        self.assertIn("--jobs-sheet takes one of 'One', 'Two'",
                      self.refusal("solve", "--jobs", "two.xlsx", "--people", "people.csv"))
        for sheet in ("two", "2"):
            self.assertEqual(self.jobs_in("two.xlsx", "--jobs-sheet", sheet), [("b", 60, 120)])

    def test_a_formula_without_its_value_is_refused_where_it_matters(self):
        self.book("jobs.xlsx", Jobs=[["job", "start", "end", "notes"], ["a", 9, "=B2+1", "=1"]])
        self.assertIn("sheet 'Jobs': row 2, column 3 ('end'): is a formula that was saved without its value",
                      self.refusal("solve", "--jobs", "jobs.xlsx", "--people", "people.csv"))

    def test_prefixes_and_cells_without_addresses(self):
        def row(*texts):
            return "<x:row>" + "".join(f'<x:c t="inlineStr"><x:is><x:t>{text}</x:t><x:rPh><x:t>no</x:t></x:rPh></x:is></x:c>'
                                       for text in texts) + "</x:row>"
        sheet = f'<x:worksheet xmlns:x="x"><x:sheetData>{row("id", "start", "end")}{row("a", 1, 2)}</x:sheetData></x:worksheet>'
        self.assertEqual(self.jobs_in(self.by_hand(sheet)), [("a", 1, 2)])

    def test_damage_and_size_are_refused_by_name(self):
        merged = '<w><row><c><v>1</v></c><c><v>1</v></c></row><mergeCell ref="A1:XFD1048576"/></w>'
        for cells, cause in (("<w><row>", "is damaged"),
                             ('<w><c r="A1" t="s"><v>7</v></c></w>', "a string that the workbook lacks"),
                             ('<!DOCTYPE w [<!ENTITY a "b">]><w/>', "DOCTYPE"), (merged, "past the limit of 24000000 cells"),
                             ("<w>" + "<a/>" * 8 + " " * (257 << 20) + "</w>", "256 MiB once it is unpacked")):
            self.assertIn(cause, self.refusal("solve", "--jobs", self.by_hand(cells), "--people", "people.csv"))
        (self.folder / "cut.xlsx").write_bytes((self.folder / "empty.xlsx").read_bytes()[:900])
        self.assertIn("is a damaged workbook", self.refusal("solve", "--jobs", "cut.xlsx", "--people", "people.csv"))


if __name__ == "__main__":
    main()
