#include "lib/ranked/pools.hpp"

#include <map>
#include <span>

#include "lib/model/fit.hpp"
#include "lib/model/sorted.hpp"

namespace shiftclass {
namespace {

constexpr std::size_t most_repeated_prices = 200'000;
constexpr std::int64_t most_pairs = 5'000'000;

using Pools = std::vector<std::vector<std::size_t>>;

// The members of each shift's pool if it is the first of one, and otherwise the shift alone.
Pools members_by_shift(const Instance& instance, const Pools& pools) {
  Pools members;
  for (std::size_t z = 0; z < instance.shifts.size(); ++z) members.push_back({z});
  for (const std::vector<std::size_t>& pool : pools) members[pool.front()] = pool;
  return members;
}

std::span<const Price> within(const std::vector<Price>& prices, const Shift& shift) {
  return {std::ranges::lower_bound(prices, shift.begin, {}, &Price::at),
          std::ranges::lower_bound(prices, shift.end, {}, &Price::at)};
}

bool is_large(const RankedInstance& ranked, const Certificate& certificate) {
  std::vector<std::int64_t> on_duty(ranked.axis.nodes());
  for (const std::size_t z : ranked.staffed) {
    ++on_duty[ranked.axis.shifts[z].from];
    --on_duty[ranked.axis.shifts[z].to];
  }
  std::partial_sum(on_duty.begin(), on_duty.end(), on_duty.begin());
  std::int64_t pairs = 0;
  for (const Span job : ranked.axis.jobs) pairs += on_duty[job.from];
  if (pairs > most_pairs && std::ranges::max(on_duty) > 100) return true;
  if (certificate.pools.empty()) return false;
  const Pools members = members_by_shift(*ranked.instance, certificate.pools);
  std::size_t repeated = 0;
  for (const Part& part : certificate.parts) {
    for (const TreeNode& node : part.tree) {
      for (const auto& [first, prices] : node.leaf.prices) {
        for (std::size_t k = 1; k < members[first].size(); ++k)
          repeated += within(prices, ranked.instance->shifts[members[first][k]]).size();
      }
    }
  }
  return repeated > most_repeated_prices;
}

// Shifts start in one pool for each set of licences, and each node parts those that it treats
// differently.
Certificate with_pools(const RankedInstance& ranked, Certificate certificate) {
  const std::vector<Shift>& shifts = ranked.instance->shifts;
  std::vector<std::size_t> kind(shifts.size());
  std::map<std::vector<std::string>, std::size_t> by_licences;
  for (const std::size_t z : ranked.staffed)
    kind[z] = by_licences.try_emplace(sorted_unique(shifts[z].licences), by_licences.size())
                  .first->second;
  std::size_t kinds = by_licences.size();
  for (const Part& part : certificate.parts) {
    for (const auto& [branch, leaf] : part.tree) {
      std::map<std::pair<std::size_t, std::vector<Price>>, std::size_t> parted;
      const auto part_off = [&](std::size_t z, const std::vector<Price>& prices) {
        kind[z] = parted.try_emplace({kind[z], prices}, kinds++).first->second;
      };
      for (const std::size_t z : branch ? branch->shifts : std::vector<std::size_t>())
        part_off(z, {});
      for (const auto& [z, prices] : leaf.prices) part_off(z, prices);
    }
  }
  std::map<std::size_t, std::vector<std::size_t>> of_kind;
  std::vector<bool> is_stood_for(shifts.size());
  for (const std::size_t z : ranked.staffed) {
    is_stood_for[z] = of_kind.contains(kind[z]);
    of_kind[kind[z]].push_back(z);
  }
  for (auto& [own, pool] : of_kind) {
    if (pool.size() > 1) certificate.pools.push_back(std::move(pool));
  }
  for (Part& part : certificate.parts) {
    for (auto& [branch, leaf] : part.tree) {
      std::erase_if(leaf.prices, [&](const ShiftPrices& list) { return is_stood_for[list.shift]; });
      if (branch) std::erase_if(branch->shifts, [&](std::size_t z) { return is_stood_for[z]; });
    }
  }
  return certificate;
}

}  // namespace

Certificate without_pools(const Instance& instance, Certificate certificate) {
  if (certificate.pools.empty()) return certificate;
  const Pools members = members_by_shift(instance, std::exchange(certificate.pools, {}));
  for (Part& part : certificate.parts) {
    for (auto& [branch, leaf] : part.tree) {
      for (const auto& [first, prices] : std::exchange(leaf.prices, {})) {
        for (const std::size_t z : members[first]) {
          const std::span<const Price> own = within(prices, instance.shifts[z]);
          if (!own.empty()) leaf.prices.push_back({z, {own.begin(), own.end()}});
        }
      }
      if (!branch) continue;
      for (const std::size_t first : std::exchange(branch->shifts, {}))
        std::ranges::copy(members[first], std::back_inserter(branch->shifts));
    }
  }
  return certificate;
}

Certificate pooled_if_large(const RankedInstance& ranked, Certificate certificate) {
  if (!is_large(ranked, certificate))
    return without_pools(*ranked.instance, std::move(certificate));
  return certificate.pools.empty() ? with_pools(ranked, std::move(certificate))
                                   : std::move(certificate);
}

}  // namespace shiftclass
