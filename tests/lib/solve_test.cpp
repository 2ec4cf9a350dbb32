#include "lib/model/certificate.hpp"
#include "shiftclass/io.hpp"
#include "shiftclass/reduction.hpp"
#include "tests/support/support.hpp"
#include "verify/claims/families.hpp"
#include "verify/generators/generators.hpp"

namespace shiftclass {
namespace {

using enum Problem;
using verify::Draw;

ShiftSet ladder() {
  return parse_shift_set("(0,8),(1,9),(2,10),(3,11),(4,12),(5,13),(6,14),(7,15)");
}

Instance tight(std::uint64_t seed, Problem problem, const ShiftSet& shifts, int machines,
               int swaps) {
  Draw draw(seed, 0);
  return posed_as(
      draw, problem,
      tight_instance(draw, {shifts, std::vector(shifts.size(), machines), 8, swaps, 20}));
}

TEST(Solve, TouchingShiftsDoNotShareAJob) {
  for (const Method& method : methods()) {
    if (method.name == "preemptive" || method.name == "lemma1" || method.name == "min-cost-flow")
      continue;
    EXPECT_EQ(
        solve(instance_of(scs, {{0, 1}, {1, 2}}, {1, 1}, {{0, 2}}), {.method = method.name}).status,
        Status::infeasible)
        << method.name;
  }
  EXPECT_EQ(solve(instance_of(mscs, {{0, 1}, {1, 2}}, {1, 1}, {{0, 2}})).value, Rational(0));
  EXPECT_EQ(solve(instance_of(preemptive_scs, {{0, 1}, {1, 2}}, {1, 1}, {{0, 2}})).status,
            Status::feasible);
}

TEST(Solve, TheInstanceThatNeedsAPartialStepIsFeasible) {
  ShiftSet shifts = paper_set(6);
  shifts.push_back({0, 5});
  EXPECT_EQ(
      solve(instance_of(scs, shifts, {1, 1, 1, 1, 1, 1}, {{1, 4}, {1, 4}, {2, 4}, {2, 4}})).status,
      Status::feasible);
}

TEST(Solve, PicksAFlowOnceShiftsWithoutMachinesAreDropped) {
  EXPECT_EQ(solve(instance_of(mscs, paper_set(1), {1, 0}, {{1, 2}})).method, "min-cost-flow");
  EXPECT_EQ(solve(instance_of(scs, paper_set(3), {0, 0, 1}, {{2, 3}})).method, "lemma1");
  // The search would give up at once, and the flows do not.
  Instance instance = tight(1, scs, paper_set(6), 10, 0);
  instance.shifts.push_back({"", {1, 2}, {9, 2}, 0});
  EXPECT_EQ(solve(instance, {.time_limit = 0}).status, Status::feasible);
}

TEST(Solve, AMethodThatDoesNotApplyIsRefused) {
  const Instance instance = instance_of(scs, paper_set(6), {1, 1, 1, 1, 1}, {{0, 1}});
  EXPECT_THAT(refusal([&] { solve(instance, {.method = "lemma9"}); }), HasSubstr("bipartite"));
  EXPECT_THAT(refusal([&] { solve(instance, {.method = "guess"}); }),
              HasSubstr("is not one of auto"));
}

TEST(Solve, TheFlowsAndTheSearchAgreeOnLargerTriangleFreeInstances) {
  std::map<Status, int> seen;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    Draw draw(seed, 1);
    const Instance instance =
        tight(seed, scs, triangle_free_shifts(draw, 8), 6, 1 + static_cast<int>(seed % 3));
    const Status status = solve(instance).status;
    EXPECT_EQ(solve(instance, {.method = "branch-and-bound"}).status, status) << seed;
    ++seen[status];
  }
  EXPECT_GE(std::min(seen[Status::feasible], seen[Status::infeasible]), 5);
}

TEST(Solve, TheTiniestDifferenceInValueDecides) {
  for (const char* large : {"1", "1e40"}) {
    for (const char* method : {"min-cost-flow", "branch-and-bound"}) {
      Instance instance = instance_of(mscs, {{0, 3}}, {1}, {{0, 2}, {1, 3}, {0, 3}});
      for (Job& job : instance.jobs) job.value = Rational::parse(large);
      instance.jobs[1].value += Rational::parse("1e-30");
      EXPECT_EQ(solve(instance, {.method = method}).value, instance.jobs[1].value);
    }
  }
}

// With one more for each job, far below the other values, the optimum is the old one and a count.
TEST(Solve, ValuesOfWideRangeKeepTheOptimumOfALargerInstance) {
  Instance instance = tight(1, mscs, paper_set(4), 8, 5);
  const Rational plain = solve(instance).value.value_or(0);
  const Rational scale = Rational::parse("1e40");
  for (Job& job : instance.jobs) job.value = (job.value * scale) + 1;
  const Result result = solve(instance);
  EXPECT_EQ(result.status, Status::optimal);
  EXPECT_EQ(result.value, (plain * scale) + result.schedule.value_or(Schedule{}).size());
}

TEST(Solve, ABillionMachinesChangeNothing) {
  for (const Problem problem : {scs, mscs, scd, preemptive_scs}) {
    Instance instance = tight(1, problem, ladder(), 2, 0);
    for (Shift& shift : instance.shifts) shift.machines = std::ssize(instance.jobs);
    const std::string with_enough = to_json(solve(instance), instance);
    for (Shift& shift : instance.shifts) shift.machines = 1'000'000'000;
    EXPECT_EQ(to_json(solve(instance), instance), with_enough);
  }
}

TEST(Solve, TheFirstOrderMethodLeadsToCheckedOptima) {
  for (const Problem problem : {mscs, scd}) {
    Draw draw(1, 0);
    const Instance instance = timetable(draw, {problem, 1, 500, 12});
    const Result result = solve(instance);
    EXPECT_EQ(result.status, Status::optimal);
    EXPECT_TRUE(check(instance, result).valid);
  }
}

TEST(Limit, GivesUnknownWithAScheduleAndAProvedBound) {
  const Instance instance = tight(1, mscs, ladder(), 3, 5);
  const std::atomic<bool> interrupt = true;
  const Result stopped = solve(instance, {.interrupt = &interrupt});
  const Result finished = solve(instance);
  EXPECT_EQ(stopped.status, Status::unknown);
  EXPECT_GT(stopped.value, Rational(0));
  EXPECT_LE(stopped.value, finished.value);
  EXPECT_GE(stopped.bound, finished.value);
  EXPECT_TRUE(check(instance, stopped).valid);
}

TEST(Limit, StopsAMinimumCostFlowToo) {
  const Instance instance = tight(1, mscs, {{0, 1}}, 20, 0);
  const Result stopped = solve(instance, {.time_limit = 0});
  EXPECT_EQ(stopped.status, Status::unknown);
  EXPECT_GT(stopped.value, Rational(0));
  EXPECT_GE(stopped.bound, solve(instance).value);
}

TEST(Solve, ManyDifferentValuesGiveTheOptimumOfTheDynamicProgramme) {
  for (const char* unit : {"1", "1e-30"}) {
    Instance instance = tight(1, mscs, {{0, 1}}, 4, 0);
    Draw draw(1, 0);
    for (Job& job : instance.jobs)
      job.value = (job.value * 1'000) + (Rational::parse(unit) * draw.between(0, 999));
    EXPECT_EQ(solve(instance).value, solve(instance, {.method = "dynamic-programme"}).value);
  }
}

TEST(Limit, LeavesAValueThatMeetsItsBoundOptimal) {
  Instance instance = instance_of(mscs, {{0, 3}, {1, 4}}, {1, 1}, {{0, 2}, {1, 3}, {2, 3}});
  for (Job& job : instance.jobs) job.value = 0;
  const Result stopped = solve(instance, {.method = "dynamic-programme", .time_limit = 0});
  EXPECT_EQ(stopped.status, Status::optimal);
  EXPECT_TRUE(check(instance, stopped).valid);
}

TEST(Limit, IsNeverReportedAsNo) {
  const Instance gadget = reduce(reduction_named("lemma12"), paper_example());
  for (const char* method : {"auto", "branch-and-bound", "dynamic-programme"}) {
    EXPECT_EQ(solve(gadget, {.method = method, .time_limit = 0}).status, Status::unknown) << method;
  }
  EXPECT_EQ(solve_any(paper_example(), {.time_limit = 0}).status, Status::unknown);
}

Result branching_result(Instance& instance) {
  for (std::uint64_t seed = 0;; ++seed) {
    Draw draw(seed, 0);
    instance = knotted_instance(draw, mscs);
    if (Result result = solve(instance); verify::has_branch(result)) return result;
  }
}

TEST(Certificate, EveryNodeOfATreeIsNeeded) {
  Instance instance;
  Result result = branching_result(instance);
  const Certificate honest = *result.certificate;
  ASSERT_TRUE(check(instance, result).valid);
  for (std::size_t p = 0; p < honest.parts.size(); ++p) {
    for (std::ptrdiff_t node = 0; node < std::ssize(honest.parts[p].tree); ++node) {
      Certificate cut = honest;
      cut.parts[p].tree.erase(cut.parts[p].tree.begin() + node);
      result.certificate = std::make_shared<const Certificate>(cut);
      EXPECT_FALSE(check(instance, result).valid) << p << " " << node;
    }
  }
}

TEST(Certificate, APreemptedJobMayMoveOnlyWhenItsShiftEnds) {
  const Instance instance = instance_of(preemptive_scs, {{0, 2}, {0, 3}}, {1, 1}, {{0, 3}});
  const auto moving_at = [&](int time, int last) {
    return check(instance, {.status = Status::feasible,
                            .stints = {{{{0, 0, 1}, 0, time}, {{0, 1, 1}, time, last}}}})
        .reason;
  };
  EXPECT_EQ(moving_at(2, 3), "the solution is valid");
  EXPECT_THAT(moving_at(1, 3), HasSubstr("leaves a machine before the shift ends"));
  const Result forged{
      .status = Status::infeasible,
      .certificate = std::make_shared<const Certificate>(Certificate{.overload = 1})};
  EXPECT_FALSE(check(instance, forged).valid);
}

TEST(Certificate, AWrongMatchingOrColouringIsRefused) {
  const auto reason = [](const std::vector<Triple>& triples) {
    return check_solution(paper_example(), {.matching = triples}).reason;
  };
  EXPECT_EQ(reason({{0, 0, 2}, {1, 2, 0}, {2, 1, 1}}), "the solution is valid");
  EXPECT_THAT(reason({{0, 0, 1}, {1, 2, 0}, {2, 1, 2}}), HasSubstr("does not add up"));
  EXPECT_THAT(reason({{0, 0, 2}, {0, 0, 2}, {0, 0, 2}}), HasSubstr("twice"));
  const ArcColouring circle{4, 2, {{3, 1}, {0, 2}}};
  EXPECT_TRUE(check_solution(circle, {.colouring = {{1, 2}}}).valid);
  EXPECT_FALSE(check_solution(circle, {.colouring = {{1, 1}}}).valid);
  EXPECT_FALSE(check_solution(circle, {.colouring = {{1, 3}}}).valid);
}

TEST(Threads, DoNotChangeAResult) {
  for (const Problem problem : {scs, mscs, scd}) {
    Draw draw(1, 0);
    const Instance instance = timetable(draw, {problem, 12, 120, 6, 2});
    const SolveOptions many{
        .method = "branch-and-bound", .threads = 4, .progress = [](const Progress&) {}};
    EXPECT_EQ(to_json(solve(instance, many), instance),
              to_json(solve(instance, {.method = "branch-and-bound"}), instance));
  }
}

}  // namespace
}  // namespace shiftclass
