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

Bulk bulk_of(const AnyProblem& target);

/// The size of a case in reports: its jobs, its t, its variables and clauses together, its
/// vertices, or the bytes of an instance of the user's own problem.
std::uint64_t extent_of(const AnyProblem& source);

/// What a subject makes of one case.
struct Trial {
  Finding finding{};
  bool is_outside = false;  ///< The claim does not speak of the case.
  std::optional<Bulk> target{};
  std::uint64_t mapped = 0;  ///< Solutions that went through a reducer's maps.
};

struct Tally {
  std::uint64_t yes = 0;
  std::uint64_t no = 0;
  std::uint64_t undecided = 0;
  std::uint64_t outside = 0;
  std::uint64_t largest = 0;               ///< The extent of the largest case that was decided.
  std::map<std::uint64_t, Bulk> growth{};  ///< The largest target, by the extent of the source.
  std::uint64_t mapped = 0;

  [[nodiscard]] std::uint64_t decided() const { return yes + no; }
  [[nodiscard]] std::uint64_t done() const { return decided() + undecided + outside; }

  void add(const Trial& trial, std::uint64_t extent);
  void add(const Tally& other);
};

/// A table of the largest targets, and the power of the jobs that they grow with. It is empty if
/// there were no targets.
std::string growth_text(const Tally& tally);

/// Whether the largest sources have no larger targets than those of half their size.
bool has_stopped_growing(const Tally& tally);

}  // namespace shiftclass::verify
