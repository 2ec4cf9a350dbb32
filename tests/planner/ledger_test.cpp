// Cells that have a role, and could still lose their say without a word.
#include "tests/support/tables.hpp"

namespace shiftclass::tables {
namespace {

TEST(Ledger, TimeOffWinsOverHoursForTheSameDays) {
  for (const char* people :
       {"Name,Hours,Status\nAna,8:00-17:00,\nAna,,sick\n",
        "Name,Date,Hours,Status\nAna,2026-03-02,8:00-17:00,\nAna,2026-03-02 - 2026-03-06,,sick\n",
        "Name,Days,Hours,Status\nAna,Mon-Fri,8:00-17:00,\nAna,Mon-Fri,,sick\n",
        "Name,Mon,Tue\nAna,8:00-17:00,\nAna,sick,\n"})
    EXPECT_EQ(best_with(on_two_days, people), "optimal 0 a= b=") << people;
}

TEST(Ledger, ALegendExplainsOnlyCodesAndTheNamesOfShifts) {
  const std::string grid = "Name,Mon,Tue\nAna,E,U\n\nE = Early 7:00-15:00\nN = Night 22:00-7:00\n";
  EXPECT_EQ(best_with(on_two_days, grid + "U = 7:00-15:00\n"), "optimal 2 a=Ana b=Ana");
  for (const std::string line :
       {"Ana = off 9:00-12:00", "Lunch = 9:00-10:00", "Ana dentist 9:00-12:00"})
    EXPECT_THAT(best_with(on_two_days, grid + "U = 7:00-15:00\n" += line), HasSubstr(line));
  EXPECT_THAT(best_with(on_two_days, grid + "U = Sat 7:00-15:00\n"), HasSubstr("U = Sat"));
  for (const char* line : {"U = Unavailable 7:00-15:00", "U = 7:00-15:00 (sick)", "U = Study day"})
    EXPECT_THAT(best_with(on_two_days, grid + line), testing::StartsWith("optimal 1 a=Ana b= |"))
        << line;
}

TEST(Ledger, AnAbsenceThatCouldBeMeantOtherwiseIsAQuestion) {
  const std::string staff = "Name,Staff ID\nAna,1\nBen,2\n\nHolidays\n";
  for (const auto& [absences, question] :
       {std::pair{"Name,First day,Last day\nAna,2026-02-20,\n", "until further notice"},
        {"Name,From,To\nAna,2026-02-20,\n", "until further notice"},
        {"Name,Date,Available\nAna,2026-03-02,No\n", "off if the person is away"},
        {"Name,Staff ID,Date\nAna,2,2026-03-02\n", "is not the same person"}})
    EXPECT_THAT(best_with(on_two_days, staff + absences), HasSubstr(question));
}

TEST(Ledger, ATitleDatesTheRowsUnderIt) {
  EXPECT_EQ(
      best_with(on_two_days, "Week commencing 9 March 2026\nName,Date,Hours\nAna,Mon,8:00-17:00\n"),
      "optimal 0 a= b=");
  EXPECT_EQ(best_with("Week of 2 March 2026\njob,day,start,end\na,Mon,9:00,10:00\n",
                      "Week of 9 March 2026\nName,Mon\nAna,8:00-17:00\n"),
            "optimal 0 a 2026-03-02=");
  EXPECT_EQ(best_with(on_two_days,
                      "Week of 2 March 2026\nName,Mon,Tue\nAna,8-16,\nWeek of 9 March "
                      "2026\nName,Mon,Tue\nAna,,8-16\n"),
            "optimal 1 a=Ana b=");
}

TEST(Ledger, HasAHeadingOrASkillThatSaysMore) {
  EXPECT_THAT(best_with(one_job, "Name,Niedostępny\nAna,8:00-12:00\n"),
              HasSubstr("'Niedostępny' (row 1)"));
  EXPECT_THAT(best_with(one_job, "Name,Start (never on Fridays),End (hh:mm)\nAna,8:00,12:00\n"),
              testing::EndsWith("understood: 'Start (never on Fridays)' (row 1)"));
  EXPECT_THAT(best_with("job,start,end,skill\na,9:00,10:00,hoist\n",
                        "Name,Skills\nAna,\"hoist, off sick until May\"\n"),
              HasSubstr("off sick until May"));
}

TEST(Ledger, ATallyIsNobody) {
  for (const char* people :
       {"Name,Mon,Tue\nAna,Yes,No\nRazem,1,0\n", "Name,Mon,Tue\nAna,1,0\nCount,1,0\n"})
    EXPECT_THAT(best_with("job,day,start,end\na,Mon,9:00,10:00\nb,Mon,9:00,10:00\n", people),
                testing::AllOf(HasSubstr("optimal 1"), HasSubstr("1, 0' (row 3)")));
}

TEST(Ledger, HasAWordAfterAName) {
  for (const std::string name : {"Jan Kos chory", "Jan CHORY", "Jens Kurz Urlaub", "Jens krank"})
    EXPECT_THAT(best_with(one_job, "Name,From,To\nAna Gil,11:00,16:00\n" + name + ",8:00,16:00\n"),
                HasSubstr("'" + name + "'"));
  for (const char* names :
       {"Name\nBillie Holiday\n", "Name\nJean DUPONT\nEve MARTIN\n", "Room\nMain hall\n"})
    EXPECT_THAT(best_with(one_job, names),
                testing::AllOf(HasSubstr("optimal 1"), testing::Not(HasSubstr("|"))));
}

TEST(Ledger, HasARemarkInTheNameOfAJob) {
  for (const std::string name :
       {"b - client cancelled", "CANCELLED b", "b (odwołane)", "b - Ana not allowed"})
    EXPECT_THAT(best_with(one_job + name + ",11:00,12:00\n", ana), HasSubstr("'" + name + "'"));
  EXPECT_EQ(best_with("job,start,end\na (tea),9:00,10:00\nb (bath),11:00,12:00\n", ana),
            "optimal 2 a (tea)=Ana b (bath)=Ana");
  EXPECT_THAT(
      best_with("job,start,end,carer\na,9:00,10:00,not Ana\n", ana, {.unknown_are_absent = true}),
      HasSubstr("list the others under 'allowed'"));
}

TEST(Ledger, ARowWithNoStartToPointAtIsStillRefusedWithItsPlace) {
  EXPECT_THAT(best_with("Job,Day,Time\na,,all day\nb,Mon,9:00-10:00\n", ana),
              HasSubstr("jobs: row 2"));
  EXPECT_THAT(best_with(on_two_days, "Name,End date\nAna,Fri\n"), HasSubstr("staff: row 2"));
}

TEST(Ledger, TheFirstRowOfATableWithNoHeaderIsNotLost) {
  EXPECT_EQ(best_with("a,9:00,10:00\nb,11:00,12:00\n", "Ana,8:00,10:00\nBen,10:00,12:00\nCy,OFF,\n",
                      {.columns = {"jobs:#1=name", "people:#1=person", "#2=start", "#3=end"}}),
            "optimal 2 a=Ana b=Ben");
}

TEST(Ledger, OneYearIsNotGivenToDecemberAndJanuary) {
  EXPECT_THAT(best_with("job,date,start,end\na,31 Dec,9:00,10:00\nb,2 Jan,9:00,10:00\n", ana,
                        {.year = 2026}),
              HasSubstr("write the year"));
}

}  // namespace
}  // namespace shiftclass::tables
