// The networks that are proved in Coq, decided by flows and held against the solver and the
// oracles.
#include <algorithm>
#include <map>
#include <numeric>

#include "lib/flow/flow.hpp"
#include "lib/io/json.hpp"
#include "lib/structure/census.hpp"
#include "shiftclass/io.hpp"
#include "tests/support/support.hpp"
#include "tests/verified/program.hpp"
#include "verify/claims/claims.hpp"
#include "verify/claims/families.hpp"
#include "verify/generators/generators.hpp"

namespace shiftclass::verify {
namespace {

using testing::HasSubstr;

Network read_network(const Json& json) {
  Network network;
  for (const Json& supply : json.at("supply").items()) network.supply.push_back(supply.integer());
  EXPECT_EQ(std::reduce(network.supply.begin(), network.supply.end()), 0);
  for (const Json& arc : json.at("arcs").items()) {
    const std::vector<Json> parts = arc.items();
    const auto node = [&](std::size_t k) {
      const std::int64_t number = parts.at(k).integer();
      if (number < 0 || number >= std::ssize(network.supply)) arc.refuse("there is no such node");
      return static_cast<int>(number);
    };
    network.arcs.push_back({node(0), node(1), parts.at(2).integer()});
  }
  return network;
}

// For each network, + if it has a flow and - if it has none. A warning before them is passed over.
std::string flows_in(const Reply& reply) {
  EXPECT_EQ(reply.status, 0) << reply.output;
  const JsonDocument document(reply.output.substr(reply.output.find('{')), "the networks");
  std::string signs;
  for (const Json& network : document.root().at("networks").items())
    signs += feasible_flow(read_network(network)).flow ? '+' : '-';
  return signs;
}

Reply networks_of(const AnyProblem& instance) {
  return ask_verified("networks", {to_json(instance)});
}

Status status_by(const std::string& signs) {
  return signs.find('-') == std::string::npos ? Status::feasible : Status::infeasible;
}

// Returns the signs of the networks.
std::string compare(const AnyProblem& instance) {
  const Reply reply = networks_of(instance);
  EXPECT_THAT(reply.output, testing::StartsWith("{"));
  std::string signs = flows_in(reply);
  EXPECT_EQ(status_by(signs), solve_any(instance).status) << to_json(instance);
  EXPECT_EQ(status_by(signs), ask_both(instance).status) << to_json(instance);
  return signs;
}

TEST(Networks, DecideATightYesAndNoOfEveryClassThatIsNotBipartite) {
  std::uint64_t index = 0;
  for (const int count : {5, 6}) {
    for (const ShiftSet& shifts : census_class(count, "other")) {
      for (const Status wanted : {Status::feasible, Status::infeasible}) {
        Draw draw(1, index++);
        Instance instance = small_tight_instance(draw, shifts);
        for (int tries = 0; tries < 5'000 && solve(instance).status != wanted; ++tries)
          instance = small_tight_instance(draw, shifts);
        ASSERT_EQ(status_by(compare(instance)), wanted) << to_json(instance);
      }
    }
  }
  EXPECT_EQ(index, 2 * (16 + 312));
}

// The claim's cases need, in turn, each way in which the solver settles a seam.
TEST(Networks, DecideTheInstancesThatNeedTheSecondFlowAndTheWalk) {
  const Claim claim = seam_claim(join_at_seam);
  std::map<std::string, int> steps;
  std::map<std::string, int> signs;
  std::map<ShiftSet, int> sets;
  for (std::size_t k = 0; k < 120 && !HasFailure(); ++k) {
    Draw draw(1, k);
    const AnyProblem instance = claim.generate(draw, k);
    ++signs[compare(instance)];
    ++sets[shift_set_of(std::get<Instance>(instance))];
    for (const std::string& step : claim.test(instance).reached) ++steps[step];
  }
  for (const std::string& step : claim.must_reach) EXPECT_GE(steps[step], 10) << step;
  for (const char* both : {"++", "+-", "-+"}) EXPECT_GE(signs[both], 5) << both;
  EXPECT_EQ(sets.size(), 8);
}

TEST(Networks, DecideAnySetWithoutATriangle) {
  const Generator generate = balanced([](Draw& draw, std::size_t) {
    return small_instance(draw, {Problem::scs, triangle_free_shifts(draw, draw.between(1, 9))});
  });
  std::map<Status, int> answers;
  for (std::size_t k = 0; k < 200 && !HasFailure(); ++k) {
    Draw draw(1, k);
    ++answers[status_by(compare(generate(draw, k)))];
  }
  EXPECT_GT(std::min(answers[Status::feasible], answers[Status::infeasible]), 50);
}

TEST(Networks, AgreeWithTheSolverOnThousandsOfJobsInManyPieces) {
  ShiftSet chain;
  for (int day = 0; day < 20; ++day) {
    for (const Interval& shift : paper_set(6))
      chain.push_back({shift.begin + 5 * day, shift.end + 5 * day});
    chain.push_back({5 * day, 5 * day + 5});
  }
  std::map<Status, int> answers;
  for (const int swaps : {0, 5, 2'000}) {
    Draw draw(1, swaps);
    const Instance instance =
        tight_instance(draw, {chain, std::vector(chain.size(), 15), 3, swaps, 10});
    const std::string signs = flows_in(networks_of(instance));
    EXPECT_GT(instance.jobs.size(), 2'000);
    EXPECT_EQ(signs.size(), 2 * 20);
    EXPECT_EQ(status_by(signs), solve(instance).status);
    ++answers[status_by(signs)];
  }
  EXPECT_EQ(answers.size(), 2);
}

TEST(Networks, S6HasOneWhichDoesNotGrowWithTheMachines) {
  Draw draw(1, 0);
  Instance instance = small_tight_instance(draw, paper_set(6));
  const auto with_machines = [&](std::int64_t count) {
    for (Shift& shift : instance.shifts) shift.machines = count;
    return networks_of(instance);
  };
  const Reply few = with_machines(std::ssize(instance.jobs));
  EXPECT_EQ(flows_in(few), "+");
  EXPECT_EQ(with_machines(1'000'000'000).output, few.output);
  EXPECT_EQ(flows_in(with_machines(0)), "-");
}

TEST(Networks, WithATriangleTheyWarnAndCanOnlyRefute) {
  int too_hopeful = 0;
  for (std::uint64_t k = 0; k < 100 && !HasFailure(); ++k) {
    Draw draw(1, k);
    const Instance instance = small_tight_instance(draw, paper_set(draw.between(3, 4)));
    const Reply reply = networks_of(instance);
    EXPECT_THAT(reply.output, HasSubstr("warning: G(S) has a triangle"));
    if (status_by(flows_in(reply)) == solve(instance).status) continue;
    EXPECT_EQ(solve(instance).status, Status::infeasible) << to_json(instance);
    ++too_hopeful;
  }
  EXPECT_GT(too_hopeful, 0);
}

TEST(Networks, AreRefusedWhereNoTheoremSpeaks) {
  const auto refusal_of = [](const std::string& problem, const std::string& more) {
    const Reply reply = ask_verified("networks", {R"({"problem": ")" + problem + R"(",
        "shifts": [{"begin": 0, "end": 2, "machines": 1}], "jobs": [{"start": 0, )" +
                                                  more + "}]}"});
    return reply.status == 2 ? reply.output : "(accepted)";
  };
  EXPECT_EQ(refusal_of("scs", R"("finish": 1)"), "(accepted)");
  EXPECT_THAT(refusal_of("scs", R"("finish": 1, "licence": "A")"), HasSubstr("need a licence"));
  EXPECT_THAT(refusal_of("mscs", R"("finish": 1)"), HasSubstr("other than scs"));
  EXPECT_THAT(refusal_of("scs", R"("finish": 0)"), HasSubstr("jobs[0]: does not finish"));
}

TEST(Networks, WarnOfARuleThatTheyPassOver) {
  const Reply reply =
      ask_verified("networks", {R"({"problem": "scs", "gap": 1, "shifts": [], "jobs": []})"});
  EXPECT_THAT(reply.output, HasSubstr("gap: this rule is NOT applied"));
  EXPECT_EQ(flows_in(reply), "");
}

}  // namespace
}  // namespace shiftclass::verify
