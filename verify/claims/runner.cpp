#include <algorithm>
#include <atomic>
#include <map>

#include "lib/runtime/parallel.hpp"
#include "shiftclass/error.hpp"
#include "verify/claims/claim.hpp"
#include "verify/generators/number_edges.hpp"
#include "verify/generators/rotas.hpp"
#include "verify/generators/shrink.hpp"
#include "verify/oracles/oracles.hpp"

namespace shiftclass::verify {
namespace {

Finding examine(const Claim& claim, const AnyRota& instance) {
  try {
    return claim.test_rota ? claim.test_rota(std::get<Rota>(instance))
                           : claim.test(plain_instance(instance));
  } catch (const std::exception& error) {
    return {.fault = error.what()};
  }
}

bool admits(const Claim& claim, const AnyRota& instance) {
  if (claim.test_rota) return std::holds_alternative<Rota>(instance);
  return !claim.admits || claim.admits(plain_instance(instance));
}

AnyRota draw_case(const Claim& claim, std::uint64_t seed, std::size_t index) {
  Draw draw(seed, index);
  if (claim.generate_rota) return claim.generate_rota(draw, index);
  AnyProblem instance = claim.generate(draw, index);
  if (draw.percent(10)) {
    AnyProblem extreme = at_number_edges(draw, instance, true);
    if (!claim.admits || claim.admits(extreme)) instance = std::move(extreme);
  }
  if (auto* scheduling = std::get_if<Instance>(&instance)) name_the_unnamed(*scheduling);
  return without_rules(std::move(instance));
}

// `fault` follows the case as it shrinks.
AnyRota shrunk(const Claim& claim, const AnyRota& failing, std::string& fault) {
  const auto fails = [&](const AnyRota& smaller) {
    Finding finding = admits(claim, smaller) ? examine(claim, smaller) : Finding{};
    if (finding.fault.empty()) return false;
    fault = std::move(finding.fault);
    return true;
  };
  if (claim.test_rota) return shrink_rota(std::get<Rota>(failing), fails);
  return without_rules(shrink(plain_instance(failing), true, [&](const AnyProblem& smaller) {
    return fails(without_rules(smaller));
  }));
}

Outcome quick_outcome(const AnyProblem& instance) {
  const Answer answer = ask_exhaustive(instance, 20'000);
  return outcome_of(instance, answer.status, answer.value);
}

// Whether there are enough machines at every instant, so that only the shifts' ends are in the way.
bool passes_the_count(AnyProblem instance) {
  auto* scheduling = std::get_if<Instance>(&instance);
  if (scheduling == nullptr) return true;
  scheduling->problem = Problem::preemptive_scs;
  return quick_outcome(instance) == Outcome::yes;
}

// Leaves a no-instance that any one job or arc fewer turns into a yes, so that a single wrong
// constraint changes its answer.
template <class Item>
void trim_to_near_miss(Draw& draw, AnyProblem& instance, std::vector<Item>& items) {
  draw.shuffle(items);
  for (std::size_t tried = items.size(); tried > 0; --tried) {
    Item last = std::move(items.back());
    items.pop_back();
    if (quick_outcome(instance) != Outcome::no) items.insert(items.begin(), std::move(last));
  }
}

Row tally(const Claim& claim, const std::vector<Finding>& findings) {
  Row row{.name = claim.name, .cases = findings.size()};
  std::map<std::string, std::size_t> reached;
  for (const Finding& finding : findings) {
    for (const std::string& part : finding.reached) ++reached[part];
    row.fault = finding.fault;
    if (!finding.fault.empty()) continue;
    row.yes += finding.outcome == Outcome::yes ? 1 : 0;
    row.no += finding.outcome == Outcome::no ? 1 : 0;
    row.undecided += finding.outcome == Outcome::undecided ? 1 : 0;
  }
  for (const std::string& part : claim.must_reach) row.reached.emplace_back(part, reached[part]);
  if (row.undecided > 0) row.status = RowStatus::undecided;
  if (!row.fault.empty()) row.status = RowStatus::failed;
  return row;
}

}  // namespace

std::string_view name_of(RowStatus status) {
  constexpr std::array<std::string_view, 4> names = {"held", "failed", "vacuous", "undecided"};
  return names.at(static_cast<std::size_t>(status));
}

Outcome outcome_of(const AnyProblem& instance, Status status,
                   const std::optional<Rational>& value) {
  if (status == Status::unknown) return Outcome::undecided;
  if (problem_of(instance) != Problem::mscs)
    return status == Status::infeasible ? Outcome::no : Outcome::yes;
  Rational all;
  for (const Job& job : std::get<Instance>(instance).jobs) all += std::max(job.value, Rational(0));
  return value == all ? Outcome::yes : Outcome::no;
}

Generator balanced(Generator generate) {
  return [generate = std::move(generate)](Draw& draw, std::size_t index) {
    const Outcome wanted = index % 2 == 0 ? Outcome::yes : Outcome::no;
    AnyProblem instance = generate(draw, index / 2);
    const auto suits = [&](int tries) {
      const bool subtle = index % 4 == 1 && tries < 60;
      return quick_outcome(instance) == wanted && (!subtle || passes_the_count(instance));
    };
    for (int tries = 1; tries < 100 && !suits(tries); ++tries) instance = generate(draw, index / 2);
    if (wanted == Outcome::yes || draw.percent(35)) return instance;
    if (auto* scheduling = std::get_if<Instance>(&instance))
      trim_to_near_miss(draw, instance, scheduling->jobs);
    if (auto* circle = std::get_if<ArcColouring>(&instance))
      trim_to_near_miss(draw, instance, circle->arcs);
    return instance;
  };
}

Row run_claim(const Claim& claim, const RunOptions& options) {
  std::vector<Finding> findings(options.cases.value_or(claim.usual_cases));
  std::atomic<std::size_t> first_failure = findings.size();
  SharedProgress progress(options.progress, findings.size());
  parallel_for(findings.size(), options.threads, [&](std::size_t i) {
    if (first_failure < i) return;
    findings[i] = examine(claim, draw_case(claim, options.seed, i));
    if (!findings[i].fault.empty()) lower_to(first_failure, i);
    progress.add_one();
  });
  findings.resize(std::min(findings.size(), first_failure + 1));

  Row row = tally(claim, findings);
  if (row.status == RowStatus::failed)
    row.counterexample = shrunk(claim, draw_case(claim, options.seed, first_failure), row.fault);
  const bool unreached =
      std::ranges::any_of(row.reached, [](const auto& part) { return part.second == 0; });
  const bool one_sided =
      std::min(row.yes, row.no) * rarest_outcome < std::max<std::size_t>(row.cases, 1);
  if (row.status == RowStatus::held && (unreached || one_sided)) row.status = RowStatus::vacuous;
  return row;
}

Row replay_claim(const Claim& claim, const AnyRota& instance) {
  if (!admits(claim, instance)) throw InputError(claim.name, "does not speak of this instance");
  Row row = tally(claim, {examine(claim, instance)});
  if (row.status == RowStatus::failed) row.counterexample = instance;
  return row;
}

}  // namespace shiftclass::verify
