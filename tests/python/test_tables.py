"""The Python package: a planner's tables, from files and from pandas."""

import datetime
import json
import warnings

import openpyxl
import pandas
import shiftclass
from harness import EXAMPLES, PLANNER, WEEK, Case, main
from shiftclass import InputError, InputWarning

JOBS, SHIFTS, WORKBOOK = PLANNER[1], PLANNER[3], WEEK[1]
ANA = pandas.DataFrame({"Name": ["Ana"], "From": ["8:00"], "To": ["16:00"]})


def lengths(instance):
    return [job["finish"] - job["start"] for job in instance["jobs"]]


class Files(Case):
    def setUp(self):
        super().setUp()
        self.enterContext(warnings.catch_warnings(action="ignore"))

    def test_tables_give_the_command_s_plan(self):
        for instance, flags in ((shiftclass.read_tables(JOBS, SHIFTS), PLANNER),
                                (shiftclass.read_tables(WORKBOOK, people=WORKBOOK, gap="0:15"), WEEK)):
            self.assertEqual(json.loads(shiftclass.solve(instance, explain=False).to_json()), self.json_of("solve", *flags))

    def test_frames_of_the_same_files_give_the_same_instance(self):
        self.assertEqual(shiftclass.read_tables(pandas.read_csv(JOBS), pandas.read_csv(SHIFTS)),
                         shiftclass.read_tables(JOBS, SHIFTS))

    def test_a_saved_reading_and_a_saved_plan_are_used_again(self):
        week = shiftclass.read_tables(WORKBOOK, people=WORKBOOK, gap="0:15")
        reading = self.write("reading.json", week.reading)
        self.assertEqual(shiftclass.read_tables(WORKBOOK, people=WORKBOOK, reading=reading), week)
        result = shiftclass.solve(week, explain=False)
        result.save(self.folder / "plan.xlsx")
        self.assertGreater(openpyxl.load_workbook(self.folder / "plan.xlsx").worksheets[0].max_row, len(week["jobs"]))
        for previous in (result, self.folder / "plan.xlsx"):
            self.assertEqual(shiftclass.solve(week, previous=previous, explain=False)["replanning"]["changes"], [])
        self.assertEqual(sorted(path.name for path in self.folder.iterdir()), ["plan.xlsx", "reading.json"])
        self.assertIsNone(shiftclass.read(EXAMPLES / "small.json").reading)


class Frames(Case):
    def setUp(self):
        super().setUp()
        self.enterContext(warnings.catch_warnings(action="error", category=InputWarning))

    def test_timestamps_times_and_lengths_of_time_are_read(self):
        start = pandas.to_datetime(["2026-03-02 09:00", "2026-03-02 10:00"])
        staff = pandas.DataFrame({"Begin": start[:1], "End": start[:1] + pandas.Timedelta(days=2), "People": [2]})
        timed = pandas.DataFrame({"Start": start, "Duration": pandas.to_timedelta(["45min", "26h"])})
        self.assertEqual(lengths(shiftclass.read_tables(timed, staff)), [45, 26 * 60])
        clock = pandas.DataFrame({"Start": [datetime.time(9)], "End": [datetime.time(9, 30)]})
        self.assertEqual(lengths(shiftclass.read_tables(clock, people=ANA)), [30])

    def test_a_night_on_which_the_clocks_change_has_its_true_length(self):
        night = pandas.to_datetime(["2026-03-28 22:00", "2026-03-29 06:00"]).tz_localize("Europe/Amsterdam")
        frame = pandas.DataFrame({"Start": night[:1], "End": night[1:]})
        self.assertEqual(lengths(shiftclass.read_tables(frame, frame.assign(People=1))), [7 * 60])

    def test_an_empty_cell_stays_empty_and_a_whole_number_whole(self):
        jobs = pandas.DataFrame({"Start": ["9:00", "10:00"], "End": ["9:30", "11:00"], "Assigned to": [7, None]})
        instance = shiftclass.read_tables(jobs, people=ANA.assign(Name=7))
        self.assertEqual([job.get("assigned") for job in instance["jobs"]], [["7"], None])

    def test_a_decimal_is_no_number_of_thousands(self):
        jobs = pandas.DataFrame({"Start": ["9:00", "10:00"], "End": ["9:30", "11:00"], "Value": [1.234, 2.125]})
        self.assertEqual(shiftclass.solve(shiftclass.read_tables(jobs, people=ANA)).value * 1000, 3359)

    def test_an_index_of_names_and_a_list_of_skills_are_kept(self):
        jobs = pandas.DataFrame({"Start": ["9:00"], "End": ["9:30"], "Skill": ["hoist"]})
        people = ANA.assign(Skills=[["first aid", "hoist"]]).set_index("Name")
        self.assertEqual(shiftclass.solve(shiftclass.read_tables(jobs, people=people)).assignment[0]["person"], "Ana")

    def test_what_is_unread_is_a_warning_and_in_the_result(self):
        jobs, people = pandas.DataFrame({"Start": ["9:00"], "End": ["9:30"]}), ANA.assign(Notes="rang in with flu")
        with self.assertWarnsRegex(InputWarning, "unread.*rang in with flu"):
            result = shiftclass.solve(shiftclass.read_tables(jobs, people=people))
        self.assertEqual(result["unread"][0]["cells"][0]["text"], "rang in with flu")
        for shown in (repr(result), result._repr_svg_()):
            self.assertIn("no account", shown)
        self.assertRaises(InputError, shiftclass.read_tables, jobs, people=people, strict=True)
        self.assertEqual(shiftclass.read_tables(jobs, people=people, ignore=["Notes"], strict=True).unread, [])

    def test_a_question_is_answered_by_the_keyword_of_its_flag(self):
        jobs = pandas.DataFrame({"Wheels down": ["9:00"], "End": ["9:30"]})
        with self.assertRaisesRegex(InputError, "--column") as caught:
            shiftclass.read_tables(jobs, people=ANA)
        self.assertIn("keyword column=", caught.exception.__notes__[0])
        self.assertEqual(lengths(shiftclass.read_tables(jobs, people=ANA, column={"Wheels down": "start"})), [30])
        for options in ({"colum": "x"}, {"gap": "soon"}, {"gap": ["0:10", "0:20"]}, {"strict": "no"}):
            self.assertRaisesRegex(InputError, "--" + next(iter(options)), shiftclass.read_tables, jobs, people=ANA, **options)


if __name__ == "__main__":
    main()
