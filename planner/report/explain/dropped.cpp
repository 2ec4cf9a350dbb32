// A job is dropped because nobody could do it even alone, because it is worth nothing, or because
// those who could do it have other jobs.
#include <algorithm>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/report/hours.hpp"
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
        dropped_(&dropped),
        travel_(report.rota->rules),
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
        std::string why = hindrance(*lane, (*dropped_)[k]);
        if (why.empty()) continue;
        --free;
        busy.push_back(on_one_line(lane->name) + why);
      }
    }
    const bool has_duties = needs_duties(report_->rota->rules);
    if (has_duties && free >= own.people && report_->result->status != Status::unknown)
      return "Those who are free could not do it within their limits and skills, or its travel "
             "would cost what it is worth.";
    if (busy.empty()) return "No place was found for it in the time allowed.";
    const std::string rivals = listed(busy, std::identity(), 4);
    if (free == 0)
      return (has_duties ? "Nobody who could do it has room: "
                         : "All who could do it are busy then: ") +
             rivals + ".";
    if (free < own.people)
      return fmt::format("It needs {}, and only {} free: {}.",
                         report_->notation->machines(own.people),
                         free == 1 ? "1 is" : fmt::format("{} are", free), rivals);
    return "Some who could do it are busy then: " + rivals + ".";
  }

 private:
  // What follows the lane's name, or nothing if it could take the job too.
  [[nodiscard]] std::string hindrance(const Lane& lane, std::size_t j) const {
    const auto& [instance, rules] = *report_->rota;
    const auto name = [&](std::size_t job) {
      return on_one_line(name_as_written(instance.jobs[job].id));
    };
    const auto next =
        std::ranges::upper_bound(lane.work, instance.jobs[j].start, {}, &Stint::start);
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    if (next != lane.work.begin()) pairs.emplace_back((next - 1)->placement.job, j);
    if (next != lane.work.end()) pairs.emplace_back(j, next->placement.job);
    for (const auto& [first, second] : pairs) {
      const Rational free =
          instance.jobs[second].start - instance.jobs[first].finish - gap_after(rules, first);
      const std::optional<Trip> trip = travel_.between_jobs(first, second);
      if (free < 0) return " has " + name(first == j ? second : first);
      if (!trip || free < trip->time)
        return first == j ? " could not get on to " + name(second)
                          : " could not get there from " + name(first);
    }
    const std::optional<DutyRule> broken = rule_broken_by(*report_, lane, j, travel_);
    return broken ? " is held back by " + std::string(rule_in_words(*broken)) : "";
  }

  const Report* report_;
  Rota part_;
  rules::Reduced reduced_;
  const std::vector<std::size_t>* dropped_;
  TravelTable travel_;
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
