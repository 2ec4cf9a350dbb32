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


def sheet_of(*rows):
    """A cell is a text, or XML that begins with <c."""
    def cell(text):
        return text if text.startswith("<c") else f'<c t="inlineStr"><is><t>{text}</t></is></c>'
    data = "".join(f"<row>{''.join(map(cell, row))}</row>" for row in rows)
    return f"<worksheet><sheetData>{data}</sheetData></worksheet>"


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

    def by_hand(self, cells, styles=None):
        self.book("empty.xlsx", Jobs=[])
        own = {"sheet1.xml": cells, "styles.xml": styles}
        with zipfile.ZipFile(self.folder / "empty.xlsx") as old:
            with zipfile.ZipFile(self.folder / "hand.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new:
                for name in old.namelist():
                    new.writestr(name, own.get(name.split("/")[-1]) or old.read(name))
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

    def test_no_formula_that_was_never_calculated_is_read_as_0_as_empty_or_as_a_name(self):
        rows = [["job", "start", "end", "notes", "value", "skill"], ["a", "9:00", "10:00", "", 1]]
        self.write("people.csv", "name,skills\nAna,meds\n")
        for place, write in (("row 2, column 5", lambda sheet: sheet.write_formula("E2", "=3*3")),
                             ("row 2, column 1", lambda sheet: sheet.write_formula("A2", '="b"')),
                             ("row 2, column 6", lambda sheet: sheet.write_formula("F2", '="hoist"', None, "")),
                             ("row 1, column 6", lambda sheet: sheet.write_formula("F1", '="skill"')),
                             ("row 2, column 5", lambda sheet: sheet.write_array_formula("D2:E2", "{={1,2}}"))):
            with xlsxwriter.Workbook(self.folder / "jobs.xlsx") as book:
                sheet = book.add_worksheet()
                for row, cells in enumerate(rows):
                    sheet.write_row(row, 0, cells)
                write(sheet)
            self.assertRegex(self.refusal("solve", "--jobs", "jobs.xlsx", "--people", "people.csv", "--problem", "mscs"),
                             place + ".*: is a formula that was saved without its value")

    def test_a_calculated_formula_may_be_0_or_empty(self):
        self.by_hand(sheet_of(["job", "start", "end", "skill"],
                              ["a", "<c><f>1-1</f><v>0</v></c>", "1", '<c t="str"><f>""</f><v/></c>']))
        with zipfile.ZipFile(self.folder / "hand.xlsx") as old, zipfile.ZipFile(self.folder / "saved.xlsx", "w") as new:
            for name in old.namelist():
                new.writestr(name, old.read(name).replace(b' fullCalcOnLoad="1"', b""))
        self.assertEqual(self.jobs_in("saved.xlsx"), [("a", 0, 1)])

    def test_a_strict_workbook_has_its_times_to_the_nearest_second(self):
        for start, end, expected in (("2026-03-02T15:59:59.99999979", "2026-03-02T23:59:59.9999", (MONDAY + 960, MONDAY + 1440)),
                                     ("2026-02-28T23:59:59.5", "2026-03-02T00:00:00.4", (MONDAY - 1440, MONDAY)),
                                     ("07:59:59.999", "09:00:00.000001", (480, 540))):
            cells = [f'<c t="d"><v>{time}</v></c>' for time in (start, end)]
            self.assertEqual(self.jobs_in(self.by_hand(sheet_of(["job", "start", "end"], ["a", *cells]))), [("a", *expected)])

    def test_a_weekday_number_is_the_day_that_the_spreadsheet_shows(self):
        self.write("people.csv", "name,day,from,to\n" + "".join(f"{day}a,{day},8:00,18:00\n" for day in ("Sun", "Mon", "Sat")))
        for options, code, numbers in (({}, "dddd", (1, 2, 7)), ({}, "[$-409]ddd", (8, 58, 14)),
                                       ({"date_1904": True}, "ddd", (2, 3, 1))):
            with xlsxwriter.Workbook(self.folder / "jobs.xlsx", options) as book:
                sheet = book.add_worksheet()
                sheet.write_row(0, 0, ["job", "start", "end", "day"])
                for row, number in enumerate(numbers, 1):
                    sheet.write_row(row, 0, [f"j{row}", "9:00", "10:00"])
                    sheet.write_number(row, 3, number, book.add_format({"num_format": code}))
            result = self.json_of("solve", "--jobs", "jobs.xlsx", "--people", "people.csv")
            self.assertEqual({entry["job"]: entry["person"] for entry in result["assignment"]},
                             {"j1": "Suna", "j2": "Mona", "j3": "Sata"}, code)

    def test_alternate_content_counts_once(self):
        styles = ('<styleSheet xmlns:mc="mc"><cellXfs><xf/><mc:AlternateContent><mc:Choice Requires="x"><xf/></mc:Choice>'
                  '<mc:Fallback><xf/></mc:Fallback></mc:AlternateContent><xf numFmtId="20"/></cellXfs></styleSheet>')
        cells = sheet_of(["job", "start", "end"], ["a", '<c s="2"><v>0.375</v></c>', "10:00"])
        self.assertEqual(self.jobs_in(self.by_hand(cells, styles)), [("a", 540, 600)])

    def test_each_escape_is_decoded_once(self):
        names = {"Zo_x00eb_": "Zo\u00eb", "_x005F_x0041_": "_x0041_", "_xD83D__xDE00_": "\U0001F600", "_xD83D_b": "_xD83D_b",
                 "_x12_": "_x12_", '<c t="str"><f>A1</f><v>_x0043_</v></c>': "C"}
        cells = sheet_of(["job", "start", "end"], *[[name, "1", "2"] for name in names])
        self.assertEqual([name for name, _, _ in self.jobs_in(self.by_hand(cells))], list(names.values()))

    def test_our_own_workbook_is_read_back_with_any_name(self):
        self.write("jobs.csv", "job,start,end\n<r>a</r>,9:00,10:00\nb_x0041_,10:00,11:00\n")
        tables = ["--jobs", "jobs.csv", "--people", "people.csv"]
        self.run_command("solve", *tables, "--xlsx", "plan.xlsx")
        self.assertEqual(self.json_of("solve", *tables, "--previous", "plan.xlsx")["replanning"]["kept"], 2)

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
