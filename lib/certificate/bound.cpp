// What a certificate proves. All problems are read as maximisations: of the value in MSCS, of
// minus the cost in SCD, and of 0 in SCS. An empty optional stands for minus infinity.
//
// Take any schedule in a leaf. Its jobs on a shift pay no more than the prices times the shift's
// machines, and it obeys the branches above. Adding those slacks to weight * objective gives a sum
// with one term for each job and each shift, and the bound lets each term be as large as it can.
#include <algorithm>
#include <map>

#include "lib/certificate/checker.hpp"
#include "lib/certificate/options.hpp"
#include "lib/model/fit.hpp"
#include "lib/model/sorted.hpp"

namespace shiftclass::checker {
namespace {

using Bound = std::optional<Rational>;

// The prices of one shift, with their running totals.
struct Tariff {
  std::vector<Rational> times;
  std::vector<Rational> totals = {0};

  [[nodiscard]] const Rational& before(const Rational& time) const {
    return totals[static_cast<std::size_t>(std::ranges::lower_bound(times, time) - times.begin())];
  }
};

struct Step {
  const Branch* branch;
  bool second;  // In the subtree where the count is more than at_most.
};

// A leaf's prices, costs and multipliers, collected by what they bear on.
struct Gains {
  Rational constant;
  std::map<std::size_t, Tariff> tariffs;
  std::map<std::size_t, Rational> of_machine;
  std::map<std::pair<std::size_t, std::size_t>, Rational> of_job_on_shift;
};

Gains gains_of(const Instance& instance, const Pools& pools, const Part& part,
               const std::vector<Step>& path, const Leaf& leaf) {
  require(leaf.weight >= 0, "a weight is negative");
  require(leaf.multipliers.size() <= path.size(), "a leaf has more multipliers than branches");
  Gains gains;
  auto& [constant, tariffs, machine_gain, job_gain] = gains;
  for (const auto& [shift, cost] : part.costs) machine_gain[shift] -= leaf.weight * cost;
  for (const auto& [shift, prices] : leaf.prices) {
    require(shift < instance.shifts.size(), "a price is for a shift that does not exist");
    require(pools.first_of(shift) == shift, "a price is for a shift that another stands for");
    Tariff& tariff = tariffs[shift];
    for (const auto& [at, price] : prices) {
      require(price >= 0, "a price is negative");
      require(tariff.times.empty() || tariff.times.back() <= at, "prices are not in order of time");
      tariff.times.push_back(at);
      tariff.totals.push_back(tariff.totals.back() + price);
    }
  }
  for (const auto& [first, tariff] : tariffs) {
    for (const std::size_t z : pools.members(first)) {
      const Shift& shift = instance.shifts[z];
      machine_gain[z] += tariff.before(shift.end) - tariff.before(shift.begin);
    }
  }
  for (std::size_t depth = 0; depth < leaf.multipliers.size(); ++depth) {
    const Rational& multiplier = leaf.multipliers[depth];
    require(multiplier >= 0, "a multiplier is negative");
    if (multiplier == 0) continue;
    const auto& [branch, second] = path[depth];
    const Rational gain = second ? multiplier : -multiplier;
    constant -= gain * (Rational(branch->at_most) + (second ? 1 : 0));
    for (const std::size_t shift : branch->shifts) {
      for (const std::size_t z :
           branch->jobs.empty() ? pools.members(shift) : std::span<const std::size_t>())
        machine_gain[z] += gain;
      for (const std::size_t job : branch->jobs) job_gain[{job, shift}] += gain;
    }
  }
  return gains;
}

Bound leaf_bound(const Instance& instance, const Options& options, const Part& part,
                 const std::vector<Step>& path, const Leaf& leaf) {
  const auto [constant, tariffs, machine_gain, job_gain] =
      gains_of(instance, options.pools(), part, path, leaf);
  std::vector<Rational> terms = {constant};
  for (const auto& [shift, gain] : machine_gain) {
    if (gain > 0) terms.push_back(gain * usable_machines(instance, shift));
  }
  const bool may_drop = instance.problem == Problem::mscs;
  for (const std::size_t j : part.jobs) {
    const Job& job = instance.jobs[j];
    const Rational value = may_drop ? leaf.weight * job.value : 0;
    Bound best = may_drop ? Bound(0) : std::nullopt;
    for (const std::size_t shift : options.of(j)) {
      Rational gain = value;
      if (const auto tariff = tariffs.find(shift); tariff != tariffs.end()) {
        gain -= tariff->second.before(job.finish) - tariff->second.before(job.start);
      }
      if (const auto extra = job_gain.find({j, shift}); extra != job_gain.end())
        gain += extra->second;
      if (!best || *best < gain) best = std::move(gain);
    }
    if (!best) return std::nullopt;
    terms.push_back(std::move(*best));
  }

  const Rational total = sum(std::move(terms));
  if (leaf.weight > 0) return total / leaf.weight;
  require(total < 0, "the prices of a leaf do not prove that it holds no schedule");
  return std::nullopt;
}

// Every objective of the part is a whole multiple of this.
Rational objective_step(const Instance& instance, const Part& part) {
  std::vector<Rational> amounts;
  for (const CostShare& share : part.costs) amounts.push_back(share.cost);
  if (instance.problem == Problem::mscs) {
    for (const std::size_t j : part.jobs) amounts.push_back(instance.jobs[j].value);
  }
  return gcd(std::move(amounts));
}

Bound part_bound(const Instance& instance, const Options& options, const Part& part) {
  Bound greatest;
  std::vector<Step> path;
  bool complete = false;
  for (const auto& [branch, leaf] : part.tree) {
    require(!complete, "a tree goes on after its last leaf");
    if (branch) {
      require(std::ranges::all_of(branch->shifts,
                                  [&](auto z) {
                                    return z < instance.shifts.size() &&
                                           options.pools().first_of(z) == z;
                                  }),
              "a branch is on a shift that does not exist, or that another stands for");
      path.push_back({&*branch, false});
      continue;
    }
    greatest = std::max(greatest, leaf_bound(instance, options, part, path, leaf));
    while (!path.empty() && path.back().second) path.pop_back();
    complete = path.empty();
    if (!complete) path.back().second = true;
  }
  require(complete, "a tree has a branch with a side missing");
  if (!greatest) return std::nullopt;
  const Rational step = objective_step(instance, part);
  return step == 0 ? 0 : (*greatest / step).floor() * step;
}

bool is_overloaded(const Instance& instance, const Rational& time) {
  Rational spare;
  for (const Shift& shift : instance.shifts) {
    if (shift.begin <= time && time < shift.end) spare += shift.machines;
  }
  for (const Job& job : instance.jobs) {
    if (job.start <= time && time < job.finish) spare -= 1;
  }
  return spare < 0;
}

}  // namespace

Bound proved_bound(const Instance& instance, const Certificate& certificate) {
  if (instance.problem == Problem::preemptive_scs) {
    require(certificate.overload && is_overloaded(instance, *certificate.overload),
            "the certificate names no time with more jobs than machines");
    return std::nullopt;
  }
  std::vector<bool> listed(instance.jobs.size());
  for (const Part& part : certificate.parts) {
    for (const std::size_t j : part.jobs) {
      require(j < listed.size(), "a part has a job that does not exist");
      require(!listed[j], "a job is listed twice among the parts");
      listed[j] = true;
    }
  }
  std::vector<std::size_t> wanted = indices(listed.size());
  if (instance.problem != Problem::mscs) std::erase_if(wanted, [&](auto j) { return !listed[j]; });
  const Options options(instance, Pools(instance, certificate.pools), std::move(wanted));
  std::vector<Rational> shared_out(instance.shifts.size());
  std::vector<Rational> terms;
  bool infeasible = false;
  for (const Part& part : certificate.parts) {
    for (const auto& [z, cost] : part.costs) {
      require(instance.problem == Problem::scd, "a part has costs, and the problem has none");
      require(z < shared_out.size() && cost >= 0, "a cost is negative, or for no shift");
      require((shared_out[z] += cost) <= instance.shifts[z].cost,
              "the parts pay more than a shift costs");
    }
    const Bound bound = part_bound(instance, options, part);
    infeasible = infeasible || !bound;
    terms.push_back(bound.value_or(0));
  }
  if (infeasible) return std::nullopt;
  if (instance.problem != Problem::mscs) return -sum(std::move(terms));
  for (std::size_t j = 0; j < listed.size(); ++j) {
    const Rational& value = instance.jobs[j].value;
    if (!listed[j] && value > 0 && !options.of(j).empty()) terms.push_back(value);
  }
  return sum(std::move(terms));
}

}  // namespace shiftclass::checker
