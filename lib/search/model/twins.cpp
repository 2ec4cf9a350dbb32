#include "lib/search/model/twins.hpp"

#include <map>

#include "lib/model/result.hpp"
#include "lib/model/sorted.hpp"

namespace shiftclass::engine {
namespace {

template <class OfShift>
std::vector<OfShift> for_each_member(const Twins& twins, const std::vector<OfShift>& list) {
  std::vector<OfShift> all;
  for (const OfShift& entry : list) {
    for (const std::size_t member : twins.members[entry.shift])
      all.emplace_back(entry).shift = member;
  }
  return all;
}

Part split_part(const Twins& twins, Part part) {
  part.costs = for_each_member(twins, part.costs);
  for (auto& [branch, leaf] : part.tree) {
    leaf.prices = for_each_member(twins, leaf.prices);
    if (!branch) continue;
    for (const std::size_t shift : std::exchange(branch->shifts, {}))
      std::ranges::copy(twins.members[shift], std::back_inserter(branch->shifts));
  }
  return part;
}

}  // namespace

// The checker counts no more machines in a shift than there are jobs. A merged shift stays within
// that, so that its bound is that of its members.
std::optional<Twins> merge_twins(const Workload& work) {
  const Instance& source = *work.instance;
  Twins twins;
  std::vector<std::int64_t> machines;
  std::map<std::tuple<Span, Rational, std::size_t>, std::size_t> last_like;
  for (const std::size_t z : work.staffed) {
    const Shift& shift = source.shifts[z];
    std::size_t hash = 0;
    for (const std::string& licence : shift.licences) hash += std::hash<std::string>()(licence);
    const auto [like, is_first] = last_like.try_emplace(
        {work.axis.shifts[z], source.problem == Problem::scd ? shift.cost : 0, hash});
    if (is_first || machines[like->second] + work.machines[z] > std::ssize(source.jobs) ||
        sorted_unique(shift.licences) !=
            sorted_unique(source.shifts[twins.members[like->second][0]].licences)) {
      like->second = machines.size();
      machines.push_back(0);
      twins.members.emplace_back();
    }
    machines[like->second] += work.machines[z];
    twins.members[like->second].push_back(z);
  }
  if (machines.size() == work.staffed.size()) return std::nullopt;
  twins.merged = {source.problem, {}, source.jobs};
  for (std::size_t k = 0; k < machines.size(); ++k)
    twins.merged.shifts.emplace_back(source.shifts[twins.members[k][0]]).machines = machines[k];
  return twins;
}

Result split_twins(const Workload& work, const Twins& twins, const Result& result) {
  std::vector<std::vector<std::int64_t>> machines_before(twins.members.size(), {0});
  for (std::size_t k = 0; k < twins.members.size(); ++k) {
    for (const std::size_t member : twins.members[k])
      machines_before[k].push_back(machines_before[k].back() + work.machines[member]);
  }
  Schedule schedule = result.schedule.value_or(Schedule{});
  for (auto& [job, shift, machine] : schedule) {
    const std::vector<std::int64_t>& before = machines_before[shift];
    const auto member = std::ranges::lower_bound(before, machine) - before.begin() - 1;
    machine -= before[member];
    shift = twins.members[shift][member];
  }
  Result split = result.schedule ? result_with(*work.instance, std::move(schedule)) : Result{};
  split.status = result.status;
  if (!result.certificate) return split;
  std::vector<Part> parts;
  for (const Part& part : result.certificate->parts) parts.push_back(split_part(twins, part));
  return certified(std::move(split), std::move(parts));
}

}  // namespace shiftclass::engine
