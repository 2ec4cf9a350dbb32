#include "reductions/circular_arcs.hpp"

#include <map>

namespace shiftclass::reduction {
namespace {

bool passes_zero(const BasicArc<Rational>& arc) { return arc.finish < arc.start; }

Schedule schedule_of_colouring(const ArcColouring& source, const Instance& /*target*/,
                               const Result& solution) {
  const std::vector<std::int64_t> colours =
      solution.colouring.value_or(std::vector<std::int64_t>{});
  std::map<std::int64_t, Placement> machine_of;
  for (std::size_t i = 0; i < colours.size(); ++i) {
    if (passes_zero(source.arcs[i]))
      machine_of.emplace(colours[i], Placement{0, machine_of.size() + 1, 1});
  }
  std::int64_t whole_circles = 0;
  Schedule schedule;
  for (std::size_t i = 0; i < colours.size(); ++i) {
    if (passes_zero(source.arcs[i])) continue;
    if (!machine_of.contains(colours[i])) machine_of[colours[i]] = {0, 0, ++whole_circles};
    schedule.push_back(
        {schedule.size(), machine_of[colours[i]].shift, machine_of[colours[i]].machine});
  }
  return schedule;
}

std::optional<Result> colouring_of(const ArcColouring& source, const Instance& target,
                                   const Schedule& schedule) {
  std::vector<std::int64_t> colour_of_job(source.arcs.size());
  for (const auto& [job, shift, machine] : schedule) {
    colour_of_job[job] =
        shift > 0 ? static_cast<std::int64_t>(shift) : std::ssize(target.shifts) - 1 + machine;
  }
  std::vector<std::int64_t> colours;
  colours.reserve(source.arcs.size());
  std::size_t job = 0;
  std::int64_t shift = 0;
  for (const auto& arc : source.arcs)
    colours.push_back(passes_zero(arc) ? ++shift : colour_of_job[job++]);
  return Result{.status = Status::feasible, .colouring = std::move(colours)};
}

}  // namespace

Reduction circular_arcs() {
  return {
      .name = "circular-arcs",
      .summary = "circular-arc colouring to SCS",
      .sources = {Problem::arc_colouring},
      .map = from<ArcColouring>(open_circle<Rational>),
      .size_bound = [](Size size) { return Size{size.jobs, size.jobs + 1, size.jobs}; },
      .forward = from<ArcColouring>(schedule_of_colouring),
      .back = from<ArcColouring>(colouring_of),
      .facts = from<ArcColouring>(circular_arcs_facts<Rational>),
  };
}

}  // namespace shiftclass::reduction
