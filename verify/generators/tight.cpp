#include "lib/model/sorted.hpp"
#include "lib/structure/axis.hpp"
#include "verify/generators/generators.hpp"

namespace shiftclass::verify {
namespace {

// Lanes that only touch may swap too, which joins them into one.
void swap_ends(Draw& draw, std::vector<Span>& lanes, int swaps) {
  for (int done = 0, tries = 0; done < swaps && tries < 20 * swaps && !lanes.empty(); ++tries) {
    Span& x = draw.among(lanes);
    Span& y = draw.among(lanes);
    if (x.from == y.from || x.to == y.to || x.to < y.from || y.to < x.from) continue;
    std::swap(x.to, y.to);
    ++done;
  }
}

// `reach[t]` is the last time that a job from t may finish.
void fill_lane(Draw& draw, Span lane, int jobs, const std::vector<int>& reach,
               std::vector<Span>& filled) {
  std::vector<int> cuts = {lane.to};
  for (int k = 1; k < jobs; ++k) cuts.push_back(draw.between(lane.from, lane.to));
  int time = lane.from;
  for (const int cut : sorted_unique(cuts)) {
    while (time < cut) {
      const int finish =
          cut <= reach[time] || reach[time] <= time ? cut : draw.between(time + 1, reach[time]);
      filled.push_back({std::exchange(time, finish), finish});
    }
  }
}

}  // namespace

Instance tight_instance(Draw& draw, const TightShape& shape) {
  const std::vector<Rational> endpoints = endpoints_of(shape.shifts);
  const auto step_of = [&](const Rational& time) {
    return shape.grid *
           static_cast<int>(std::ranges::lower_bound(endpoints, time) - endpoints.begin());
  };
  const auto time_of = [&](int step) -> Rational {
    if (shape.whole_times) return step;
    const auto [k, rest] = std::div(step, shape.grid);
    return rest == 0
               ? endpoints[k]
               : endpoints[k] + ((endpoints[k + 1] - endpoints[k]) * Rational(rest, shape.grid));
  };
  Instance instance;
  std::vector<Span> lanes;
  std::vector<int> reach(endpoints.size() * shape.grid);
  for (std::size_t z = 0; z < shape.shifts.size(); ++z) {
    const Span span{step_of(shape.shifts[z].begin), step_of(shape.shifts[z].end)};
    instance.shifts.push_back({"", time_of(span.from), time_of(span.to), shape.machines[z]});
    lanes.insert(lanes.end(), shape.machines[z], span);
    if (shape.inside && shape.machines[z] > 0)
      reach[span.from] = std::max(reach[span.from], span.to);
  }
  for (std::size_t step = 1; step < reach.size(); ++step)
    reach[step] = std::max(reach[step], reach[step - 1]);
  swap_ends(draw, lanes, shape.swaps);
  std::vector<Span> jobs;
  for (const Span lane : lanes) fill_lane(draw, lane, shape.jobs_per_machine, reach, jobs);
  draw.shuffle(jobs);
  instance.jobs.reserve(jobs.size());
  for (const Span job : jobs) instance.jobs.push_back({"", time_of(job.from), time_of(job.to)});
  return instance;
}

Instance posed_as(Draw& draw, Problem problem, Instance instance) {
  instance.problem = problem;
  if (problem == Problem::scd) {
    for (Shift& shift : instance.shifts) {
      shift.machines = unlimited;
      shift.cost = draw.between(8, 15);
    }
  }
  if (problem != Problem::mscs || instance.jobs.empty()) return instance;
  std::vector<Job>& jobs = instance.jobs;
  const auto by_start = indices_by(jobs.size(), [&](std::size_t j) { return jobs[j].start; });
  Rational length;
  for (const std::size_t j : by_start) length += jobs[j].finish - jobs[j].start;
  length /= by_start.size();
  for (std::size_t extra = 0; extra < (by_start.size() + 3) / 4; ++extra) {
    const std::size_t k = draw.below(by_start.size());
    jobs.push_back(
        {"", jobs[by_start[k]].start, jobs[by_start[std::min(k + 1, by_start.size() - 1)]].finish});
  }
  for (Job& job : jobs)
    job.value = ((job.finish - job.start) / length * 20).floor() + draw.between(1, 10);
  return instance;
}

}  // namespace shiftclass::verify
