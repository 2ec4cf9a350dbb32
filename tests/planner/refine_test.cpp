// Balancing and replanning, against every plan of a small rota.
#include "planner/refine/refine.hpp"

#include <map>

#include "planner/rota/duty_rules.hpp"
#include "planner/tables/earlier_plan.hpp"
#include "tests/support/support.hpp"
#include "verify/generators/duty_rotas.hpp"
#include "verify/oracles/rota_oracle.hpp"

namespace shiftclass {
namespace {

using Visit = std::function<void(const Schedule&)>;

// Each place where the job starts, one for each person or machine.
Schedule places_for(const Rota& rota, std::size_t j) {
  std::map<Holder, Placement> places;
  for (std::size_t z = 0; z < rota.instance.shifts.size(); ++z) {
    const Shift& shift = rota.instance.shifts[z];
    const bool starts_in_it =
        shift.begin <= rota.instance.jobs[j].start && rota.instance.jobs[j].start < shift.end;
    for (std::int64_t m = 1; starts_in_it && m <= std::min<std::int64_t>(shift.machines, 4); ++m)
      places.emplace(holder_of(rota, {j, z, m}), Placement{j, z, m});
  }
  Schedule all;
  for (const auto& [holder, place] : places) all.push_back(place);
  return all;
}

// The oracle judges the first jobs of the plan by a rota in which the others may be dropped.
void extend(const Rota& rota, const Rota& lax, Schedule& plan, std::size_t j, const Visit& visit) {
  if (!verify::worth_in_rota(lax, plan)) return;
  if (j == rota.instance.jobs.size()) {
    visit(plan);
    return;
  }
  extend(rota, lax, plan, j + 1, visit);
  const Schedule places = places_for(rota, j);
  for (unsigned crew = 1; crew < 1U << places.size(); ++crew) {
    if (std::popcount(crew) != rules_of_job(rota.rules, j).people) continue;
    const std::size_t before = plan.size();
    for (std::size_t k = 0; k < places.size(); ++k) {
      if ((crew >> k & 1U) != 0) plan.push_back(places[k]);
    }
    extend(rota, lax, plan, j + 1, visit);
    plan.resize(before);
  }
}

void for_each_plan_like(const Rota& rota, const Result& result, const Visit& visit) {
  Rota lax = rota;
  lax.instance.problem = Problem::mscs;
  for (JobRules& job : lax.rules.jobs) job.required = false;
  lax = without_duty_rule(without_duty_rule(lax, DutyRule::travel),
                          DutyRule::run);  // A later job may mend these.
  const std::optional<Rational> worth = verify::worth_in_rota(rota, *result.schedule);
  Schedule plan;
  extend(rota, lax, plan, 0, [&](const Schedule& own) {
    if (verify::worth_in_rota(rota, own) == worth) visit(own);
  });
}

Rota rota_for(verify::Draw& draw, std::uint64_t k) {
  Rota rota =
      verify::small_rota(draw, static_cast<verify::Rule>(k % verify::rule_names.size()), 25);
  name_the_unnamed(rota.instance);
  for (Shift& shift : rota.instance.shifts)
    shift.machines = std::min<std::int64_t>(shift.machines, 2);
  return rota;
}

// Over those who could do some job alone, or in SCD those who work.
Rational spread_of(const Rota& rota, const Schedule& plan) {
  std::map<Holder, Rational> totals;
  for (std::size_t j = 0; j < rota.instance.jobs.size() && rota.instance.problem != Problem::scd;
       ++j) {
    Rota alone = with_jobs(rota, {j}, Problem::scs);
    for_each_plan_like(
        alone, solve_rota(alone).schedule ? solve_rota(alone) : Result{.schedule = Schedule{}},
        [&](const Schedule& own) {
          if (!verify::worth_in_rota(alone, own)) return;
          for (const Placement& place : own) totals[holder_of(rota, place)];
        });
  }
  for (const Placement& place : plan)
    totals[holder_of(rota, place)] +=
        rota.instance.jobs[place.job].finish - rota.instance.jobs[place.job].start;
  if (totals.empty()) return 0;
  const auto [least, most] =
      std::ranges::minmax_element(totals, {}, [](const auto& own) { return own.second; });
  return most->second - least->second;
}

TEST(SlowRefining, TheSpreadIsCalledBestOnlyWhereNoPlanHasLess) {
  int proved = 0;
  int improved = 0;
  for (std::uint64_t k = 0; k < 400; ++k) {
    verify::Draw draw(1, k);
    const Rota rota = rota_for(draw, k);
    Result result = solve_rota(rota);
    if (!result.schedule) continue;
    const Rational before = spread_of(rota, *result.schedule);
    const Spread spread = refine(rota, result, {.balance = true}, {}).spread.value();
    const Rational reached = spread.most - spread.least;
    ASSERT_TRUE(check_rota(rota, result).valid) << rota_to_json(rota);
    ASSERT_EQ(reached, spread_of(rota, *result.schedule)) << rota_to_json(rota);
    ASSERT_TRUE(spread.is_least || rota.instance.problem == Problem::scd) << rota_to_json(rota);
    if (!spread.is_least) continue;
    for_each_plan_like(rota, result, [&](const Schedule& plan) {
      ASSERT_GE(spread_of(rota, plan), reached) << rota_to_json(rota);
    });
    proved += reached > 0 ? 1 : 0;
    improved += reached < before ? 1 : 0;
  }
  EXPECT_GE(proved, 50);
  EXPECT_GE(improved, 20);
}

EarlierPlan any_earlier_plan(verify::Draw& draw, const Rota& rota) {
  EarlierPlan earlier;
  for (std::size_t j = 0; j < rota.instance.jobs.size(); ++j) {
    Schedule places = places_for(rota, j);
    draw.shuffle(places);
    places.resize(std::min<std::size_t>(places.size(),
                                        draw.percent(85) ? rules_of_job(rota.rules, j).people : 0));
    std::vector<Holder>& holders = earlier.holders.emplace_back();
    for (const Placement& place : places) holders.push_back(holder_of(rota, place));
    std::ranges::sort(holders);
  }
  return earlier;
}

TEST(SlowRefining, KeepsTheRulesOfFormat3AndAsManyJobsAsAnyPlanDoes) {
  int proved = 0;
  int evened = 0;
  for (std::uint64_t k = 0; k < 500; ++k) {
    verify::Draw draw(3, k);
    const Rota rota = verify::small_newer_rota(
        draw, static_cast<verify::NewerRule>(k % verify::newer_rule_names.size()), 25, false);
    Result result = solve_rota(rota);
    if (!result.schedule) continue;
    const std::optional<Rational> worth = verify::worth_in_rota(rota, *result.schedule);
    Result balanced = result;
    refine(rota, balanced, {.balance = true}, {});
    ASSERT_EQ(verify::worth_in_rota(rota, *balanced.schedule), worth) << rota_to_json(rota);
    evened += balanced.schedule != result.schedule ? 1 : 0;
    const EarlierPlan earlier = any_earlier_plan(draw, rota);
    const Continuity continuity = refine(rota, result, {&earlier, true}, {}).continuity.value();
    ASSERT_EQ(verify::worth_in_rota(rota, *result.schedule), worth) << rota_to_json(rota);
    if (!continuity.is_most) continue;
    for_each_plan_like(rota, result, [&](const Schedule& plan) {
      const std::size_t kept = std::ranges::count_if(
          plan, [&](const Placement& own) { return is_kept(rota, earlier, own); });
      ASSERT_LE(kept, continuity.kept) << rota_to_json(rota);
    });
    proved += continuity.kept < continuity.earlier ? 1 : 0;
  }
  EXPECT_GE(proved, 100);
  EXPECT_GE(evened, 10);
}

TEST(SlowRefining, TheJobsKeptAreCalledTheMostOnlyWhereNoPlanKeepsMore) {
  int forced_to_move = 0;
  int missed = 0;
  for (std::uint64_t k = 0; k < 1000; ++k) {
    verify::Draw draw(2, k);
    const Rota rota = rota_for(draw, k);
    Result result = solve_rota(rota);
    if (!result.schedule) continue;
    const EarlierPlan earlier = any_earlier_plan(draw, rota);
    const Continuity continuity = refine(rota, result, {&earlier}, {}).continuity.value();
    const auto kept_in = [&](const Schedule& plan) -> std::size_t {
      return std::ranges::count_if(
          plan, [&](const Placement& own) { return is_kept(rota, earlier, own); });
    };
    ASSERT_TRUE(check_rota(rota, result).valid) << rota_to_json(rota);
    ASSERT_EQ(continuity.kept, kept_in(*result.schedule));
    std::size_t most = 0;
    for_each_plan_like(rota, result,
                       [&](const Schedule& plan) { most = std::max(most, kept_in(plan)); });
    ASSERT_TRUE(!continuity.is_most || continuity.kept == most) << rota_to_json(rota);
    missed += continuity.kept < most ? 1 : 0;
    if (!continuity.is_most) continue;
    forced_to_move += continuity.kept < continuity.earlier ? 1 : 0;
  }
  EXPECT_LE(missed, 10);  // Crews in MSCS, and the choice of machines in SCD, are not exact.
  EXPECT_GE(forced_to_move, 100);
}

TEST(Balance, GivesThreePeopleTwoOfSixJobsEach) {
  const Rota rota{
      instance_of(Problem::scs, {{0, 6}}, {3}, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 6}})};
  Result result = solve_rota(rota);
  const Spread spread = refine(rota, result, {.balance = true}, {}).spread.value();
  EXPECT_EQ(std::tuple(spread.least, spread.most, spread.is_least), std::tuple(2, 2, true));
}

TEST(Balance, DoesNoWorkForEachOfABillionMachines) {
  const Rota rota{instance_of(Problem::scs, {{0, 6}}, {1'000'000'000}, {{0, 1}, {1, 3}})};
  Result result = solve_rota(rota);
  const Spread spread = refine(rota, result, {.balance = true}, {}).spread.value();
  EXPECT_EQ(std::tuple(spread.least, spread.most, spread.is_least), std::tuple(0, 2, true));
}

TEST(AnEarlierPlan, IsRefusedIfItIsNoneOrOfOtherJobs) {
  const Rota rota{instance_of(Problem::scs, {{0, 6}}, {1}, {{0, 1}})};
  const auto refused = [&](const std::string& text) {
    return refusal([&] { tables::read_earlier_plan(text, "old", rota, {}); });
  };
  EXPECT_THAT(refused(""), HasSubstr("old: is no plan"));
  EXPECT_THAT(refused("job,start,end\n1,0,1\n"), HasSubstr("old: is no plan"));
  EXPECT_THAT(refused("job,person\nx,Ana\n"),
              HasSubstr("has none of these jobs; its first is 'x'"));
  EXPECT_THAT(refused("job;shift;machine\n1;1;two\n"), HasSubstr("row 2, column 'machine'"));
  EXPECT_THAT(refused(R"({"status": "infeasible"})"), HasSubstr("assignment"));
}

}  // namespace
}  // namespace shiftclass
