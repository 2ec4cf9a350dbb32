// Each bound gives the seats sizes, such that one machine can hold only so much:
//
//   - 1 for each seat at some instants, no two of which lie within one spread;
//   - each seat's length, against the caps on work;
//   - 1 for each seat, against the caps on jobs.
//
// With the weight 0 that may show that the machines are too few. In SCD the price of a unit is the
// least that any machine costs for it. In MSCS it is the value of a unit of the best job that a
// greedy knapsack leaves out.
#include "planner/duties/bounds/counting.hpp"

#include "lib/model/sorted.hpp"

namespace shiftclass::duties {
namespace {

struct Sizes {
  std::vector<std::int64_t> of_seat{};
  std::vector<Rational> of_worker{};  // What one machine holds at most.
  std::int64_t Limit::* cap = nullptr;
  std::vector<std::vector<std::size_t>>
      charged{};  // For each worker, its limits that give that bound.
};

// No duty of any worker lasts longer.
Time longest_spread(const Model& model) {
  Time longest = 0;
  for (const Worker& worker : model.workers) {
    if (worker.seats.empty()) continue;
    const Time first = model.seats[worker.seats.front()].start;
    Time own = 0;
    for (const int s : worker.seats) own = std::max(own, model.seats[s].finish - first);
    for (const Limit& limit : worker.limits) {
      if (limit.holds(first) && limit.holds(model.seats[worker.seats.back()].start))
        own = std::min(own, limit.spread);
    }
    longest = std::max(longest, own);
  }
  return longest;
}

// A longest path over the first and last instants of the seats. A seat counts at an instant if it
// has begun and its gap is not over. The next instant must be so late that no seat at it can share
// a duty with one at this instant.
Sizes at_far_instants(const Model& model) {
  const std::vector<Seat>& seats = model.seats;
  std::vector<Time> starts;
  std::vector<Time> readies;
  std::vector<Time> times;
  Time longest_gap = 0;
  for (const Seat& seat : seats) {
    starts.push_back(seat.start);
    readies.push_back(seat.ready);
    times.insert(times.end(), {seat.start, seat.ready - 1});
    longest_gap = std::max(longest_gap, seat.ready - seat.finish);
  }
  std::ranges::sort(starts);
  std::ranges::sort(readies);
  times = sorted_unique(std::move(times));
  const Time apart = std::max<Time>(1, longest_spread(model) + longest_gap);
  const auto next = [&](std::size_t k) -> std::size_t {
    return std::ranges::lower_bound(times, times[k] + apart) - times.begin();
  };
  std::vector<std::int64_t> best(times.size() + 1);
  for (std::size_t k = times.size(); k-- > 0;) {
    const auto so_far = [&](const std::vector<Time>& list) {
      return std::ranges::upper_bound(list, times[k]) - list.begin();
    };
    best[k] = std::max(best[k + 1], so_far(starts) - so_far(readies) + best[next(k)]);
  }
  std::vector<Time> instants;
  for (std::size_t k = 0; k < times.size(); k = best[k] == best[k + 1] ? k + 1 : next(k)) {
    if (best[k] != best[k + 1]) instants.push_back(times[k]);
  }
  Sizes sizes{.of_worker = std::vector<Rational>(model.workers.size(), 1)};
  for (const Seat& seat : seats) {
    const auto instant = std::ranges::lower_bound(instants, seat.start);
    sizes.of_seat.push_back(instant != instants.end() && *instant < seat.ready ? 1 : 0);
  }
  return sizes;
}

// The cheapest set of limits that holds all the worker's seats between them: a shortest path.
std::optional<Sizes> against_caps(const Model& model, std::int64_t Limit::* cap) {
  Sizes sizes{.cap = cap};
  for (const Seat& seat : model.seats)
    sizes.of_seat.push_back(cap == &Limit::work ? seat.length() : 1);
  for (const Worker& worker : model.workers) {
    const auto first_from = [&](Time time) {
      return std::ranges::lower_bound(worker.seats, time, {},
                                      [&](int s) { return model.seats[s].start; }) -
             worker.seats.begin();
    };
    std::map<std::ptrdiff_t, std::pair<Rational, std::vector<std::size_t>>> covering = {
        {0, {}}};  // So many seats.
    for (std::size_t k = 0; k < worker.limits.size(); ++k) {
      const Limit& limit = worker.limits[k];
      const auto from = covering.lower_bound(first_from(limit.begin));
      if (limit.*cap == never || from == covering.end()) continue;
      auto with = std::min_element(from, covering.end(), [](const auto& x, const auto& y) {
                    return x.second.first < y.second.first;
                  })->second;
      with.first += limit.*cap;
      with.second.push_back(k);
      auto& known = covering.try_emplace(first_from(limit.end), with).first->second;
      if (with.first < known.first) known = std::move(with);
    }
    const auto all = covering.find(std::ssize(worker.seats));
    if (all == covering.end()) return std::nullopt;
    sizes.of_worker.push_back(all->second.first);
    sizes.charged.push_back(all->second.second);
  }
  return sizes;
}

// Of a unit of size, in units of the objective.
Rational price_of_size(const Model& model, const Sizes& sizes) {
  Rational room;
  std::optional<Rational> cheapest;
  for (std::size_t w = 0; w < model.workers.size(); ++w) {
    const Worker& worker = model.workers[w];
    room += sizes.of_worker[w] * worker.machines;
    if (worker.machines == 0 || sizes.of_worker[w] == 0) continue;
    const Rational price = worker.cost / sizes.of_worker[w];
    cheapest = std::min(cheapest.value_or(price), price);
  }
  if (model.problem != Problem::mscs) return cheapest.value_or(0);
  std::vector<std::pair<Rational, Rational>> optional;  // The value of a unit, and the size.
  for (const ModelJob& job : model.jobs) {
    const Rational size = Rational(sizes.of_seat[job.seats[0]]) * job.seats.size();
    if (job.is_required) room -= size;
    if (!job.is_required && size > 0 && job.value > 0)
      optional.emplace_back(job.value / size, size);
  }
  std::ranges::sort(optional, std::greater());
  for (const auto& [value, size] : optional) {
    if ((room -= size) < 0) return value;
  }
  return 0;
}

DutyLeaf leaf_of(const Model& model, const Sizes& sizes, const Rational& price,
                 bool has_objective) {
  DutyLeaf leaf{has_objective ? 1 / model.value_unit : 0};
  for (std::size_t s = 0; s < model.seats.size(); ++s)
    leaf.prices.push_back(
        has_objective || model.jobs[model.seats[s].job].is_required ? price * sizes.of_seat[s] : 0);
  for (std::size_t w = 0; w < model.workers.size(); ++w) {
    const Worker& worker = model.workers[w];
    for (std::size_t k = 0; k < worker.limits.size(); ++k) {
      RelaxedLimit relaxed{worker.origins[k].first, worker.origins[k].second, 0, 0, true};
      if (sizes.cap != nullptr && std::ranges::count(sizes.charged[w], k) > 0)
        (sizes.cap == &Limit::work ? relaxed.work : relaxed.jobs) =
            sizes.cap == &Limit::work ? price / model.time_unit : price;
      leaf.relaxed.push_back(std::move(relaxed));
    }
  }
  return leaf;
}

}  // namespace

std::vector<DutyLeaf> counting_leaves(const Model& model) {
  std::vector<DutyLeaf> leaves;
  for (const std::optional<Sizes>& sizes :
       {std::optional(at_far_instants(model)), against_caps(model, &Limit::work),
        against_caps(model, &Limit::jobs)}) {
    if (!sizes) continue;
    leaves.push_back(leaf_of(model, *sizes, 1, false));
    if (const Rational price = price_of_size(model, *sizes); price > 0)
      leaves.push_back(leaf_of(model, *sizes, price, true));
  }
  return leaves;
}

}  // namespace shiftclass::duties
