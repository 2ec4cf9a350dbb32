// A row, a word or a number that takes something back from what the rest of the table says.
#include "tests/support/tables.hpp"

namespace shiftclass::tables {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::IsEmpty;
using testing::StartsWith;

std::vector<std::string> caveats_of(const std::string& jobs, const std::string& people) {
  return read_spreadsheet({jobs, "jobs"}, {people, "staff"}, {.people = true}).notation.caveats;
}

auto is_refused(const std::string& cause) { return AllOf(StartsWith("refused"), HasSubstr(cause)); }

TEST(AShortNumber, IsAnHourAmongRangesOfHhmm) {
  EXPECT_EQ(with_people("job,day,start,end\na,Sat,11:00,12:00\n",
                        "name,hours\nAnn,Mon-Fri 0900-1700; Sat 10-14\n"),
            "feasible a=Ann");
  EXPECT_EQ(with_people("job,start,end\na,13:00,14:00\n", "name,hours\nAnn,9-17\nBob,0900-1200\n"),
            "feasible a=Ann");
}

TEST(AShortNumber, IsMinutesOnlyWhereTheZerosWereDropped) {
  const std::string after_midnight = "job,start,end\na,0:20,1:00\n";
  EXPECT_EQ(with_people(after_midnight, "name,from,to\nAnn,15,530\nBob,1545,2230\n"),
            "feasible a=Ann");
  for (const char* people :
       {"name,from,to\nAnn,9,17\nBob,0900,1200\n", "name,from,to\nAnn,9,17\nBob,945,1715\n",
        "name,from,to\nAnn,9,1730\nBob,945,1715\n", "name,from,to\nAnn,930,17\nBob,945,1715\n"})
    EXPECT_THAT(with_people(one_job, people), is_refused("may be an hour")) << people;
  EXPECT_EQ(
      with_people(after_midnight, "name,from,to\nAnn,15,0130\n", {.bare_times = BareTime::hhmm}),
      "feasible a=Ann");
}

TEST(AStatus, TakesOutThoseWhoHaveGoneAndNamesTheWordsThatItKept) {
  const auto staff = [](const std::string& status) {
    return "name,from,to,status\nAnn,8:00,17:00," + status + "\n";
  };
  for (const char* gone : {"left", "Maternity", "terminated", "Retired", "suspended"})
    EXPECT_EQ(with_people(one_job, staff(gone)), "infeasible") << gone;
  for (const std::string gone : {"On hold", "CXL", "in hospital"}) {
    EXPECT_EQ(with_people("job,start,end,status\na,9:00,10:00,ok\nb,9:00,10:00," + gone + "\n"),
              "feasible a=Ana");
  }
  EXPECT_EQ(with_people(one_job, staff("seconded")), "feasible a=Ann");
  EXPECT_THAT(caveats_of(one_job, staff("seconded")), ElementsAre(HasSubstr("'seconded'")));
  EXPECT_THAT(caveats_of(one_job, staff("Active")), IsEmpty());
}

TEST(HoursForOneDay, ReplaceTheUsualOnesThatTheyOverlap) {
  const std::string usual = "name,day,hours,skills\nAnn,Mon-Fri,08:00-17:00,hoist\n";
  const auto job_at = [](const std::string& day, const std::string& times) {
    return "job,date,time,skill\na,2026-03-0" + day + "," + times + ",hoist\n";
  };
  for (const std::string half : {"Ann,2026-03-03,08:00-12:00,\n", "Ann,Tue,08:00-12:00,hoist\n"}) {
    EXPECT_EQ(with_people(job_at("3", "13:00-14:00"), usual + half), "infeasible");
    EXPECT_EQ(with_people(job_at("3", "09:00-10:00"), usual + half), "feasible a=Ann");
    EXPECT_EQ(with_people(job_at("4", "13:00-14:00"), usual + half), "feasible a=Ann");
    EXPECT_THAT(caveats_of(job_at("3", "13:00-14:00"), usual + half),
                ElementsAre(HasSubstr("row 3 replace")));
  }
  for (const std::string more :
       {"Ann,2026-03-03,18:00-20:00,\n", "Ann,2026-03-03,08:00-12:00,driver\n"}) {
    EXPECT_EQ(with_people(job_at("3", "13:00-14:00"), usual + more), "feasible a=Ann");
    EXPECT_THAT(caveats_of(job_at("3", "13:00-14:00"), usual + more),
                ElementsAre(HasSubstr("row 3 are added")));
  }
}

TEST(ASkill, IsNotHeldWhereTheCellTakesItAway) {
  const auto needing = [](const std::string& need, const std::string& held) {
    return with_people("job,start,end,skill\na,9:00,10:00," + need + "\n",
                       "name,skills\nAnn,\"" + held + "\"\n");
  };
  for (const char* held : {"all except hoist", "All but hoist", "all, not hoist",
                           "all (except driver, hoist)", "everything apart from hoist"}) {
    EXPECT_EQ(needing("hoist", held), "infeasible") << held;
    EXPECT_EQ(needing("hoist and insulin", held), "infeasible") << held;
    EXPECT_EQ(needing("insulin", held), "feasible a=Ann") << held;
    EXPECT_EQ(needing("hoist or insulin", held), "feasible a=Ann") << held;
  }
  for (const char* held : {"hoist (expired)", "hoist expired", "hoist in training"})
    EXPECT_EQ(needing("hoist", held), "infeasible") << held;
  EXPECT_EQ(needing("hoist", "hoist insulin"), "feasible a=Ann");
}

TEST(AZoneInAHeading, IsAppliedOrMustBeTheOnlyOne) {
  const auto in_zones = [](const std::string& own, const std::string& theirs) {
    return with_people("job,start (" + own + "),end (" + own + ")\na,9:00,10:00\n",
                       "name,from (" + theirs + "),to (" + theirs + ")\nAnn,9:00,10:00\n");
  };
  EXPECT_THAT(in_zones("EST", "PST"), is_refused("another time zone"));
  EXPECT_THAT(in_zones("CET", "UK"), is_refused("another time zone"));
  EXPECT_EQ(in_zones("EST", "Eastern"), "feasible a=Ann");
  EXPECT_EQ(in_zones("Dutch", "local"), "feasible a=Ann");
  EXPECT_EQ(in_zones("UTC + 1", "UTC"), "infeasible");
  EXPECT_EQ(in_zones("UTC-5", "GMT-05:00"), "feasible a=Ann");
}

TEST(TheHeader, HasNoListAboveItAndIsNotTheLastRow) {
  EXPECT_THAT(with_people("job,from,to\na,8:00,9:00\njob,start,end,value\nc,11:00,12:00,2\n"),
              is_refused("row 1: begins a list"));
  EXPECT_THAT(with_people(one_job,
                          "name,holiday from,holiday to\nAnn,2026-03-02,2026-03-03\n"
                          "Bob,2026-03-04,2026-03-05\n"),
              StartsWith("refused"));
}

TEST(AnN, IsNoOnlyBesideAYes) {
  const std::string on_tuesday = "job,day,start,end\na,Tue,22:00,23:00\n";
  EXPECT_THAT(with_people(on_tuesday, "name,Mon,Tue\nAnn,08:00-17:00,N\n"),
              is_refused("may be a night"));
  EXPECT_EQ(with_people(on_tuesday, "name,Mon,Tue\nAnn,Y,N\nBob,N,Y\n"), "feasible a=Bob");
}

TEST(ARemark, OnANameOrAboutOneIsRefused) {
  EXPECT_THAT(with_people(one_job, "name\nAnn (sick)\n"), is_refused("may limit"));
  EXPECT_EQ(with_people(one_job, "name\nAnn (agency)\n"), "feasible a=Ann (agency)");
  for (const std::string note : {"not Ana", "Ana only"})
    EXPECT_THAT(with_people("job,start,end,notes\na,9:00,10:00," + note + "\n"),
                is_refused("may say who"));
  EXPECT_EQ(with_people("job,start,end,notes\na,9:00,10:00,Ana has the key\n"), "feasible a=Ana");
}

TEST(ADoubtfulNight, IsRepeatedUnderTheAnswer) {
  EXPECT_THAT(caveats_of(one_job, "name,from,to\nAnn,0:00,0:00\n"),
              ElementsAre(HasSubstr("24 hours")));
  EXPECT_THAT(caveats_of("job,start,end\na,12:30,1:30\nb,14:00,15:00\n", ana),
              ElementsAre(HasSubstr("next morning")));
  EXPECT_THAT(caveats_of(one_job, "name,from,to\nAnn,22:00,6:00\n"), IsEmpty());
}

}  // namespace
}  // namespace shiftclass::tables
