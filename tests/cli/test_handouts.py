"""The workbook and the calendar, read back by other programs; replanning; and what a terminal shows."""

import csv
import datetime as dt
import json
import os
import pty
import unittest
from zoneinfo import ZoneInfo

from harness import EXAMPLES, WEEK, Case, main

try:
    import icalendar
    import openpyxl
except ImportError:
    icalendar = openpyxl = None

TABLES = ["--jobs", "jobs", "--people", "people"]


@unittest.skipUnless(openpyxl, "openpyxl or icalendar is absent")
class Files(Case):
    def sheets(self, *arguments):
        self.run_command("solve", *arguments, "--xlsx", "plan.xlsx")
        self.book = openpyxl.load_workbook(self.folder / "plan.xlsx")
        return {sheet.title: list(sheet.values) for sheet in self.book}

    def events(self, *arguments):
        self.run_command("solve", *arguments, "--ics", "plan.ics")
        return icalendar.Calendar.from_ical((self.folder / "plan.ics").read_bytes()).walk("VEVENT")

    def test_the_workbook_has_the_plan_with_real_dates(self):
        sheets = self.sheets(*WEEK, "--csv", "plan.csv")
        self.assertEqual(list(sheets), ["Assignment", "Rota", "Summary"])
        with open(self.folder / "plan.csv") as table:
            plan = {(row["job"], dt.datetime.fromisoformat(row["start"]), row["person"] or None) for row in csv.DictReader(table)}
        self.assertEqual({(row[0], row[1], row[6]) for row in sheets["Assignment"][1:]}, plan)
        self.assertTrue(all(bool(row[7]) == (row[5] == "dropped") for row in sheets["Assignment"][1:]))
        worked = sum((row[3] - row[2] for row in sheets["Rota"] if row[0] == "Ana"), dt.timedelta())
        self.assertIn(worked, [row[1] for row in sheets["Summary"] if row[0] == "Ana"])
        first = (self.folder / "plan.xlsx").read_bytes()
        self.sheets(*WEEK)
        self.assertEqual((self.folder / "plan.xlsx").read_bytes(), first)

    def test_names_stay_text(self):
        names = ["=1+1", "007", "1-2", "http://x.invalid", "<r>a</r>", "Zo\u00eb & <b>"]
        self.write("jobs", "job,start,end\n" + "".join(f"{name},{k + 8}:00,{k + 9}:00\n" for k, name in enumerate(names)))
        self.write("people", "name\n@Ana\n")
        rows = self.sheets(*TABLES)["Assignment"][1:]
        self.assertEqual([openpyxl.utils.escape.unescape(row[0]) for row in rows], names)
        self.assertEqual((rows[0][1], rows[0][6]), (dt.time(8), "@Ana"))
        self.assertEqual({cell.data_type for cell in self.book["Assignment"]["A"]}, {"s"})

    def test_a_line_break_in_a_name_is_a_space_in_each_output(self):
        self.write("jobs", 'job,start,end\n"Mrs\nLee",9:00,10:00\n"Mr\r\nNg",9:00,10:00\n')
        self.write("people", 'name\n"Ana\nDiaz"\n')
        for picture in ("plan.svg", "plan.html"):
            self.run_command("solve", *TABLES, "--problem", "mscs", "--output", "plan.txt",
                             "--csv", "plan.csv", "--gantt", picture)
        for name in ("plan.txt", "plan.csv", "plan.svg", "plan.html"):
            text = (self.folder / name).read_text()
            self.assertNotIn("x0a", text, name)
            self.assertTrue("Mrs Lee" in text and "Mr Ng" in text and "Ana Diaz" in text, name)
        old = self.write("old.csv", (self.folder / "plan.csv").read_text().replace("Ana Diaz", r"Ana\x0aDiaz"))
        for plan in ("plan.csv", old):
            self.assertEqual(self.json_of("solve", *TABLES, "--problem", "mscs", "--previous", plan)["replanning"]["kept"], 1)

    def test_a_file_name_of_another_kind_is_refused(self):
        self.assertIn("--xlsx", self.refusal("solve", *WEEK, "--csv", "out.XLSX"))
        self.assertIn("--csv", self.refusal("solve", *WEEK, "--xlsx", "out.csv"))

    def test_events_follow_the_clock_change(self):
        self.write("jobs", 'job,date,start,end,people\n"a, b; c",2026-03-28,09:00,10:00,2\nd,2026-03-29,01:30,03:30,1\n')
        self.write("people", "name\nAna\nBen\n")
        zone = ZoneInfo("Europe/Amsterdam")
        events = self.events(*TABLES, "--time-zone", zone.key)
        self.assertEqual(len({event["UID"] for event in events}), 3)
        times = {str(event["SUMMARY"])[:-6]: (event["DTSTART"].dt, event["DTEND"].dt - event["DTSTART"].dt) for event in events}
        self.assertEqual(times, {"a, b; c": (dt.datetime(2026, 3, 28, 9, tzinfo=zone), dt.timedelta(hours=1)),
                                 "d": (dt.datetime(2026, 3, 29, 1, 30, tzinfo=zone), dt.timedelta(hours=1))})
        self.assertEqual(self.events(*TABLES, "--offset", "+05:30")[0]["DTSTART"].dt.strftime("%H:%M %z"), "03:30 +0000")
        self.assertEqual(self.events(*TABLES)[0]["DTSTART"].dt, dt.datetime(2026, 3, 28, 9))

    def test_an_id_outlasts_a_new_row_and_a_new_hour_and_not_a_new_week(self):
        self.write("people", "name\nAna\n")
        ids = []
        for rows in ("a,2026-03-02,9:00\na,2026-03-03,9:00", "b,2026-03-01,9:00\na,2026-03-02,9:30\na,2026-03-03,9:00",
                     "a,2026-03-09,9:00"):
            self.write("jobs", "job,date,start,duration\n" + rows.replace("0\n", "0,30 min\n") + ",30 min")
            ids.append({event["UID"] for event in self.events(*TABLES)})
        self.assertEqual((len(ids[0]), len(ids[0] & ids[1]), len(ids[0] & ids[2])), (2, 2, 0))

    def test_one_person_gets_their_own_events(self):
        everybody = {event["UID"] for event in self.events(*WEEK) if event["SUMMARY"].endswith("(Ana)")}
        self.assertGreater(len(everybody), 5)
        self.assertEqual({event["UID"] for event in self.events(*WEEK, "--ics-person", "ana")}, everybody)
        self.assertIn("'Ben'", self.refusal("solve", *WEEK, "--ics", "x.ics", "--ics-person", "Bob"))

    def test_an_id_does_not_pass_to_another_visit_of_the_day(self):
        self.write("people", "name\nAna\n")
        ids = []
        for hours in ([9, 12, 18], [12, 18]):
            self.write("jobs", "job,date,start,end\n" + "".join(f"V,2026-03-02,{hour}:00,{hour}:30\n" for hour in hours))
            ids.append([event["UID"] for event in self.events(*TABLES)])
        self.assertEqual(ids[0][1:], ids[1])

    def test_a_time_that_the_given_day_skips_is_named(self):
        self.write("jobs", "job,start,end\na,00:30,01:30\n")
        self.write("people", "name\nAna\n")
        self.assertIn("--clock-change", self.refusal("solve", *TABLES, "--ics", "x.ics", "--ics-date", "2026-03-29",
                                                     "--time-zone", "Europe/London"))

    def test_a_calendar_with_no_event_still_has_a_component(self):
        self.write("jobs", "job,start,end\na,2026-03-02 09:00,2026-03-02 10:00\n")
        self.write("people", "name,from,to\nAna,8:00,12:00\nBen,13:00,17:00\n")
        self.assertEqual(self.events(*TABLES, "--ics-person", "Ben"), [])
        calendar = icalendar.Calendar.from_ical((self.folder / "plan.ics").read_bytes())
        self.assertEqual([(part.name, part["TZID"]) for part in calendar.subcomponents], [("VTIMEZONE", "UTC")])

    def test_a_year_that_a_calendar_cannot_hold_is_named(self):
        self.write("people", "name\nAna\n")
        self.write("jobs", "job,start,end\na,3000-12-31 22:00,3000-12-31 23:59\n")
        self.assertEqual(self.events(*TABLES)[0]["DTEND"].dt, dt.datetime(3000, 12, 31, 23, 59))
        self.write("jobs", "job,start,end\na,3000-12-31 22:00,3001-01-01 00:00\n")
        done = self.run_command("solve", *TABLES, "--ics", "late.ics", "--gantt", "late.svg", status=2)
        self.assertIn("late.ics: a calendar holds only the years 1 to 3000, and 'a' is not in those", done.stderr)
        self.assertEqual([path.name for path in self.folder.glob("late.*")], ["late.svg"])

    def test_weekdays_need_a_date(self):
        self.write("jobs", "job,day,start,end\na,Tue,9:00,10:00\n")
        self.write("people", "name\nAna\n")
        self.assertIn("--ics-date", self.refusal("solve", *TABLES, "--ics", "x.ics"))
        event, = self.events(*TABLES, "--ics-date", "2026-07-02", "--time-zone", "Europe/London")
        self.assertEqual(event["DTSTART"].dt, dt.datetime(2026, 6, 30, 8, tzinfo=dt.timezone.utc))


class Replanning(Case):
    def test_a_sick_call_changes_only_its_day_whichever_file_holds_the_plan(self):
        self.run_command("solve", *WEEK, "--balance", "--csv", "a.csv", "--xlsx", "a.xlsx", "--json", "--output", "a.json")
        before = json.loads((self.folder / "a.json").read_text())["assignment"]
        sick = [*WEEK[:3], EXAMPLES / "planner/staff-sick.csv", *WEEK[4:]]
        results = [self.json_of("solve", *sick, "--previous", name) for name in ("a.csv", "a.xlsx", "a.json")]
        self.assertEqual(results[1:], results[:-1])
        result = results[0]
        self.assertEqual(result["value"], self.json_of("solve", *sick)["value"])
        moved = [entry for entry in before + result["assignment"] if (entry in before) != (entry in result["assignment"])]
        self.assertEqual({entry["shift"][-10:] for entry in moved}, {"2026-03-04"})
        self.assertEqual({change["job"] for change in result["replanning"]["changes"]}, {entry["job"] for entry in moved})
        self.assertTrue(result["replanning"]["proved"])
        self.run_command("check", *sick, self.write("new.json", result))

    def test_a_repeated_name_is_known_again_under_a_new_row(self):
        self.write("people", "name\nAna\nBen\n")
        self.write("old.csv", "Last week\n\njob,start,person\na,9:00,Ben\na (row 3),11:00,Ana\ngone,8:00,Ana\n")
        self.write("jobs", "job,start,end\nnew,7:00,8:00\na,11:00,12:00\na,9:00,10:00\n")
        result = self.json_of("solve", *TABLES, "--previous", "old.csv")
        self.assertEqual([entry["person"] for entry in result["assignment"][1:]], ["Ana", "Ben"])
        self.assertEqual([change["job"] for change in result["replanning"]["changes"]], ["new", "gone"])

    def test_a_repeated_name_is_known_again_by_its_day(self):
        self.write("people", "name\nAna\nBen\n")
        for days in (["Mon", "Tue", "Wed", "Thu"], [f"2026-03-0{k}" for k in range(2, 6)]):
            self.write("jobs", "job,day,start,end\n" + "".join(f'"V\nW",{day},09:00,10:00\n' for day in days))
            before = self.json_of("solve", *TABLES, "--balance", "--csv", "a.csv", "--xlsx", "a.xlsx")["assignment"]
            self.write("jobs", "job,day,start,end\n" + "".join(f'"V\nW",{day},{hour}:00,12:00\n'
                                                               for day, hour in zip(days[1:], ["11", "09", "09"])))
            for name in ("a.csv", "a.xlsx"):
                after = self.json_of("solve", *TABLES, "--previous", name)["assignment"]
                self.assertEqual([entry["person"] for entry in after], [entry["person"] for entry in before[1:]])

    def test_a_file_without_a_plan_says_so_and_is_no_earlier_plan(self):
        self.write("people", "name\nAna\n")
        self.write("jobs", "job,start,end\na,9:00,10:00\nb,9:00,10:00\n")
        self.assertIn("--explain", self.run_command("solve", *TABLES, "--json", "--csv", "old.csv").stderr)
        self.assertIn("nothing to keep", self.refusal("solve", *TABLES, "--previous", "old.csv"))

    def test_the_partial_plan_is_kept_too(self):
        self.write("people", "name\nAna\n")
        self.write("jobs", "job,start,end\na,9:00,10:00\nb,9:00,10:00\n")
        for job in "ab":
            self.write("old.csv", f"job,person\n{job},Ana\n")
            self.assertRegex(self.run_command("solve", *TABLES, "--previous", "old.csv").stdout, f"Ana:\n.* {job}\n")


class Terminal(Case):
    def screen(self, *arguments):
        ours, theirs = pty.openpty()
        child = self.start("solve", *arguments, stdout=theirs, stderr=theirs)
        os.close(theirs)
        shown = b""
        with open(ours, "rb", buffering=0) as terminal:
            try:
                while block := terminal.read(65536):
                    shown += block
            except OSError:  # The child has closed its side.
                pass
        self.assertEqual(child.wait(), 0)
        lines = [line.split("\x1b[K")[-1] for line in shown.decode().split("\r\n")]
        return [line for line in lines if line and not line.startswith("note: ")]

    def test_the_answer_and_the_reason_come_last_or_alone(self):
        piped = [line for line in self.run_command("solve", *WEEK).stdout.splitlines() if line]
        self.assertEqual([line.split(":")[0] for line in piped[1:4]], ["optimal", "Why not all", "To do every job"])
        self.assertEqual(self.screen(*WEEK), piped[:2] + piped[4:] + piped[:4])
        for option in (["--csv", "a.csv"], ["--gantt", "a.html"], ["--output", "a.txt"]):
            self.assertEqual(self.screen(*WEEK, *option), piped[:4])
        self.assertEqual([line for line in self.run_command("solve", *WEEK, "--csv", "a.csv").stdout.splitlines() if line], piped)
        self.assertEqual([line for line in (self.folder / "a.txt").read_text().splitlines() if line], piped)


if __name__ == "__main__":
    main()
