// An integer programme can say "all seats or none" and "required" outright. So this is the model of
// the reduced SCS or SCD, with a variable for each job of MSCS in place of the 1 that its seats sum
// to.
#include "planner/solve/rota_model.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "planner/rules/reduction.hpp"
#include "planner/solve/duty_programme.hpp"

namespace shiftclass {

LinearModel rota_model(const Rota& rota, bool flow_form) {
  if (!uses_rules(rota.rules)) return linear_model(rota.instance, flow_form);
  validate_rota(rota);
  if (needs_duties(rota.rules)) return duty_programme(rota);
  const bool may_drop = rota.instance.problem == Problem::mscs;
  Rota all = rota;
  if (may_drop) all.instance.problem = Problem::scs;
  const rules::Reduced reduced = rules::reduce_rota(all);
  const std::vector<std::size_t>& job_of = reduced.job_of;
  const auto name_of_seat = [&](std::size_t seat) {
    const auto before = seat - (std::ranges::lower_bound(job_of, job_of[seat]) - job_of.begin());
    return fmt::format("{}{}", job_of[seat] + 1, before == 0 ? "" : fmt::format("s{}", before + 1));
  };
  const auto shift_of = [&](std::size_t shift, const Rational& time) {
    return std::to_string(rules::shift_at(reduced, shift, time) + 1);
  };
  LinearModel model = linear_model(reduced.target, flow_form, {name_of_seat, shift_of});
  if (!may_drop) return model;

  model.maximises = true;
  const std::size_t first = model.variables.size();
  for (std::size_t j = 0; j < rota.instance.jobs.size(); ++j) {
    model.variables.push_back({fmt::format("y{}", j + 1), 1, rota.instance.jobs[j].value});
    if (rules_of_job(rota.rules, j).required)
      model.constraints.push_back({fmt::format("required{}", j + 1), {{first + j}}, true, 1});
  }
  for (std::size_t seat = 0; seat < job_of.size(); ++seat) {
    LinearModel::Constraint& once = model.constraints[model.constraint_of_job[seat]];
    once.terms.push_back({first + job_of[seat], -1});
    once.right_side = 0;
  }
  return model;
}

}  // namespace shiftclass
