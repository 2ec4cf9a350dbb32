"""What is not read from the tables is in each form of the answer."""

import json
import unittest
import zipfile

from harness import WEEK, Case, main

try:
    import openpyxl
    import xlsxwriter
except ImportError:
    openpyxl = None

BOOK = ["--jobs", "rota.xlsx", "--people", "rota.xlsx"]


@unittest.skipUnless(openpyxl, "openpyxl or XlsxWriter is absent")
class Unread(Case):
    def rota(self, annotate):
        with xlsxwriter.Workbook(self.folder / "rota.xlsx") as book:
            visits, staff = book.add_worksheet("Visits"), book.add_worksheet("Staff")
            for sheet, rows in ((visits, [["job", "start", "end"], ["a", "9:00", "10:00"]]),
                                (staff, [["name", "from", "to"], ["Ana", "8:00", "12:00"], ["Hal", "8:00", "13:00"]])):
                for row, cells in enumerate(rows):
                    sheet.write_row(row, 0, cells)
            book.add_worksheet("Empty")
            annotate(book, staff)

    def unread(self, *tables):
        result = self.json_of("solve", *(tables or BOOK))
        return [(part["kind"], part["place"], part["cells"]) for part in result.get("unread", [])]

    def test_each_way_to_write_on_a_workbook_is_listed_with_its_place_and_text(self):
        def struck(book):
            return book.add_format({"font_strikeout": True})

        def hidden_sheet(book, _):
            sheet = book.add_worksheet("Old")
            sheet.write_row(1, 0, ["Hal", "left"])
            sheet.hide()

        for kind, sheet, cell, annotate in (
                ("comment", "Staff", {"row": 2, "column": 1, "text": "dentist"},
                 lambda _, staff: staff.write_comment("A2", "dentist")),
                ("text-box", "Staff", {"text": "Hal is away"}, lambda _, staff: staff.insert_textbox("F2", "Hal is\naway")),
                ("struck", "Staff", {"row": 3, "column": 1, "text": "Hal, 8:00"},
                 lambda book, staff: staff.write_row(2, 0, ["Hal", "8:00"], struck(book))),
                ("struck", "Staff", {"row": 3, "column": 1, "text": "Hal"},
                 lambda book, staff: staff.write_rich_string("A3", struck(book), "Hal", " Ida")),
                ("hidden", "Staff", {"row": 3, "text": "Hal, 8:00, 13:00"},
                 lambda _, staff: staff.set_row(2, options={"hidden": True})),
                ("hidden", "Staff", {"row": 1, "column": 3, "text": "to"},
                 lambda _, staff: staff.set_column("C:F", options={"hidden": True})),
                ("sheet", "Old", {"row": 2, "text": "Hal, left"}, hidden_sheet)):
            self.rota(annotate)
            expected = [(kind, f"rota.xlsx, sheet '{sheet}'", [cell])]
            self.assertEqual(self.unread(), expected)
            renamed = self.unread("--jobs", "rota.xlsx", "--people", "./rota.xlsx", "--jobs-sheet", "Visits")
            self.assertEqual([cells for _, _, cells in renamed], [[cell]])

    def test_a_threaded_comment_is_listed_once(self):
        self.rota(lambda _, staff: staff.write_comment("A2", "[Threaded comment] and so on"))
        with zipfile.ZipFile(self.folder / "rota.xlsx") as old:
            parts = {name: old.read(name) for name in old.namelist()}
        link = b'<Relationship Id="t" Type="x/threadedComment" Target="../threads.xml"/></Relationships>'
        rels = "xl/worksheets/_rels/sheet2.xml.rels"
        parts[rels] = parts[rels].replace(b"</Relationships>", link)
        parts["xl/threads.xml"] = '<t><threadedComment ref="A2"><text>dentist</text></threadedComment></t>'
        with zipfile.ZipFile(self.folder / "rota.xlsx", "w") as new:
            for name, content in parts.items():
                new.writestr(name, content)
        self.assertEqual(self.unread()[0][2], [{"row": 2, "column": 1, "text": "dentist"}])

    def test_the_text_the_page_and_the_workbook_say_it_and_the_result_still_checks(self):
        self.rota(lambda _, staff: staff.write_column("D1", ["Notes", "rang in with <flu>"]))
        line = "rota.xlsx, sheet 'Staff', column 4 ('Notes'): 'rang in with <flu>' (row 2)"
        answer = "feasible: 1 of 1 job placed; this takes no account of what is unread in the tables"
        text = self.run_command("solve", *BOOK, "--gantt", "plan.html", "--xlsx", "plan.xlsx").stdout
        self.assertEqual(text.splitlines()[1:3], [answer, "Unread: " + line])
        page = (self.folder / "plan.html").read_text()
        self.assertTrue(answer in page and "rang in with &lt;flu&gt;" in page)
        book = openpyxl.load_workbook(self.folder / "plan.xlsx")
        self.assertEqual([row[:2] for row in book["Summary"].values][1:3], [("Answer", answer), ("Unread", line)])
        self.assertEqual(list(book["Unread"].values)[1][2:], (2, 4, "rang in with <flu>"))
        result = self.json_of("solve", *BOOK, "--previous", "plan.xlsx")
        self.assertEqual(result["unread"][0]["text"], line)
        self.run_command("check", *BOOK, "-", input=json.dumps(result))

    def test_strict_refuses_until_nothing_is_unread(self):
        self.rota(lambda _, staff: staff.write_column("D1", ["Notes", "rang in with flu"]))
        for verb in ("solve", "export"):
            self.assertIn("'rang in with flu' (row 2)", self.refusal(verb, *BOOK, "--strict"))
        self.assertNotIn("unread", self.run_command("solve", *BOOK, "--strict", "--ignore", "Notes").stdout)
        self.run_command("export", *WEEK, "--strict")


if __name__ == "__main__":
    main()
