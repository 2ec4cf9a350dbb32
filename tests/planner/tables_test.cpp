#include "planner/tables/spreadsheet.hpp"
#include "tests/support/support.hpp"

namespace shiftclass::tables {
namespace {

constexpr const char* one_shift = "shift,begin,end,count\nday,0:00,24:00,1\n";
constexpr const char* dated_shift = "begin,end,count\n2001-02-01 00:00,2001-03-01 00:00,1\n";
constexpr const char* numbered_shift = "begin,end,count\n0,9999,1\n";

Spreadsheet read(const std::string& jobs, const std::string& shifts = one_shift,
                 const SheetOptions& options = {}) {
  return read_spreadsheet({jobs, "jobs.csv"}, {shifts, "shifts.csv"}, options);
}

std::string table_refusal(const std::string& jobs, const std::string& shifts = one_shift) {
  return refusal([&] { read(jobs, shifts); });
}

Rational start_of(const std::string& time, const SheetOptions& options = {}) {
  const Instance instance =
      read("start;finish\n" + time + ";2001-02-28 00:00\n", dated_shift, options).rota.instance;
  return instance.jobs[0].start - instance.shifts[0].begin;
}

TEST(Table, EachWayToSaveItGivesTheSameInstance) {
  const Instance clean = read("id,start,finish,value\nZoë,9:05,13:00,2.5\n").rota.instance;
  EXPECT_EQ(clean.jobs, (std::vector<Job>{{"Zoë", 545, 780, {5, 2}}}));
  std::string utf16 = "\xFF\xFE";
  for (const char c : std::string("id\tstart\tfinish\tvalue\r\nZo\xEB\t9:05\t13:00\t2.5\r\n"))
    utf16 += {c, '\0'};
  const std::string untidy =
      "Week 8, \"draft\",,\n,,,\n\nVALUE,Gate,END,Task name,Start (local)\n\"2,5\",7, 1 pm "
      ",\"Zoë\",9h05\n,,,,\nTotal,,,,\n";
  for (const std::string& saved : std::vector<std::string>{
           utf16,
           "\uFEFFid,start,finish,value\r\nZoë,9:05,13:00,2.5",
           "id,start,finish,value\rZo\xEB,9:05,13:00,2.5\r",
           "sep=;\nTask;Start Time;End;Priority\nZoë;09:05:00;1:00 PM;2,5\n",
           untidy,
       }) {
    EXPECT_EQ(read(saved).rota.instance, clean) << saved;
  }
}

TEST(Table, AnErrorGivesTheFileRowAndColumn) {
  EXPECT_EQ(table_refusal("title\nid,start,end\n\na,9:65,10:00\n"),
            "jobs.csv: row 4, column 2 ('start'): '9:65' has minutes or seconds that are not from "
            "00 to 59");
  EXPECT_EQ(table_refusal("start,end\n9:00,\n"), "jobs.csv: row 2, column 2 ('end'): is empty");
  EXPECT_THAT(table_refusal("start,end\n9:00,10:00\n", "begin,end,count\n0:00,9:00,1.5\n"),
              HasSubstr("shifts.csv: row 2, column 3 ('count'): '1.5' is not a whole"));
  EXPECT_THAT(table_refusal("start,end,value\n9:00,10:00,2,5\n"),
              HasSubstr("row 2, column 4: '5' has no heading"));
  EXPECT_THAT(table_refusal("start,end,id\n9:00,10:00,\"a\n"),
              HasSubstr("row 2, column 3: a quotation mark"));
  EXPECT_THAT(table_refusal("start,end\n540,10:00\n"),
              HasSubstr("row 2, column 1 ('start'): '540' must be a time of day"));
  EXPECT_THAT(table_refusal("a,b\n1,2\n"), HasSubstr("no row names a start and an end"));
}

TEST(Times, DatesAreReadInEachUsualForm) {
  for (const char* time : {"2001-02-19 05:25", "2001-02-19T05:25:00.000", "20010219T0525",
                           "19/02/2001 5:25", "2/19/01 5:25 AM", "19.02.2001 05:25",
                           "Mon, Feb 19, 2001 5:25 a.m.", "19-Feb-2001 05:25", "2001/2/19 5:25"}) {
    EXPECT_EQ(start_of(time), (18 * 1440) + 325) << time;
  }
  EXPECT_EQ(start_of("2001-02-01 24:00"), 1440);
  EXPECT_EQ(start_of("2001-02-01 12:00:30 AM"), Rational(1, 2));
  EXPECT_THAT(refusal([] { start_of("2001-02-29 01:00"); }),
              HasSubstr("there is no day 29 in month 2 of 2001"));
}

TEST(Times, WhatIsAmbiguousNamesTheOptionThatSettlesIt) {
  EXPECT_THAT(refusal([] { start_of("03/02/2001 00:00"); }), HasSubstr("--date-order"));
  EXPECT_EQ(start_of("03/02/2001 00:00", {.date_order = DateOrder::dmy}), 2 * 1440);
  EXPECT_THAT(refusal([] { start_of("2001-02-01T05:00+02:00"); }), HasSubstr("--offset"));
  EXPECT_EQ(start_of("2001-02-01T05:00+02:00", {.offset = 60}), 4 * 60);
  EXPECT_EQ(start_of("2001-02-01T05:00-0130", {.offset = 0}), 390);
  EXPECT_THAT(table_refusal("start,end\n1,\"1,234\"\n", numbered_shift), HasSubstr("--decimal"));
  EXPECT_EQ(read("start,end\n1,\"1,234\"\n", numbered_shift, {.decimal_mark = '.'})
                .rota.instance.jobs[0]
                .finish,
            1234);
  EXPECT_EQ(read("start;end\n0,5;1.234\n", numbered_shift).rota.instance.jobs[0].finish, 1234);
}

TEST(Times, TheNightBelongsToTheDayOfTheEarliestShift) {
  const std::string jobs = "start,end\n23:30,0:30\n2:00,3:00\n6:00,7:00\n";
  const std::string shifts = "begin,end,count\n22:00,6:00,1\n6:00,14:00,1\n";
  const Spreadsheet sheet = read(jobs, shifts);
  EXPECT_EQ(shift_set_of(sheet.rota.instance), (ShiftSet{{1320, 1800}, {360, 840}}));
  EXPECT_EQ(sheet.rota.instance.jobs,
            (std::vector<Job>{{"1", 1410, 1470}, {"2", 1560, 1620}, {"3", 360, 420}}));
  EXPECT_THAT(sheet.notes, testing::IsSupersetOf({HasSubstr("on the next day, in 2 rows"),
                                                  HasSubstr("the day starts at 06:00")}));
  EXPECT_EQ(read(jobs, shifts, {.day_start = 0}).rota.instance.jobs[1].start, 120);
}

TEST(Times, ShiftsWithoutDatesRepeatOnTheDaysOfTheJobs) {
  const Instance instance = read("date,start,end\n1970-01-02,1:00,2:00\n1970-01-02,23:00,1:00\n",
                                 "name,begin,end,count\nnight,22:00,6:00,1\n")
                                .rota.instance;
  EXPECT_EQ(shift_set_of(instance), (ShiftSet{{1320, 1800}, {2760, 3240}}));
  EXPECT_EQ(instance.shifts[0].id, "night 1970-01-01");
  EXPECT_EQ(instance.jobs[1].finish, 2940);
}

TEST(Times, NoPartOfADayIsLost) {
  EXPECT_THAT(refusal([] { start_of("2.02.0321 5:25"); }), HasSubstr("the year 321 is not from"));
  EXPECT_THAT(table_refusal("start,end\nMon 9:00,Mon 10:00\n9:00,10:00\n"),
              HasSubstr("row 3, column 1 ('start'): has no day"));
  EXPECT_THAT(table_refusal("day,start,end\n1,9,10\n2,9,10\n", numbered_shift),
              HasSubstr("'1' is not a date"));
  EXPECT_THAT(refusal([] { start_of("01-02-19 05:25"); }), HasSubstr("--date-order ymd"));
  EXPECT_EQ(read("start,end\n9:00,10:00+1\n").rota.instance.jobs[0].finish, 2040);
  EXPECT_EQ(
      read("date,start,end\n1970-01-02,12/30/1899 9:00,12/30/1899 10:00\n").rota.instance.jobs,
      (std::vector<Job>{{"1", 1980, 2040}}));
  const Instance zoned = read("start (UTC),end (UTC)\n2001-02-01 05:30,2001-02-01 06:00\n",
                              dated_shift, {.offset = 60})
                             .rota.instance;
  EXPECT_EQ(zoned.jobs[0].start - zoned.shifts[0].begin, 390);
}

TEST(Table, AnotherCodePageIsAskedForAndNotGuessed) {
  const std::string cyrillic = "id,start,end\n\xC4\xEE\xEC,1:00,2:00\n";
  EXPECT_THAT(table_refusal(cyrillic),
              HasSubstr("line 2: is not valid UTF-8; name the file's code page"));
  EXPECT_EQ(read(cyrillic, one_shift, {.encoding = "windows-1251"}).rota.instance.jobs[0].id,
            "Дом");
  for (const char* encoding : {"windows-1255", "windows-1258"})
    EXPECT_EQ(read("start,end,id\n1:00,2:00,A\xE0", one_shift, {.encoding = encoding})
                  .rota.instance.jobs[0]
                  .id,
              encoding[11] == '5' ? "A\u05D0" : "A\u00E0");
}

TEST(Encoding, IsNotAppliedToATableThatIsUtf8) {
  const std::string staff = "shift,start,end,count\n\u0414\u0435\u043D\u044C,0:00,9:00,1\n";
  const std::string narrow = "id,start,end\n\xC4\xEE\xEC,1:00,2:00\n";
  const Instance both = read(narrow, staff, {.encoding = "windows-1251"}).rota.instance;
  EXPECT_EQ(both.jobs.at(0).id, "\u0414\u043E\u043C");
  EXPECT_EQ(both.shifts.at(0).id, "\u0414\u0435\u043D\u044C");
  std::string wide;
  for (const char c : std::string("id,start,end\na,1:00,2:00\n")) wide += {c, '\0'};
  EXPECT_EQ(read(wide, one_shift, {.encoding = "utf-16le"}).rota.instance.jobs.at(0).id, "a");
  EXPECT_THAT(refusal([&] { read(staff, staff, {.encoding = "nonesuch"}); }),
              HasSubstr("is not a known encoding"));
}

TEST(Header, MayHaveARowOfUnitsThatIsOnlyACurrencySign) {
  for (const std::string sign : {"$", "R$", "\u20AC", "\u20B9"}) {
    const Instance instance =
        read("job,start,end,value\n,,," + sign + "\na,1:00,2:00,5\n", one_shift).rota.instance;
    ASSERT_EQ(instance.jobs.size(), 1) << sign;
    EXPECT_EQ(instance.jobs[0].value, 5);
  }
}

TEST(Header, ThatIsTooWideIsRefusedByTheLimit) {
  EXPECT_THAT(table_refusal("start,end" + std::string(most_columns, ',') + "x\n1,2\n"),
              HasSubstr("row 1, column 16385: is past the limit of 16384 columns"));
}

TEST(Columns, AreNotMistakenForEachOther) {
  const Shift shift = read("start,end\n",
                           "Shift number,start,end,staff required,staff available,rate (per "
                           "hour)\n7,6:00,9:30,2,1,20\n")
                          .rota.instance.shifts[0];
  EXPECT_EQ(shift, (Shift{"7", 360, 570, 1, 70}));
  EXPECT_EQ(read("From:,x,To:,y\nflight,from,to,departure,arrival\nA,AMS,LHR,9:00,10:00\n")
                .rota.instance.jobs,
            (std::vector<Job>{{"A", 540, 600}}));
  EXPECT_EQ(read("start,end,skill 1,skill 2\n1:00,2:00,x,y\n").rota.instance.jobs[0].licence,
            "x, y");
  EXPECT_THAT(table_refusal("start;end;value\n1:00;2:00;$1,500\n"), HasSubstr("--decimal"));
}

TEST(Columns, SuggestTheQuestion) {
  EXPECT_EQ(read("start,end\n").rota.instance.problem, Problem::scs);
  EXPECT_EQ(read("start,end,priority\n").rota.instance.problem, Problem::mscs);
  EXPECT_EQ(read("start,end,priority\n", "begin,end,cost\n").rota.instance.problem, Problem::scd);
  EXPECT_EQ(read("start,end\n", "begin,end\n").rota.instance.problem, Problem::scd);
  EXPECT_THAT(refusal([] { read("start,end\n", "begin,end\n1,2\n", {.problem = Problem::scs}); }),
              HasSubstr("needs a column that counts"));
}

TEST(Licences, SeveralFitInACellAndAJobNeedsAllOfItsOwn) {
  const Instance instance =
      read("start,end,skill\n1,2,A320\n1,2,a320; Boeing 737\n",
           "begin,end,count,skills\n0,9,1,\"Boeing 737, A320\"\n0,9,1,A320 E190\n0,9,1,\n")
          .rota.instance;
  EXPECT_THAT(instance.shifts[0].licences,
              ElementsAre(instance.jobs[0].licence, instance.jobs[1].licence));
  EXPECT_THAT(instance.shifts[1].licences, ElementsAre("A320"));
  EXPECT_THAT(instance.shifts[2].licences, ElementsAre());
}

TEST(Names, ARepeatGetsItsRow) {
  EXPECT_EQ(read("task,start,end\nwash,1:00,2:00\nwash,2:00,3:00\n").rota.instance.jobs[1].id,
            "wash (row 3)");
}

}  // namespace
}  // namespace shiftclass::tables
