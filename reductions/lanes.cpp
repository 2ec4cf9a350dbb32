#include "reductions/lanes.hpp"

#include <queue>

#include <fmt/core.h>

#include "lib/model/sorted.hpp"
#include "reductions/lemma3.hpp"

namespace shiftclass::reduction {
namespace {

// The jobs in the whole times of the proof, before Lemma 3 moves the shifts onto S1 or S2.
class Layout {
 public:
  struct Span {
    char kind;           // a, f, p or q, as in the names.
    std::int64_t owner;  // The block or the clause.
    std::int64_t place;  // The j of a spare job or filler, or the position in a lane, from 1.
    std::int64_t start;
    std::int64_t finish;
  };

  explicit Layout(const Lanes& lanes)
      : width((2 * std::ssize(lanes.cuts)) + 1),
        x_end((lanes.sector(lanes.blocks, 0) * width) + (lanes.shape == EdgeShape::s1 ? 2 : 1)),
        y_end(x_end + (lanes.shape == EdgeShape::s1 ? -1 : 1)) {
    add_spare_jobs(lanes);
    for (std::int64_t c = 0; c < std::ssize(lanes.cuts); ++c) {
      add_lane({'p', c, 1, -1, x_end}, lanes.cuts[c], (2 * c) + 1);
      add_lane({'q', c, 1, -2, y_end}, lanes.cuts[c], (2 * c) + 2);
    }
  }

  std::int64_t width;  // Of a sector, in which each lane has a time of its own to be cut at.
  std::int64_t x_end;  // The shift x begins at -2, and y at -1.
  std::int64_t y_end;
  std::vector<Span> jobs;

 private:
  // With the fillers, N - 1 of these are in progress at each time, and N in a middle.
  void add_spare_jobs(const Lanes& lanes) {
    const auto start = [&](std::int64_t v, std::int64_t j) {
      return lanes.sector(v, j - 1) * width;
    };
    const auto finish = [&](std::int64_t v, std::int64_t j) {
      return lanes.sector(v, lanes.range + j) * width;
    };
    const std::int64_t last = std::max<std::int64_t>(lanes.blocks, 1);
    for (std::int64_t v = 0; v <= last; ++v) {
      for (std::int64_t j = 1; j < lanes.range; ++j) {
        const std::int64_t from =
            v == 0 ? -2 : std::min(finish(v - 1, j + 1), start(lanes.blocks, 1));
        const std::int64_t to = v == last ? x_end : start(v, j);
        if (from < to) jobs.push_back({'f', v, j, from, to});
      }
      for (std::int64_t j = 1; v < lanes.blocks && j <= lanes.range; ++j)
        jobs.push_back({'a', v, j, start(v, j), finish(v, j)});
    }
  }

  void add_lane(Span rest, const std::vector<std::int64_t>& sectors, std::int64_t offset) {
    for (const std::int64_t sector : sectors) {
      jobs.push_back(rest);
      jobs.back().finish = rest.start = (sector * width) + offset;
      ++rest.place;
    }
    jobs.push_back(rest);
  }
};

// Lemma 1: in order of start, each job takes a machine of its shift that is free.
void number_machines(const Layout& layout, Schedule& schedule) {
  using Busy = std::pair<std::int64_t, std::int64_t>;  // Until when, and which machine.
  std::array<std::priority_queue<Busy, std::vector<Busy>, std::greater<>>, 2> in_use;
  const auto start_of = [&](std::size_t k) { return layout.jobs[schedule[k].job].start; };
  for (const std::size_t k : indices_by(schedule.size(), start_of)) {
    auto& machines = in_use.at(schedule[k].shift);
    schedule[k].machine = std::ssize(machines) + 1;
    if (!machines.empty() && machines.top().first <= start_of(k)) {
      schedule[k].machine = machines.top().second;
      machines.pop();
    }
    machines.emplace(layout.jobs[schedule[k].job].finish, schedule[k].machine);
  }
}

}  // namespace

Instance instance_of(const Lanes& lanes) {
  const Layout layout(lanes);
  const auto m = std::ssize(lanes.cuts);
  Instance target{Problem::mscs,
                  {{"x", -2, layout.x_end, m + lanes.range - 1}, {"y", -1, layout.y_end, m}}};
  target.jobs.reserve(layout.jobs.size());
  for (const auto& [kind, owner, place, start, finish] : layout.jobs)
    target.jobs.push_back({fmt::format("{}{},{}", kind, owner + 1, place), start, finish});
  return stretch_time(std::move(target), set_of_shape(lanes.shape));
}

Rational threshold_of(const Lanes& lanes) { return std::ssize(Layout(lanes).jobs) - lanes.blocks; }

Schedule schedule_for(const Lanes& lanes, const std::vector<std::int64_t>& values) {
  const auto is_free = [&](std::int64_t sector) {
    const std::int64_t n = lanes.range;
    const std::int64_t within = sector % (2 * n);
    const std::int64_t j = values.at(sector / (2 * n));
    return within >= j - 1 && within < n + j && within != n - 1 && within != n;
  };
  std::vector<std::int64_t> before_the_swap;  // So many jobs of each lane of a clause.
  before_the_swap.reserve(lanes.cuts.size());
  for (const auto& sectors : lanes.cuts)
    before_the_swap.push_back(std::ranges::find_if(sectors, is_free) - sectors.begin() + 1);
  const Layout layout(lanes);
  Schedule schedule;
  for (std::size_t j = 0; j < layout.jobs.size(); ++j) {
    const Layout::Span& job = layout.jobs[j];
    if (job.kind == 'a' && job.place == values.at(job.owner)) continue;
    const bool is_in_lane = job.kind == 'p' || job.kind == 'q';
    const bool is_on_y =
        is_in_lane && (job.kind == 'p') == (job.place <= before_the_swap[job.owner]);
    schedule.push_back({j, is_on_y ? 1U : 0U});
  }
  number_machines(layout, schedule);
  return schedule;
}

std::vector<std::int64_t> values_in(const Lanes& lanes, const Schedule& schedule) {
  const Layout layout(lanes);
  std::vector<bool> is_placed(layout.jobs.size());
  for (const Placement& placement : schedule) is_placed.at(placement.job) = true;
  std::vector<std::int64_t> values(lanes.blocks, 1);
  for (std::size_t j = 0; j < layout.jobs.size(); ++j) {
    if (is_placed[j] || layout.jobs[j].start < 0) continue;
    const auto [block, within] = std::div(layout.jobs[j].start / layout.width, 2 * lanes.range);
    if (block < lanes.blocks && within < lanes.range) values[block] = within + 1;
  }
  return values;
}

}  // namespace shiftclass::reduction
