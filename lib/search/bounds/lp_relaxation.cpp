#include "lib/search/bounds/lp_relaxation.hpp"

#include <cmath>

#include "lib/search/bounds/exact_duals.hpp"
#include "lib/search/model/time_slices.hpp"
#include "lib/search/tuning.hpp"

namespace shiftclass::search {
namespace {

constexpr std::int64_t fine_weight = std::int64_t{1} << 30;

// The duals times a weight, as whole numbers. A small weight keeps the certificate short.
std::pair<Rational, std::vector<Rational>> whole_duals(const std::vector<double>& duals) {
  std::int64_t weight = fine_weight;
  for (const std::int64_t small : {1, 12, 720720}) {
    const auto is_whole = [&](double y) {
      return std::abs(std::remainder(y * static_cast<double>(small), 1)) <
             1e-9 * static_cast<double>(small);
    };
    if (weight == fine_weight && std::ranges::all_of(duals, is_whole)) weight = small;
  }
  std::vector<Rational> whole;
  whole.reserve(duals.size());
  for (const double y : duals) whole.push_back(rounded(y * static_cast<double>(weight)));
  const Rational common = gcd(gcd(whole), weight);
  for (Rational& y : whole) y /= common;
  return {weight / common, std::move(whole)};
}

}  // namespace

LpRelaxation::Layout::Layout(const Model& model)
    : right_side(model.rows.size()), column_of(model.variables(), -1) {
  const auto for_entries = [&](Range rows, auto visit) {
    if (rows.size() == 0) return;
    visit(rows.first, 1);
    if (rows.last < model.shifts[model.rows[rows.first].shift].rows.last) visit(rows.last, -1);
  };
  const auto add_entries = [&](Range rows, int sign) {
    for_entries(rows, [&](int row, int entry) {
      columns.rows.push_back(row);
      columns.entries.push_back(sign * entry);
    });
  };
  const auto add_load = [&](Range rows, int jobs) {
    for_entries(rows, [&](int row, int entry) { right_side[row] -= jobs * entry; });
  };
  const auto end_column = [&](const Rational& gain) {
    columns.first.push_back(static_cast<int>(columns.rows.size()));
    gains.push_back(gain);
    return columns.size() - 1;
  };

  for (const JobClass& job_class : model.classes) {
    const auto [first, last] = job_class.options;
    if (last - first == 2) {
      add_entries(model.options[first].rows, 1);
      add_entries(model.options[first + 1].rows, -1);
      add_load(model.options[first + 1].rows, job_class.count());
      column_of[first] = end_column(job_class.value);
      continue;
    }
    // Counting what is lost by dropping, and not what is gained by placing, makes the duals start
    // at 0.
    for (int o = first; o < last; ++o) {
      add_entries(model.options[o].rows, 1);
      columns.rows.push_back(static_cast<int>(right_side.size()));
      columns.entries.push_back(1);
      column_of[o] = end_column(model.options[o].shift == nowhere ? -job_class.value : 0);
    }
    right_side.push_back(job_class.count());
  }
  for (int z = 0; std::cmp_less(z, model.shifts.size()); ++z) {
    add_entries(model.shifts[z].rows, -1);
    column_of[model.machines_variable(z)] = end_column(-model.shifts[z].cost);
  }
  first_extra = columns.size();
  for (const ModelShift& shift : model.shifts) {
    add_entries(shift.rows, -1);
    end_column(0);
  }
  first_idle = columns.size();
  for (int r = 0; std::cmp_less(r, model.rows.size()); ++r) {
    add_entries({r, r + 1}, 1);
    add_load({r, r + 1}, model.rows[r].forced);
    end_column(0);
  }
}

LpRelaxation::LpRelaxation(const Model& model, const Counts& start, const Terminator& terminator)
    : model_(&model),
      terminator_(terminator),
      layout_(model),
      simplex_(layout_.columns, layout_.right_side, terminator) {
  if (const std::int64_t bits = objective_bits(model); bits > tuning::lp_objective_bits)
    scale_ = Rational::power_of_two(bits - tuning::lp_objective_bits);

  if (const std::vector<int> slices = time_slices(model); !slices.empty()) {
    for (const Row& row : model.rows) slice_of_row_.push_back(slices[row.shift]);
    for (const JobClass& job_class : model.classes) {
      if (job_class.options.size() > 2)
        slice_of_row_.push_back(slices[model.options[job_class.options.first].shift]);
    }
  }

  std::vector<int> basic;
  std::vector<int> at_upper;
  for (int column = layout_.first_idle; column < layout_.columns.size(); ++column) {
    simplex_.set_bounds(column, 0, Simplex::no_bound);
    basic.push_back(column);
  }
  for (const JobClass& job_class : model.classes) {
    const auto [first, last] = job_class.options;
    const int placing = last - (model.problem == Problem::mscs ? 1 : 0);
    const auto favourite =
        std::max_element(start.begin() + first, start.begin() + placing) - start.begin();
    if (last - first > 2) {
      basic.push_back(layout_.column_of[favourite]);
    } else if (favourite == first) {
      simplex_.set_bounds(layout_.column_of[first], 0, job_class.count());
      at_upper.push_back(layout_.column_of[first]);
    }
  }
  simplex_.start_from(basic, at_upper);
  if (model.problem == Problem::scs) aim_at_feasibility();
}

void LpRelaxation::aim_at_objective() {
  for (int column = 0; column < layout_.columns.size(); ++column)
    simplex_.set_gain(column, (layout_.gains[column] / scale_).to_double());
  for (int column = layout_.first_extra; column < layout_.first_idle; ++column)
    simplex_.set_bounds(column, 0, 0);
  objective_is_set_ = true;
}

void LpRelaxation::aim_at_feasibility() {
  for (int column = 0; column < layout_.columns.size(); ++column) {
    const bool extra = column >= layout_.first_extra && column < layout_.first_idle;
    simplex_.set_gain(column, extra ? -1 : 0);
    if (extra) simplex_.set_bounds(column, 0, Simplex::no_bound);
  }
  objective_is_set_ = false;
}

LpRelaxation::Outcome LpRelaxation::solve(const Domain& domain) {
  const bool only_feasibility = model_->problem == Problem::scs;
  if (!only_feasibility && !objective_is_set_) aim_at_objective();
  refined_.clear();
  for (int v = 0; v < model_->variables(); ++v) {
    if (layout_.column_of[v] < 0) continue;
    int lower = domain.lower[v];
    int upper = domain.upper[v];
    if (v >= model_->machines_variable(0)) {
      if (model_->problem != Problem::scd) lower = upper;
    } else if (layout_.column_of[v + 1] < 0) {
      const int count = model_->classes[model_->options[v].job_class].count();
      lower = std::max(lower, count - domain.upper[v + 1]);
      upper = std::min(upper, count - domain.lower[v + 1]);
    }
    simplex_.set_bounds(layout_.column_of[v], lower, upper);
  }
  const Outcome outcome = slice_of_row_.empty()
                              ? simplex_.after_new_bounds()
                              : simplex_.by_slices(std::exchange(slice_of_row_, {}));
  return outcome == Outcome::optimal && only_feasibility && simplex_.objective() < -1e-6
             ? Outcome::infeasible
             : outcome;
}

std::vector<double> LpRelaxation::values() const {
  std::vector<double> values(model_->variables());
  for (int v = 0; v < model_->variables(); ++v) {
    const int column = layout_.column_of[v];
    values[v] = column >= 0 ? simplex_.value(column)
                            : model_->classes[model_->options[v].job_class].count() - values[v - 1];
  }
  return values;
}

RowPrices LpRelaxation::row_prices(const Rational& weight,
                                   const std::vector<Rational>& duals) const {
  RowPrices prices{weight};
  prices.rows.reserve(model_->rows.size());
  for (const ModelShift& shift : model_->shifts) {
    for (int r = shift.rows.first; r < shift.rows.last; ++r) {
      prices.rows.push_back(
          std::max(Rational(0), r + 1 < shift.rows.last ? duals[r] - duals[r + 1] : duals[r]));
    }
  }
  return prices;
}

RowPrices LpRelaxation::prices() const {
  if (!refined_.empty()) return row_prices(1, refined_);
  const auto [weight, duals] = whole_duals(simplex_.duals());
  return row_prices(weight / scale_, duals);
}

RowPrices LpRelaxation::refuting_prices() {
  if (model_->problem != Problem::scs) {
    aim_at_feasibility();
    simplex_.after_new_gains();
  }
  return row_prices(0, whole_duals(simplex_.duals()).second);
}

// Iterative refinement (Gleixner, Steffy and Wolter, INFORMS Journal on Computing 28, 2016): the
// exact reduced gains, magnified until their worst violation is about 1, are the objective of the
// next solve. Only the duals need this, since the matrix and the right side are small whole
// numbers.
bool LpRelaxation::refine() {
  if (!refined_.empty() && !solve_for_error()) return false;
  std::optional<std::vector<Rational>> duals =
      exact_duals(simplex_, layout_.columns, layout_.gains, terminator_);
  if (duals) refined_ = std::move(*duals);
  return duals.has_value();
}

bool LpRelaxation::solve_for_error() {
  const SparseColumns& columns = layout_.columns;
  std::vector<Rational> reduced = layout_.gains;
  Rational violation;
  for (int column = 0; column < columns.size(); ++column) {
    for (int k = columns.first[column]; k < columns.first[column + 1]; ++k) {
      reduced[column] +=
          columns.entries[k] > 0 ? -refined_[columns.rows[k]] : refined_[columns.rows[k]];
    }
    if (simplex_.can_rise(column)) violation = std::max(violation, reduced[column]);
    if (simplex_.can_fall(column)) violation = std::max(violation, -reduced[column]);
  }
  if (violation == 0) return false;
  const Rational unit =
      Rational::power_of_two(violation.numerator_bits() - violation.denominator().numerator_bits());
  const Rational clamp = std::int64_t{1} << tuning::lp_objective_bits;
  for (int column = 0; column < columns.size(); ++column) {
    simplex_.set_gain(column, std::clamp(reduced[column] / unit, -clamp, clamp).to_double());
  }
  objective_is_set_ = false;
  return simplex_.after_new_gains() == Outcome::optimal;
}

}  // namespace shiftclass::search
