#include "lib/search/model/identical_shifts.hpp"

#include <map>

#include "lib/model/result.hpp"
#include "lib/model/sorted.hpp"

namespace shiftclass::search {
namespace {

Part split_part(const MergedShifts& merged, Part part) {
  for (const auto& [shift, cost] : std::exchange(part.costs, {})) {
    for (const std::size_t member : merged.members[shift]) part.costs.push_back({member, cost});
  }
  for (auto& [branch, leaf] : part.tree) {
    for (ShiftPrices& list : leaf.prices) list.shift = merged.members[list.shift].front();
    for (std::size_t k = 0; branch && k < branch->shifts.size(); ++k)
      branch->shifts[k] = merged.members[branch->shifts[k]].front();
  }
  return part;
}

// Each shift, drawn in to the first start and the last finish of a job that lie within it.
std::vector<Span> spans_in_use(const Axis& axis) {
  std::vector<int> next_start(axis.nodes() + 1, axis.nodes());
  std::vector<int> last_finish(axis.nodes());
  for (const Span job : axis.jobs) {
    next_start[job.from] = job.from;
    last_finish[job.to] = job.to;
  }
  for (int node = axis.nodes(); node-- > 0;)
    next_start[node] = std::min(next_start[node], next_start[node + 1]);
  for (int node = 1; node < axis.nodes(); ++node)
    last_finish[node] = std::max(last_finish[node], last_finish[node - 1]);
  std::vector<Span> spans;
  for (const Span shift : axis.shifts)
    spans.push_back({next_start[shift.from], last_finish[shift.to]});
  return spans;
}

}  // namespace

// The checker counts no more machines in a shift than there are jobs. A merged shift stays within
// that, so that its bound is that of its members.
std::optional<MergedShifts> merge_identical_shifts(const RankedInstance& ranked) {
  const Instance& source = *ranked.instance;
  const std::vector<Span> spans = spans_in_use(ranked.axis);
  MergedShifts merged;
  std::vector<std::int64_t> machines;
  std::map<std::tuple<Span, Rational, std::size_t>, std::size_t> last_like;
  for (const std::size_t z : ranked.staffed) {
    const Shift& shift = source.shifts[z];
    std::size_t hash = 0;
    for (const std::string& licence : shift.licences) hash += std::hash<std::string>()(licence);
    const auto [like, is_first] =
        last_like.try_emplace({spans[z], source.problem == Problem::scd ? shift.cost : 0, hash});
    if (is_first || machines[like->second] + ranked.machines[z] > std::ssize(source.jobs) ||
        sorted_unique(shift.licences) !=
            sorted_unique(source.shifts[merged.members[like->second][0]].licences)) {
      like->second = machines.size();
      machines.push_back(0);
      merged.members.emplace_back();
    }
    machines[like->second] += ranked.machines[z];
    merged.members[like->second].push_back(z);
  }
  if (machines.size() == ranked.staffed.size()) return std::nullopt;
  merged.instance = {source.problem, {}, source.jobs};
  for (std::size_t k = 0; k < machines.size(); ++k)
    merged.instance.shifts.emplace_back(source.shifts[merged.members[k][0]]).machines = machines[k];
  return merged;
}

Result split_merged_shifts(const RankedInstance& ranked, const MergedShifts& merged,
                           const Result& result) {
  std::vector<std::vector<std::int64_t>> machines_before(merged.members.size(), {0});
  for (std::size_t k = 0; k < merged.members.size(); ++k) {
    for (const std::size_t member : merged.members[k])
      machines_before[k].push_back(machines_before[k].back() + ranked.machines[member]);
  }
  Schedule schedule = result.schedule.value_or(Schedule{});
  for (auto& [job, shift, machine] : schedule) {
    const std::vector<std::int64_t>& before = machines_before[shift];
    const auto member = std::ranges::lower_bound(before, machine) - before.begin() - 1;
    machine -= before[member];
    shift = merged.members[shift][member];
  }
  Result split = result.schedule ? result_with(*ranked.instance, std::move(schedule)) : Result{};
  split.status = result.status;
  if (!result.certificate) return split;
  Certificate certificate;
  for (const Part& part : result.certificate->parts)
    certificate.parts.push_back(split_part(merged, part));
  std::ranges::copy_if(merged.members, std::back_inserter(certificate.pools),
                       [](const auto& pool) { return pool.size() > 1; });
  split.certificate = std::make_shared<const Certificate>(std::move(certificate));
  return split;
}

}  // namespace shiftclass::search
