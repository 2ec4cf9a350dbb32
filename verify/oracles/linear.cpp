#include "verify/oracles/linear.hpp"

#include <cmath>

#include "lib/runtime/budget.hpp"
#include "lib/search/bounds/simplex.hpp"
#include "verify/oracles/oracles.hpp"

namespace shiftclass::verify {
namespace {

constexpr std::size_t most_for_z3 = 40;  // Jobs.
constexpr double largest_gain = 1e9;

Rational gain_of(const LinearModel& model, std::size_t v) {
  return model.maximises ? model.variables[v].objective : -model.variables[v].objective;
}

// To a fraction whose denominator is any of 1 to 16, if it is near one.
Rational rounded(double x) {
  constexpr int parts = 720'720;
  return Rational(std::llround(x * parts)) / parts;
}

// The gain of the rounded values, if they obey the model.
std::optional<Rational> gain_by(const LinearModel& model, const std::vector<double>& values) {
  std::vector<Rational> exact;
  Rational gain;
  for (std::size_t v = 0; v < values.size(); ++v) {
    exact.push_back(std::clamp<Rational>(rounded(values[v]), 0, model.variables[v].most));
    gain += exact.back() * gain_of(model, v);
  }
  for (const LinearModel::Constraint& row : model.constraints) {
    Rational left;
    for (const auto& [variable, sign] : row.terms) left += exact[variable] * sign;
    if (row.is_equation ? left != row.right_side : left > row.right_side) return std::nullopt;
  }
  return gain;
}

// Weak duality, with the rounded duals.
Rational bound_by(const LinearModel& model, const std::vector<double>& duals) {
  std::vector<Rational> reduced;
  for (std::size_t v = 0; v < model.variables.size(); ++v) reduced.push_back(gain_of(model, v));
  Rational bound;
  for (std::size_t r = 0; r < duals.size(); ++r) {
    const LinearModel::Constraint& row = model.constraints[r];
    const Rational dual = rounded(duals[r]);
    if (!row.is_equation && dual < 0) continue;
    bound += dual * row.right_side;
    for (const auto& [variable, sign] : row.terms) reduced[variable] -= dual * sign;
  }
  for (std::size_t v = 0; v < reduced.size(); ++v)
    bound += std::max(reduced[v], Rational(0)) * model.variables[v].most;
  return bound;
}

}  // namespace

LinearOptimum linear_optimum(const LinearModel& model, const std::function<double()>& tilt,
                             const SolveOptions& limits) {
  std::vector<std::vector<std::pair<int, int>>> entries(model.variables.size());
  std::vector<double> right_side;
  for (const LinearModel::Constraint& row : model.constraints) {
    const int r = static_cast<int>(right_side.size());
    for (const auto& [variable, sign] : row.terms) entries[variable].emplace_back(r, sign);
    if (!row.is_equation) entries.push_back({{r, 1}});
    right_side.push_back(static_cast<double>(row.right_side));
  }
  search::SparseColumns columns;
  for (const auto& column : entries) {
    for (const auto& [row, entry] : column) {
      columns.rows.push_back(row);
      columns.entries.push_back(entry);
    }
    columns.first.push_back(static_cast<int>(columns.rows.size()));
  }
  search::Simplex simplex(columns, right_side,
                          [budget = Budget(limits)] { return budget.spent(); });
  const int variables = static_cast<int>(model.variables.size());
  for (int v = 0; v < columns.size(); ++v)
    simplex.set_bounds(
        v, 0,
        v < variables ? static_cast<double>(model.variables[v].most) : search::Simplex::no_bound);
  for (int v = 0; v < variables; ++v) simplex.set_gain(v, gain_of(model, v).to_double() + tilt());
  LinearOptimum best;
  if (simplex.after_new_bounds() != search::Simplex::Outcome::optimal) return best;
  for (int v = 0; v < variables; ++v) {
    best.values.push_back(simplex.value(v));
    best.gain += gain_of(model, v).to_double() * simplex.value(v);
  }
  best.duals = simplex.duals();
  return best;
}

std::optional<bool> linear_relaxation_beats(const Instance& instance,
                                            const std::optional<Rational>& optimum, bool feasible,
                                            const SolveOptions& limits) {
  if (feasible && !optimum) return false;
  // Without a schedule, the question is whether the relaxation can place every job.
  Instance asked = instance;
  if (!feasible) asked.problem = Problem::mscs;
  for (Job& job : asked.jobs) job.value = feasible ? job.value : 1;
  LinearModel model = linear_model(asked, false);
  Rational goal = feasible ? *optimum : Rational(asked.jobs.size());
  if (!model.maximises) goal = -goal;

  std::vector<Rational> gains;
  for (const LinearModel::Variable& variable : model.variables) gains.push_back(variable.objective);
  const Rational step = gcd(gains) == 0 ? 1 : gcd(gains);
  bool is_plain = !model.constraints.empty() && !model.variables.empty();
  for (LinearModel::Variable& variable : model.variables)
    is_plain = abs(variable.objective /= step).to_double() < largest_gain && is_plain;
  goal /= step;

  const LinearOptimum best =
      is_plain ? linear_optimum(model, [] { return 0.0; }, limits) : LinearOptimum{};
  if (!best.values.empty()) {
    const Rational bound = bound_by(model, best.duals);
    if (feasible ? bound <= goal : bound < goal) return false;
    const std::optional<Rational> gain = gain_by(model, best.values);
    if (gain && (feasible ? *gain > goal : *gain == goal)) return true;
  }
  if (instance.jobs.size() > most_for_z3) return std::nullopt;
  return relaxation_beats(instance, Relaxed::linear, optimum, feasible, limits);
}

}  // namespace shiftclass::verify
