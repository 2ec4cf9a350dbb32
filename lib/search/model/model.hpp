// The integer programme that the search works on: one connected component of an instance, without
// the jobs and rows that presolve has settled.
//
// Equal jobs form a class. Each job of a class takes one option: a shift, or in MSCS being dropped.
// There is an integer variable for each option, which counts the jobs that take it. A row is a
// capacity constraint: in one gap of the time axis, a shift has no more jobs in progress than
// machines.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "lib/ranked/ranked_instance.hpp"

namespace shiftclass::search {

/// The indices from `first` to `last` - 1.
struct Range {
  int first = 0;
  int last = 0;

  [[nodiscard]] int size() const { return last - first; }
};

struct Option {
  int job_class = 0;
  int shift = nowhere;  ///< Into Model::shifts; nowhere for dropping the job.
  Range rows{};
};

struct JobClass {
  std::vector<std::size_t> jobs{};
  Range options{};   ///< Two or more. Dropping is the last.
  Rational value{};  ///< In steps; 0 unless the problem is MSCS.

  [[nodiscard]] int count() const { return static_cast<int>(jobs.size()); }
};

struct Row {
  int shift = 0;
  int gap = 0;
  int forced = 0;  ///< The jobs in this gap that have no other option.
};

struct ModelShift {
  std::size_t original = 0;
  int machines = 0;
  Rational cost{};  ///< In steps; 0 unless the problem is SCD.
  Range rows{};     ///< In order of time.
};

struct Model {
  Problem problem = Problem::scs;
  /// The greatest common divisor of the values or costs: the inverse of the objective's integral
  /// scale. They are stored "in steps", as multiples of this, so that a bound can be rounded down
  /// to a whole number. The objective, which is the value or minus the cost, is maximised.
  Rational step = 1;
  std::vector<ModelShift> shifts{};
  std::vector<Row> rows{};
  std::vector<JobClass> classes{};
  std::vector<Option> options{};
  std::vector<std::size_t> forced_jobs{};  ///< Those that the rows count as forced.
  std::vector<int> forced_shifts{};        ///< For each of those.

  /// A variable is the number of jobs on an option or, after those, the machines of a shift.
  [[nodiscard]] int machines_variable(int shift) const {
    return static_cast<int>(options.size()) + shift;
  }
  [[nodiscard]] int variables() const { return machines_variable(static_cast<int>(shifts.size())); }
};

/// The number of jobs on each option.
using Counts = std::vector<int>;

struct Presolved {
  ShiftChoice choice{};  ///< For the jobs that are in no class.
  std::vector<Model> models{};
  std::optional<Part> refutation{};
};

/// Merges equal jobs, fixes those with one option, places those with an option that no row
/// restricts, drops rows that others imply, and splits what is left into independent models.
/// Values and costs are not in steps yet.
Presolved presolve(const RankedInstance& ranked);

/// Sets the step. Throws InputError past the limit on the common denominator.
void scale_to_steps(Model& model);

/// The binary digits of the largest value or cost.
std::int64_t objective_bits(const Model& model);

/// The jobs in each row, the forced ones included.
std::vector<int> loads_of(const Model& model, const Counts& counts);

/// The objective in steps, or nothing if a row is overloaded.
std::optional<Rational> objective_of(const Model& model, const Counts& counts);

/// The jobs of the classes, and the forced ones.
std::vector<std::size_t> jobs_of(const Model& model);

// For invariants.
bool is_well_formed(const Model& model);
bool gives_each_job_an_option(const Model& model, const Counts& counts);

}  // namespace shiftclass::search
