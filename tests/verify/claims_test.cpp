#include "verify/claims/claims.hpp"

#include "shiftclass/io.hpp"
#include "tests/support/support.hpp"
#include "verify/generators/generators.hpp"
#include "verify/generators/order_types.hpp"

namespace shiftclass::verify {
namespace {

Claim claim_named(const std::vector<Claim>& claims, const std::string& name) {
  return *std::ranges::find(claims, name, &Claim::name);
}

std::string failure_of(const Row& row) {
  return row.fault + (row.counterexample ? "\n" + any_rota_to_json(*row.counterexample) : "");
}

class SlowClaim : public testing::TestWithParam<std::string> {};
class SlowMutant : public testing::TestWithParam<std::string> {};

// `verify` itself runs on seed 1 in tests/cli/test_long_verify.py.
TEST_P(SlowClaim, Holds) {
  const Row row = run_claim(claim_named(ordinary_claims(), GetParam()), {.seed = 2});
  EXPECT_EQ(name_of(row.status), "held") << failure_of(row);
}

TEST_P(SlowMutant, IsCaughtWithASmallCounterexample) {
  const Claim claim = claim_named(mutant_claims(), GetParam());
  for (const std::uint64_t seed : {2, 3}) {
    const Row row = run_claim(claim, {.seed = seed});
    ASSERT_EQ(name_of(row.status), "failed");
    const AnyRota found = row.counterexample.value_or(Rota{});
    const auto* rota = std::get_if<Rota>(&found);
    EXPECT_LE(size_of(rota != nullptr ? rota->instance : plain_instance(found)).jobs, 12)
        << failure_of(row);
    EXPECT_EQ(replay_claim(claim, found).status, RowStatus::failed);
  }
}

INSTANTIATE_TEST_SUITE_P(Verify, SlowClaim, testing::ValuesIn(names_of(ordinary_claims())),
                         test_name);
INSTANTIATE_TEST_SUITE_P(Verify, SlowMutant, testing::ValuesIn(names_of(mutant_claims())),
                         test_name);

// Few enough to run under the sanitizers.
TEST(Claims, AFewCasesOfEachHold) {
  for (const Claim& claim : ordinary_claims()) {
    if (claim.name.ends_with("-large") || claim.name == "solve-seam") continue;
    const Row row = run_claim(claim, {.cases = 2, .seed = 3});
    EXPECT_NE(row.status, RowStatus::failed) << claim.name << failure_of(row);
  }
}

RowStatus status_of(const std::function<Outcome(std::size_t)>& outcome) {
  const auto generate = [](Draw&, std::size_t index) {
    return Instance{.jobs = {index, Job{"", 0, 1}}};
  };
  return run_claim(
             {"", generate,
              [&](const AnyProblem& instance) { return Finding{outcome(size_of(instance).jobs)}; }},
             {})
      .status;
}

TEST(Runner, ARowWithHardlyAnyNoIsVacuous) {
  EXPECT_EQ(status_of([](std::size_t index) { return index < 3 ? Outcome::no : Outcome::yes; }),
            RowStatus::vacuous);
  EXPECT_EQ(status_of([](std::size_t index) { return index < 30 ? Outcome::no : Outcome::yes; }),
            RowStatus::held);
}

TEST(Runner, AnUndecidedCaseIsNoPass) {
  EXPECT_EQ(status_of([](std::size_t index) {
              return index == 7 ? Outcome::undecided : static_cast<Outcome>(index % 2);
            }),
            RowStatus::undecided);
}

TEST(Threads, DoNotChangeARow) {
  const Claim claim = claim_named(mutant_claims(), "s6-by-counting");
  EXPECT_EQ(failure_of(run_claim(claim, {.threads = 4})),
            failure_of(run_claim(claim, {.threads = 1})));
}

// Two intervals lie in 13 ways, as Allen counted, and three in 409.
TEST(OrderTypes, AreAsManyAsAreKnown) {
  const auto count = [](const ShiftSet& shifts, int jobs) {
    int orders = 0;
    for_each_order_type(shifts, jobs, true, [&](const std::vector<Job>&) { return ++orders > 0; });
    return orders;
  };
  EXPECT_EQ(count({{0, 1}}, 1), 13);
  EXPECT_EQ(count({{0, 1}}, 2), (409 + 13) / 2);  // The two jobs are not told apart.
}

TEST(Generators, ATightInstancePassesTheCountAndIsOftenANo) {
  int no = 0;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    Draw draw(seed, 0);
    Instance instance = tight_instance(draw, {paper_set(6), {2, 2, 2, 2, 2}, 3, 3, 3});
    no += solve(instance).status == Status::infeasible ? 1 : 0;
    instance.problem = Problem::preemptive_scs;
    EXPECT_EQ(solve(instance).status, Status::feasible);
  }
  EXPECT_GE(no, 10);
}

}  // namespace
}  // namespace shiftclass::verify
