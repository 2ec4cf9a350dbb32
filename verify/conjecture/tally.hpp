// What the cases of a hunt came to. Tallies add up in any order, so that shards can be merged.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "verify/claims/claim.hpp"

namespace shiftclass::verify {

/// The size of a reducer's target.
struct Bulk {
  std::uint64_t jobs = 0;
  std::uint64_t shifts = 0;
  std::uint64_t bytes = 0;  ///< As JSON, so that long numbers show.
};

/// What a subject makes of one case.
struct Trial {
  Finding finding{};
  bool is_outside = false;  ///< The claim does not speak of the case.
  std::optional<Bulk> target{};
};

struct Tally {
  std::uint64_t yes = 0;
  std::uint64_t no = 0;
  std::uint64_t undecided = 0;
  std::uint64_t outside = 0;
  std::uint64_t largest = 0;               ///< The most jobs in a case that was decided.
  std::map<std::uint64_t, Bulk> growth{};  ///< The largest target, by the jobs of the source.

  [[nodiscard]] std::uint64_t decided() const { return yes + no; }
  [[nodiscard]] std::uint64_t done() const { return decided() + undecided + outside; }

  void add(const Trial& trial, std::uint64_t jobs);
  void add(const Tally& other);
};

/// A table of the largest targets, and the power of the jobs that they grow with. It is empty if
/// there were no targets.
std::string growth_text(const Tally& tally);

}  // namespace shiftclass::verify
