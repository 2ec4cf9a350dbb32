#include "planner/duties/plan.hpp"

#include "planner/duties/tuning.hpp"

namespace shiftclass::duties {

Meter::Meter(const Model& model) : model_(&model) {
  double total = 0;
  for (const Seat& seat : model.seats) total += static_cast<double>(seat.length());
  if (total > 0) typical_length_ = total / static_cast<double>(model.seats.size());
}

double Meter::clash(int first, int next) const {
  const Time travel = model_->way(first, next).time;
  const Time late =
      model_->seats[first].ready + (travel == never ? 0 : travel) - model_->seats[next].start;
  if (late <= 0 && travel != never) return 0;
  return (tuning::clash_in_lengths * typical_length_) +
         static_cast<double>(std::max<Time>(late, 0));
}

double Meter::excess_over(const Limit& limit, std::span<const int> from_begin) const {
  const std::vector<Seat>& seats = model_->seats;
  Time work = 0;
  Time run = 0;
  Time excess = 0;
  std::size_t count = 0;
  for (; count < from_begin.size() && seats[from_begin[count]].start < limit.end; ++count) {
    const Seat& seat = seats[from_begin[count]];
    work += seat.length();
    if (limit.run == never) continue;
    const int before = from_begin[count == 0 ? 0 : count - 1];
    if (seat.start - seats[before].finish - model_->way(before, from_begin[count]).time >=
        limit.pause)
      excess += std::max<Time>(0, std::exchange(run, 0) - limit.run);
    run += seat.length();
  }
  if (count == 0) return 0;
  const Time finish = seats[from_begin[count - 1]].finish;
  excess += std::max<Time>(0, run - limit.run) + std::max<Time>(0, work - limit.work) +
            std::max<Time>(0, finish - seats[from_begin[0]].start - limit.spread);
  if (limit.rest > 0 && count < from_begin.size())
    excess += std::max<Time>(0, finish + limit.rest - seats[from_begin[count]].start);
  const std::int64_t too_many =
      std::max<std::int64_t>(0, static_cast<std::int64_t>(count) - limit.jobs);
  return static_cast<double>(excess) + (static_cast<double>(too_many) * typical_length_);
}

Measure Meter::operator()(int worker, std::span<const int> seats) const {
  const Worker& own = model_->workers[worker];
  Measure measure;
  for (std::size_t k = 0; k < seats.size(); ++k) {
    const Seat& seat = model_->seats[seats[k]];
    if (seat.wish == worker) --measure.cost;
    if (k == 0) continue;
    measure.excess += clash(seats[k - 1], seats[k]);
    const std::int64_t cost =
        model_->worst_way.cost == 0 ? 0 : model_->way(seats[k - 1], seats[k]).cost;
    if (cost > 0 && seat.start < own.reach(model_->seats[seats[k - 1]].start)) measure.cost += cost;
  }
  for (const Limit& limit : own.limits) {
    while (!seats.empty() && model_->seats[seats.front()].start < limit.begin)
      seats = seats.subspan(1);
    if (seats.empty()) break;
    measure.excess += excess_over(limit, seats);
  }
  return measure;
}

bool Incumbent::offer(Plan plan, bool keeps_equal) {
  std::vector<bool> is_taken(model_->seats.size());
  for (Assignment& duty : plan) {
    std::erase_if(duty.seats, [&](int s) { return is_taken[s]; });
    for (const int s : duty.seats) is_taken[s] = true;
  }
  std::int64_t objective = 0;
  std::vector<bool> is_done;
  for (const ModelJob& job : model_->jobs) {
    is_done.push_back(std::ranges::all_of(job.seats, [&](int s) { return is_taken[s]; }));
    if (job.is_required && !is_done.back()) return false;
    if (is_done.back()) objective += job.value;
  }
  for (Assignment& duty : plan)
    std::erase_if(duty.seats, [&](int s) { return !is_done[model_->seats[s].job]; });
  std::erase_if(plan, [](const Assignment& duty) { return duty.seats.empty(); });
  std::vector<std::int64_t> used(model_->workers.size());
  for (const auto& [worker, seats] : plan) {
    const Measure measure = meter_(worker, seats);
    if (measure.excess > 0 || ++used[worker] > model_->workers[worker].machines) return false;
    objective -= measure.cost + model_->workers[worker].cost;
  }
  const bool is_better = objective_ < objective;
  if (is_better || (keeps_equal && objective_ == objective)) {
    objective_ = objective;
    plan_ = std::move(plan);
  }
  return is_better;
}

Schedule schedule_of(const Rota& rota, const Model& model, const Plan& plan) {
  const std::vector<std::size_t> first = first_shifts(rota);
  std::vector<std::vector<std::size_t>> shifts_of(first.size());
  for (std::size_t z = 0; z < first.size(); ++z) shifts_of[first[z]].push_back(z);
  std::vector<std::int64_t> used(first.size());
  Schedule schedule;
  for (const auto& [worker, seats] : plan) {
    const std::size_t own = model.workers[worker].shift;
    ++used[own];
    for (const int s : seats) {
      const auto j = static_cast<std::size_t>(model.seats[s].job);
      const auto holds_start = [&, &start = rota.instance.jobs[j].start](std::size_t z) {
        const Shift& shift = rota.instance.shifts[z];
        return shift.machines > 0 && shift.begin <= start && start < shift.end;
      };
      schedule.push_back({j, *std::ranges::find_if(shifts_of[own], holds_start), used[own]});
    }
  }
  return schedule;
}

}  // namespace shiftclass::duties
