// Who the rows are, and the rules in columns.
#include "tests/support/tables.hpp"

namespace shiftclass::tables {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::StartsWith;

TEST(People, RowsWithOneNameAreOnePersonHoweverItIsSpelt) {
  for (const char* again : {"Zoë", "ZOË", "zoe\u0308", " Zoë ", "Zoë.", "\x1b[1mZoë\x1b[0m", ""})
    EXPECT_EQ(with_people(two_at_once,
                          std::string("name,from,to\nZoë,8:00,12:00\n") + again + ",9:00,13:00\n"),
              "infeasible")
        << again;
  EXPECT_EQ(with_people(one_job, "carer,from,to\nAna,8:00,9:30\nAna,9:30,11:00\n"),
            "feasible a=Ana");
  EXPECT_EQ(with_people(one_job, "carer,from,to\nAna,8:00,9:30\nBen,9:30,11:00\n"), "infeasible");
}

TEST(People, ANumberOrASurnameTellsTwoOfOneNameApart) {
  EXPECT_THAT(
      with_people(two_at_once, "Staff no,Name,From,To\n17,Ana,8:00,12:00\n18,Ana,8:00,12:00\n"),
      AllOf(HasSubstr("=Ana (17)"), HasSubstr("=Ana (18)")));
  EXPECT_THAT(with_people(two_at_once,
                          "First name,Last name,From,To\nAna,Li,8:00,12:00\nAna,Roy,8:00,12:00\n"),
              HasSubstr("=Ana Roy"));
  EXPECT_EQ(with_people(two_at_once, "id,Name,From,To\n1,Ana,8:00,12:00\n2,Ana,8:00,12:00\n"),
            "infeasible");
}

TEST(People, AHeadingOfPersonsTurnsShiftsIntoPeople) {
  for (const char* heading : {"Employee", "Staff", "Driver name", "Room", "Employee #",
                              "Staff number", "Nurse ID", "Vehicle"})
    EXPECT_EQ(with_shifts(two_at_once, std::string(heading) + ",Start,End\nN1041,8:00,12:00\n"),
              "infeasible")
        << heading;
  EXPECT_EQ(with_shifts(two_at_once, "Staff No.,Name,Start,End\n1041,Ana,8:00,12:00\n"),
            "infeasible");
  EXPECT_THAT(with_shifts(two_at_once, "Staff,Name,Start,End\n1041,Ana,8:00,12:00\n"),
              HasSubstr("--column 'Staff=person-id'"));
  EXPECT_EQ(with_shifts(two_at_once, "Vehicle,Start,End,Count\nvan,8:00,12:00,2\n"), "feasible");
  EXPECT_EQ(with_shifts(two_at_once, "Shift,Start,End,Staff\nday,8:00,12:00,2\n"), "feasible");
}

TEST(People, ABareNameKeepsItsReadingAndSaysSo) {
  EXPECT_EQ(with_shifts(two_at_once, ana), "optimal 2");
  EXPECT_THAT(read_spreadsheet({two_at_once, "jobs"}, {ana, "staff"}).notation.caveats,
              ElementsAre(AllOf(HasSubstr("Any number"), HasSubstr("--people"))));
}

TEST(People, ArePaidOnce) {
  const std::string jobs = "job,start,end\na,8:00,9:00\nb,14:00,15:00\n";
  const SheetOptions scd{.problem = Problem::scd};
  EXPECT_EQ(
      with_people(
          jobs, "name,from,to,cost\nAna,8:00,9:00,50\nAna,14:00,15:00,\nBen,8:00,15:00,60\n", scd),
      "optimal 50 a=Ana b=Ana");
  EXPECT_EQ(with_people(jobs,
                        "name,from,to,EUR/h,wage per "
                        "hour\nAna,8:00,10:00,,10\nAna,9:00,11:00,,10\nAna,14:00,15:00,,20\n",
                        scd),
            "optimal 50 a=Ana b=Ana");
  EXPECT_THAT(with_people(jobs, "name,from,to,cost\nAna,8:00,9:00,50\nAna,14:00,15:00,40\n", scd),
              HasSubstr("a person is paid once"));
}

TEST(People, AListWithNoTimesIsAlwaysThere) {
  EXPECT_THAT(with_people(two_at_once, "Gate\nA1\nA2\n"), StartsWith("feasible"));
  EXPECT_THAT(with_people(two_at_once, "Gate,Auf,Zu\nA1,11:00,12:00\n"), HasSubstr("holds times"));
}

TEST(Rules, ACrewIsAllOrNoneAndCountsOnce) {
  for (const char* heading :
       {"people", "Carers needed", "No. of staff", "crew_size", "Required", "Min staff"}) {
    const std::string jobs = std::string("job,start,end,value,") + heading +
                             "\nlift,8:00,9:00,5,2\nsweep,8:00,9:00,3,1\n";
    EXPECT_EQ(with_people(jobs, ana_and_ben), "optimal 5 lift=Ana+Ben sweep=") << heading;
    EXPECT_EQ(with_people(jobs), "optimal 3 lift= sweep=Ana") << heading;
  }
  EXPECT_EQ(with_people("job,start,end,Double up\na,8:00,9:00,yes\n", ana_and_ben),
            "feasible a=Ana+Ben");
  EXPECT_THAT(with_people("booking,start,end,people\na,8:00,9:00,4\n", "room\nBlue\n"),
              HasSubstr("the size of a party"));
}

TEST(Rules, AJobGoesToThoseItNames) {
  for (const char* heading :
       {"assigned to", "Carer", "Allocated", "Staff", "allowed", "Eligible staff"})
    EXPECT_EQ(
        with_people(std::string("job,start,end,") + heading + "\na,8:00,9:00,BEN\nb,8:00,9:00,\n",
                    ana_and_ben),
        "feasible a=Ben b=Ana")
        << heading;
  EXPECT_EQ(with_people("job,start,end,assigned\na,8:00,9:00,Ana & Ben\n", ana_and_ben),
            "feasible a=Ana+Ben");
  EXPECT_EQ(
      with_people("job,start,end,assigned\na,8:00,9:00,\"Li, Bo\"\n", "name\nLi\n\"Li, Bo\"\n"),
      "feasible a=Li, Bo");
  EXPECT_EQ(with_people("job,start,end,assigned\na,8:00,9:00,Cy\n",
                        "name,from,to\nAna,7:00,9:00\nCy,OFF,\n"),
            "infeasible");
  EXPECT_EQ(with_shifts("job,date,start,end,shift\na,2026-03-02,8:00,9:00,dear\n",
                        "shift,start,end,cost\ncheap,7:00,9:00,1\ndear,7:00,9:00,5\n"),
            "optimal 5");
  const char* stranger = "job,start,end,allowed\na,8:00,9:00,Cy;Ana\n";
  EXPECT_THAT(with_people(stranger), HasSubstr("'Cy' is not in staff"));
  EXPECT_EQ(with_people(stranger, ana, {.unknown_are_absent = true}), "feasible a=Ana");
}

TEST(Rules, ARequiredJobIsKeptAtAnyPrice) {
  EXPECT_EQ(with_people("job,start,end,value,must do\na,8:00,9:00,1,x\nb,8:00,9:00,99,\n"),
            "optimal 1 a=Ana b=");
  EXPECT_EQ(with_people("job,start,end,value,optional\na,8:00,9:00,1,no\nb,8:00,9:00,99,no\n"),
            "infeasible");
}

TEST(Rules, NoJobRunsIntoABreak) {
  for (const char* columns : {"lunch from,lunch to\nAna,7:00,15:00,9:30,9:45",
                              "Break\nAna,7:00,15:00,\"8:00-8:10, 9:30-9:45\"",
                              "Break start,Break (min)\nAna,7:00,15:00,8:45,20",
                              "status\nAna,7:00,15:00,\nAna,9:50,11:00,unavailable"})
    EXPECT_EQ(with_people(one_job, std::string("name,from,to,") + columns), "infeasible")
        << columns;
  EXPECT_EQ(with_people(one_job, "name,from,to,break\nAna,7:00,15:00,10:00-10:30\n",
                        {.gap = Length{15, true}}),
            "feasible a=Ana");
  EXPECT_EQ(with_shifts("date,start,end\n2026-03-03,1:45,2:15\n",
                        "start,end,count,break\n22:00,6:00,3,02:00-02:30\n"),
            "infeasible");
  EXPECT_THAT(with_people(one_job, "name,from,to,break\nAna,7:00,15:00,4:00-4:30\n"),
              HasSubstr("outside the hours"));
}

TEST(Rules, TheGapIsBetweenJobsAndNotAfterTheLast) {
  const char* jobs = "job,start,end\na,13:00,13:50\nb,14:00,15:00\n";
  EXPECT_EQ(with_people(jobs, ana, {.gap = Length{10, true}}), "feasible a=Ana b=Ana");
  EXPECT_EQ(with_people(jobs, ana, {.gap = Length{11}}), "infeasible");
  EXPECT_EQ(with_people("start,end\n9,10\n10.25,11\n", "name,from,to\nAna,9,11\n",
                        {.gap = Length{20, true}}),
            "infeasible");
}

TEST(Rules, SkillsMayBeColumnsOfTicksOrAChoice) {
  EXPECT_EQ(with_people("job,start,end,skill\na,8:00,9:00,hoist\n", "name,Hoist\nAna,\nBen,x\n"),
            "feasible a=Ben");
  EXPECT_EQ(with_people("job,start,end,Needs hoist?\na,8:00,9:00,yes\n",
                        "name,skills\nAna,\nBen,Hoist\n"),
            "feasible a=Ben");
  EXPECT_EQ(with_people("job,start,end,role\na,8:00,9:00,nurse or doctor\n",
                        "name,role\nAna,porter\nBen,Doctor\n"),
            "feasible a=Ben");
  EXPECT_EQ(with_people("job,start,end,skill\na,8:00,9:00,x1\n",
                        "name,from,to,skills\nAna,6:00,7:00,x1\nAna,8:00,9:00,\n"),
            "feasible a=Ana");
}

TEST(Priorities, TheMostUrgentJobIsKept) {
  const auto kept = [](const std::string& heading, const char* urgent, const char* other,
                       const SheetOptions& options = {}) {
    const std::string outcome =
        with_people("job;start;end;" + heading + "\nu;8:00;11:00;" + urgent + "\nx;8:00;9:00;" +
                        other + "\ny;9:00;10:00;" + other + "\nz;10:00;11:00;" + other,
                    ana, options);
    return outcome.substr(outcome.find(" u=") + 1);
  };
  for (const char* heading :
       {"priority (1 = highest)", "Priority 1=high", "prio [1 is most urgent]",
        "Priority (lower is better)", "rank", "Priority (5 = lowest)", "Priority (1-5, 1 highest)"})
    EXPECT_EQ(kept(heading, "1", "2"), "u=Ana x= y= z=") << heading;
  for (const auto& [urgent, other] : {std::pair{"High", "medium"},
                                      {"P1", "P2"},
                                      {"A", "B"},
                                      {"URGENT", "High"},
                                      {"1 - Critical", "3 - Low"},
                                      {"Low", ""}})
    EXPECT_EQ(kept("Priority", urgent, other), "u=Ana x= y= z=") << urgent;
  EXPECT_EQ(kept("priority (1 = lowest)", "9", "1"), "u=Ana x= y= z=");
  EXPECT_EQ(kept("priority", "1", "2"), "u= x=Ana y=Ana z=Ana");
  EXPECT_EQ(kept("priority", "1", "2", {.one_is_highest = true}), "u=Ana x= y= z=");
}

TEST(Priorities, SayWhichWayTheyWereTakenAndWhatTheyBecame) {
  EXPECT_THAT(read_spreadsheet({"start,end,priority\n8:00,9:00,1\n", "jobs"}, {ana, "staff"},
                               {.people = true})
                  .notation.caveats,
              ElementsAre(HasSubstr("--priority 1-is-highest")));
  EXPECT_THAT(read_spreadsheet(
                  {"start,end,priority\n8:00,9:00,Low\n8:00,9:00,Low\n8:00,9:00,High\n", "jobs"},
                  {ana, "staff"}, {.people = true})
                  .notes,
              Contains(HasSubstr("High is 3, Low is 1")));
}

TEST(Refusals, ARuleThatIsMissingIsRefusedByNameUntilItIsIgnored) {
  for (const std::string heading :
       {"Max night hours", "Weekly hours", "Contracted", "Break (min)", "Capacity", "Min hours",
        "Travel time", "minJobs", "FTE", "Hours"}) {
    const std::string people = "name,from,to," + heading + "\nAna,7:00,15:00,4\n";
    EXPECT_THAT(with_people(one_job, people),
                AllOf(StartsWith("refused"), HasSubstr("--ignore '" + heading + "'")));
    EXPECT_EQ(with_people(one_job, people, {.ignored = {heading}}), "feasible a=Ana");
  }
  for (const std::string heading : {"Travel (min)", "Setup time", "Latest start", "Depends on",
                                    "Preferred carer", "Duration (min)", "Quantity"})
    EXPECT_THAT(with_people("job,start,end," + heading + "\na,9:00,10:00,20\n"),
                HasSubstr("--ignore '" + heading + "'"));
  EXPECT_THAT(with_shifts(one_job, "shift,from,to,Min hours\nday,7:00,15:00,4\n"),
              HasSubstr("a limit on hours"));
}

TEST(Refusals, AColumnThatBothTablesShareMayBeARule) {
  const char* jobs = "job,start,end,Region\na,9:00,10:00,North\n";
  const char* people = "name,Region\nAna,South\nBen,North\n";
  EXPECT_THAT(with_people(jobs, people), HasSubstr("--column 'Region=skills'"));
  EXPECT_EQ(with_people(jobs, people, {.columns = {"region=skills"}}), "feasible a=Ben");
  EXPECT_THAT(with_people("job,start,end,Met\na,9:00,10:00,Ben\n", ana_and_ben),
              HasSubstr("--column 'Met=assigned'"));
}

TEST(Refusals, AreNeverForHarmlessColumnsOrThoseThatTheQuestionDoesNotUse) {
  EXPECT_EQ(with_people("job,start,end,Notes,Address,Phone,Travel time\na,9:00,10:00,after lunch,1 "
                        "High St,555,0\n"),
            "feasible a=Ana");
  EXPECT_EQ(
      with_people("job,start,end,priority,value,required\na,9:00,10:00,whenever,#REF!,perhaps\n",
                  "name,cost\nAna,lots\n", {.problem = Problem::scs}),
      "feasible a=Ana");
}

TEST(Options, NameAColumnInOneTableOrBoth) {
  EXPECT_EQ(with_people("Ref,Aan,Af\na,9:00,10:00\n", "Wie,Aan,Af\nAna,8:00,12:00\n",
                        {.columns = {"Aan=start", "#3=end", "people:Wie=person"}}),
            "feasible a=Ana");
  EXPECT_THAT(with_people(one_job, ana, {.ignored = {"Capacity"}}),
              HasSubstr("--ignore: 'Capacity' heads no column"));
  EXPECT_THAT(with_people(one_job, ana, {.columns = {"job=boss"}}),
              HasSubstr("'boss' is not one of the roles"));
  EXPECT_THAT(with_people("Ref,Aan,Af\na,9:00,10:00\n"), HasSubstr("--column 'HEADING=start'"));
}

TEST(Headings, OfBookingsFlightsTripsVisitsAndCalendarsKeepTheirNames) {
  for (const char* jobs :
       {"Booking ref,Guest,Check-in,Check-out\nx,Li,2026-03-02,2026-03-04\n",
        "Flight No,Origin,STA,STD\nx,LHR,9:00,10:00\n",
        "route_id,trip_id,departure_time,arrival_time\n7,x,09:00:00,10:00:00\n",
        "Client,Postcode,Visit date,Time,Length\nx,N1,2026-03-02,9am,45\n",
        ("Subject,Start Date,Start Time,End Date,End Time,All day "
         "event,Description,Location\nx,3/13/2026,9:00 AM,3/13/2026,10:00 AM,False,talk,Hall\n")})
    EXPECT_EQ(with_people(jobs, "name\nAna\n"), "feasible x=Ana") << jobs;
  EXPECT_EQ(with_people("job,start,end,status\na,9:00,10:00,Cancelled\nb,9:00,10:00,Booked\n"),
            "feasible b=Ana");
}

}  // namespace
}  // namespace shiftclass::tables
