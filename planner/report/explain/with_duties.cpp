// The conflict and the remedy, for a rota with limits or travel.
#include <map>

#include "lib/model/limits.hpp"
#include "planner/duties/search.hpp"
#include "planner/report/explain/explain.hpp"

namespace shiftclass {
namespace {

// Can these jobs be done? A job that is not among them may be the only way from one place to
// another, so that it stays, as one that is worth nothing, unless the rules are such that it cannot
// help.
class Feasibility {
 public:
  explicit Feasibility(Rota rota) : rota_(std::move(rota)) {
    drop_travel_costs(rota_.rules);
    for (Job& job : rota_.instance.jobs) job.value = 0;
    rota_.instance.problem = Problem::mscs;
    rota_.rules.jobs.resize(rota_.instance.jobs.size());
    for (JobRules& job : rota_.rules.jobs) job.required = false;
    others_may_help_ = needs_duties(rota_.rules) && !duties::duty_model(rota_).is_hereditary;
  }

  // Nothing if the time ran out.
  [[nodiscard]] std::optional<bool> of(const std::vector<std::size_t>& jobs,
                                       const SolveOptions& options) const {
    Rota asked = others_may_help_ ? rota_ : with_jobs(rota_, jobs, Problem::scs);
    for (std::size_t k = 0; k < jobs.size() && others_may_help_; ++k)
      asked.rules.jobs[jobs[k]].required = true;
    const Result result = solve_rota(asked, options);
    return result.schedule || result.status == Status::infeasible
               ? std::optional(result.schedule.has_value())
               : std::nullopt;
  }

 private:
  Rota rota_;
  bool others_may_help_ = false;
};

SolveOptions part_of(const Budget& budget, double part) {
  SolveOptions options = budget.remaining();
  if (options.time_limit) *options.time_limit *= part;
  return options;
}

void find_binding_rules(const Rota& rota, Reason& found, const Budget& budget) {
  Rota without_all = rota;
  for (std::size_t k = 0; k < duty_rule_keys.size(); ++k) {
    const auto rule = static_cast<DutyRule>(k);
    Rota without = without_duty_rule(rota, rule);
    without_all = without_duty_rule(std::move(without_all), rule);
    if (without != rota &&
        Feasibility(std::move(without)).of(found.jobs, part_of(budget, 0.4)) == true)
      found.binding.push_back(rule);
  }
  found.is_due_to_duties =
      !found.binding.empty() ||
      Feasibility(std::move(without_all)).of(found.jobs, budget.remaining()) == true;
}

// The machines that there are cost nothing, and those of a copy of each worker cost 1. The copy of
// a person is somebody else, whom no job names.
void add_copies_of_workers(const Rota& rota, const Rota& staffed, duties::Model& model) {
  for (std::size_t w = 0, originals = model.workers.size(); w < originals; ++w) {
    duties::Worker& copy = add_copy(model, static_cast<int>(w));
    copy.machines = unlimited;
    copy.cost = 1;
    const std::string& person = rules_of_shift(rota.rules, copy.shift).person;
    if (person.empty()) model.workers[w].machines = rota.instance.shifts[copy.shift].machines;
    std::erase_if(copy.seats, [&](int s) {
      const JobRules& job = rules_of_job(staffed.rules, model.seats[s].job);
      const bool is_assigned =
          s - model.jobs[model.seats[s].job].seats.front() < std::ssize(job.assigned);
      return !person.empty() && (is_assigned || !job.allowed.empty());
    });
  }
  link_workers(model);
}

}  // namespace

Reason find_duty_conflict(const Rota& rota, const std::vector<std::size_t>& wanted,
                          const SolveOptions& options) {
  const Budget whole(options);
  const Budget for_shrinking(part_of(whole, 0.6));
  const Feasibility feasibility(rota);
  Reason found;
  bool is_decided = true;
  const auto refutes = [&](const std::vector<std::size_t>& some) {
    const std::optional<bool> fits =
        feasibility.of(some, part_of(for_shrinking, found.jobs.empty() ? 1 : 0.25));
    is_decided = is_decided && fits.has_value();
    if (fits == false) found.jobs = some;
    return fits == false;
  };
  std::vector<std::size_t> in_order = wanted;
  std::ranges::stable_sort(in_order, {},
                           [&](std::size_t j) { return rota.instance.jobs[j].start; });
  if (!refutes(in_order)) {
    // They all fit, so that what the plan drops is not worth its travel.
    if (is_decided) found.kind = Reason::Kind::cost;
    return found;
  }
  found.kind = Reason::Kind::conflict;
  found.minimal = shrink_conflict(found, refutes, for_shrinking) && is_decided;
  find_binding_rules(rota, found, whole);
  return found;
}

std::optional<Remedy> find_duty_remedy(const Rota& rota, const std::vector<std::size_t>& wanted,
                                       const SolveOptions& options) {
  Rota staffed = with_jobs(rota, wanted, Problem::scs);
  for (std::size_t z = 0; z < rota.instance.shifts.size(); ++z) {
    if (rules_of_shift(rota.rules, z).person.empty())
      staffed.instance.shifts[z].machines = limits::machines;
  }
  duties::Model model = duties::duty_model(staffed);
  const std::size_t originals = model.workers.size();
  add_copies_of_workers(rota, staffed, model);
  model.problem = Problem::scd;
  Remedy remedy;
  const duties::Meter meter(model);
  for (std::size_t j = 0; j < wanted.size(); ++j) {
    const auto has_somebody = [&](int s) {
      return std::ranges::any_of(model.seats[s].workers,
                                 [&](int w) { return meter(w, {&s, 1}).excess == 0; });
    };
    if (std::ranges::all_of(model.jobs[j].seats, has_somebody)) continue;
    // A crew that is short of people has no seats to give to further ones.
    if (std::ssize(model.jobs[j].seats) < rules_of_job(staffed.rules, j).people)
      return std::nullopt;
    model.jobs[j].is_required = false;
    remedy.beyond_help.push_back(wanted[j]);
  }
  const duties::Outcome outcome = duties::search(model, options);
  if (!outcome.plan) return std::nullopt;
  std::map<std::size_t, std::int64_t> added;
  for (const duties::Assignment& duty : *outcome.plan) {
    if (std::cmp_greater_equal(duty.worker, originals)) ++added[model.workers[duty.worker].shift];
  }
  for (const auto& [z, machines] : added) remedy.additions.push_back({z, machines, {}, true});
  // Jobs that are not wanted were left out, and might have been the way between two places.
  remedy.is_fewest =
      outcome.is_settled && (model.is_hereditary || wanted.size() == rota.instance.jobs.size());
  return remedy;
}

}  // namespace shiftclass
