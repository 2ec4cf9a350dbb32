// Which shifts a job may take, with one shift standing for each pool.
#pragma once

#include <span>
#include <vector>

#include "shiftclass/instance.hpp"

namespace shiftclass::checker {

/// Each shift is in one pool. One that the certificate does not list is alone in its own.
class Pools {
 public:
  /// Throws Rejection unless the lists are apart, and the shifts of each have the same licences.
  Pools(const Instance& instance, const std::vector<std::vector<std::size_t>>& listed);

  [[nodiscard]] std::size_t first_of(std::size_t shift) const { return first_[shift]; }
  [[nodiscard]] std::span<const std::size_t> members(std::size_t first) const {
    return members_[first].empty() ? std::span(&first_[first], 1) : members_[first];
  }

 private:
  std::vector<std::size_t> first_;
  std::vector<std::vector<std::size_t>> members_;
};

/// For each of the given jobs, the pools in which it fits a shift that has a machine.
class Options {
 public:
  /// Throws InputError past the limit on pairs.
  Options(const Instance& instance, Pools pools, std::vector<std::size_t> wanted);

  [[nodiscard]] const Pools& pools() const { return pools_; }
  /// Each by its first shift.
  [[nodiscard]] std::span<const std::size_t> of(std::size_t job) const {
    return std::span(shifts_).subspan(first_[job], last_[job] - first_[job]);
  }

 private:
  Pools pools_;
  std::vector<std::size_t> first_, last_, shifts_;
};

}  // namespace shiftclass::checker
