#include "lib/solve/routing.hpp"

#include <map>
#include <stdexcept>

#include "lib/structure/buckets.hpp"

namespace shiftclass {
namespace {

// Idle machines that began together and have carried no job, or else one machine that has.
struct Machines {
  int begin = 0;
  int lane = -1;
  std::int64_t count = 1;
};

using Pool = std::vector<Machines>;

void move_machines(Pool& from, Pool& to, std::int64_t count) {
  while (count > 0) {
    if (from.empty()) throw std::logic_error("a colour has run out of machines");
    Machines taken = from.back();
    taken.count = std::min(taken.count, count);
    count -= taken.count;
    from.back().count -= taken.count;
    if (from.back().count == 0) from.pop_back();
    to.push_back(taken);
  }
}

class Router {
 public:
  explicit Router(const Workload& work)
      : work_(&work),
        job_colour_(work.axis.jobs.size()),
        shift_colour_(work.axis.shifts.size()),
        lane_of_(work.axis.jobs.size(), -1) {}

  void enter(const Stage& stage, const Stage* previous) {
    if (previous != nullptr) {
      for (const Coloured& job : previous->jobs) job_colour_[job.index] = blue;
      for (const Coloured& shift : previous->shifts) shift_colour_[shift.index] = blue;
    }
    std::vector<std::int64_t> idle(pools_.size());
    const int gap = stage.first_node - 1;
    for (const auto& [z, colour] : stage.shifts) {
      shift_colour_[z] = colour;
      idle.resize(std::max<std::size_t>(idle.size(), colour + 1));
      if (work_->axis.shifts[z].crosses(gap)) idle[colour] += work_->machines[z];
    }
    for (const auto& [j, colour] : stage.jobs) {
      job_colour_[j] = colour;
      if (work_->axis.jobs[j].crosses(gap)) --idle[colour];
    }
    pools_.resize(idle.size());
    if (stage.idle_changes) {
      Pool turning_blue;
      move_machines(pools_[red], turning_blue, stage.idle_changes->first);
      move_machines(pools_[blue], pools_[red], stage.idle_changes->second);
      pour(turning_blue, pools_[blue]);
      return;
    }
    for (std::size_t colour = 1; colour < pools_.size(); ++colour)
      pour(pools_[colour], pools_[blue]);
    for (std::size_t colour = 1; colour < pools_.size(); ++colour)
      move_machines(pools_[blue], pools_[colour], idle[colour]);
  }

  void begin_shift(std::size_t z) {
    pools_[shift_colour_[z]].push_back({work_->axis.shifts[z].from, -1, work_->machines[z]});
  }

  void end_shift(std::size_t z) {
    for (const Machines& leaving : take(shift_colour_[z], work_->machines[z])) {
      if (leaving.lane >= 0) lanes_[leaving.lane].to = work_->axis.shifts[z].to;
    }
  }

  void start_job(std::size_t j) {
    const Machines machine = take(job_colour_[j], 1).front();
    lane_of_[j] = machine.lane >= 0 ? machine.lane : static_cast<int>(lanes_.size());
    if (machine.lane < 0) lanes_.push_back({machine.begin, 0});
  }

  void finish_job(std::size_t j) {
    pools_[job_colour_[j]].push_back({lanes_[lane_of_[j]].from, lane_of_[j]});
  }

  [[nodiscard]] ShiftChoice choice() const {
    std::map<Span, std::vector<std::size_t>> with_room;
    for (const std::size_t z : work_->staffed) with_room[work_->axis.shifts[z]].push_back(z);
    std::vector<std::int64_t> room = work_->machines;
    std::vector<int> shift_of_lane;
    for (const Span lane : lanes_) {
      std::vector<std::size_t>& shifts = with_room[lane];
      if (shifts.empty()) throw std::logic_error("a machine's begin and end are those of no shift");
      shift_of_lane.push_back(static_cast<int>(shifts.back()));
      if (--room[shifts.back()] == 0) shifts.pop_back();
    }
    ShiftChoice shift_of_job;
    shift_of_job.reserve(lane_of_.size());
    for (const int lane : lane_of_)
      shift_of_job.push_back(lane < 0 ? nowhere : shift_of_lane[lane]);
    return shift_of_job;
  }

 private:
  static void pour(Pool& from, Pool& to) {
    to.insert(to.end(), from.begin(), from.end());
    from.clear();
  }

  const Pool& take(int colour, std::int64_t count) {
    taken_.clear();
    move_machines(pools_[colour], taken_, count);
    return taken_;
  }

  const Workload* work_;
  std::vector<int> job_colour_;
  std::vector<int> shift_colour_;
  std::vector<Pool> pools_ = std::vector<Pool>(2);
  Pool taken_;
  std::vector<Span> lanes_;  // The machines that carry a job.
  std::vector<int> lane_of_;
};

}  // namespace

ShiftChoice route(const Workload& work, const std::vector<std::size_t>& jobs,
                  const std::vector<Stage>& stages) {
  const Axis& axis = work.axis;
  const Buckets starting(axis.nodes(), jobs, [&](std::size_t j) { return axis.jobs[j].from; });
  const Buckets finishing(axis.nodes(), jobs, [&](std::size_t j) { return axis.jobs[j].to; });
  const Buckets beginning(axis.nodes(), work.staffed,
                          [&](std::size_t z) { return axis.shifts[z].from; });
  const Buckets ending(axis.nodes(), work.staffed,
                       [&](std::size_t z) { return axis.shifts[z].to; });
  Router router(work);
  std::size_t next = 0;
  for (int node = 0; node < axis.nodes(); ++node) {
    for (; next < stages.size() && stages[next].first_node <= node; ++next) {
      router.enter(stages[next], next > 0 ? &stages[next - 1] : nullptr);
    }
    for (const std::size_t j : finishing[node]) router.finish_job(j);
    for (const std::size_t z : ending[node]) router.end_shift(z);
    for (const std::size_t z : beginning[node]) router.begin_shift(z);
    for (const std::size_t j : starting[node]) router.start_job(j);
  }
  return router.choice();
}

}  // namespace shiftclass
