// Wrong readings of a rota's rules. Each replaces one step of the shipped reduction.
#include <algorithm>

#include "verify/claims/rota_claims.hpp"
#include "verify/mutants/mutants.hpp"

namespace shiftclass::verify {
namespace {

using namespace rules;
using Apply = std::function<void(Reduced&)>;

Claim replacing(const char* name, Rule rule, const char* step, Apply apply) {
  std::vector<Step> wrong = steps();
  std::ranges::find(wrong, step, &Step::name)->apply = std::move(apply);
  return named(name, rule_claim(rule, wrong));
}

void nothing(Reduced& /*reduced*/) {}

// The step sees the rota as `change` leaves it, and the other steps see it as it is.
Apply misreading(Apply step, std::function<void(Rota&)> change) {
  return [step = std::move(step), change = std::move(change)](Reduced& reduced) {
    Rota misread = *reduced.rota;
    change(misread);
    const Rota* own = std::exchange(reduced.rota, &misread);
    step(reduced);
    reduced.rota = own;
  };
}

Apply step_overlooking(Apply step, Rule rule) {
  return misreading(std::move(step), [rule](Rota& rota) { rota = without_rule(rota, rule); });
}

void join_over_time_off(Reduced& reduced) {
  join_people(reduced);
  for (Worker& worker : reduced.workers) {
    if (!worker.duty.empty()) worker.duty = {{worker.duty.front().begin, worker.duty.back().end}};
  }
}

void keep_rows_apart(Reduced& reduced) {
  join_people(reduced);
  for (Worker& worker : reduced.workers) {
    worker.duty.clear();
    for (const std::size_t z : worker.shifts) {
      const Shift& shift = reduced.rota->instance.shifts[z];
      const Rational begin =
          worker.duty.empty() ? shift.begin : std::max(shift.begin, worker.duty.back().end);
      if (shift.machines > 0 && begin < shift.end) worker.duty.push_back({begin, shift.end});
    }
  }
}

void share_licences(Rota& rota) {
  const std::vector<std::size_t> first = first_shifts(rota);
  for (std::size_t z = 0; z < first.size(); ++z)
    rota.instance.shifts[z].licences = rota.instance.shifts[first[z]].licences;
}

void widen_breaks(Rota& rota) {
  for (ShiftRules& shift : rota.rules.shifts) {
    for (Interval& pause : shift.breaks) pause.begin -= rota.rules.gap;
  }
}

void keep_first_break(Rota& rota) {
  for (ShiftRules& shift : rota.rules.shifts)
    shift.breaks.resize(std::min<std::size_t>(shift.breaks.size(), 1));
}

void gap_without_longer_shifts(Reduced& reduced) {
  const std::vector<Shift> shifts = reduced.target.shifts;
  add_gap(reduced);
  reduced.target.shifts = shifts;
}

void keep_first_allowed(Rota& rota) {
  for (JobRules& job : rota.rules.jobs)
    job.allowed.resize(std::min<std::size_t>(job.allowed.size(), 1));
}

void assign_every_seat(Rota& rota) {
  for (JobRules& job : rota.rules.jobs) {
    if (!job.assigned.empty()) job.assigned.resize(job.people, std::string(job.assigned.front()));
  }
}

void share_the_value_among_seats(Reduced& reduced) {
  for (std::size_t seat = 0; seat < reduced.job_of.size(); ++seat) {
    const JobRules& job = rules_of_job(reduced.rota->rules, reduced.job_of[seat]);
    if (!job.required) reduced.target.jobs[seat].value /= job.people;
  }
}

void link_without_slices(Reduced& reduced) {
  link_crews(reduced);
  for (std::size_t j = 0; j < reduced.job_of.size(); ++j) {
    if (reduced.job_of[j] != helper) continue;
    const Shift& own = reduced.target.shifts[reduced.options[j].front()];
    reduced.target.jobs[j].start = own.begin;
    reduced.target.jobs[j].finish = own.end;
  }
}

// Each required job is worth as much as the others together, and no more.
void reward_without_margin(Reduced& reduced) {
  Rational others;
  std::vector<Job>& jobs = reduced.target.jobs;
  const auto is_required = [&](std::size_t seat) {
    return rules_of_job(reduced.rota->rules, reduced.job_of[seat]).required;
  };
  for (std::size_t seat = 0; seat < jobs.size(); ++seat)
    others += is_required(seat) ? 0 : std::max(jobs[seat].value, Rational(0));
  reward_required(reduced);
  for (std::size_t seat = 0; seat < jobs.size() && reduced.target.problem == Problem::mscs;
       ++seat) {
    if (is_required(seat)) reduced.offset += others - std::exchange(jobs[seat].value, others);
  }
}

Claim checker_skipping(const char* name, const char* breach) {
  return named(name, rota_checker_claim([breach](const Rota& rota, const Result& result) {
                 const Verdict verdict = check_rota(rota, result);
                 return verdict.reason.find(breach) == std::string::npos ? verdict : Verdict{true};
               }));
}

}  // namespace

std::vector<Claim> rota_mutants() {
  using enum Rule;
  return {
      replacing("people-cloned", people, "people", step_overlooking(join_people, people)),
      replacing("people-work-in-time-off", people, "people", join_over_time_off),
      replacing("people-stop-between-rows", people, "people", keep_rows_apart),
      replacing(
          "people-paid-for-each-stretch", people, "shifts",
          misreading(lay_out_shifts, [](Rota& rota) { rota.instance.problem = Problem::scs; })),
      replacing("people-keep-first-licences", people, "shifts",
                misreading(lay_out_shifts, share_licences)),
      replacing("breaks-passed-over", breaks, "breaks", nothing),
      replacing("breaks-only-the-first", breaks, "breaks",
                misreading(take_breaks, keep_first_break)),
      replacing("breaks-need-a-gap", breaks, "breaks", misreading(take_breaks, widen_breaks)),
      replacing("gap-passed-over", gap, "gap", nothing),
      replacing("gap-after-the-last-job", gap, "gap", gap_without_longer_shifts),
      replacing("gap-lost-across-a-break", gap, "shifts", step_overlooking(lay_out_shifts, gap)),
      replacing("allowed-passed-over", allowed, "allowed", nothing),
      replacing("allowed-only-the-first", allowed, "allowed",
                misreading(keep_allowed, keep_first_allowed)),
      replacing("allowed-without-licences", allowed, "licences", nothing),
      replacing("assigned-passed-over", assigned, "seats", step_overlooking(seat_crews, assigned)),
      replacing("assigned-takes-every-seat", assigned, "seats",
                misreading(seat_crews, assign_every_seat)),
      replacing("crews-of-one", crews, "seats", step_overlooking(seat_crews, crews)),
      replacing("crews-valued-for-each-seat", crews, "links", nothing),
      replacing("crews-in-part", crews, "links", share_the_value_among_seats),
      replacing("crews-linked-without-slices", crews, "links", link_without_slices),
      replacing("required-passed-over", required, "required", nothing),
      replacing("required-without-a-margin", required, "required", reward_without_margin),
      checker_skipping("check-rota-skips-hours", "inside the hours"),
      checker_skipping("check-rota-skips-the-shift", "does not start in"),
      checker_skipping("check-rota-skips-machines", "no such machine"),
      checker_skipping("check-rota-skips-licence", "lacks its licence"),
      checker_skipping("check-rota-skips-breaks", "into a break"),
      checker_skipping("check-rota-skips-overlap", "overlaps job"),
      checker_skipping("check-rota-skips-gap", "less than the gap"),
      checker_skipping("check-rota-skips-allowed", "not allowed"),
      checker_skipping("check-rota-skips-assigned", "who is assigned"),
      checker_skipping("check-rota-skips-crew", "has a crew of"),
      checker_skipping("check-rota-skips-required", "is required"),
      checker_skipping("check-rota-skips-the-bound", "proves a bound of"),
  };
}

}  // namespace shiftclass::verify
