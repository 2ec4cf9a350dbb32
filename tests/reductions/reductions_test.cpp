#include "lib/model/sorted.hpp"
#include "lib/structure/census.hpp"
#include "shiftclass/reduction.hpp"
#include "tests/support/support.hpp"

namespace shiftclass {
namespace {

using enum Problem;

N3dm no_instance() { return {{{1, 8}, {3, 8}}, {{1, 8}, {3, 8}}, {{3, 8}, {5, 8}}}; }

Result through(const Reduction& reduction, const AnyProblem& source) {
  return lift(reduction, source, solve(reduce(reduction, source)));
}

TEST(ReductionsPaperExample, Lemma7GivesOptimum42AndLiftsToAMatching) {
  const Reduction lemma7 = reduction_named("lemma7");
  const Result result = solve(reduce(lemma7, paper_example()));
  EXPECT_EQ(result.value, Rational(42));
  EXPECT_TRUE(check_solution(paper_example(), lift(lemma7, paper_example(), result)).valid);
}

TEST(ReductionsPaperExample, Lemma12GivesAScheduleAndLiftsToAMatching) {
  const Instance target = reduce(reduction_named("lemma12"), paper_example());
  EXPECT_EQ(shift_set_of(target), paper_set(3));
  EXPECT_EQ(target.jobs.size(), 57);
  EXPECT_TRUE(
      check_solution(paper_example(), through(reduction_named("lemma12"), paper_example())).valid);
}

TEST(ReductionsPitfalls, NegativeValuesLeaveTheOptimumAt0) {
  Instance instance = instance_of(mscs, {{0, 1}}, {1}, {{0, 1}});
  instance.jobs[0].value = -2;
  EXPECT_EQ(through(reduction_named("lemma6"), instance).value, Rational(0));
  instance = instance_of(mscs, paper_set(1), {0, 1}, {{1, 2}});
  instance.jobs[0].value = -2;
  EXPECT_EQ(through(reduction_named("lemma8"), instance).value, Rational(0));
}

TEST(ReductionsPitfalls, NoInstancesStayNoInstances) {
  EXPECT_EQ(through(reduction_named("lemma9"), instance_of(scs, {{0, 1}, {1, 2}}, {1, 1}, {{0, 2}}))
                .status,
            Status::infeasible);
  EXPECT_EQ(through(reduction_named("cut:3"),
                    instance_of(scs, paper_set(5), {0, 1, 0, 0, 0}, {{0, 4}, {0, 4}}))
                .status,
            Status::infeasible);
  EXPECT_EQ(through(reduction_named("theorem11-iii"),
                    instance_of(scs, paper_set(3), {1, 0, 1}, {{0, 3}, {2, 8}}))
                .status,
            Status::infeasible);
}

TEST(ReductionsCut, IsAllowedInS5AndNotInS6) {
  EXPECT_EQ(
      through(reduction_named("cut"), instance_of(scs, paper_set(5), {1, 1, 0, 0, 0}, {{0, 1}}))
          .status,
      Status::feasible);
  EXPECT_THAT(refusal([] {
                reduce(reduction_named("cut"), instance_of(scs, paper_set(6), {1, 1, 1, 1, 1}, {}));
              }),
              HasSubstr("cannot be cut"));
}

TEST(ReductionsPrecondition, IsCheckedAndNamed) {
  const Instance on_s4 = instance_of(scs, paper_set(4), {1, 1, 1}, {});
  EXPECT_THAT(refusal([&] { reduce(reduction_named("lemma9"), on_s4); }),
              HasSubstr("lemma9: G(S) is not bipartite"));
  EXPECT_THAT(refusal([&] { reduce(reduction_named("lemma13"), on_s4); }),
              HasSubstr("the instance has (1,13)"));
  EXPECT_THAT(refusal([&] { reduce(reduction_named("lemma12"), on_s4); }),
              HasSubstr("takes n3dm, and the instance is scs"));
  EXPECT_THAT(refusal([&] { reduce(reduction_named("lemma3:S3"), on_s4); }),
              HasSubstr("not in the same order"));
  EXPECT_THAT(refusal([] { reduce(reduction_named("lemma12+lemma8"), paper_example()); }),
              HasSubstr("lemma8: takes mscs"));
  EXPECT_THAT(refusal([] { reduction_named("hard-scs:S6"); }), HasSubstr("needs a triangle"));
}

TEST(ReductionsLift, ClaimsNoMoreThanItIsGiven) {
  const Reduction lemma7 = reduction_named("lemma7");
  const Result not_the_best{.status = Status::feasible, .value = 0, .schedule = Schedule{}};
  EXPECT_EQ(lift(lemma7, paper_example(), not_the_best).status, Status::unknown);
  EXPECT_EQ(lift(lemma7, paper_example(), {.bound = 41}).status, Status::infeasible);
  EXPECT_FALSE(check_any(paper_example(), lift(lemma7, paper_example(), {.bound = 41})).valid);
}

TEST(ReductionsLift, KeepsACertificateThatHoldsForItsOwnSourceOnly) {
  for (const char* name : {"lemma7+lemma8", "lemma12"}) {
    const Result lifted = through(reduction_named(name), no_instance());
    EXPECT_EQ(lifted.status, Status::infeasible);
    EXPECT_TRUE(check_any(no_instance(), lifted).valid);
    EXPECT_FALSE(
        check_any(N3dm{{{1, 8}, {3, 8}}, {{1, 8}, {3, 8}}, {{2, 8}, {6, 8}}}, lifted).valid);
  }
}

TEST(ReductionsHardnessChain, ReachesEachHardSetOfUpToFourShiftsAndKeepsTheAnswer) {
  const N3dm yes{{{1, 8}, {3, 8}}, {{1, 8}, {3, 8}}, {{2, 8}, {6, 8}}};
  std::vector<std::pair<Problem, ShiftSet>> hard = {
      {mscs, paper_set(1)}, {mscs, paper_set(2)}, {mscs, paper_set(5)}};
  for (const int count : {3, 4}) {
    for (const ShiftSet& shifts : census_class(count, "triangle")) {
      hard.emplace_back(scs, shifts);
      if (count == 3) hard.emplace_back(scd, shifts);
    }
  }
  for (const auto& [problem, shifts] : hard) {
    const Reduction chain = reduction_named(hardness_chain(problem, shifts).name);
    EXPECT_EQ(sorted_unique(shift_set_of(reduce(chain, yes))), shifts);
    EXPECT_EQ(through(chain, yes).status, Status::feasible) << chain.name;
    EXPECT_EQ(through(chain, no_instance()).status, Status::infeasible) << chain.name;
  }
}

// One machine in each shift of S4 costs 3 + 2 + 1. The job (0,13) fits no shift.
TEST(ReductionsShiftDesign, TheOptimumIsTheThresholdExactlyForAYes) {
  for (const auto& [name, threshold] : {std::pair{"scd-costs", 6}, {"scd-equal-costs", 3}}) {
    const Reduction design = reduction_named(name);
    const auto optimum = [&](const ShiftSet& jobs) {
      const Instance source = instance_of(scs, paper_set(4), {1, 1, 1}, jobs);
      EXPECT_EQ(relation_of(design, source).amount, threshold);
      EXPECT_TRUE(check_any(source, through(design, source)).valid);
      EXPECT_EQ(through(design, source).status, solve(source).status);
      return solve(reduce(design, source)).value.value_or(0);
    };
    EXPECT_EQ(optimum({{3, 4}}), threshold);
    EXPECT_GT(optimum({{0, 5}, {1, 6}, {2, 7}, {6, 14}, {7, 14}}), threshold);
    EXPECT_GT(optimum({{0, 13}}), threshold);
  }
}

TEST(ReductionsShiftDesign, ProbesComeAfterTheBeginsAndBeforeTheEnds) {
  const Instance source = instance_of(scs, {{0, 30}, {10, 40}, {20, 50}}, {0, 0, 1}, {{25, 26}});
  ShiftSet jobs;
  for (const Job& job : reduce(reduction_named("scd-equal-costs"), source).jobs)
    jobs.push_back({job.start * 2, job.finish * 2});
  EXPECT_EQ(jobs, (ShiftSet{{50, 52}, {59, 60}, {79, 80}, {40, 41}, {99, 100}}));
}

TEST(ReductionsShiftDesign, ACostAboveTheThresholdIsNoAnswerWithoutABound) {
  const Reduction design = reduction_named("scd-costs");
  const Instance source = instance_of(scs, paper_set(4), {1, 1, 1}, {{3, 4}});
  EXPECT_EQ(lift(design, source, {.bound = 6}).status, Status::unknown);
  EXPECT_EQ(lift(design, source, {.bound = 7}).status, Status::infeasible);
  EXPECT_FALSE(check_any(source, lift(design, source, {.bound = 7})).valid);
}

TEST(ReductionsShiftDesign, ADesignThatHiresInAFurtherShiftMapsBackToNothing) {
  const Reduction design = reduction_named("scd-costs:(0,12),(1,13),(2,14),(0,14)");
  const Instance source = instance_of(scs, paper_set(4), {0, 0, 0}, {{3, 4}});
  const Result dear{.value = 1, .schedule = Schedule{{0, 3, 1}}};
  EXPECT_EQ(lift(design, source, dear).status, Status::unknown);
  EXPECT_FALSE(design.back(source, reduce(design, source), *dear.schedule));
}

TEST(ReductionsShiftDesign, EqualCostsNeedThreeMaximalShiftsInARow) {
  const N3dm yes{{{1, 8}, {3, 8}}, {{1, 8}, {3, 8}}, {{2, 8}, {6, 8}}};
  const ShiftSet ladder = {{0, 4}, {1, 5}, {2, 5}, {2, 6}, {3, 7}};
  const Reduction chain = reduction_named(equal_costs_hardness_chain(ladder).name);
  EXPECT_EQ(through(chain, yes).status, Status::feasible);
  EXPECT_EQ(through(chain, no_instance()).status, Status::infeasible);
  EXPECT_THAT(refusal([] { equal_costs_hardness_chain(paper_set(3)); }),
              HasSubstr("with equal costs is polynomial"));
  EXPECT_THAT(reduction_named("scd-equal-costs").summary, HasSubstr("like S4"));
  EXPECT_THAT(refusal([] { hardness_chain(scd, paper_set(6)); }), HasSubstr("is polynomial"));
  EXPECT_THAT(refusal([&] {
                reduce(reduction_named("scd-equal-costs:" + to_string(ladder)),
                       instance_of(scs, {{0, 4}, {1, 5}, {3, 7}}, {1, 1, 1}, {}));
              }),
              HasSubstr("follow each other"));
}

}  // namespace
}  // namespace shiftclass
