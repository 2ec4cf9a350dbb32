#include "verify/conjecture/campaign.hpp"

#include <atomic>
#include <chrono>
#include <map>

#include <fmt/core.h>

#include "lib/solve/parallel.hpp"
#include "shiftclass/error.hpp"
#include "shiftclass/io.hpp"
#include "verify/generators/shrink.hpp"

namespace shiftclass {
namespace verify {
namespace {

Counterexample counterexample_from(const AnyInstance& failing, const Subject& subject) {
  AnyInstance instance = shrink(failing, false, [&](const AnyInstance& smaller) {
    return !subject(smaller, ask_engine).fault.empty();
  });
  if (auto* scheduling = std::get_if<Instance>(&instance)) {
    Instance renamed = *scheduling;
    for (Job& job : renamed.jobs) job.id.clear();
    name_the_unnamed(renamed);
    if (!subject(renamed, ask_engine).fault.empty()) *scheduling = std::move(renamed);
  }
  std::string fault = subject(instance, ask_both).fault;
  if (fault.empty()) {
    throw InputError(
        "a counterexample was found and not confirmed: either the answer to it changes from one "
        "time to the "
        "next, or Z3 cannot decide it. It is: " +
        shiftclass::to_json(instance));
  }
  Result answer = solve_any(instance);
  return {std::move(instance), std::move(answer), std::move(fault)};
}

}  // namespace

std::string Campaign::verdict() const {
  if (counterexample) return "refuted";
  if (!is_over()) return "unfinished";
  return yes + no == 0 && undecided > 0 ? "undecided" : "unrefuted";
}

std::string Campaign::covered() const {
  const std::string share = shards > 1 ? fmt::format("shard {} of {} of: ", shard, shards) : "";
  return fmt::format("{} cases ({} yes, {} no, {} left undecided): {}{}", done(), yes, no,
                     undecided, is_over() ? share : "the first of: ", coverage);
}

void advance(Campaign& campaign, const Cases& cases, const Subject& subject,
             const std::function<bool(const Campaign&)>& checkpoint) {
  const auto number_of = [&](std::uint64_t own) {
    return (own * campaign.shards) + campaign.shard - 1;
  };
  std::uint64_t batch = 16;
  while (!campaign.is_over()) {
    const auto started = std::chrono::steady_clock::now();
    std::vector<Finding> findings(std::min(batch, campaign.size() - campaign.done()));
    std::atomic<std::size_t> first_failure = findings.size();
    parallel_for(findings.size(), cases.hunt().threads, [&](std::size_t i) {
      if (first_failure < i) return;
      findings[i] = subject(cases.at(number_of(campaign.done() + i)), ask_engine);
      if (!findings[i].fault.empty()) lower_to(first_failure, i);
    });
    for (std::size_t i = 0; i < first_failure; ++i) {
      ++*std::array{&campaign.yes, &campaign.no, &campaign.undecided}.at(
          static_cast<std::size_t>(findings[i].outcome));
    }
    if (first_failure < findings.size()) {
      campaign.refuting_case = number_of(campaign.done());
      campaign.counterexample = counterexample_from(cases.at(campaign.refuting_case), subject);
    }
    if (!checkpoint(campaign)) return;
    const auto taken = std::chrono::steady_clock::now() - started;
    if (taken < std::chrono::milliseconds(500)) batch = std::min<std::uint64_t>(2 * batch, 100'000);
    if (taken > std::chrono::seconds(2))
      batch = std::max<std::uint64_t>(batch / 2, cases.hunt().threads);
  }
}

Merged merge_shards(const std::vector<std::pair<std::string, Campaign>>& shards) {
  if (shards.empty()) throw InputError("there is no shard to merge");
  const auto& [first_name, first] = shards.front();
  Merged merged{{first.claim, first.coverage, first.cases}};
  std::map<std::uint64_t, bool> over;
  for (const auto& [name, shard] : shards) {
    if (shard.claim != first.claim || shard.cases != first.cases || shard.shards != first.shards) {
      throw InputError(name, "is from another campaign than " + first_name);
    }
    if (!over.emplace(shard.shard, shard.is_over()).second)
      throw InputError(name, fmt::format("is shard {} a second time", shard.shard));
    merged.whole.yes += shard.yes;
    merged.whole.no += shard.no;
    merged.whole.undecided += shard.undecided;
    if (shard.counterexample &&
        (!merged.whole.counterexample || shard.refuting_case < merged.whole.refuting_case)) {
      merged.whole.counterexample = shard.counterexample;
      merged.whole.refuting_case = shard.refuting_case;
    }
  }
  for (std::uint64_t shard = 1; shard <= first.shards; ++shard) {
    if (!over[shard]) merged.missing.push_back(shard);
  }
  return merged;
}

namespace {

HuntReport run_hunt(const Subject& subject, const Hunt& hunt) {
  const Cases cases(hunt);
  Campaign campaign{.coverage = cases.coverage(), .cases = cases.size()};
  advance(campaign, cases, subject, [](const Campaign&) { return true; });
  if (campaign.verdict() == "undecided")
    throw InputError(
        "no case was decided: each was answered unknown, or was outside the precondition");
  return {campaign.counterexample, campaign.counterexample ? "" : campaign.covered()};
}

}  // namespace
}  // namespace verify

HuntReport refute(const Reduction& reduction, const Hunt& hunt) {
  return verify::run_hunt(verify::reduction_subject(reduction), hunt);
}

HuntReport refute(const std::function<Result(const AnyInstance&)>& decider, const Hunt& hunt) {
  return verify::run_hunt(verify::decider_subject(decider), hunt);
}

}  // namespace shiftclass
