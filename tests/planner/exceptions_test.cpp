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
        "name,from,to\nAnn,9,1730\nBob,945,1715\n", "name,from,to\nAnn,2200,6\nBob,1400,2215\n",
        "name,from,to\nAnn,930,17\nBob,945,1715\n"})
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

TEST(AStatus, IsReadAsAPhrase) {
  for (const std::string status : {"Maternity cover", "Back from leave", "Hospital based"})
    EXPECT_EQ(with_people(one_job, "name,status\nAnn," + status + "\n"), "feasible a=Ann");
  const auto second_job = [](const std::string& status) {
    return "job,start,end,status\na,9:00,10:00,ok\nb,9:00,10:00," + status + "\n";
  };
  for (const char* status : {"Home from hospital", "Not cancelled"})
    EXPECT_EQ(with_people(second_job(status)), "infeasible") << status;
  for (const char* status : {"Cancelled - not needed", "Cancelled from 3 March"})
    EXPECT_EQ(with_people(second_job(status)), "feasible a=Ana") << status;
  EXPECT_THAT(caveats_of(second_job("Cancelled by client"), ana),
              ElementsAre(HasSubstr("'Cancelled by client' were taken out")));
  EXPECT_EQ(with_people("job,start,end\na,12:00,13:00\n",
                        "name,shift,from,to\nAnn,Lunch,11:00,15:00\nAnn,Dinner,17:00,22:00\n"),
            "feasible a=Ann");
}

TEST(HoursInWords, NeverLeaveAPersonAlwaysThere) {
  for (const std::string heading : {"Working hours", "Shift", "Availability"}) {
    const std::string first_cells = "Name," + heading + "\nAnn,";
    for (const char* hours :
         {"9am-5pm (1h lunch)", "9 till 5", "Early (07:00-15:00)", "Mon-Fri 08:00-17:00; Tue off"})
      EXPECT_THAT(with_people(one_job, first_cells + hours), StartsWith("refused"))
          << heading << ": " << hours;
  }
  EXPECT_EQ(with_people(one_job, "Name,Notes\nAnn,teaches ages 5-11\n"), "feasible a=Ann");
}

TEST(HoursForOneDay, ReplaceTheUsualOnesThatTheyOverlap) {
  const std::string usual = "name,day,hours,skills\nAnn,Mon-Fri,08:00-17:00,hoist\n";
  const auto job_at = [](const std::string& day, const std::string& times) {
    return "job,date,time,skill\na,2026-03-0" + day + "," + times + ",hoist\n";
  };
  for (const std::string half :
       {"Ann,2026-03-03,08:00-12:00,\n", "Ann,Tue,08:00-12:00,hoist\n",
        "Ann,Tue/Thu,08:00-12:00,\n", "Ann,2026-03-02 - 2026-03-03,08:00-12:00,\n"}) {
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
  for (const char* held :
       {"all except hoist", "All but hoist", "all, not hoist", "all (except driver, hoist)",
        "everything apart from hoist", "all except hoisting", "all skills except the hoist",
        "all, hoist expired", "all (hoist expired)"}) {
    EXPECT_EQ(needing("hoist", held), "infeasible") << held;
    EXPECT_EQ(needing("hoist and insulin", held), "infeasible") << held;
    EXPECT_EQ(needing("insulin", held), "feasible a=Ann") << held;
    EXPECT_EQ(needing("hoist or insulin", held), "feasible a=Ann") << held;
  }
  for (const char* held : {"hoist (expired)", "hoist expired", "hoist in training", "Student hoist",
                           "hoist out of date"})
    EXPECT_EQ(needing("hoist", held), "infeasible") << held;
  EXPECT_EQ(needing("hoist", "hoist insulin"), "feasible a=Ann");
  const std::string lift = "job,start,end,skill\na,9:00,10:00,hoist\n";
  for (const std::string held : {"hoist needs refresher", "no meds/hoist", "all (ceiling only)"})
    EXPECT_THAT(caveats_of(lift, "name,skills\nAnn," + held + "\n"),
                ElementsAre(HasSubstr("'" + held + "' gives 'hoist'")));
  EXPECT_THAT(caveats_of(lift, "name,skills\nAnn,hoist;meds\n"), IsEmpty());
  EXPECT_THAT(with_people(lift, "name,hoist,meds\nAnn,X,Y\nBob,X,X\n"), is_refused("a cross"));
  EXPECT_EQ(with_people(lift, "name,hoist,meds\nAnn,X,\nBob,,X\n"), "feasible a=Ann");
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
  EXPECT_EQ(with_people(std::string("Open,Close\n08:00,18:00\n\n") + one_job), "feasible a=Ana");
  EXPECT_THAT(with_people(one_job, std::string("Staff unavailability\n\n") + ana),
              is_refused("time off"));
  EXPECT_THAT(with_people(one_job, "Name\nDay staff:\nAnn\n"), is_refused("a heading"));
  EXPECT_THAT(with_people(one_job,
                          "name,holiday from,holiday to\nAnn,2026-03-02,2026-03-03\n"
                          "Bob,2026-03-04,2026-03-05\n"),
              StartsWith("refused"));
}

TEST(AnN, IsNoOnlyBesideAYes) {
  const std::string on_tuesday = "job,day,start,end\na,Tue,22:00,23:00\n";
  EXPECT_THAT(with_people(on_tuesday, "name,Mon,Tue\nAnn,08:00-17:00,N\n"),
              is_refused("--word 'N=MEANING'"));
  EXPECT_EQ(with_people(on_tuesday, "name,Mon,Tue\nAnn,Y,N\nBob,N,Y\n"), "feasible a=Bob");
}

TEST(ARemark, OnANameIsRefusedIfItBearsOnThePlan) {
  for (const std::string name :
       {"Ann (sick)", "Ann (left 28 Feb)", "Ann - resigned", "Ann (nights)"})
    EXPECT_THAT(with_people(one_job, "name\n" + name + "\n"), is_refused("may limit"));
  for (const std::string name : {"Ann (agency)", "Ann (maternity cover)"})
    EXPECT_EQ(with_people(one_job, "name\n" + name + "\n"), "feasible a=" + name);
  EXPECT_EQ(with_people(one_job, "room\nStudio (left)\n"), "feasible a=Studio (left)");
  for (const std::string name : {"b (cancelled)", "b (double up)"})
    EXPECT_THAT(with_people("job,start,end\n" + name + ",9:00,10:00\n"),
                is_refused("more than a name"));
}

TEST(ARemark, ThatPicksPeopleIsRefused) {
  const auto noted = [](const std::string& note, const std::string& people) {
    return with_people("job,start,end,notes\na,9:00,10:00," + note + "\n", people);
  };
  for (const char* note : {"not Will", "Will only", "do not send Will", "must be Patel"})
    EXPECT_THAT(noted(note, "name\nWill Patel\n"), is_refused("may say who")) << note;
  for (const char* note : {"Will has the key", "client will only use the back door"})
    EXPECT_EQ(noted(note, "name\nWill\n"), "feasible a=Will") << note;
  EXPECT_EQ(noted("no room for parking", "room\nRoom 1\n"), "feasible a=Room 1");
}

TEST(ASeat, CountsBeforeItIsFilled) {
  const std::string visit = "Client,Start,End,Carer 1,Carer 2\na,08:00,08:30,Ana,TBC\n";
  EXPECT_EQ(with_people(visit), "infeasible");
  EXPECT_EQ(with_people(visit, ana_and_ben), "feasible a=Ana+Ben");
  EXPECT_THAT(with_people("Exam,Start,End,Invigilators\nA,09:00,11:00,3\n"),
              is_refused("how many people"));
}

TEST(ADoubtfulNight, IsRepeatedUnderTheAnswer) {
  EXPECT_THAT(caveats_of(one_job, "name,from,to\nAnn,0:00,0:00\n"),
              ElementsAre(HasSubstr("24 hours")));
  EXPECT_THAT(caveats_of("job,start,end\na,12:30,1:30\nb,14:00,15:00\n", ana),
              ElementsAre(HasSubstr("next morning")));
  EXPECT_THAT(caveats_of(one_job, "name,hours\nAnn,\"9-12, 1-5\"\n"),
              ElementsAre(HasSubstr("before dawn")));
  EXPECT_THAT(caveats_of(one_job, "name,from,to\nAnn,5:00,11:00\nBob,11:00,18:00\n"), IsEmpty());
  EXPECT_THAT(caveats_of(one_job, "name,from,to\nAnn,22:00,6:00\n"), IsEmpty());
}

}  // namespace
}  // namespace shiftclass::tables
