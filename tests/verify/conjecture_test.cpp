#include "tests/support/support.hpp"
#include "verify/conjecture/campaign.hpp"

namespace shiftclass::verify {
namespace {

Result by_preemption(const AnyInstance& any) {
  Instance instance = std::get<Instance>(any);
  instance.problem = Problem::preemptive_scs;
  return solve(instance);
}

Campaign run_shard(const Subject& subject, std::uint64_t shard, std::uint64_t shards,
                   int threads = 1) {
  const Cases cases({.sets = {paper_set(6), paper_set(3)}, .cases = 150, .threads = threads});
  Campaign campaign{"claim", cases.coverage(), cases.size(), shard, shards};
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
                refute([](const AnyInstance&) { return Result{}; },
                       {.sets = {paper_set(1)}, .cases = 9});
              }),
              HasSubstr("no case was decided"));
}

TEST(SlowConjecture, TheRelaxationsAreTightOnOneShiftAndNotOnS1) {
  for (const std::string claim : {"counting", "preemptive", "lp"}) {
    for (const ShiftSet& shifts : {ShiftSet{{0, 1}}, paper_set(1)}) {
      const Cases cases(
          {.sets = {shifts}, .cases = claim == "counting" && shifts.size() > 1 ? 10'000U : 150U});
      Campaign campaign{.cases = cases.size()};
      advance(campaign, cases, built_in_subject(claim), [](const Campaign&) { return true; });
      // On two shifts SCS is a flow, whose linear programme is whole.
      EXPECT_EQ(campaign.verdict(), shifts.size() == 1 || claim == "lp" ? "unrefuted" : "refuted")
          << claim;
    }
  }
}

TEST(Threads, AndShardsGiveTheReportOfASingleRun) {
  for (const Subject& subject :
       {decider_subject(by_preemption), reduction_subject(reduction_named("lemma3"))}) {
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
