#include "lib/certificate/options.hpp"

#include <algorithm>

#include "lib/certificate/checker.hpp"
#include "lib/model/fit.hpp"
#include "lib/model/licences.hpp"
#include "lib/model/sorted.hpp"

namespace shiftclass::checker {

Pools::Pools(const Instance& instance, const std::vector<std::vector<std::size_t>>& listed)
    : first_(indices(instance.shifts.size())), members_(first_.size()) {
  const bool has_licences = !listed.empty() && uses_licences(instance);
  std::vector<bool> is_listed(first_.size());
  for (const std::vector<std::size_t>& pool : listed) {
    for (const std::size_t z : pool) {
      require(z < first_.size() && !is_listed[z],
              "a pool has a shift that does not exist, or is listed twice");
      require(!has_licences || sorted_unique(instance.shifts[z].licences) ==
                                   sorted_unique(instance.shifts[pool[0]].licences),
              "the shifts of a pool have different licences");
      is_listed[z] = true;
      first_[z] = pool[0];
      members_[pool[0]].push_back(z);
    }
  }
}

Options::Options(const Instance& instance, Pools pools, std::vector<std::size_t> wanted)
    : pools_(std::move(pools)), first_(instance.jobs.size()), last_(first_) {
  const auto& jobs = instance.jobs;
  const auto& shifts = instance.shifts;
  const auto by_begin = indices_by(shifts.size(), [&](auto z) -> auto& { return shifts[z].begin; });
  auto next = by_begin.begin();
  const LicenceIndex licences(instance);
  std::vector<std::size_t> on_duty;
  // Of each pool on duty, the last end among its shifts that have begun.
  std::vector<const Rational*> reach(shifts.size());
  std::ranges::sort(wanted, {}, [&](auto j) -> auto& { return jobs[j].start; });
  for (const auto j : wanted) {
    for (; next != by_begin.end() && shifts[*next].begin <= jobs[j].start; ++next) {
      if (shifts[*next].machines == 0) continue;
      const std::size_t pool = pools_.first_of(*next);
      if (reach[pool] == nullptr) on_duty.push_back(pool);
      if (reach[pool] == nullptr || *reach[pool] < shifts[*next].end)
        reach[pool] = &shifts[*next].end;
    }
    for (const std::size_t pool : on_duty) {
      if (*reach[pool] <= jobs[j].start) reach[pool] = nullptr;
    }
    std::erase_if(on_duty, [&](auto pool) { return reach[pool] == nullptr; });
    first_[j] = shifts_.size();
    std::ranges::copy_if(on_duty, std::back_inserter(shifts_), [&](auto pool) {
      return jobs[j].finish <= *reach[pool] && licences.allows(j, pool);
    });
    last_[j] = shifts_.size();
    require_within_pairs(shifts_.size());
  }
}

}  // namespace shiftclass::checker
