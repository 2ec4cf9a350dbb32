// Limits, travel, buffers, sizes and the skills of crews, from tables and flags.
#include "tests/support/tables.hpp"

namespace shiftclass::tables {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::StartsWith;

constexpr const char* two_days =
    "job,day,start,end\na,Mon,8:00,12:00\nb,Mon,13:00,15:00\nc,Tue,8:00,12:00\n";
constexpr const char* two_towns = "job,start,end,Town\na,9:00,10:00,Ashby\nb,10:20,11:00,BROOK\n";

std::string with_cap(const std::string& heading, const std::string& cap,
                     const SheetOptions& options = {}) {
  return with_people(two_days, "name,from,to," + heading + "\nAna,7:00,16:00," + cap + "\n",
                     options);
}

std::string with_travel(const std::string& travel, const DutyFlags& flags = {},
                        const std::string& jobs = two_towns) try {
  const SheetFiles files{{jobs, "jobs"}, {ana, "staff"}, {}, {travel, "travel"}};
  return std::string(name_of(
      solve_rota(understand(files, {.people = true, .duties = flags}).take_sheet().rota).status));
} catch (const InputError& error) {
  return std::string("refused: ") + error.what();
}

TEST(LimitColumns, AHeadingNamesThePeriod) {
  for (const auto& [heading, enough, too_little] : {std::tuple("Max hours per day", "6", "5.5"),
                                                    {"Max daily hours", "6:00", "5:59"},
                                                    {"maxHoursPerWeek", "10", "9 h"},
                                                    {"Weekly limit (hours)", "10", "9"},
                                                    {"Max total hours", "10", "9"},
                                                    {"Max visits a day", "2", "1"},
                                                    {"Max jobs/week", "3", "2"},
                                                    {"Max spread (hours)", "7", "6:30"},
                                                    {"Min rest (hours)", "17", "18"}}) {
    EXPECT_THAT(with_cap(heading, enough), StartsWith("feasible")) << heading;
    EXPECT_EQ(with_cap(heading, too_little), "infeasible") << heading;
  }
}

TEST(LimitColumns, ACapWithoutAPeriodIsAQuestionWhereItCouldBeTwo) {
  EXPECT_THAT(with_cap("Max hours", "8"), HasSubstr("--column 'Max hours=most-hours-a-day'"));
  EXPECT_THAT(with_cap("Max hours", "8", {.columns = {"Max hours=most-hours-a-day"}}),
              StartsWith("feasible"));
  EXPECT_EQ(with_cap("Max hours", "8", {.columns = {"Max hours=most-hours-a-week"}}), "infeasible");
  EXPECT_THAT(with_cap("Max hours", "37.5"), StartsWith("feasible"));
  EXPECT_EQ(with_people(one_job, "name,from,to,Max hours\nAna,7:00,15:00,0.5\n"), "infeasible");
  EXPECT_THAT(with_cap("Max hours a day", "7.30"), HasSubstr("write it as 7:30 or 7.5"));
}

TEST(LimitColumns, EachRowOfAPersonMayCapItsOwnDay) {
  const auto with_caps = [](const std::string& monday, const std::string& tuesday,
                            const std::string& period) {
    return with_people(two_days, "name,day,from,to,Max hours a " + period +
                                     "\nAna,Mon,7:00,16:00," + monday + "\nAna,Tue,7:00,16:00," +
                                     tuesday + "\n");
  };
  EXPECT_THAT(with_caps("6", "4", "day"), StartsWith("feasible"));
  EXPECT_EQ(with_caps("4", "6", "day"), "infeasible");
  EXPECT_EQ(with_caps("", "9", "week"), "infeasible");
  EXPECT_THAT(with_caps("", "4", "day"), StartsWith("feasible"));
  EXPECT_EQ(with_caps("4", "", "day"), "infeasible");
  EXPECT_THAT(with_caps("300", "", "day"), HasSubstr("more than two days"));
  EXPECT_THAT(with_caps("12", "10", "week"), HasSubstr("differs from"));
}

TEST(LimitFlags, ANightShiftIsOneDay) {
  const char* jobs =
      "job,start,end\na,2026-03-02 22:30,2026-03-02 23:30\nb,2026-03-03 1:00,2026-03-03 2:00\n";
  const char* night = "name,from,to\nAna,2026-03-02 22:00,2026-03-03 6:00\n";
  EXPECT_THAT(with_people(jobs, night, {.duties = {.rest = "11h"}}), StartsWith("feasible"));
  EXPECT_EQ(with_people(jobs, night, {.duties = {.most_hours = {"1/day"}}}), "infeasible");
  const char* always = "name,from,to\nAna,2026-03-01 0:00,2026-03-08 0:00\n";
  EXPECT_EQ(with_people(jobs, always, {.duties = {.rest = "11h"}}), "infeasible");
  EXPECT_THAT(with_people(jobs, always, {.duties = {.rest = "11h", .new_day_at = "4:00"}}),
              StartsWith("feasible"));
}

TEST(LimitFlags, ADayEndsBetweenANightShiftAndTheShiftThatTouchesIt) {
  const char* jobs =
      "job,start,end\na,2026-03-03 5:00,2026-03-03 7:00\nb,2026-03-03 9:00,2026-03-03 10:00\n";
  const char* both =
      "name,from,to\nAna,2026-03-02 22:00,2026-03-03 8:00\nAna,2026-03-03 8:00,2026-03-03 20:00\n";
  EXPECT_EQ(with_people(jobs, both, {.duties = {.rest = "11h"}}), "infeasible");
}

TEST(LimitFlags, AWeekBeginsOnMonday) {
  const auto on_days = [](const std::string& first, const std::string& second) {
    return with_people(
        "job,date,start,end\na," + first + ",8:00,9:00\nb," + second + ",8:00,9:00\n", ana,
        {.duties = {.most_jobs = {"1/week"}}});
  };
  EXPECT_THAT(on_days("2026-03-01", "2026-03-02"), StartsWith("feasible"));
  EXPECT_EQ(on_days("2026-03-02", "2026-03-08"), "infeasible");
}

TEST(LimitFlags, APauseComesAfterSoMuchWork) {
  EXPECT_THAT(with_people(two_days, ana, {.duties = {.pause = "60", .pause_after = "5"}}),
              StartsWith("feasible"));
  EXPECT_EQ(with_people(two_days, ana, {.duties = {.pause = "1:01", .pause_after = "5h"}}),
            "infeasible");
  EXPECT_THAT(with_people(two_days, ana, {.duties = {.pause = "30"}}), HasSubstr("go together"));
  EXPECT_THAT(with_people(two_days, ana, {.duties = {.most_hours = {"8"}}}), HasSubstr("8/day"));
}

TEST(LimitFlags, SayThatTheyCannotFollowThePeopleOfShifts) {
  EXPECT_THAT(sheet_of_tables(two_days, "shift,from,to,count\nday,7:00,16:00,1\n",
                              {.duties = {.most_hours = {"8/week"}}})
                  .notation.caveats,
              Contains(HasSubstr("one shift at a time")));
}

TEST(TravelTables, AreMatricesOrListsInAnyUnit) {
  for (const auto& [in_time, too_far] :
       {std::pair(",Ashby,Brook\nAshby,0,20\nBrook,99,0\n",
                  ",Ashby,Brook\nAshby,0,21\nBrook,1,0\n"),
        {"From;To;Minutes\nBrook;Ashby;19,5\n", "From;To;Minutes\nBrook;Ashby;20,5\n"},
        {"From,To,Time\nAshby,Brook,0:20\n", "From,To,Time\nAshby,Brook,no\nBrook,Ashby,5\n"},
        {"Origin,Destination,Duration (s)\nAshby,Brook,1200\n",
         "Origin,Destination,Hours\nAshby,Brook,0.5\n"}}) {
    EXPECT_EQ(with_travel(in_time), "feasible") << in_time;
    EXPECT_EQ(with_travel(too_far), "infeasible") << too_far;
  }
  EXPECT_EQ(with_travel("From,To,km\nAshby,Brook,10\n", {.speed = "30km/h"}), "feasible");
  EXPECT_EQ(with_travel("From,To,Miles\nAshby,Brook,10\n", {.speed = "30km/h"}), "infeasible");
  EXPECT_THAT(with_travel("From,To,km\nAshby,Brook,10\n"), HasSubstr("needs --speed"));
  EXPECT_THAT(with_travel("From,To,Minutes\nAshby,Brook,soon\n"),
              HasSubstr("travel: row 2, column 3"));
}

TEST(TravelTables, AMissingPairIsNamedAndNeverTakenAsZero) {
  const char* without = ",Ashby,Brook\nAshby,0,\nBrook,,0\n";
  EXPECT_THAT(with_travel(without), AllOf(StartsWith("refused"), HasSubstr("'Ashby' and 'BROOK'")));
  EXPECT_EQ(with_travel(without, {.travel_time = "20"}), "feasible");
  EXPECT_EQ(with_travel(without, {.travel_time = "21"}), "infeasible");
  EXPECT_THAT(with_people("job,start,end,Town\na,9:00,10:00,Ashby\nb,10:00,11:00,\n", ana,
                          {.duties = {.travel_time = "5"}}),
              HasSubstr("has no place"));
}

// A degree of latitude is 111.2 km.
TEST(TravelFlags, CoordinatesAndASpeedGiveTimes) {
  const char* jobs =
      "job,start,end,Lat,Lon\na,9:00,10:00,51.000,-1.250\nb,10:20,11:00,51.100,-1.250\n";
  EXPECT_THAT(with_people(jobs, ana, {.duties = {.speed = "34km/h"}}), StartsWith("feasible"));
  EXPECT_EQ(with_people(jobs, ana, {.duties = {.speed = "33km/h"}}), "infeasible");
}

TEST(TravelFlags, ATripEndsWhereTheNextMayBegin) {
  const auto with_return = [](const std::string& origin) {
    return with_people(
        "trip,start,end,Origin,Destination\na,9:00,10:00,Ashby,Brook\nb,10:05,11:00," + origin +
            ",Cliffe\n",
        ana, {.duties = {.travel_time = "15"}});
  };
  EXPECT_THAT(with_return("Brook"), StartsWith("feasible"));
  EXPECT_EQ(with_return("Ashby"), "infeasible");
}

TEST(TravelTables, SayWhatTheirNumbersAre) {
  EXPECT_THAT(with_travel("Mileage,Ashby,Brook\nAshby,0,5\nBrook,5,0\n"),
              HasSubstr("needs --speed"));
  EXPECT_THAT(with_travel("Cost,Ashby,Brook\nAshby,0,5\nBrook,5,0\n"),
              HasSubstr("costs go in a list"));
  EXPECT_THAT(with_travel("From,To,Minutes\nAshby,Brook,12:30\n"),
              HasSubstr("minutes and seconds"));
  EXPECT_EQ(with_travel("To \\ From,Ashby,Brook\nAshby,0,10\nBrook,40,0\n"), "infeasible");
  EXPECT_EQ(with_travel("From \\ To,Ashby,Brook\nAshby,0,10\nBrook,40,0\n"), "feasible");
}

TEST(TravelTables, CostsAreWeighedOnlyAgainstThePlannersOwnAmounts) {
  const auto value_with = [](const std::string& heading, const std::string& cell) {
    const SheetFiles files{{"job,start,end,Town," + heading + "\na,9:00,10:00,A," + cell +
                                "\nb,11:00,12:00,B," + cell + "\n",
                            "jobs"},
                           {ana, "staff"},
                           {},
                           {"From,To,Minutes,Cost\nA,B,30,4.5\n", "travel"}};
    return solve_rota(understand(files, {.people = true}).take_sheet().rota).value;
  };
  EXPECT_EQ(value_with("Priority", "High"), 2);
  EXPECT_EQ(value_with("Value", "10"), Rational(31, 2));
}

TEST(TravelFlags, AJobWithoutAPlaceIsPointedOut) {
  EXPECT_THAT(sheet_of_tables("job,start,end,Town\na,9:00,10:00,Ashby\nb,10:00,11:00,-\n", ana,
                              {.people = true, .duties = {.travel_time = "5"}})
                  .notation.caveats,
              Contains(HasSubstr("a job with no place")));
}

TEST(Priorities, OutweighAllLowerJobsThatALimitMakesTheirRivals) {
  const char* jobs =
      "job,start,end,priority\nh,7:00,11:00,high\nx,11:00,12:00,low\ny,12:00,13:00,low\nz,13:00,14:"
      "00,low\n";
  EXPECT_EQ(with_people(jobs, ana, {.duties = {.most_hours = {"4/day"}}}),
            "optimal 4 h=Ana x= y= z=");
  EXPECT_EQ(with_people(jobs, "name,from,to,Max hours\nAna,7:00,15:00,4\n"),
            "optimal 4 h=Ana x= y= z=");
}

TEST(SavedReading, LosesNoLimitAndNoTravel) {
  SheetFiles files{
      {two_towns, "jobs"}, {ana, "staff"}, {}, {"From,To,Minutes\nAshby,Brook,5\n", "travel"}};
  const Reading saved =
      understand(files, {.people = true,
                         .duties = {.most_hours = {"4/day", "9/week"}, .travel_time = "1"}})
          .reading;
  EXPECT_THAT(understand(files, {.duties = {.most_hours = {"40/week"}}}, saved)
                  .reading.settings.duties.most_hours,
              ElementsAre("4/day", "40/week"));
  files.travel = {};
  EXPECT_THAT(understand(files, {}, saved).questions.text(), HasSubstr("give --travel again"));
}

TEST(SmallRules, ComeFromColumns) {
  EXPECT_EQ(with_people("job,start,end,Cleanup (min)\na,9:00,10:00,30\nb,10:20,11:00,\n"),
            "infeasible");
  EXPECT_EQ(with_people("job,start,end,Cleanup (min)\na,9:00,10:00,\nb,10:20,11:00,30\n"),
            "feasible a=Ana b=Ana");
  EXPECT_EQ(with_people("job,start,end,Attendees\na,9:00,10:00,4\nb,9:00,10:00,12\n",
                        "Room,Capacity\nHall,12\nDen,6\n"),
            "feasible a=Den b=Hall");
  const SheetOptions crew{.columns = {"Nurses=people-with-skill", "Drivers=people-with-skill"}};
  const char* call = "job,start,end,Nurses,Drivers\na,9:00,10:00,1,1\n";
  EXPECT_EQ(with_people(call, "name,skills\nAna,\"nurse, driver\"\nBen,\nCy,nurse\n", crew),
            "feasible a=Ana+Cy");
  EXPECT_EQ(with_people(call, "name,skills\nAna,\"nurse, driver\"\nBen,\n", crew), "infeasible");
}

}  // namespace
}  // namespace shiftclass::tables
