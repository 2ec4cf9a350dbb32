// Days, and the ways to write a time.
#include "planner/tables/formats/days.hpp"

#include "planner/tables/formats/lengths.hpp"
#include "planner/tables/guess/languages.hpp"
#include "tests/support/tables.hpp"

namespace shiftclass::tables {
namespace {

using testing::StartsWith;

// 2 March 2026 is a Monday.
constexpr const char* monday_and_tuesday =
    "job,start,end\na,2026-03-02 10:00,2026-03-02 11:00\nb,2026-03-03 10:00,2026-03-03 11:00\n";

TEST(Days, AreReadAsNamesRangesAndLists) {
  const Spelling usual(likely_spelling({}, {}));
  for (const auto& [text, from_monday] : {std::pair{"Mon-Fri", "1111100"},
                                          {"monday to friday", "1111100"},
                                          {"Weekdays", "1111100"},
                                          {"M-F", "1111100"},
                                          {"Fri \u2013 Mon", "1000111"},
                                          {"Mon, Wed & Sat", "1010010"},
                                          {"Tues/Thurs", "0101000"},
                                          {"MWF", "1010100"},
                                          {"TTh", "0101000"},
                                          {"Sat Sun", "0000011"},
                                          {"Mo-Mi; Fr", "1110100"},
                                          {"every day", "1111111"},
                                          {"Sundays", "0000001"}}) {
    std::string found = read_days(text, usual).value_or(WrittenDays{}).weekdays.to_string();
    std::ranges::reverse(found);
    EXPECT_EQ(found, from_monday) << text;
  }
  for (const char* text : {"S", "Mon-", "Mon except holidays", "7"})
    EXPECT_FALSE(read_days(text, usual)) << text;
}

TEST(Days, AJobIsOnlyOnItsOwnDay) {
  for (const char* people :
       {"Name,Day,From,To\nAna,Mon,9:00,17:00\nBen,Tue-Fri,9,17\n",
        "Name,From,To\nAna,Mon 9:00,Mon 17:00\nBen,Tue 9:00,Wed 1:00\n",
        "Name,Availability\nAna,Mon 9-17\nBen,\"Tue 9-12, 14-17; Sat 10-12\"\n",
        "Name,Date,From,To\nAna,46083,0.375,0.5\nBen,46084,0.375,0.5\n",
        "Name,From,To\nAna,46083.375,46083.5\nBen,46084.375,46084.5\n",
        "Name,Mon,Tue\nAna,9:00-17:00,OFF\nBen,,9am-5pm\n",
        "Name,Mon 2 Mar,Tue 3 Mar\nAna,0900-1700,-\nBen,leave,all day\n",
        "Name,From,To,Mon,Tue\nAna,9:00,17:00,x,\nBen,9:00,17:00,0,1\n",
        ",Mon,,Tue,\nName,Start,End,Start,End\nAna,9:00,17:00,OFF,\nBen,,,9:00,17:00\n",
        "Date,Ana,Ben\n2026-03-02,9-17,OFF\n2026-03-03,OFF,9-17\n",
        "Monday\nName,From,To\nAna,9:00,17:00\nTuesday\nBen,9:00,17:00\n",
        "Date,Name,From,To\n2026-03-02,Cy,6:00,7:00\n,Ana,9:00,17:00\n2026-03-03,Ben,9:00,17:00\n",
        ("Name,Days,Date,From,To\nAna,Mon-Fri,,9:00,17:00\nAna,,2026-03-03,OFF,\nBen,Tue,,9:00,17:"
         "00\n"),
        ("Name,Days,Valid from,Valid "
         "until,From,To\nAna,Mon-Fri,2026-02-01,2026-03-02,9:00,17:00\nBen,Mon-Fri,2026-03-03,,9:"
         "00,"
         "17:00\n"),
        "Name,From,To\nAna,2026-02-20,2026-03-02\nBen,2026-03-03,2026-03-09\n"}) {
    EXPECT_EQ(with_people(monday_and_tuesday, people), "feasible a=Ana b=Ben") << people;
    const std::string swapped =
        "job,start,end,allowed\na,2026-03-02 10:00,2026-03-02 11:00,Ben\nb,2026-03-03 "
        "10:00,2026-03-03 11:00,Ana\n";
    EXPECT_EQ(with_people(swapped, people, {.problem = Problem::mscs}), "optimal 0 a= b=")
        << people;
  }
}

TEST(Days, AWeekNeedsNoDates) {
  EXPECT_EQ(with_people("job,days,start,end\nlab,\"Mon,Wed\",9,12\n",
                        "name,day,from,to\nAna,Mon,8,17\nBen,Wed,8,17\n"),
            "feasible lab Mon=Ana lab Wed=Ben");
  EXPECT_EQ(with_people("job,day,start,end\na,Mon,2:00,3:00\n",
                        "name,day,from,to\nAna,Mon,22:00,6:00\nBen,Sun,22:00,6:00\n"),
            "feasible a=Ben");
  EXPECT_EQ(with_shifts("day,start,end\nTue,9:00,10:00\nTue,9:00,10:00\n",
                        "shift,start,end,Mon,Tue\nday,8:00,16:00,3,1\n"),
            "infeasible");
}

TEST(Days, ThatDisagreeOrAreMissingAreRefused) {
  EXPECT_THAT(with_people("date,day,start,end\n2026-03-02,Tue,9:00,10:00\n"),
              HasSubstr("which is a Mon"));
  EXPECT_THAT(with_people(one_job, "name,day,from,to\nAna,Mon,8:00,17:00\nBen,Tue,8:00,17:00\n"),
              HasSubstr("has no day, and staff has several"));
  EXPECT_THAT(with_people("week,day,start,end\n1,Mon,9:00,10:00\n2,Mon,9:00,10:00\n"),
              HasSubstr("tells weeks or months apart"));
  EXPECT_THAT(with_people("Quand,start,end\n2026-03-02,9:00,10:00\n"),
              HasSubstr("--column 'Quand=days'"));
  EXPECT_THAT(with_people("date,start,end\n2 Mar,9:00,10:00\n"), HasSubstr("--year"));
  EXPECT_THAT(with_people(monday_and_tuesday, "name,Mon,Tue\nAna,9-17,E\n"),
              HasSubstr("'E' is not a range of times"));
  const char* span = "name,start date,end date,start,end\nAna,2026-03-01,2026-03-06,12:00,17:00\n";
  EXPECT_THAT(with_people(monday_and_tuesday, span), HasSubstr("--column 'end date=last-day'"));
  EXPECT_EQ(with_people(monday_and_tuesday, span, {.columns = {"end date=last-day"}}),
            "infeasible");
  EXPECT_EQ(with_people(monday_and_tuesday, span, {.columns = {"end date=end-date"}}),
            "feasible a=Ana b=Ana");
}

TEST(Days, APersonCarriesAJobAcrossMidnight) {
  EXPECT_EQ(with_people("job,start,end\na,2026-03-02 22:00,2026-03-04 02:00\n",
                        "room,from,to\nBlue,0:00,24:00\n"),
            "feasible a=Blue");
}

TEST(Numbers, AreGivenTheirUnitWhereHoursArePaidFor) {
  const auto cost = [](const std::string& job, const std::string& shift,
                       const SheetOptions& options = {}) {
    return with_shifts("start;end\n" + job, "start;end;hourly rate\n" + shift + ";10", options);
  };
  EXPECT_EQ(cost("0600;0700", "0530;1300"), "optimal 75");
  EXPECT_EQ(cost("2330;30", "2230;600"), "optimal 75");
  EXPECT_EQ(cost("6.00;7.00", "5.30;13.00"), "optimal 75");
  EXPECT_EQ(cost("6;7", "5,5;13"), "optimal 75");
  EXPECT_EQ(cost("0,25;0,2917", "0,229166667;0,541666667"), "optimal 75");
  EXPECT_THAT(cost("6;7", "5,3;13"), HasSubstr("--times h.mm"));
  EXPECT_THAT(cost("360;420", "330;780"), HasSubstr("--times"));
  EXPECT_EQ(cost("360;420", "330;780", {.bare_times = BareTime::minutes}), "optimal 75");
  for (const char* heading : {"Cost (8 hours)", "cost per 8h shift", "Cost"})
    EXPECT_EQ(with_shifts(one_job, std::string("start,end,") + heading + "\n8:00,16:00,160\n"),
              "optimal 160")
        << heading;
}

TEST(Durations, AreReadInEachUsualForm) {
  for (const char* text : {"1:30", "01:30:00", "90m", "90 mins", "1.5 h", "1,5 hours", "1h30",
                           "1 hr 30 min", "PT1H30M"})
    EXPECT_EQ(read_length(text, Spelling(likely_spelling({}, {}))), 90) << text;
  for (const char* table :
       {"start,Duration (hours)\n9:00,1.5", "start,Minutes\n9:00,90", "start,duration\n9:00,90",
        "start,duration\nhh:mm,h\n9:00,1.5", "start,end,duration\n-,,-\n9:00,10:30,1.5",
        "start,minutes\n9:00,\uFF19\uFF10"})
    EXPECT_EQ(read_spreadsheet({table, "jobs"}, {ana, "staff"}).rota.instance.jobs.at(0).finish,
              630)
        << table;
  EXPECT_THAT(with_people("start,duration\n9:00,2\n"), HasSubstr("--column 'duration=minutes'"));
  EXPECT_EQ(with_people("guest,arrival,nights\na,2026-03-02,2\nb,2026-03-04,1\n", "room\nBlue\n"),
            "feasible a=Blue b=Blue");
}

TEST(Ranges, NineToFiveIsNotTakenForTwentyHours) {
  const char* night = "job,start,end\na,22:00,23:00\n";
  EXPECT_THAT(with_people(night, "name,hours\nAna,9-5\n"), HasSubstr("--early-end"));
  EXPECT_EQ(with_people(night, "name,hours\nAna,9-5\n", {.early_end_is_afternoon = true}),
            "infeasible");
  EXPECT_EQ(with_people(night, "name,hours\nAna,9am-5\n"), "infeasible");
  EXPECT_EQ(with_people(one_job, "name,hours\nAna,1-5pm\n"), "infeasible");
}

TEST(Zones, DailyShiftsFollowTheClockChange) {
  const auto in_new_york = [](const std::string& start, const std::string& end) {
    return with_people("job,start,end\na," + start + "," + end, "name,from,to\nAna,9:00,17:00\n",
                       {.time_zone = "America/New_York"});
  };
  EXPECT_EQ(in_new_york("2026-03-06T13:00Z", "2026-03-06T14:00Z"), "infeasible");
  EXPECT_EQ(in_new_york("2026-03-09T13:00Z", "2026-03-09T14:00Z"), "feasible a=Ana");
  EXPECT_EQ(in_new_york("2046-07-09T13:00Z", "2046-07-09T14:00Z"), "feasible a=Ana");
  EXPECT_THAT(in_new_york("2026-03-08 02:30", "2026-03-08 04:00"),
              HasSubstr("2026-03-08 02:30 does not exist in America/New_York"));
  EXPECT_THAT(in_new_york("2026-11-01 01:30", "2026-11-01 04:00"), HasSubstr("exists twice"));
  EXPECT_THAT(with_people(one_job, ana, {.time_zone = "Europe/Amsterdm"}),
              StartsWith("refused: --time-zone"));
}

TEST(Zones, TheNightOfAChangeIsPaidByItsTrueLength) {
  const auto cost = [](const std::string& date, const char* shift, std::optional<bool> later = {}) {
    return with_shifts("date,start,end\n" + date + ",4:00,5:00\n",
                       std::string("start,end,cost per hour\n") + shift + ",1\n",
                       {.time_zone = "Europe/Amsterdam", .later_at_clock_change = later});
  };
  EXPECT_EQ(cost("2026-03-29", "22:00,6:00"), "optimal 7");
  EXPECT_EQ(cost("2026-10-25", "22:00,6:00"), "optimal 9");
  EXPECT_EQ(cost("2026-10-25", "2:00,6:00", false), "optimal 5");
  EXPECT_EQ(cost("2026-10-25", "2:00,6:00", true), "optimal 4");
}

}  // namespace
}  // namespace shiftclass::tables
