#include "reductions/cut.hpp"

#include <map>
#include <set>

#include "lib/model/result.hpp"
#include "lib/model/sorted.hpp"
#include "lib/structure/pieces.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::reduction {
namespace {

// Which jobs and shifts are cut, in the order in which their second halves follow the originals.
struct Halves {
  Halves(const Instance& source, const std::optional<Rational>& given)
      : instant(instant_of_cut(source, given)) {
    for (std::size_t j = 0; j < source.jobs.size(); ++j) {
      if (source.jobs[j].start < instant && instant < source.jobs[j].finish) jobs.push_back(j);
    }
    for (std::size_t z = 0; z < source.shifts.size(); ++z) {
      if (source.shifts[z].begin < instant && instant < source.shifts[z].end) shifts.push_back(z);
    }
  }

  Rational instant;
  std::vector<std::size_t> jobs;
  std::vector<std::size_t> shifts;
};

Schedule cut_schedule(const Instance& source, const Halves& halves, const Schedule& schedule) {
  const auto second_half = [](const std::vector<std::size_t>& cut, std::size_t index,
                              std::size_t originals) {
    const auto found = std::ranges::lower_bound(cut, index);
    return found != cut.end() && *found == index ? originals + (found - cut.begin()) : index;
  };
  Schedule both;
  for (const Placement& placement : schedule) {
    const Job& job = source.jobs[placement.job];
    if (job.start < halves.instant) both.push_back(placement);
    if (job.finish <= halves.instant) continue;
    both.push_back({second_half(halves.jobs, placement.job, source.jobs.size()),
                    second_half(halves.shifts, placement.shift, source.shifts.size()),
                    placement.machine});
  }
  return both;
}

// On one side the machines of the cut shifts are all alike. Each of those that has half a job joins
// the machine with the other half, and the rest join any machines that are left.
std::optional<Result> paste(const Instance& source, const Halves& halves,
                            const Schedule& schedule) {
  using Machine = std::pair<std::size_t, std::int64_t>;
  const bool first_side_alike = std::ranges::all_of(halves.shifts, [&](std::size_t z) {
    return source.shifts[z].begin == source.shifts[halves.shifts.front()].begin;
  });
  const auto original = [&](Machine machine) {
    if (machine.first >= source.shifts.size())
      machine.first = halves.shifts[machine.first - source.shifts.size()];
    return machine;
  };
  std::vector<Machine> machine_of(source.jobs.size() + halves.jobs.size());
  for (const auto& [job, shift, machine] : schedule) machine_of[job] = {shift, machine};

  std::map<Machine, Machine> joins;
  std::set<Machine> taken;
  for (std::size_t k = 0; k < halves.jobs.size(); ++k) {
    Machine alike = machine_of[halves.jobs[k]];
    Machine deciding = machine_of[source.jobs.size() + k];
    if (!first_side_alike) std::swap(alike, deciding);
    joins[alike] = original(deciding);
    taken.insert(original(deciding));
  }
  auto shift = halves.shifts.begin();
  std::int64_t number = 0;
  Schedule pasted;
  for (std::size_t j = 0; j < source.jobs.size(); ++j) {
    const Machine machine = machine_of[j];
    const bool is_alike = first_side_alike
                              ? std::ranges::binary_search(halves.shifts, machine.first)
                              : machine.first >= source.shifts.size();
    while (is_alike && !joins.contains(machine)) {
      if (shift == halves.shifts.end()) return std::nullopt;
      if (++number > usable_machines(source, *shift)) {
        ++shift;
        number = 0;
      } else if (!taken.contains({*shift, number})) {
        joins[machine] = {*shift, number};
      }
    }
    const Machine final = is_alike ? joins[machine] : original(machine);
    pasted.push_back({j, final.first, final.second});
  }
  return result_with(source, std::move(pasted));
}

// S5, which may be cut at 3, and its mirror image.
std::vector<ShiftSet> sets_to_cut_at(const Rational& instant) {
  std::vector<ShiftSet> sets(2);
  for (const auto& [begin, end] : paper_set(5)) {
    sets[0].push_back({instant + begin - 3, instant + end - 3});
    sets[1].push_back({instant - end + 3, instant - begin + 3});
  }
  return sets;
}

}  // namespace

Interval gap_to_cut(const ShiftSet& shifts, const std::optional<Rational>& given) {
  const Axis axis = rank_times(shifts);
  std::vector<bool> narrow(axis.nodes(), true);
  for_each_piece(axis, indices(shifts.size()), [&](const Piece& piece) {
    std::fill(narrow.begin() + piece.window.from + 1, narrow.begin() + piece.window.to - 1, false);
    return true;
  });
  int first_end = axis.nodes();
  int last_begin = 0;
  for (const Span shift : axis.shifts) {
    first_end = std::min(first_end, shift.to);
    last_begin = std::max(last_begin, shift.from);
  }
  for (int gap = first_end; gap < last_begin; ++gap) {
    const Rational instant = given.value_or((axis.times[gap] + axis.times[gap + 1]) / 2);
    if (narrow[gap] && axis.times[gap] < instant && instant < axis.times[gap + 1])
      return {axis.times[gap], axis.times[gap + 1]};
  }
  throw InputError(
      (given ? "the time axis cannot be cut at " + given->str() : "the time axis cannot be cut") +
      ": that needs an instant between an end and a later begin, at which the shifts on duty share "
      "a begin or an end");
}

Reduction cut(const std::optional<Rational>& instant) {
  return {
      .name = instant ? "cut:" + instant->str() : "cut",
      .summary = "SCS to its two sides, apart: cut:TIME, or else at the first instant allowed",
      .sources = {Problem::scs},
      .precondition = from<Instance>(
          [=](const Instance& source) { gap_to_cut(shift_set_of(source), instant); }),
      .map = from<Instance>([=](const Instance& source) { return cut_apart(source, instant); }),
      .size_bound =
          [](Size size) { return Size{2 * size.jobs, 2 * size.shifts, 2 * size.machines}; },
      .forward =
          from<Instance>([=](const Instance& source, const Instance&, const Result& solution) {
            return cut_schedule(source, Halves(source, instant), compact_schedule(solution));
          }),
      .back =
          from<Instance>([=](const Instance& source, const Instance&, const Schedule& schedule) {
            return paste(source, Halves(source, instant), schedule);
          }),
      .facts = from<Instance>([=](const Instance& source, const Instance& target) {
        return cut_facts(source, target, instant);
      }),
      .example_shifts = sets_to_cut_at(instant.value_or(3)),
  };
}

}  // namespace shiftclass::reduction
