// A hunt that can be split, stopped, taken up again and merged.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "verify/conjecture/cases.hpp"
#include "verify/conjecture/subjects.hpp"

namespace shiftclass::verify {

inline constexpr std::uint64_t most_shards = 100'000;

/// All that is known so far. It is both the report and the state from which to go on.
struct Campaign {
  std::string
      claim{};  ///< Names the subject and the hunt. Only campaigns with the same go together.
  std::string coverage{};
  std::uint64_t cases = 0;  ///< Of all the shards.
  std::uint64_t shard = 1;  ///< Shard I of N has the cases I - 1, I - 1 + N, and so on.
  std::uint64_t shards = 1;

  int format = campaign_format;
  /// Whether the cases must have enough of both answers. The answers of SCD are numbers, and it
  /// seldom has no solution.
  bool is_two_sided = true;
  /// The files of the program under test, each with a digest of its content.
  std::map<std::string, std::string> program{};

  Tally tally{};  ///< The first so many cases of the shard are done.

  std::optional<Counterexample> counterexample{};
  std::uint64_t refuting_case = 0;  ///< The number of the case that it was shrunk from.
  bool is_fully_shrunk = true;

  [[nodiscard]] std::uint64_t done() const { return tally.done(); }
  [[nodiscard]] std::uint64_t size() const { return (cases + shards - shard) / shards; }
  [[nodiscard]] bool is_over() const { return counterexample || done() == size(); }
  /// "refuted", "unrefuted", or "unfinished"; "undecided" if most cases had no answer, and
  /// "vacuous" if hardly any was a yes, or a no.
  [[nodiscard]] std::string verdict() const;
  /// Why it is undecided or vacuous.
  [[nodiscard]] std::string weakness() const;
  /// The cases that were decided.
  [[nodiscard]] std::string covered() const;
  /// Reasons to doubt a claim that no case has refuted.
  [[nodiscard]] std::vector<std::string> warnings() const;
  /// The whole report, for people.
  [[nodiscard]] std::string text() const;
};

/// The campaign with no case done.
Campaign new_campaign(std::string claim, const Cases& cases);

/// Goes on until the campaign is over, the hunt is interrupted, or `checkpoint` returns false. That
/// is called about twice a second, and at the end, from one thread at a time and with a state that
/// it is safe to store. `on_failure` is called when a case has failed, before it is shrunk.
void advance(Campaign& campaign, const Cases& cases, const Subject& subject,
             const std::function<bool(const Campaign&)>& checkpoint,
             const std::function<void()>& on_failure = {});

std::string to_json(const Campaign& campaign);
Campaign parse_campaign(std::string_view json, const std::string& origin);

struct Merged {
  Campaign whole{};                      ///< If nothing is missing, what a single run reports.
  std::vector<std::uint64_t> missing{};  ///< Shards that are absent or unfinished.
};

/// Takes each shard with the name of its file. Throws InputError if they do not go together.
Merged merge_shards(const std::vector<std::pair<std::string, Campaign>>& shards);

}  // namespace shiftclass::verify
