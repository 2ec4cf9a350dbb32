// A job is dropped because nobody could do it even alone, because it is worth nothing, or because
// those who could do it have other jobs.
#include <algorithm>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/report/listed.hpp"
#include "planner/report/report.hpp"
#include "planner/rules/reduction.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

class Rivals {
 public:
  Rivals(const Report& report, const std::vector<std::size_t>& dropped)
      : report_(&report),
        part_(with_jobs(*report.rota, dropped, Problem::scs)),
        reduced_(rules::reduce_rota(part_, rules::steps_before("seats"))),
        lanes_(report.lanes()),
        lanes_of_(report.instance().shifts.size()) {
    for (const Lane& lane : lanes_) lanes_of_[lane.shifts.front()].push_back(&lane);
  }

  // Of the k-th dropped job.
  [[nodiscard]] std::string text(std::size_t k) const {
    const JobRules& own = rules_of_job(part_.rules, k);
    std::vector<std::string> busy;
    std::int64_t free = 0;
    for (const std::uint32_t shift : reduced_.options[k]) {
      const std::string name = reduced_.name_of_shift(shift);
      const bool is_assigned = std::ranges::find(own.assigned, name) != own.assigned.end();
      if (!is_assigned && std::ssize(own.assigned) == own.people) continue;
      const rules::Worker& worker = reduced_.workers[reduced_.worker_of[shift]];
      free += std::min(worker.machines, own.people + std::ssize(lanes_));
      for (const Lane* lane : lanes_of_[worker.shifts.front()]) {
        const Stint* rival = rival_in(*lane, part_.instance.jobs[k]);
        if (rival == nullptr) continue;
        --free;
        busy.push_back(fmt::format(
            "{} has {}", on_one_line(lane->name),
            on_one_line(name_as_written(report_->instance().jobs[rival->placement.job].id))));
      }
    }
    if (busy.empty()) return "No place was found for it in the time allowed.";
    const std::string rivals = listed(busy, std::identity(), 4);
    if (free == 0) return "All who could do it are busy then: " + rivals + ".";
    if (free < own.people)
      return fmt::format("It needs {}, and only {} free: {}.",
                         report_->notation->machines(own.people),
                         free == 1 ? "1 is" : fmt::format("{} are", free), rivals);
    return "Some who could do it are busy then: " + rivals + ".";
  }

 private:
  [[nodiscard]] const Stint* rival_in(const Lane& lane, const Job& job) const {
    const Rational& gap = part_.rules.gap;
    const auto next = std::ranges::upper_bound(lane.work, job.start - gap, {}, &Stint::finish);
    return next != lane.work.end() && next->start < job.finish + gap ? &*next : nullptr;
  }

  const Report* report_;
  Rota part_;
  rules::Reduced reduced_;
  std::vector<Lane> lanes_;
  std::vector<std::vector<const Lane*>> lanes_of_;  // By their first shift.
};

}  // namespace

std::vector<std::string> reasons_for_dropping(const Report& report) {
  const std::vector<std::size_t> dropped = report.dropped();
  std::vector<std::string> reasons(dropped.size(), report.plan() == nullptr
                                                       ? "There is no plan."
                                                       : "The plan has no room for it.");
  if (dropped.empty() || report.instance().problem == Problem::preemptive_scs) return reasons;
  try {
    const std::vector<Obstacle> obstacles = obstacles_of(*report.rota, dropped);
    const Rivals rivals(report, dropped);
    for (std::size_t k = 0; k < dropped.size(); ++k) {
      const Rational& value = report.instance().jobs[dropped[k]].value;
      if (obstacles[k].kind != Obstacle::Kind::none) {
        reasons[k] = obstacle_text(report, dropped[k], obstacles[k]);
      } else if (report.plan() != nullptr) {
        reasons[k] = report.result->schedule && value <= 0
                         ? "Its value is " + number_text(value) + ", so that it adds nothing."
                         : rivals.text(k);
      }
    }
  } catch (const InputError&) {  // Past the limit on pairs, which the solver's method may not have.
    return reasons;
  }
  return reasons;
}

}  // namespace shiftclass
