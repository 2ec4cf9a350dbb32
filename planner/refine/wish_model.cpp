// MSCS has no value that depends on the shift, so that a wish for machine p takes a gadget. With V
// for the seat's value, scaled so that no number of wishes outweighs a unit of it, and with two
// further machines S and T:
//
//   X, the seat,        worth V + 1, on p or S        Y, the seat again, worth V, elsewhere or on T
//   Z, a little longer, worth V + 1, on S or T        B, that little,    worth 1, on T
//
// S and T alone give 2V + 2. With Y on a real machine, X takes S and Z takes T, for V more. With X
// on p, Z takes S and leaves T to Y and B, for V + 1 more. Both on real machines give no more.
#include "planner/refine/wish_model.hpp"

#include <algorithm>

#include "lib/model/fit.hpp"

namespace shiftclass::refining {
namespace {

using rules::Options;
using rules::Reduced;

// The seat becomes X, and the index of Y is returned.
std::size_t add_gadget(Reduced& part, std::size_t seat, std::uint32_t wish) {
  const Job job = part.target.jobs[seat];
  const Rational later = job.finish + (job.finish - job.start);
  const auto s = static_cast<std::uint32_t>(part.target.shifts.size());
  const std::uint32_t t = s + 1;
  part.target.shifts.insert(part.target.shifts.end(), 2, {"", job.start, later, 1});
  Options others = std::exchange(part.options[seat], {wish, s});
  std::erase(others, wish);
  others.push_back(t);
  part.target.jobs[seat].value += 1;
  part.target.jobs.insert(part.target.jobs.end(),
                          {job, {"", job.start, later, job.value + 1}, {"", job.finish, later, 1}});
  part.options.insert(part.options.end(), {std::move(others), {s, t}, {t}});
  return part.options.size() - 3;
}

Result solve_part(Reduced& part, const SolveOptions& options) {
  rules::write_licences(part);
  return solve(part.target, options);
}

}  // namespace

WishModel::WishModel(const Reduced& reduced, std::span<const std::size_t> seats,
                     const WishedMachines& wished, const std::set<MachineId>* hired)
    : reduced_(&reduced), seats_(seats) {
  std::map<std::uint32_t, std::set<std::int64_t>> machines;
  for (const std::size_t seat : seats) {
    for (const std::uint32_t shift : reduced.options[seat]) machines[shift];
    if (wished[seat]) machines[wished[seat]->shift].insert(wished[seat]->machine);
  }
  for (const auto& [shift, own] : machines) add_shift(shift, own, hired);
  std::size_t pairs = 0;
  for (const std::size_t seat : seats) {
    part_.target.jobs.push_back(reduced.target.jobs[seat]);
    Options& options = part_.options.emplace_back();
    for (const std::uint32_t shift : reduced.options[seat])
      std::ranges::copy(pieces_[shift], std::back_inserter(options));
    require_within_pairs(pairs += options.size());
    const auto own = wished[seat] ? own_shift_.find(*wished[seat]) : own_shift_.end();
    wish_.push_back(own == own_shift_.end() ? std::nullopt : std::optional(own->second));
  }
}

void WishModel::add_shift(std::uint32_t shift, const std::set<std::int64_t>& wished,
                          const std::set<MachineId>* hired) {
  const Shift& whole = reduced_->target.shifts[shift];
  const auto add = [&](std::vector<std::int64_t> machines) {
    pieces_[shift].push_back(static_cast<std::uint32_t>(origins_.size()));
    part_.target.shifts.push_back({"", whole.begin, whole.end, std::ssize(machines), whole.cost});
    origins_.push_back({shift, std::move(machines)});
  };
  for (const std::int64_t machine : wished) {
    if (hired != nullptr && !hired->contains({shift, machine})) continue;
    own_shift_[{shift, machine}] = static_cast<std::uint32_t>(origins_.size());
    add({machine});
  }
  std::vector<std::int64_t> rest;
  if (hired != nullptr) {
    for (auto machine_id = hired->lower_bound({shift, 0});
         machine_id != hired->end() && machine_id->shift == shift; ++machine_id) {
      if (!wished.contains(machine_id->machine)) rest.push_back(machine_id->machine);
    }
  }
  for (std::int64_t machine = 1;
       hired == nullptr && machine <= whole.machines && rest.size() < seats_.size(); ++machine) {
    if (!wished.contains(machine)) rest.push_back(machine);
  }
  if (!rest.empty()) add(std::move(rest));
}

Placement WishModel::lifted(std::size_t seat, const Placement& placement) const {
  const Origin& origin = origins_[placement.shift];
  return {seats_[seat], origin.shift, origin.machines[placement.machine - 1]};
}

WishModel::Answer WishModel::grant(const std::vector<bool>& free,
                                   const SolveOptions& options) const {
  Reduced part = part_;
  part.target.problem = Problem::mscs;
  std::vector<Rational> values;
  for (const Job& job : part.target.jobs)
    values.push_back(reduced_->target.problem == Problem::mscs ? std::max(job.value, Rational(0))
                                                               : 1);
  const Rational unit = std::max(gcd(values), Rational(0));
  const std::int64_t scale =
      std::ranges::count_if(wish_, &std::optional<std::uint32_t>::has_value) + 1;
  std::vector<std::size_t> twin(seats_.size());  // Y, or else the seat itself.
  Rational offset;
  bool is_whole = true;
  for (std::size_t k = 0; k < seats_.size(); ++k) {
    twin[k] = k;
    part.target.jobs[k].value = unit == 0 ? 0 : values[k] / unit * scale;
    if (!wish_[k]) continue;
    if (free[k] && part.options[k].size() > 1) {
      offset += (2 * part.target.jobs[k].value) + 2;
      twin[k] = add_gadget(part, k, *wish_[k]);
      continue;
    }
    part.target.jobs[k].value += 1;
    // The spare machine of a crew's seat stays, or the crew could not be dropped.
    is_whole &= 0 == std::erase_if(part.options[k], [&](std::uint32_t z) {
                  return z != *wish_[k] && reduced_->worker_of[origins_[z].shift] != rules::helper;
                });
  }
  const Result result = solve_part(part, options);
  std::vector<const Placement*> real(part.target.jobs.size());
  const Schedule schedule = result.schedule.value_or(Schedule{});
  for (const Placement& placement : schedule) {
    if (placement.shift < origins_.size()) real[placement.job] = &placement;
  }
  Answer answer;
  for (std::size_t k = 0; k < seats_.size(); ++k) {
    if (const Placement* placement = real[k] != nullptr ? real[k] : real[twin[k]])
      answer.schedule.push_back(lifted(k, *placement));
  }
  if (is_whole && result.status == Status::optimal) {
    const Rational total = result.value.value_or(0) - offset;
    answer.most_granted = (total - ((total / scale).floor() * scale)).to_integer();
  }
  return answer;
}

std::optional<Schedule> WishModel::hire(bool only_wished, const SolveOptions& options) const {
  Reduced part = part_;
  part.target.problem = only_wished ? Problem::scs : Problem::scd;
  std::vector<std::int64_t> wishes(origins_.size());
  for (const auto& wish : wish_) {
    if (wish) ++wishes[*wish];
  }
  std::vector<Rational> costs;
  for (const Shift& shift : part.target.shifts) costs.push_back(shift.cost);
  const Rational unit = gcd(std::move(costs));
  for (std::size_t z = 0; z < wishes.size(); ++z) {
    Shift& shift = part.target.shifts[z];
    if (only_wished && wishes[z] == 0) shift.machines = 0;
    if (shift.cost > 0) shift.cost = (shift.cost / unit * (seats_.size() + 1)) - wishes[z];
  }
  std::optional<Schedule> schedule = solve_part(part, options).schedule;
  for (std::size_t k = 0; schedule && k < schedule->size(); ++k)
    (*schedule)[k] = lifted((*schedule)[k].job, (*schedule)[k]);
  return schedule;
}

}  // namespace shiftclass::refining
