#include "lib/export/linear_model.hpp"

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/ranked/cliques.hpp"
#include "lib/ranked/job_classes.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

using Placeable =
    std::vector<std::pair<Span, std::size_t>>;  // In order of start, with the variable.

void add_shift(LinearModel& model, const RankedInstance& ranked, std::size_t z,
               const Placeable& jobs, bool flow_form, const ModelNames& names, std::size_t& terms) {
  std::vector<JobBundle> bundles;
  bundles.reserve(jobs.size());
  for (const auto& [span, variable] : jobs) bundles.push_back({span, 1});
  const std::vector<Clique> cliques = maximal_cliques(bundles);
  const bool hires = ranked.instance->problem == Problem::scd;
  const std::size_t machines = model.variables.size();
  if (hires && !cliques.empty())
    model.variables.push_back({"m" + names.shift(z, ranked.instance->shifts[z].begin),
                               ranked.machines[z], ranked.instance->shifts[z].cost});

  const std::size_t first_row = model.constraints.size();
  for (std::size_t k = 0; k < cliques.size(); ++k) {
    const bool has_capacity = !flow_form || k == 0;
    model.constraints.push_back({fmt::format("shift{}_{}", z + 1, k + 1),
                                 {},
                                 flow_form,
                                 has_capacity && !hires ? ranked.machines[z] : 0});
    if (has_capacity && hires) model.constraints.back().terms.push_back({machines, -1});
  }
  const auto add_over = [&](std::size_t first, std::size_t last, std::size_t variable) {
    for (std::size_t k = first; k < (flow_form ? first + 1 : last); ++k, ++terms)
      model.constraints[first_row + k].terms.push_back({variable, 1});
    if (flow_form && last < cliques.size())
      model.constraints[first_row + last].terms.push_back({variable, -1});
    if (terms > limits::fitting_pairs)
      throw InputError("the model", "is past the limit on its size; the flow model is smaller");
  };
  const auto row_at = [&](int node) {
    return std::ranges::lower_bound(cliques, node, {}, &Clique::gap) - cliques.begin();
  };
  for (const auto& [span, variable] : jobs) add_over(row_at(span.from), row_at(span.to), variable);
  for (std::size_t k = 0; flow_form && k < cliques.size(); ++k) {
    add_over(k, k + 1, model.variables.size());
    model.variables.push_back(
        {fmt::format("idle{}_{}", z + 1, k + 1), ranked.machines[z], 0, false});
  }
}

}  // namespace

LinearModel linear_model(const Instance& instance, bool flow_form, const ModelNames& names) {
  validate(instance);
  if (instance.problem == Problem::preemptive_scs)
    throw InputError("there is a model for scs, mscs and scd only");
  const RankedInstance ranked(instance);
  const JobClasses classes(ranked);
  // No format has an empty sum, so that one holds this variable.
  LinearModel model{instance.problem == Problem::mscs, {{"zero", 0}}};
  model.constraint_of_job.resize(instance.jobs.size());
  std::vector<Placeable> on_shift(instance.shifts.size());
  for (std::size_t c = 0; c < classes.size(); ++c) {
    for (const std::size_t j : classes.jobs(c)) {
      LinearModel::Constraint once{"job" + names.job(j), {}, !model.maximises, 1};
      for (const int z : classes.shifts(c)) {
        on_shift[z].emplace_back(classes.span(c), model.variables.size());
        once.terms.push_back({model.variables.size()});
        model.variables.push_back(
            {fmt::format("x{}_{}", names.job(j), names.shift(z, instance.jobs[j].start)), 1,
             model.maximises ? instance.jobs[j].value : 0});
      }
      if (once.terms.empty()) once.terms.push_back({0});
      model.constraint_of_job[j] = model.constraints.size();
      model.constraints.push_back(std::move(once));
    }
  }
  std::size_t terms = 0;
  for (const std::size_t z : ranked.staffed)
    add_shift(model, ranked, z, on_shift[z], flow_form, names, terms);
  if (model.constraints.empty()) model.constraints.push_back({"none", {{0}}});
  return model;
}

}  // namespace shiftclass
