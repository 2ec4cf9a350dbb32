// What a table says in passing is applied or refused, and what only looks like that is left alone.
#include "tests/support/tables.hpp"

namespace shiftclass::tables {
namespace {

using testing::AllOf;
using testing::StartsWith;

constexpr const char* on_tuesday = "job,day,start,end\na,Tue,14:00,15:00\n";

auto is_refused_for(const std::string& heading) {
  return AllOf(StartsWith("refused"), HasSubstr("--ignore '" + heading + "'"));
}

TEST(Ranges, UnderAWordForBeingAwayAreNoHoursOfDuty) {
  for (const std::string heading : {"Busy", "Booked", "Maintenance", "Meetings"})
    EXPECT_THAT(with_people(one_job, "Name," + heading + "\nAna,8:45-10:45\n"),
                is_refused_for(heading));
  const std::string people = "Name,Hours,School run\nAna,08:00-17:00,08:45-09:15\n";
  EXPECT_THAT(with_people(one_job, people), is_refused_for("School run"));
  EXPECT_EQ(with_people(one_job, people, {.columns = {"School run=break"}}), "infeasible");
  EXPECT_EQ(with_people(one_job, "Name,Morning,Evening\nAna,8:00-12:00,17:00-20:00\n"),
            "feasible a=Ana");
}

TEST(Ranges, InARowOfJobsAreEachAJobUnlessTheyAreWhatHappened) {
  EXPECT_EQ(with_people("Client,AM,Lunch,Bed\nSmith,08:00-08:30,12:00-12:30,20:00-20:30\n"),
            "infeasible");
  EXPECT_EQ(with_people("Job,Scheduled,Actual\na,09:00-10:00,09:05-10:02\n"), "feasible a=Ana");
}

TEST(Availability, InWordsIsRefused) {
  EXPECT_THAT(with_people(on_tuesday, "Name,Tue AM,Tue PM\nAna,Y,N\n"), is_refused_for("Tue AM"));
  EXPECT_THAT(with_people(on_tuesday, "Name,Availability\nAna,Mornings only\n"),
              is_refused_for("Availability"));
  EXPECT_THAT(with_people(on_tuesday, "Name,Shift\nAna,Nights\n"), is_refused_for("Shift"));
  EXPECT_THAT(with_people(on_tuesday, "Name,Works weekends\nAna,No\n"),
              is_refused_for("Works weekends"));
  EXPECT_THAT(with_people(on_tuesday, "Name,Notes\nAna,not Tuesdays\n"), is_refused_for("Notes"));
  EXPECT_EQ(with_people(on_tuesday, "Name,Notes\nAna,joined on a Monday\n"), "feasible a=Ana");
}

TEST(Availability, IsReadInItsUsualForms) {
  for (const char* people :
       {"Name,Tue AM,Tue PM\nAna,8:00-12:00,\nBen,,13:00-17:00\n",
        "Name,M,T,W,T,F,S,S\nAna,9-17,-,9-17,9-17,-,-,-\nBen,-,9-17,-,-,-,-,-\n",
        "Name,S,M,T,W,T,F,S\nAna,9-17,9-17,-,9-17,-,-,-\nBen,-,-,9-17,-,-,-,-\n",
        "Name,Availability\nAna,OFF\nBen,24/7\n",
        "Name,Opening hours\nAna,\"Wed-Sat 9am-9pm, Tue closed\"\nBen,Tue 9am-9pm\n",
        "Name,Days of operation\nAna,1.3.5..\nBen,.2.4...\n",
        "Name,Out of service\nAna,yes\nBen,no\n", "Name\nBen\n\nLast updated by Sue\n"})
    EXPECT_EQ(with_people(on_tuesday, people), "feasible a=Ben") << people;
}

TEST(AWeek, InATitleOrAColumnDatesTheWeekdays) {
  const std::string grid =
      "Week commencing 2 March 2026,,\nName,Mon,Tue\nAna,9:00-17:00,9:00-17:00\n";
  EXPECT_EQ(with_people("job,date,start,end\na,2026-03-03,9:00,10:00\n", grid), "feasible a=Ana");
  const std::string later = "job,date,start,end\na,2026-03-10,9:00,10:00\n";
  EXPECT_EQ(with_people(later, grid), "infeasible");
  EXPECT_EQ(with_people(later,
                        "Name,Week of,Tue\nAna,2026-03-02,9:00-17:00\nBen,2026-03-09,9:00-17:00\n"),
            "feasible a=Ben");
  EXPECT_EQ(with_people(later, "Name,Mon 9/3,Tue 10/3\nAna,OFF,9:00-17:00\n"), "feasible a=Ana");
}

TEST(TheTwelveHourClock, MovesStartsAndBreaksToo) {
  const SheetOptions afternoon{.early_end_is_afternoon = true};
  EXPECT_EQ(with_people("job,start,end\nb,12:30,1:30\nc,1:00,2:00\n", "name\nAna\n", afternoon),
            "infeasible");
  EXPECT_EQ(with_people("job,start,end\na,2:00,3:00\n", "name,from,to\nAna,8:00,4:00\n", afternoon),
            "feasible a=Ana");
  EXPECT_EQ(with_people("job,start,end\na,6:00,7:00\n", "name,from,to\nAna,6:00,2:00\n", afternoon),
            "feasible a=Ana");
  for (const std::string lunch : {"12:30-1:15", "1:00-1:30"})
    EXPECT_EQ(with_people("job,start,end\na,13:00,14:00\n",
                          "name,from,to,lunch\nAna,9:00,17:00," + lunch),
              "infeasible");
  EXPECT_THAT(with_people("job,start,end,AM/PM\na,3:00,4:00,PM\n"), is_refused_for("AM/PM"));
}

TEST(Breaks, AreReadAsATimesheetHasThem) {
  for (const char* people :
       {"Name,Time in,Lunch out,Lunch in,Time out\nAna,08:00,09:30,10:30,17:00\n",
        "Name,From,To,Break at,Break mins\nAna,08:00,17:00,09:30,30\n"})
    EXPECT_EQ(with_people(one_job, people), "infeasible") << people;
  const std::string rows =
      "Name,Activity,Start,End\nAna,Work,08:00,17:00\nAna,Training,09:00,13:00\n";
  EXPECT_THAT(with_people(one_job, rows), is_refused_for("Activity"));
  EXPECT_EQ(with_people(one_job, rows, {.columns = {"Activity=status"}}), "infeasible");
}

TEST(ADuration, WithTwoPlacesIsNotTakenForDecimalHours) {
  const std::string rows = "\na,09:00,1.30\nb,10:20,0.45\n";
  EXPECT_EQ(with_people("Job,Start,Duration (h:mm)" + rows), "infeasible");
  EXPECT_THAT(with_people("Job,Start,Hours" + rows), HasSubstr("--times h.mm or --times hours"));
  EXPECT_EQ(with_people("Job,Start,Hours" + rows, ana, {.bare_times = BareTime::hours}),
            "feasible a=Ana b=Ana");
}

TEST(WhoCanDoWhat, IsNotPassedOver) {
  const auto job_with = [](const std::string& heading, const std::string& cell) {
    return "Job,Start,End," + heading + "\na,9:00,10:00," + cell + "\n";
  };
  EXPECT_THAT(with_people("Class,Start,End,Subject\n7A,9:00,10:00,Maths\n",
                          "Teacher,Teaches\nLee,Art\nKim,Maths\n"),
              is_refused_for("Teaches"));
  EXPECT_EQ(with_people(job_with("Hoist", "Yes"), "Name,Hoist trained\nAna,No\nBen,Yes\n"),
            "feasible a=Ben");
  EXPECT_THAT(with_people(job_with("Pets", "Yes"), "Room,Pet friendly\n1,No\n"),
              is_refused_for("Pets"));
  EXPECT_THAT(with_people(job_with("Min band", "5"), "Name,Band\nAna,3\n"),
              is_refused_for("Min band"));
  EXPECT_THAT(with_people(job_with("Ana", "x")), is_refused_for("Ana"));
  EXPECT_THAT(with_people(job_with("Technician", "Cy")), HasSubstr("--unknown-as-absent"));
  for (const auto& [heading, cell] :
       {std::pair{"Call type", "Double"}, {"Ratio", "2:1"}, {"Notes", "needs 2 carers"}})
    EXPECT_THAT(with_people(job_with(heading, cell)), is_refused_for(heading));
  EXPECT_THAT(with_people(job_with("Ushers", "2"), "Usher\nAna\n", {.columns = {"Usher=person"}}),
              is_refused_for("Ushers"));
  EXPECT_EQ(with_people(job_with("Paid", "Yes"), "Name,Full time\nAna,No\n"), "feasible a=Ana");
  EXPECT_EQ(with_people(job_with("Notes", "ring twice; 2 dogs")), "feasible a=Ana");
}

TEST(SeveralNamesInACell, AreNotOnePerson) {
  EXPECT_THAT(with_shifts(two_at_once, "Shift,Start,End,Staff\nEarly,6:00,14:00,\"Ana, Ben\"\n"),
              HasSubstr("may be several people"));
  EXPECT_EQ(with_people(one_job, "Employee\n\"Smith, Jo\"\n"), "feasible a=Smith, Jo");
}

TEST(APrice, IsNotPassedOverWhereJobsCompete) {
  EXPECT_THAT(
      with_people("Job,Start,End,Price\na,9:00,10:00,500\n", ana, {.problem = Problem::mscs}),
      HasSubstr("--column 'Price=value'"));
}

}  // namespace
}  // namespace shiftclass::tables
