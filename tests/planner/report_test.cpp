#include "planner/report/report.hpp"

#include "lib/export/dot.hpp"
#include "lib/model/text.hpp"
#include "planner/report/files/files.hpp"
#include "planner/report/page/page.hpp"
#include "tests/support/support.hpp"
#include "verify/claims/families.hpp"
#include "verify/generators/generators.hpp"

namespace shiftclass {
namespace {

using Kind = Reason::Kind;
using testing::Not;

Explanation explained(const Instance& instance) {
  return explain({instance}, solve(instance), {}).value_or(Explanation{});
}

std::string roster_of(const Instance& instance) {
  const Result result = solve(instance);
  const Explanation explanation = explained(instance);
  const Notation notation;
  const Rota rota{instance};
  return roster_text({&rota, &result, &notation, &explanation});
}

bool is_feasible(Instance instance, const std::vector<std::size_t>& jobs) {
  const std::vector<Job> all = std::exchange(instance.jobs, {});
  for (const std::size_t j : jobs) instance.jobs.push_back(all[j]);
  return verify::ask_exhaustive(instance).status == Status::feasible;
}

TEST(Explain, NamesAJobThatNoShiftCovers) {
  const std::string roster =
      roster_of(instance_of(Problem::scs, {{0, 2}, {2, 4}}, {1, 1}, {{0, 1}, {1, 3}}));
  EXPECT_THAT(roster, HasSubstr("No shift covers 2 (1 to 3) from start to finish"));
  EXPECT_THAT(roster, HasSubstr("1 of 2 jobs placed, proved best"));
}

TEST(Explain, NamesATimeWithMoreJobsThanMachines) {
  const std::string roster =
      roster_of(instance_of(Problem::scs, {{0, 9}}, {1}, {{0, 5}, {4, 6}, {3, 7}, {7, 9}}));
  EXPECT_THAT(roster,
              HasSubstr("At 4 there are 3 jobs in progress and only 1 machine on duty: 1, 2, 3."));
  EXPECT_THAT(roster, HasSubstr("add 2 machines (2 on 1), proved fewest"));
}

TEST(Explain, AConflictIsMinimalAndTheExtraMachinesAreEnough) {
  int conflicts = 0;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    verify::Draw draw(seed, 0);
    Instance instance = small_tight_instance(draw, paper_set(4));
    const Explanation found = explained(instance);
    if (found.reason.kind != Kind::conflict) continue;
    ++conflicts;
    EXPECT_TRUE(found.reason.minimal);
    EXPECT_FALSE(is_feasible(instance, found.reason.jobs));
    for (const std::size_t j : found.reason.jobs) {
      std::vector<std::size_t> others = found.reason.jobs;
      std::erase(others, j);
      EXPECT_TRUE(is_feasible(instance, others));
    }
    for (const Addition& addition : found.remedy.value_or(Remedy{}).additions)
      instance.shifts[addition.shift].machines += addition.machines;
    EXPECT_EQ(verify::ask_exhaustive(instance).status, Status::feasible);
  }
  EXPECT_GE(conflicts, 5);
}

TEST(Explain, KeepsTheReasonWhereThePartialPlanIsPastALimit) {
  Instance instance = instance_of(Problem::scs, paper_set(1), {1, 1}, ShiftSet(8, {2, 3}));
  instance.jobs[0].start = instance.shifts[0].begin;  // So that the shifts are no twins.
  instance.jobs[1].finish = instance.shifts[1].end;
  for (std::size_t j = 0; j < instance.jobs.size(); ++j)
    instance.jobs[j].value = 1 / (Rational::parse("1e990") + j);
  const Explanation found = explained(instance);
  EXPECT_EQ(found.reason.kind, Kind::overload);
  EXPECT_FALSE(found.partial.has_value());
}

TEST(Explain, SaysNothingWhereAllFits) {
  const Instance instance = instance_of(Problem::mscs, {{0, 2}}, {1}, {{0, 1}});
  EXPECT_FALSE(explain({instance}, solve(instance), {}).has_value());
}

std::string roster_of_rota(const std::string& members) {
  const Rota rota = parse_rota(R"({"format": 2, "problem": "scs", )" + members + "}");
  const Result result = solve_rota(rota);
  const Explanation explanation = explain(rota, result, {}).value_or(Explanation{});
  const Notation notation{.for_planners = true};
  return roster_text({&rota, &result, &notation, &explanation});
}

TEST(Explain, SpeaksOfTheUsersOwnJobsAndPeople) {
  const std::string people =
      R"("shifts": [{"person": "Ana", "begin": 0, "end": 9, "breaks": [{"begin": 4, "end": 5}]},
                                           {"person": "Ben", "begin": 0, "end": 3, "licences": ["hoist"]}], )";
  const auto of_jobs = [&](const std::string& jobs) {
    return roster_of_rota(people + R"("jobs": [)" + jobs + "]");
  };
  EXPECT_THAT(of_jobs(R"({"id": "a", "start": 8, "finish": 10})"),
              HasSubstr("Nobody is available for a (8 to 10)"));
  EXPECT_THAT(of_jobs(R"({"id": "a", "start": 3, "finish": 6})"),
              HasSubstr("has a break or time off during it"));
  EXPECT_THAT(of_jobs(R"({"id": "a", "start": 6, "finish": 7, "licence": "hoist"})"),
              HasSubstr("available for a (6 to 7) has the licence 'hoist'"));
  EXPECT_THAT(of_jobs(R"({"id": "a", "start": 6, "finish": 7, "allowed": "Ben"})"),
              HasSubstr("Only Ben may do a"));
  EXPECT_THAT(of_jobs(R"({"id": "a", "start": 6, "finish": 7, "assigned": "Ben"})"),
              HasSubstr("is assigned to Ben, who is not"));
  const std::string crew = of_jobs(R"({"id": "a", "start": 1, "finish": 2, "people": 3})");
  EXPECT_THAT(crew, HasSubstr("needs 3 people, and only 2 can do it"));
  EXPECT_THAT(crew, HasSubstr("add 1 person (1 for 0 to "));
  const std::string twice = of_jobs(
      R"({"id": "a", "start": 1, "finish": 2, "assigned": "Ana"}, {"id": "b", "start": 1, "finish": 3, "assigned": "Ana"})");
  EXPECT_THAT(twice, HasSubstr("a (1 to 2; assigned to Ana), b (1 to 3; assigned to Ana)"));
  EXPECT_THAT(twice, Not(HasSubstr("add ")));
  EXPECT_THAT(
      roster_of_rota(people +
                     R"("gap": 2, "jobs": [{"start": 5, "finish": 6}, {"start": 7, "finish": 8}])"),
      HasSubstr(
          "At 7 there are 2 jobs in progress or less than the gap of 2 ago and only 1 person"));
}

TEST(Page, HasEachDayOfALongJobAndNoneForALittlePastMidnight) {
  const auto days = [](int finish) {
    const Instance instance =
        instance_of(Problem::scs, {}, {}, {{0, 60}, {60, 120}, {1200, finish}});
    return periods_of(instance, {.kind = TimeStyle::Kind::date}).size();
  };
  EXPECT_EQ(days(1440 + 60), 1);
  EXPECT_EQ(days((3 * 1440) + 600), 4);
}

TEST(UsersText, StaysTextInEachOutput) {
  const Instance instance{
      Problem::mscs,
      {{"=1+1", 0, 2, 1}},
      {{"<script>&\"\x1b[2J\xE2\x80\xAE", 0, 1}, {" @x,y", 1, 2}, {"-2+3", 0, 9}}};
  const Result result = solve(instance);
  const Notation notation;
  const Rota rota{instance};
  const Report report{&rota, &result, &notation};
  EXPECT_THAT(roster_text(report), HasSubstr(R"(<script>&"\x1b[2J\u202e)"));
  EXPECT_THAT(gantt_svg(report), HasSubstr(R"(&lt;script&gt;&amp;&quot;\x1b)"));
  EXPECT_THAT(roster_page(report), Not(HasSubstr("<script>&")));
  EXPECT_THAT(assignment_csv(report),
              HasSubstr("\"' @x,y\",1,2,'=1+1,1,placed\r\n'-2+3,0,9,,,dropped\r\n"));
  EXPECT_THAT(to_dot({{0, 1}}, {R"("]; \N &lt;)"}), HasSubstr(R"([label="\"]; \\N &amp;lt;"];)"));
  EXPECT_EQ(printable("a\xFF\xC2\x9B"), R"(a\xff\u009b)");
}

TEST(Dot, HasTheFiveCycleOfS6) {
  EXPECT_THAT(to_dot(paper_set(6), {"a", "b", "c", "d", "e"}),
              HasSubstr("  1 -- 3;\n  1 -- 4;\n  2 -- 4;\n  2 -- 5;\n  3 -- 5;\n}"));
}

TEST(Notation, ShowsNumbersExactly) {
  EXPECT_EQ(number_text({-1, 8}), "-0.125");
  EXPECT_EQ(number_text({1, 3}), "1/3");
  EXPECT_EQ(clock_text(1440 + 5, {.twelve_hours = true}), "12:05 AM");
}

}  // namespace
}  // namespace shiftclass
