// The greatest gain of any duty of one worker, exactly. The search has its own code for this.
#pragma once

#include <atomic>
#include <map>

#include "lib/model/limits.hpp"
#include "planner/duties/check/model.hpp"

namespace shiftclass::duties {

/// What a duty earns. Where a gain is missing, the seat or the succession is forbidden.
struct DutyGains {
  std::int64_t weight = 0;                             ///< Of the cost of travel.
  std::vector<std::optional<std::int64_t>> of_seat{};  ///< For each of the worker's seats.
  std::map<std::pair<int, int>, std::optional<std::int64_t>> of_succession{};  ///< Others gain 0.
  std::vector<Limit> limits{};                                                 ///< Those that hold.
};

/// How much work is left. `spend` throws checker::Rejection when there is none.
struct Allowance {
  std::int64_t steps = never;
  const std::atomic<bool>* interrupt = nullptr;

  void spend(std::size_t count);
};

/// The empty duty gains 0. The gains must be so small that no sum of them passes 2^62.
std::int64_t best_duty(const Model& model, const Worker& worker, const DutyGains& gains,
                       Allowance& allowance);

}  // namespace shiftclass::duties
