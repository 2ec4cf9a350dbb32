// Solving, checking and lifting by way of a reduction, and the limits on that.
#include "lib/model/certificate.hpp"
#include "lib/model/limits.hpp"
#include "shiftclass/reduction.hpp"
#include "tests/support/support.hpp"

namespace shiftclass {
namespace {

using enum Problem;

N3dm without_a_matching() { return {{{1, 8}, {3, 8}}, {{1, 8}, {3, 8}}, {{3, 8}, {5, 8}}}; }

Instance on_s1() { return instance_of(mscs, paper_set(1), {1, 1}, {{1, 3}, {2, 4}, {2, 5}}); }

TEST(ReductionsAnyProblem, AMatchingIsFoundByBacktrackingAndItsAbsenceIsCertified) {
  EXPECT_EQ(solve_any(paper_example()).method, "backtracking");
  EXPECT_THAT(solve_any(paper_example(), {.method = "branch-and-bound"}).method,
              HasSubstr("through lemma12"));
  const Result none = solve_any(without_a_matching());
  EXPECT_EQ(check_any(without_a_matching(), none).reason,
            "proved infeasible, given that the certificate's reduction is right");
  EXPECT_EQ(solve_any(without_a_matching(), {.method = "backtracking"}).certificate, nullptr);
  EXPECT_EQ(check_any(paper_example(), solve_any(paper_example())).reason, "the solution is valid");
}

TEST(ReductionsAnyProblem, AnInstanceOfJobsNeedsNoReduction) {
  const Result result = solve_any(on_s1());
  EXPECT_EQ(result.value, Rational(2));
  EXPECT_EQ(check_any(on_s1(), result).reason, check(on_s1(), result).reason);
}

TEST(ReductionsAnyProblem, AnInvalidInstanceIsRefused) {
  const N3dm invalid{{{1, 2}}, {{1, 2}}, {{1, 2}}};
  EXPECT_THROW(solve_any(invalid, {.method = "backtracking"}), InputError);
  EXPECT_THROW(check_any(invalid, {}), InputError);
  EXPECT_THROW(reduce(reduction_named("lemma12"), invalid), InputError);
}

TEST(ReductionsLift, AnOffsetIsTakenOffTheValueAndTheBound) {
  const Reduction lemma8 = reduction_named("lemma8");
  Result result = solve(reduce(lemma8, on_s1()));
  EXPECT_EQ(result.value, Rational(2 + 4));
  EXPECT_TRUE(check_any(on_s1(), lift(lemma8, on_s1(), result)).valid);
  EXPECT_EQ(lift(lemma8, on_s1(), result).certificate->via, "lemma8");
  result.status = Status::unknown;
  result.bound = 7;
  const Result lifted = lift(lemma8, on_s1(), result);
  EXPECT_EQ(std::tuple(lifted.status, lifted.value, lifted.bound),
            std::tuple(Status::unknown, Rational(2), Rational(3)));
}

TEST(ReductionsLift, TwoLiftsNameTheWholeChain) {
  const Reduction lemma8 = reduction_named("lemma8");
  const Reduction lemma3 = reduction_named("lemma3");
  const Instance between = reduce(lemma8, on_s1());
  const Result lifted =
      lift(lemma8, on_s1(), lift(lemma3, between, solve(reduce(lemma3, between))));
  EXPECT_EQ(lifted.certificate->via, "lemma8+lemma3");
  EXPECT_THAT(lifted.method, HasSubstr(" through lemma3 through lemma8"));
}

TEST(ReductionsLift, WhatCannotBeMappedBackIsRefusedOrLeftUnknown) {
  const Result nothing_placed{.status = Status::unknown, .value = 0, .schedule = Schedule{}};
  const Instance edgeless = instance_of(mscs, {{0, 2}}, {1}, {{0, 1}});
  Result no_dummy = nothing_placed;
  no_dummy.value = 1;
  no_dummy.schedule = {{0, 0, 1}};
  for (const char* name : {"lemma6", "lemma4+lemma6"}) {
    EXPECT_FALSE(lift(reduction_named(name), edgeless, no_dummy).schedule);
    Result called_optimal = no_dummy;
    called_optimal.status = Status::optimal;
    EXPECT_THAT(refusal([&] { lift(reduction_named(name), edgeless, called_optimal); }),
                HasSubstr("maps back to no solution"));
  }
  Reduction one_way = reduction_named("lemma4");
  EXPECT_THAT(refusal([&] { lift(one_way, edgeless, {.status = Status::optimal}); }),
              HasSubstr("the result to lift"));
  EXPECT_THAT(refusal([&] { lift(one_way, edgeless, {.value = 5, .schedule = Schedule{}}); }),
              HasSubstr("the result to lift"));
  one_way.back = nullptr;
  EXPECT_THAT(refusal([&] { lift(one_way, edgeless, nothing_placed); }),
              HasSubstr("has no map of solutions back"));
}

TEST(ReductionsLimits, AreNamed) {
  Instance licensed = on_s1();
  licensed.jobs[0].licence = "x";
  EXPECT_THAT(refusal([&] { reduce(reduction_named("lemma8"), licensed); }),
              HasSubstr("does not take jobs with licences"));
  EXPECT_THAT(refusal([] { reduce(reduction_named("lemma4"), paper_example()); }),
              HasSubstr("takes scs or mscs, and"));
  EXPECT_THAT(refusal([] { reduce(reduction_named("lemma6"), on_s1()); }),
              HasSubstr("between (0,6) and (1,5)"));
  const Reduction wordy{.name = "a" + std::string(70, 'b')};
  EXPECT_THAT(refusal([&] { reduce(wordy, on_s1()); }),
              testing::StartsWith("a" + std::string(59, 'b') + "...: "));
  Reduction large = reduction_named("lemma4");
  for (const Size size : {Size{limits::jobs + 1}, Size{1, limits::shifts + 1}}) {
    large.size_bound = [=](Size) { return size; };
    EXPECT_THAT(refusal([&] { reduce(large, on_s1()); }), HasSubstr("past the limits"));
  }
  large.size_bound = [](Size) { return Size{limits::jobs, limits::shifts}; };
  EXPECT_EQ(reduce(large, on_s1()).jobs.size(), 3);
  std::string chain = "lemma4";
  for (int k = 1; k < 32; ++k) chain += "+lemma4";
  EXPECT_EQ(reduction_named(chain).name, chain);
  EXPECT_THAT(refusal([&] { reduction_named(chain + "+lemma4"); }), HasSubstr("limit of 32 steps"));
  EXPECT_THAT(refusal([] { reduction_named("lemma5"); }), HasSubstr("is not a reduction"));
  EXPECT_THAT(refusal([] { reduction_named("lemma4:S1"); }),
              HasSubstr("lemma4: takes no argument"));
  EXPECT_THAT(refusal([] { reduction_named("lemma4+"); }), HasSubstr("'lemma4+': is not"));
  EXPECT_THAT(refusal([] { reduction_named("lemma4+a"); }), HasSubstr("'a': is not"));
  EXPECT_EQ(reduction_named("cut:1e+1+lemma4").name, "cut:10+lemma4");
}

TEST(ReductionsLimits, ATargetWithALongNumberOrAFaultIsRefused) {
  const Rational longest = Rational::parse(std::string(limits::digits, '9'));
  Instance instance = instance_of(mscs, {{0, 1}}, {1}, {{0, 1}});
  instance.jobs[0].value = longest - 1;
  EXPECT_EQ(reduce(reduction_named("lemma6"), instance).jobs.back().value, longest);
  instance.jobs[0].value = longest;
  EXPECT_THAT(refusal([&] { reduce(reduction_named("lemma6"), instance); }),
              HasSubstr("the sum of the values"));
  instance.shifts = on_s1().shifts;
  EXPECT_THAT(refusal([&] { reduce(reduction_named("lemma8"), instance); }),
              HasSubstr("the sum of the values"));
  EXPECT_THAT(refusal([&] {
                reduce(reduction_named("lemma2"), instance_of(scs, {{0, longest}}, {1}, {}));
              }),
              HasSubstr("limit on digits"));
  EXPECT_THAT(refusal([&] {
                reduce(reduction_named("lemma4"),
                       instance_of(scs, {{0, 1}, {1, 2}}, {1, 1}, {{1, longest}}));
              }),
              HasSubstr("limit on digits"));
  EXPECT_THAT(refusal([&] {
                reduce(reduction_named("lemma2"), instance_of(scs, {{-longest, 0}}, {1}, {}));
              }),
              HasSubstr("limit on digits"));
  EXPECT_THAT(refusal([&] {
                reduce(reduction_named("lemma3"), instance_of(scs, {{1, 2}}, {1}, {{-longest, 0}}));
              }),
              HasSubstr("limit on digits"));
  Reduction broken = reduction_named("lemma4");
  broken.map = [](const AnyProblem&) { return Instance{.jobs = {{"", 1, 1}}}; };
  EXPECT_THAT(refusal([&] { reduce(broken, on_s1()); }), HasSubstr("the target of lemma4"));
}

TEST(ReductionsShape, AnInstanceWithNoShiftIsReducedToo) {
  const Instance bare = instance_of(scs, {}, {}, {{0, 1}});
  EXPECT_EQ(reduce(reduction_named("lemma3"), bare), bare);
  EXPECT_EQ(shift_set_of(reduce(reduction_named("lemma2"), bare)), (ShiftSet{{0, 1}}));
}

// Stored certificates speak of these targets, so that even a harmless change to one is a break.
TEST(ReductionsShape, TheTargetsAreAsTheyAreDescribed) {
  const auto shifts_after = [](const char* name, const ShiftSet& shifts) {
    return shift_set_of(reduce(reduction_named(name), instance_of(scs, shifts, {1, 1, 1}, {})));
  };
  EXPECT_EQ(shifts_after("lemma2", {{2, 3}, {4, 5}}).back(), (Interval{1, 6}));
  EXPECT_EQ(shifts_after("lemma4", {{0, 1}, {1, 2}, {3, 4}}), (ShiftSet{{0, 1}, {2, 3}, {4, 5}}));
  EXPECT_EQ(shifts_after("lemma9", {{2, 3}}), (ShiftSet{{1, 4}, {1, 4}}));
  EXPECT_EQ(shifts_after("cut:5/4", {{0, 1}, {0, 3}, {2, 3}}),
            (ShiftSet{{0, 1}, {0, {5, 4}}, {3, 4}, {{9, 4}, 4}}));
  EXPECT_EQ(reduce(reduction_named("lemma12"), paper_example()).jobs.front().id, "A1");
  EXPECT_EQ(reduce(reduction_named("machine-sets"), on_s1()).jobs.front().licence, "W1");
  EXPECT_EQ(reduce(reduction_named("lemma8"), on_s1()).jobs.back().id, "4");
  EXPECT_THAT(reduction_named("hard-scs").summary,
              testing::EndsWith("(4,12),(6,15),(9,14),(12,20)"));
  EXPECT_THAT(reduction_named("hard-scd-equal-costs").summary,
              testing::EndsWith("(4,12),(6,14),(8,11),(9,17),(14,22)"));
  EXPECT_EQ(shifts_after("lemma9", {}).front(), (Interval{-1, 1}));
  Instance worthless = on_s1();
  worthless.jobs[0].value = 0;
  EXPECT_EQ(relation_of(reduction_named("lemma8"), worthless).amount, 3);
  std::string ends;
  for (const char* numeral : {"i", "ii", "iii", "iv", "v", "vi"}) {
    for (const Interval& shift :
         shifts_after((std::string("theorem11-") + numeral).c_str(), paper_set(3)))
      ends += shift.end.str() + " ";
  }
  EXPECT_EQ(ends, "12 11 7 12 13 7 14 11 13 12 11 14 12 14 13 12 13 14 ");
  EXPECT_EQ(reduction_named("lemma13").summary, "SCS(S3) to SCS(S4)");
  EXPECT_EQ(hardness_chain(scs, paper_set(4)).name, "lemma12+lemma13+lemma3:(0,12),(1,13),(2,14)");
}

}  // namespace
}  // namespace shiftclass
