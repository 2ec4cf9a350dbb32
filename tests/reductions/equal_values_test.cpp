// The reductions to MSCS with equal values, against the figures of proofs/written/equal-values.md.
#include "lib/structure/census.hpp"
#include "shiftclass/classify.hpp"
#include "shiftclass/reduction.hpp"
#include "tests/support/support.hpp"

namespace shiftclass {
namespace {

Rational jobs_dropped(const Reduction& reduction, const AnyProblem& source) {
  const Instance target = reduce(reduction, source);
  return target.jobs.size() - solve(target).value.value_or(0);
}

TEST(EqualValues, TheTargetHasTheJobsAndMachinesOfTheProof) {
  // The last clause is always true, and goes. So n = 3 and m = 2.
  const Formula formula{3, {{1, -2}, {2, 3}, {3, 1, -3}}};
  const Reduction reduction = reduction_named("sat-equal-values");
  const Instance target = reduce(reduction, formula);
  EXPECT_EQ(shift_set_of(target), paper_set(1));
  EXPECT_EQ(target.jobs.size(), (2 * 2 * 7) + 6 + 2);
  EXPECT_EQ(target.shifts[0].machines, 3);
  EXPECT_EQ(target.shifts[1].machines, 2);
  EXPECT_EQ(relation_of(reduction, formula).amount, 36 - 3);
  EXPECT_EQ(reduce(reduction, Formula{0, {{}}}).jobs.size(), 2 + 2);
}

TEST(EqualValues, APentagonHasTwoVerticesOfEitherKindAndNotThree) {
  const Reduction reduction = reduction_named("clique-equal-values");
  for (const Problem problem : {Problem::clique, Problem::independent_set}) {
    Graph pentagon{problem, 5, {{1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 1}}, 2};
    EXPECT_EQ(jobs_dropped(reduction, pentagon), 2);
    pentagon.k = 3;
    EXPECT_GT(jobs_dropped(reduction, pentagon), 3);
  }
}

TEST(EqualValues, AChainLandsOnEachSetWithAnEdgeAndOnNoOther) {
  int hard = 0;
  for (const ShiftSet& shifts : census_class(3, "all")) {
    if (!classify(shifts).edge) {
      EXPECT_THAT(refusal([&] { equal_values_hardness_chain(shifts); }), HasSubstr("has no edge"));
      continue;
    }
    ++hard;
    const Reduction chain = reduction_named(equal_values_hardness_chain(shifts).name);
    EXPECT_THAT(shift_set_of(reduce(chain, Formula{})), testing::UnorderedElementsAreArray(shifts));
    EXPECT_EQ(jobs_dropped(chain, Formula{2, {{1}, {-2}}}), 2);
    EXPECT_GT(jobs_dropped(chain, Formula{2, {{1}, {-1}}}), 2);
  }
  EXPECT_GT(hard, 10);
}

TEST(EqualValues, ATargetPastTheLimitIsRefusedBeforeItIsBuilt) {
  EXPECT_THAT(refusal([] {
                reduce(reduction_named("hard-mscs-few-dropped"),
                       Graph{Problem::clique, 2'000'000, {}, 1'000'000});
              }),
              HasSubstr("past the limits"));
  EXPECT_THAT(
      refusal([] { reduce(reduction_named("sat-equal-values"), Formula{2'000'000, {{1}}}); }),
      HasSubstr("past the limits"));
}

}  // namespace
}  // namespace shiftclass
