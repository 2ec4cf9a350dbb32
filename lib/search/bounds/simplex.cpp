#include "lib/search/bounds/simplex.hpp"

#include <algorithm>
#include <span>

#include <ClpDualRowDantzig.hpp>
#include <ClpEventHandler.hpp>
#include <ClpSimplex.hpp>

#include "lib/search/tuning.hpp"

namespace shiftclass::search {
namespace {

class StopHandler : public ClpEventHandler {
 public:
  explicit StopHandler(Terminator terminator) : terminator_(std::move(terminator)) {}

  int event(Event which) override {
    return which == endOfIteration && ++calls_ % tuning::pivots_per_poll == 0 && terminator_() ? 0
                                                                                               : -1;
  }
  [[nodiscard]] ClpEventHandler* clone() const override { return new StopHandler(*this); }

 private:
  Terminator terminator_;
  unsigned calls_ = 0;
};

}  // namespace

Simplex::Simplex(const SparseColumns& columns, const std::vector<double>& right_side,
                 Terminator terminator)
    : clp_(std::make_unique<ClpSimplex>()) {
  const std::vector<double> zeros(columns.size());
  clp_->setLogLevel(0);
  clp_->loadProblem(columns.size(), static_cast<int>(right_side.size()), columns.first.data(),
                    columns.rows.data(), columns.entries.data(), zeros.data(), zeros.data(),
                    zeros.data(), right_side.data(), right_side.data());
  clp_->scaling(0);  // All entries are 1 or -1.
  clp_->setPerturbation(tuning::clp_perturbation);
  if (ClpDualRowDantzig largest; right_side.size() <= tuning::dantzig_pricing_rows)
    clp_->setDualRowPivotAlgorithm(largest);
  const StopHandler handler(std::move(terminator));
  clp_->passInEventHandler(&handler);
}

Simplex::~Simplex() = default;

void Simplex::set_bounds(int column, double lower, double upper) {
  clp_->setColumnBounds(column, lower, upper >= no_bound ? COIN_DBL_MAX : upper);
}

void Simplex::set_gain(int column, double gain) { clp_->setObjectiveCoefficient(column, -gain); }

void Simplex::start_from(const std::vector<int>& basic, const std::vector<int>& at_upper) {
  clp_->createStatus();
  for (int row = 0; row < clp_->numberRows(); ++row)
    clp_->setRowStatus(row, ClpSimplex::atLowerBound);
  for (const int column : basic) clp_->setColumnStatus(column, ClpSimplex::basic);
  for (const int column : at_upper) {
    clp_->setColumnStatus(column, ClpSimplex::atUpperBound);
    clp_->primalColumnSolution()[column] = clp_->columnUpper()[column];
  }
}

Simplex::Basis Simplex::basis() const {
  return {clp_->statusArray(), clp_->statusArray() + clp_->numberColumns() + clp_->numberRows()};
}

void Simplex::restore(const Basis& basis) { clp_->copyinStatus(basis.data()); }

Simplex::Outcome Simplex::after_new_bounds() {
  clp_->dual();
  return outcome();
}

bool Simplex::solve_slices(const std::vector<int>& slice_of_row, bool are_joined) {
  std::vector<std::vector<int>> rows(std::ranges::max(slice_of_row) + 1);
  std::vector<std::vector<int>> columns(rows.size());
  for (int row = 0; row < clp_->numberRows(); ++row) rows[slice_of_row[row]].push_back(row);
  const CoinPackedMatrix& matrix = *clp_->matrix();
  for (int column = 0; column < clp_->numberColumns(); ++column) {
    const std::span own(matrix.getIndices() + matrix.getVectorFirst(column),
                        matrix.getVectorSize(column));
    const auto is_in_first = [&](int row) { return slice_of_row[row] == slice_of_row[own[0]]; };
    if (!own.empty() && std::ranges::all_of(own, is_in_first)) {
      columns[slice_of_row[own[0]]].push_back(column);
    } else {
      clp_->setColumnStatus(column, ClpSimplex::atLowerBound);
      clp_->primalColumnSolution()[column] = clp_->columnLower()[column];
    }
  }
  for (std::size_t k = 0; k < rows.size(); ++k) {
    if (rows[k].empty()) continue;
    ClpSimplex slice(clp_.get(), static_cast<int>(rows[k].size()), rows[k].data(),
                     static_cast<int>(columns[k].size()), columns[k].data());
    are_joined ? slice.primal() : slice.dual();
    if (!slice.isProvenOptimal() && !slice.isProvenPrimalInfeasible()) return false;
    for (int i = 0; i < slice.numberRows(); ++i)
      clp_->setRowStatus(rows[k][i], slice.getRowStatus(i));
    for (int i = 0; i < slice.numberColumns(); ++i) {
      clp_->setColumnStatus(columns[k][i], slice.getColumnStatus(i));
      clp_->primalColumnSolution()[columns[k][i]] = slice.primalColumnSolution()[i];
    }
  }
  return true;
}

Simplex::Outcome Simplex::by_slices(std::vector<int> slice_of_row) {
  for (bool are_joined = false; std::ranges::max(slice_of_row) > 0; are_joined = true) {
    if (!solve_slices(slice_of_row, are_joined)) return Outcome::stopped;
    for (int& slice : slice_of_row) slice /= tuning::slices_joined;
  }
  return after_new_gains();
}

Simplex::Outcome Simplex::after_new_gains() {
  clp_->primal();
  return outcome();
}

Simplex::Outcome Simplex::outcome() {
  pivots_ += clp_->numberIterations() + 1;
  if (clp_->isProvenOptimal()) return Outcome::optimal;
  return clp_->isProvenPrimalInfeasible() ? Outcome::infeasible : Outcome::stopped;
}

double Simplex::value(int column) const { return clp_->primalColumnSolution()[column]; }

int Simplex::rows() const { return clp_->numberRows(); }

bool Simplex::is_basic(int column) const { return clp_->getStatus(column) == ClpSimplex::basic; }

bool Simplex::can_rise(int column) const {
  return value(column) < clp_->columnUpper()[column] - tuning::integrality_tolerance;
}

bool Simplex::can_fall(int column) const {
  return value(column) > clp_->columnLower()[column] + tuning::integrality_tolerance;
}

std::vector<double> Simplex::duals() const {
  std::vector<double> y(clp_->dualRowSolution(), clp_->dualRowSolution() + clp_->numberRows());
  for (double& dual : y) dual = -dual;
  return y;
}

double Simplex::objective() const { return -clp_->objectiveValue(); }

}  // namespace shiftclass::search
