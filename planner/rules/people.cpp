// A person is a shift with one machine. It reaches from the begin of the person's first shift to
// the end of the last, and takes only the jobs that lie in a stretch of duty.
//
// Unless machines are paid for, nothing links two stretches that are the longest gap or more apart.
// Each then becomes a shift of its own, so that a month falls apart into its days.
#include <algorithm>

#include "lib/model/fit.hpp"
#include "lib/model/licences.hpp"
#include "lib/model/sorted.hpp"
#include "planner/rules/reduction.hpp"

namespace shiftclass::rules {
namespace {

// Whether the shifts of a worker that have a job's licence cover the job between them.
class Qualified {
 public:
  explicit Qualified(const Reduced& reduced)
      : reduced_(&reduced), licences_(reduced.rota->instance), reach_(reduced.workers.size()) {
    for (std::size_t w = 0; w < reach_.size(); ++w) {
      for (const std::size_t z : reduced.workers[w].shifts) {
        const Rational& end = reduced.rota->instance.shifts[z].end;
        reach_[w].push_back(reach_[w].empty() ? end : std::max(reach_[w].back(), end));
      }
    }
  }

  [[nodiscard]] bool operator()(std::size_t w, std::size_t j) const {
    const Job& job = reduced_->rota->instance.jobs[j];
    if (job.licence.empty()) return true;
    const std::vector<std::size_t>& own = reduced_->workers[w].shifts;
    const Rational* covered = &job.start;
    for (auto z =
             own.begin() + (std::ranges::upper_bound(reach_[w], job.start) - reach_[w].begin());
         z != own.end() && *covered < job.finish; ++z) {
      const Shift& shift = reduced_->rota->instance.shifts[*z];
      if (*covered < shift.begin) break;
      if (shift.machines > 0 && *covered < shift.end && licences_.allows(j, *z))
        covered = &shift.end;
    }
    return job.finish <= *covered;
  }

 private:
  const Reduced* reduced_;
  LicenceIndex licences_;
  std::vector<std::vector<Rational>> reach_;  // The last end, up to each of a worker's shifts.
};

}  // namespace

void join_people(Reduced& reduced) {
  const Rota& rota = *reduced.rota;
  const std::vector<Shift>& shifts = rota.instance.shifts;
  const std::vector<std::size_t> first = first_shifts(rota);
  std::vector<std::size_t> worker_of(shifts.size());
  for (std::size_t z = 0; z < shifts.size(); ++z) {
    if (first[z] != z) continue;
    worker_of[z] = reduced.workers.size();
    reduced.workers.push_back(
        {.machines = rules_of_shift(rota.rules, z).person.empty() ? shifts[z].machines : 1});
  }
  for (const std::size_t z :
       indices_by(shifts.size(), [&](auto k) -> auto& { return shifts[k].begin; })) {
    Worker& worker = reduced.workers[worker_of[first[z]]];
    worker.shifts.push_back(z);
    if (shifts[z].machines == 0) continue;
    if (worker.duty.empty() || worker.duty.back().end < shifts[z].begin)
      worker.duty.push_back({shifts[z].begin, shifts[z].end});
    worker.duty.back().end = std::max(worker.duty.back().end, shifts[z].end);
  }
}

void lay_out_shifts(Reduced& reduced) {
  const auto& [source, rules] = *reduced.rota;
  std::vector<Shift>& shifts = reduced.target.shifts;
  const Rational gap = longest_gap(rules);
  std::vector<Interval> stretches;
  std::vector<std::uint32_t> shift_of;  // Of each stretch.
  for (std::size_t w = 0; w < reduced.workers.size(); ++w) {
    const Worker& worker = reduced.workers[w];
    for (const Interval& stretch : worker.duty) {
      const bool linked =
          &stretch != worker.duty.data() &&
          (source.problem == Problem::scd || stretch.begin - shifts.back().end < gap);
      if (!linked) {
        shifts.push_back({"", stretch.begin, stretch.end, worker.machines,
                          source.shifts[worker.shifts.front()].cost});
        reduced.worker_of.push_back(w);
      }
      shifts.back().end = stretch.end;
      stretches.push_back(stretch);
      shift_of.push_back(static_cast<std::uint32_t>(shifts.size() - 1));
    }
  }

  for (const Job& job : source.jobs)
    reduced.target.jobs.push_back({"", job.start, job.finish, job.value});
  reduced.job_of = indices(source.jobs.size());
  reduced.options.resize(source.jobs.size());
  const Qualified qualified(reduced);
  std::size_t pairs = 0;
  for_each_job_within(source.jobs, stretches, [&](std::size_t j, const auto& holders) {
    for (const std::uint32_t stretch : holders) {
      if (qualified(reduced.worker_of[shift_of[stretch]], j))
        reduced.options[j].push_back(shift_of[stretch]);
    }
    std::ranges::sort(reduced.options[j]);
    require_within_pairs(pairs += reduced.options[j].size());
  });
}

}  // namespace shiftclass::rules
