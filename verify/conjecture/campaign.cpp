#include "verify/conjecture/campaign.hpp"

#include <atomic>
#include <chrono>
#include <map>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "lib/runtime/parallel.hpp"
#include "shiftclass/error.hpp"
#include "shiftclass/io.hpp"
#include "verify/conjecture/fingerprint.hpp"
#include "verify/generators/shrink.hpp"

namespace shiftclass {
namespace verify {
namespace {

Counterexample counterexample_from(const AnyProblem& failing, const Subject& subject,
                                   const std::function<bool()>& stop) {
  const auto fault_on = [&](const AnyProblem& instance, const TargetOracle& oracle) {
    return subject(instance, oracle).finding.fault;
  };
  AnyProblem instance = shrink(
      failing, false,
      [&](const AnyProblem& smaller) { return !fault_on(smaller, ask_engine).empty(); }, stop);
  if (auto* scheduling = std::get_if<Instance>(&instance)) {
    Instance renamed = *scheduling;
    for (Job& job : renamed.jobs) job.id.clear();
    name_the_unnamed(renamed);
    if (!fault_on(renamed, ask_engine).empty()) *scheduling = std::move(renamed);
  }
  std::string fault = fault_on(instance, [](const AnyProblem& asked, Z3Question question) {
    question.hint = solve_any(asked).value;
    return ask_both(asked, question);
  });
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
  if (tally.decided() == 0 || tally.decided() < tally.undecided) return "undecided";
  const std::uint64_t rarer = is_two_sided ? std::min(tally.yes, tally.no) : tally.yes;
  // A shard may be small, and the merged report is held to it.
  const bool is_one_sided =
      shards == 1 && rarer * rarest_outcome < tally.decided() + tally.undecided;
  return is_one_sided ? "vacuous" : "unrefuted";
}

std::string Campaign::weakness() const {
  if (verdict() == "vacuous")
    return fmt::format("hardly any case that was decided is a {}",
                       is_two_sided && tally.no < tally.yes ? "no" : "yes");
  if (verdict() != "undecided") return {};
  return tally.decided() == 0 ? "no case was decided" : "most cases were left undecided";
}

std::string Campaign::covered() const {
  std::string text =
      fmt::format("{} ({} yes, {} no", counted(tally.decided(), "case"), tally.yes, tally.no);
  if (format > 1) text += fmt::format("; the largest of size {}", tally.largest);
  if (tally.undecided > 0) text += fmt::format("; {} more were left undecided", tally.undecided);
  if (tally.outside > 0)
    text += fmt::format("; {} more are outside the precondition", tally.outside);
  if (tally.decided() < done()) return text + ")";
  const std::string share = shards > 1 ? fmt::format("shard {} of {} of: ", shard, shards) : "";
  return fmt::format("{}): {}{}", text, is_over() ? share : "the first of: ", coverage);
}

Campaign new_campaign(std::string claim, const Cases& cases) {
  return {.claim = std::move(claim),
          .coverage = cases.coverage(),
          .cases = cases.size(),
          .is_two_sided = cases.hunt().problem != Problem::scd};
}

void advance(Campaign& campaign, const Cases& cases, const Subject& subject,
             const std::function<bool(const Campaign&)>& checkpoint,
             const std::atomic<bool>* interrupt) {
  const auto number_of = [&](std::uint64_t own) {
    return (own * campaign.shards) + campaign.shard - 1;
  };
  std::uint64_t batch = 16;
  while (!campaign.is_over()) {
    const auto started = std::chrono::steady_clock::now();
    std::vector<std::pair<Trial, std::uint64_t>> trials(
        std::min(batch, campaign.size() - campaign.done()));
    std::atomic<std::size_t> first_failure = trials.size();
    parallel_for(trials.size(), cases.hunt().threads, [&](std::size_t i) {
      if (first_failure < i) return;
      const AnyProblem instance = cases.at(number_of(campaign.done() + i));
      trials[i] = {subject(instance, ask_engine), size_of(instance).jobs};
      if (!trials[i].first.finding.fault.empty()) lower_to(first_failure, i);
    });
    for (std::size_t i = 0; i < first_failure; ++i)
      campaign.tally.add(trials[i].first, trials[i].second);
    if (first_failure < trials.size()) {
      const auto found = std::chrono::steady_clock::now();
      const auto stop = [&] {
        const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - found;
        if (spent.count() >= cases.hunt().shrinking_seconds || (interrupt != nullptr && *interrupt))
          campaign.is_fully_shrunk = false;
        return !campaign.is_fully_shrunk;
      };
      campaign.refuting_case = number_of(campaign.done());
      campaign.counterexample =
          counterexample_from(cases.at(campaign.refuting_case), subject, stop);
      if (size_of(campaign.counterexample->instance).jobs > most_for_single_steps)
        campaign.is_fully_shrunk = false;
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
  Merged merged{{first.claim, first.coverage, first.cases, 1, 1, first.format, first.is_two_sided,
                 first.program}};
  std::map<std::uint64_t, bool> over;
  for (const auto& [name, shard] : shards) {
    if (shard.claim != first.claim || shard.cases != first.cases || shard.shards != first.shards ||
        shard.format != first.format) {
      throw InputError(name, "is from another campaign than " + first_name);
    }
    if (const auto changed = changed_file(first.program, shard.program))
      throw InputError(name, fmt::format("was made with another version of {} than {}",
                                         quote(*changed), first_name));
    if (!over.emplace(shard.shard, shard.is_over()).second)
      throw InputError(name, fmt::format("is shard {} a second time", shard.shard));
    merged.whole.tally.add(shard.tally);
    if (shard.counterexample &&
        (!merged.whole.counterexample || shard.refuting_case < merged.whole.refuting_case)) {
      merged.whole.counterexample = shard.counterexample;
      merged.whole.refuting_case = shard.refuting_case;
      merged.whole.is_fully_shrunk = shard.is_fully_shrunk;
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
  Campaign campaign = new_campaign("", cases);
  advance(campaign, cases, subject, [](const Campaign&) { return true; });
  if (const std::string weakness = campaign.weakness(); !weakness.empty())
    throw InputError(weakness + ": " + campaign.covered());
  return {campaign.counterexample, campaign.counterexample ? "" : campaign.covered()};
}

}  // namespace
}  // namespace verify

HuntReport refute(const Reduction& reduction, const Hunt& hunt) {
  return verify::run_hunt(verify::reduction_subject(reduction), hunt);
}

HuntReport refute(const std::function<Result(const AnyProblem&)>& decider, const Hunt& hunt) {
  return verify::run_hunt(verify::decider_subject(decider), hunt);
}

}  // namespace shiftclass
