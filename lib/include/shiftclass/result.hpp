// What a solver answers. Jobs, shifts and numbers are named by their index in the instance.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "shiftclass/rational.hpp"

namespace shiftclass {

enum class Status : std::uint8_t { feasible, infeasible, optimal, unknown };

std::string_view name_of(Status status);

struct Placement {
  std::size_t job = 0;
  std::size_t shift = 0;
  std::int64_t machine = 1;  ///< From 1 within the shift.
  bool operator==(const Placement&) const = default;
};

using Schedule = std::vector<Placement>;

/// The stretch of a preempted job that one machine carries out.
struct Stint {
  Placement placement{};
  Rational start{};
  Rational finish{};
};

/// Indices into a, b and c of an N3DM instance.
using Triple = std::array<std::size_t, 3>;

/// The proof of a bound. Its content is the business of `check` and of the stored format
/// (docs/certificates.md), not of callers.
struct Certificate;

struct Result {
  Status status = Status::unknown;
  std::string method{};
  std::optional<Rational> value{};  ///< Of the schedule, in MSCS and SCD.
  std::optional<Rational> bound{};  ///< With status unknown: no schedule is better than this.

  // The solution, in the form that the problem has.
  std::optional<Schedule> schedule{};
  std::optional<std::vector<std::int64_t>> hired{};  ///< SCD: the machines used in each shift.
  std::optional<std::vector<Stint>> stints{};
  std::optional<std::vector<Triple>> matching{};
  std::optional<std::vector<std::int64_t>> colouring{};  ///< For each arc or vertex, from 1.

  std::shared_ptr<const Certificate> certificate{};

  /// SAT: the true literals. A variable that is left out makes neither of its literals true.
  std::optional<std::vector<std::int64_t>> model{};
  /// Those of a clique or an independent set, from 1.
  std::optional<std::vector<std::int64_t>> vertices{};
};

}  // namespace shiftclass
