#include <filesystem>

#include "lib/io/files.hpp"
#include "lib/structure/census.hpp"
#include "shiftclass/io.hpp"
#include "tests/support/support.hpp"
#include "verify/conjecture/campaign.hpp"
#include "verify/generators/climbs.hpp"
#include "verify/oracles/linear.hpp"

namespace shiftclass::verify {
namespace {

Result by_preemption(const AnyProblem& any) {
  Instance instance = std::get<Instance>(any);
  instance.problem = Problem::preemptive_scs;
  return {.status = solve(instance).status};
}

Campaign run_shard(const Subject& subject, std::uint64_t shard, std::uint64_t shards,
                   int threads = 1) {
  const Cases cases({.sets = {paper_set(6), paper_set(3)}, .cases = 150, .threads = threads});
  Campaign campaign = new_campaign("claim", cases);
  campaign.shard = shard;
  campaign.shards = shards;
  // It stops after each batch, and goes on from what it would have stored.
  while (!campaign.is_over()) {
    advance(campaign, cases, subject, [](const Campaign&) { return false; });
    campaign = parse_campaign(to_json(campaign), "state");
  }
  return campaign;
}

TEST(Conjecture, ACounterexampleHasNoJobOrMachineToSpare) {
  const auto found =
      refute(by_preemption, {.sets = {paper_set(6)}}).counterexample.value_or(Counterexample{});
  const auto fails = [](const Instance& instance) {
    return by_preemption(instance).status != ask_exhaustive(instance).status;
  };
  const auto& instance = std::get<Instance>(found.instance);
  ASSERT_TRUE(fails(instance));
  EXPECT_TRUE(check(instance, found.answer).valid);
  EXPECT_EQ(shift_set_of(instance), paper_set(6));
  for (std::size_t z = 0; z < instance.shifts.size(); ++z) {
    Instance fewer = instance;
    EXPECT_TRUE(--fewer.shifts[z].machines < 0 || !fails(fewer));
  }
  ASSERT_EQ(instance.jobs.size(), 1);
  EXPECT_TRUE(instance.jobs[0].start.is_integer() && instance.jobs[0].finish.is_integer());
}

TEST(Conjecture, ARightReductionIsUnrefutedAndAWrongOffsetIsNot) {
  Reduction lemma8 = reduction_named("lemma8");
  const Hunt hunt{.problem = Problem::mscs, .sets = {paper_set(1)}, .cases = 400};
  EXPECT_THAT(refute(lemma8, hunt).covered, HasSubstr("every order of up to 1 job"));
  lemma8.relation = nullptr;
  EXPECT_THAT(refute(lemma8, hunt).counterexample.value_or(Counterexample{}).fault,
              HasSubstr("the offset is 0"));
}

TEST(Conjecture, ADeciderThatNeverAnswersIsNotUnrefuted) {
  EXPECT_THAT(refusal([] {
                refute([](const AnyProblem&) { return Result{}; },
                       {.sets = {paper_set(1)}, .cases = 9});
              }),
              HasSubstr("no case was decided"));
}

std::string verdict_on(const std::function<Result(const AnyProblem&)>& decider, const Hunt& hunt) {
  const Cases cases(hunt);
  Campaign campaign = new_campaign("", cases);
  advance(campaign, cases, decider_subject(decider), [](const Campaign&) { return true; });
  return campaign.verdict();
}

Result rightly(const AnyProblem& instance) { return solve_any(instance); }

TEST(Conjecture, ADeciderMustAnswerMostCasesAndBothKinds) {
  const Hunt hunt{.sets = {paper_set(2)}, .cases = 100};
  EXPECT_EQ(verdict_on(rightly, hunt), "unrefuted");
  EXPECT_EQ(
      verdict_on(
          [](const AnyProblem& any) { return size_of(any).jobs == 0 ? rightly(any) : Result{}; },
          hunt),
      "undecided");
  // It answers most cases, and never says no.
  const auto only_yes = [](const AnyProblem& any) {
    return rightly(any).schedule ? rightly(any) : Result{};
  };
  EXPECT_EQ(verdict_on(only_yes, {.sets = {{{0, 1}}}, .cases = 100}), "vacuous");
}

TEST(Conjecture, TheCoverageCountsDecidedCasesOnly) {
  const auto mostly = [](const AnyProblem& any) {
    return size_of(any).jobs == 1 ? Result{} : rightly(any);
  };
  const std::string covered = refute(mostly, {.sets = {paper_set(1)}, .cases = 300}).covered;
  EXPECT_THAT(covered, HasSubstr("more were left undecided"));
  EXPECT_THAT(covered,
              testing::Not(testing::AnyOf(HasSubstr("300 cases"), HasSubstr("every order"))));
}

TEST(Conjecture, AFalseScheduleOrBoundRefutesARightAnswer) {
  const auto fault_of = [](Problem problem, void (*spoil)(Result&)) {
    const auto decider = [=](const AnyProblem& any) {
      Result result = rightly(any);
      spoil(result);
      return result;
    };
    return refute(decider, {problem, {paper_set(1)}, 100})
        .counterexample.value_or(Counterexample{})
        .fault;
  };
  const auto crowd = [](Result& result) {
    for (std::size_t k = 0; result.schedule && k < result.schedule->size(); ++k)
      result.schedule->at(k).machine = 1;
  };
  EXPECT_THAT(fault_of(Problem::scs, crowd), HasSubstr("solution is false"));
  EXPECT_THAT(fault_of(Problem::mscs, [](Result& result) { result = {.bound = 1}; }),
              HasSubstr("gives the bound 1"));
}

TEST(SlowConjecture, EachSmallHuntOfARightDeciderHasBothAnswers) {
  for (const Problem problem : {Problem::scs, Problem::mscs, Problem::scd, Problem::n3dm}) {
    for (const ShiftSet& shifts : {ShiftSet{{0, 1}}, paper_set(3), paper_set(6)}) {
      for (const std::uint64_t cases : {12, 200})
        EXPECT_EQ(verdict_on(rightly, {problem, {shifts}, cases}), "unrefuted")
            << name_of(problem) << to_string(shifts) << cases;
    }
  }
}

TEST(SlowConjecture, TheCasesGrowAndKeepToTheirLimits) {
  for (const Problem problem : {Problem::mscs, Problem::scd}) {
    const Cases cases({.problem = problem,
                       .sets = {paper_set(4)},
                       .cases = 1'500,
                       .jobs = 90,
                       .machines = 5,
                       .equal_amounts = true});
    std::size_t largest = 0;
    for (std::uint64_t k = 0; k < cases.size(); ++k) {
      const auto instance = std::get<Instance>(cases.at(k));
      largest = std::max(largest, instance.jobs.size());
      ASSERT_EQ(shift_set_of(instance), paper_set(4));
      for (const Job& job : instance.jobs) ASSERT_EQ(job.value, 1);
      for (const Shift& shift : instance.shifts)
        ASSERT_TRUE(shift.cost == 1 &&
                    (problem == Problem::scd ? shift.machines == unlimited : shift.machines <= 5));
    }
    EXPECT_EQ(largest, 90);
  }
}

TEST(SlowConjecture, ADeciderThatIsWrongOnlyOnLargeCasesIsRefuted) {
  const auto lazy = [](const AnyProblem& any) {
    return size_of(any).jobs > 70 ? Result{.status = Status::feasible} : rightly(any);
  };
  const auto found =
      refute(lazy, {.sets = {paper_set(6)}, .shrinking_seconds = 600}).counterexample;
  EXPECT_EQ(size_of(found.value_or(Counterexample{}).instance).jobs, 71);
}

TEST(SlowConjecture, ACounterexampleTooLargeForSingleStepsIsNotCalledShrunk) {
  const auto lazy = [](const AnyProblem& any) {
    return size_of(any).jobs > 700 ? Result{.status = Status::infeasible} : rightly(any);
  };
  const Cases cases(
      {.sets = {paper_set(6)}, .cases = 400, .jobs = 2'000, .shrinking_seconds = 600});
  Campaign campaign = new_campaign("", cases);
  advance(campaign, cases, decider_subject(lazy), [](const Campaign&) { return true; });
  EXPECT_EQ(campaign.verdict(), "refuted");
  EXPECT_FALSE(campaign.is_fully_shrunk);
}

TEST(Conjecture, ShrinkingStopsAtItsTime) {
  const Cases cases({.sets = {paper_set(6)}, .cases = 100, .shrinking_seconds = 0});
  Campaign campaign = new_campaign("", cases);
  advance(campaign, cases, decider_subject(by_preemption), [](const Campaign&) { return true; });
  EXPECT_EQ(campaign.counterexample.value_or(Counterexample{}).source,
            cases.at(campaign.refuting_case));
  EXPECT_FALSE(parse_campaign(to_json(campaign), "").is_fully_shrunk);
}

std::string verdict_on(const std::string& claim, const Hunt& hunt) {
  const Cases cases(hunt);
  Campaign campaign = new_campaign("", cases);
  advance(campaign, cases, built_in_subject(claim), [](const Campaign&) { return true; });
  return campaign.verdict();
}

TEST(SlowConjecture, TheLinearRelaxationIsRefutedOnEachTriangleAndForMscsOnS1) {
  std::uint64_t seed = 0;
  for (const ShiftSet& shifts : census_class(3, "triangle"))
    EXPECT_EQ(verdict_on("lp", {.sets = {shifts}, .seed = ++seed}), "refuted") << to_string(shifts);
  for (const bool equal : {false, true})
    EXPECT_EQ(verdict_on("lp", {.problem = Problem::mscs,
                                .sets = {paper_set(1)},
                                .seed = ++seed,
                                .equal_amounts = equal}),
              "refuted");
}

TEST(SlowConjecture, TheRelaxationsHoldWhereTheyAreKnownTo) {
  const ShiftSet edgeless = {{0, 2}, {1, 2}};
  for (const Problem problem : {Problem::scs, Problem::mscs, Problem::scd}) {
    for (const std::string claim : {"counting", "preemptive", "lp"})
      EXPECT_EQ(
          verdict_on(claim, {.problem = problem, .sets = {edgeless}, .cases = 100, .jobs = 20}),
          "unrefuted")
          << claim;
  }
  EXPECT_EQ(verdict_on("lp", {.sets = {paper_set(6)}, .cases = 1'000}), "unrefuted");
}

TEST(SlowConjecture, TheLinearRelaxationInFloatingPointAgreesWithZ3) {
  int gaps = 0;
  for (std::uint64_t k = 0; k < 150; ++k) {
    Draw draw(1, k);
    const Problem problem = draw.one_of({Problem::scs, Problem::mscs, Problem::scd});
    const bool climbs = k % 2 == 0 && problem != Problem::scs;
    const Instance instance = climbs ? fractional_instance(draw, problem, paper_set(1), false)
                                     : small_instance(draw, {problem, {}, true});
    const Result truth = solve(instance);
    const bool feasible = truth.status != Status::infeasible;
    const std::optional<bool> beaten =
        relaxation_beats(instance, Relaxed::linear, truth.value, feasible);
    EXPECT_EQ(linear_relaxation_beats(instance, truth.value, feasible), beaten)
        << to_json(instance);
    gaps += beaten == true ? 1 : 0;
  }
  EXPECT_GT(gaps, 0);
}

// The name of a file is the claim that it refutes, and then more.
TEST(SlowConjecture, EachStoredCounterexampleRefutesItsClaim) {
  int files = 0;
  for (const auto& entry :
       std::filesystem::directory_iterator(SHIFTCLASS_ROOT "/examples/counterexamples")) {
    const std::string name = entry.path().stem();
    const Subject claim = built_in_subject(name.substr(0, name.find('-')));
    const AnyProblem instance = parse_problem(read_text(entry.path()));
    EXPECT_NE(claim(instance, ask_both).finding.fault, "") << name;
    for (const char* numeral : {"ii", "iii", "iv", "v", "vi"}) {
      if (name != "lp-scs-s3") continue;
      EXPECT_NE(
          claim(reduce(reduction_named(std::string("theorem11-") + numeral), instance), ask_both)
              .finding.fault,
          "");
    }
    ++files;
  }
  EXPECT_EQ(files, 8);
}

TEST(Threads, AndShardsGiveTheReportOfASingleRun) {
  for (const Subject& subject :
       {decider_subject(by_preemption), reduction_subject(reduction_named("lemma4+lemma3"))}) {
    std::vector<std::pair<std::string, Campaign>> shards;
    for (const int shard : {3, 1, 2}) shards.emplace_back("file", run_shard(subject, shard, 3, 3));
    EXPECT_EQ(to_json(merge_shards(shards).whole), to_json(run_shard(subject, 1, 1)));
    shards.pop_back();
    EXPECT_THAT(merge_shards(shards).missing, ElementsAre(2));
    shards.push_back(shards.front());
    EXPECT_THAT(refusal([&] { merge_shards(shards); }), HasSubstr("is shard 3 a second time"));
  }
}

}  // namespace
}  // namespace shiftclass::verify
