#include "lib/ranked/sub_instance.hpp"

#include <map>

#include "lib/ranked/pools.hpp"

namespace shiftclass {

SubInstance sub_instance(const RankedInstance& ranked, std::vector<std::size_t> jobs,
                         const std::vector<std::size_t>& shifts, Span window, bool merge) {
  SubInstance sub{{ranked.instance->problem}, std::move(jobs)};
  sub.instance.jobs.reserve(sub.jobs.size());
  for (const std::size_t j : sub.jobs) {
    const auto [start, finish] = ranked.axis.jobs[j].clipped_to(window);
    const Job& job = ranked.instance->jobs[j];
    sub.instance.jobs.push_back({"", start, finish, job.value, job.licence});
  }
  std::map<Span, std::size_t> merged;
  for (const std::size_t z : shifts) {
    const Span span = ranked.axis.shifts[z].clipped_to(window);
    const std::size_t index =
        merge ? merged.emplace(span, sub.shifts.size()).first->second : sub.shifts.size();
    if (index == sub.shifts.size()) {
      sub.shifts.emplace_back();
      sub.instance.shifts.push_back({.begin = span.from,
                                     .end = span.to,
                                     .machines = 0,
                                     .licences = ranked.instance->shifts[z].licences});
    }
    sub.shifts[index].push_back(z);
    sub.instance.shifts[index].machines += ranked.machines[z];
  }
  return sub;
}

Part lift_part(const RankedInstance& ranked, const SubInstance& sub,
               const Certificate& certificate) {
  Part part = std::move(without_pools(sub.instance, certificate).parts.front());
  for (std::size_t& j : part.jobs) j = sub.jobs[j];
  for (auto& [branch, leaf] : part.tree) {
    if (branch) {
      for (std::size_t& j : branch->jobs) j = sub.jobs[j];
      for (const std::size_t z : std::exchange(branch->shifts, {})) {
        branch->shifts.insert(branch->shifts.end(), sub.shifts[z].begin(), sub.shifts[z].end());
      }
    }
    for (auto& [z, prices] : std::exchange(leaf.prices, {})) {
      // A shift with a machine for every job of the sub-instance has more in the original. The
      // proof is no weaker without its prices, since each job pays them once at most.
      if (std::cmp_greater_equal(sub.instance.shifts[z].machines, sub.jobs.size())) continue;
      for (Price& price : prices) price.at = ranked.axis.times[price.at.to_integer().value_or(0)];
      for (const std::size_t original : sub.shifts[z]) leaf.prices.push_back({original, prices});
    }
  }
  return part;
}

}  // namespace shiftclass
