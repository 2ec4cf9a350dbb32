#include "verify/conjecture/campaign.hpp"

#include <map>
#include <mutex>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "lib/runtime/budget.hpp"
#include "lib/runtime/parallel.hpp"
#include "shiftclass/error.hpp"
#include "verify/conjecture/counterexample.hpp"
#include "verify/conjecture/fingerprint.hpp"
#include "verify/conjecture/limited_oracle.hpp"

namespace shiftclass::verify {
namespace {

// The cases end in any order, and are counted in theirs, so that the state is always a prefix.
class Runner {
 public:
  Runner(Campaign& campaign, const Cases& cases, const Subject& subject,
         const std::function<bool(const Campaign&)>& checkpoint)
      : campaign_(&campaign),
        cases_(&cases),
        subject_(&subject),
        checkpoint_(&checkpoint),
        oracle_(limited_oracle(cases.hunt())) {}

  // Tries so many more cases. If one fails, it is the next of the campaign, and this is its fault.
  std::string run(std::uint64_t count) {
    const std::uint64_t first = campaign_->done();
    std::vector<std::optional<std::pair<Trial, std::uint64_t>>> trials(count);
    const auto next = [&] {
      const std::uint64_t counted = campaign_->done() - first;
      return counted < count ? trials[counted] : std::nullopt;
    };
    std::atomic<std::size_t> first_failure = count;
    parallel_for(count, cases_->hunt().threads, [&](std::size_t i) {
      auto trial = first_failure < i || has_stopped() ? std::nullopt : try_case(first + i);
      if (!trial) return;
      if (!trial->first.finding.fault.empty()) lower_to(first_failure, i);
      const std::scoped_lock lock(mutex_);
      trials[i] = std::move(trial);
      for (auto due = next(); due && due->first.finding.fault.empty(); due = next())
        campaign_->tally.add(due->first, due->second);
      if (since_checkpoint_.elapsed() >= 0.5) make_checkpoint();
    });
    const auto failed = next();
    return failed ? failed->first.finding.fault : "";
  }

  void make_checkpoint() {
    if (!(*checkpoint_)(*campaign_)) is_told_to_stop_ = true;
    since_checkpoint_ = Budget();
  }

  [[nodiscard]] bool has_stopped() const { return is_told_to_stop_ || is_interrupted(); }

  // Among those of all the shards.
  [[nodiscard]] std::uint64_t number_of(std::uint64_t own) const {
    return (own * campaign_->shards) + campaign_->shard - 1;
  }

 private:
  [[nodiscard]] bool is_interrupted() const {
    return cases_->hunt().interrupt != nullptr && *cases_->hunt().interrupt;
  }

  // The trial and the extent of the case. One that an interrupt may have cut short does not count.
  [[nodiscard]] std::optional<std::pair<Trial, std::uint64_t>> try_case(std::uint64_t own) const {
    try {
      const AnyProblem instance = cases_->at(number_of(own));
      Trial trial = (*subject_)(instance, oracle_);
      if (!is_interrupted()) return std::pair(std::move(trial), extent_of(instance));
    } catch (const InputError&) {
      if (!is_interrupted()) throw;
    }
    return std::nullopt;
  }

  Campaign* campaign_;
  const Cases* cases_;
  const Subject* subject_;
  const std::function<bool(const Campaign&)>* checkpoint_;
  TargetOracle oracle_;
  std::mutex mutex_;
  Budget since_checkpoint_;
  std::atomic<bool> is_told_to_stop_ = false;
};

}  // namespace

Campaign new_campaign(std::string claim, const Cases& cases) {
  return {.claim = std::move(claim),
          .coverage = cases.coverage(),
          .cases = cases.size(),
          .is_two_sided = cases.hunt().problem != Problem::scd};
}

void advance(Campaign& campaign, const Cases& cases, const Subject& subject,
             const std::function<bool(const Campaign&)>& checkpoint,
             const std::function<void()>& on_failure) {
  Runner runner(campaign, cases, subject, checkpoint);
  for (std::uint64_t batch = 16; !campaign.is_over() && !runner.has_stopped();
       batch = std::min<std::uint64_t>(4 * batch, 16'384)) {
    std::string fault = runner.run(std::min(batch, campaign.size() - campaign.done()));
    runner.make_checkpoint();
    if (fault.empty() || (cases.hunt().interrupt != nullptr && *cases.hunt().interrupt)) continue;
    if (on_failure) on_failure();
    campaign.refuting_case = runner.number_of(campaign.done());
    Refutation found =
        refutation_from(cases.at(campaign.refuting_case), std::move(fault), subject, cases.hunt());
    campaign.counterexample = std::move(found.counterexample);
    campaign.is_fully_shrunk = found.is_fully_shrunk;
    runner.make_checkpoint();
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

}  // namespace shiftclass::verify
