#include "planner/duties/bounds/growing_lp.hpp"

#include <ClpEventHandler.hpp>
#include <ClpSimplex.hpp>

#include "planner/duties/tuning.hpp"

namespace shiftclass::duties {
namespace {

class BudgetHandler : public ClpEventHandler {
 public:
  explicit BudgetHandler(const Budget& budget) : budget_(&budget) {}

  int event(Event which) override { return which == endOfIteration && budget_->spent() ? 0 : -1; }
  [[nodiscard]] ClpEventHandler* clone() const override { return new BudgetHandler(*this); }

 private:
  const Budget* budget_;
};

double in_clp(double bound) {
  return std::abs(bound) >= LpLine::no_bound ? std::copysign(COIN_DBL_MAX, bound) : bound;
}

struct Packed {
  std::vector<double> lower;
  std::vector<double> upper;
  std::vector<double> costs;
  std::vector<CoinBigIndex> starts = {0};
  std::vector<int> indices;
  std::vector<double> entries;

  explicit Packed(const std::vector<LpLine>& lines) {
    for (const LpLine& line : lines) {
      lower.push_back(in_clp(line.lower));
      upper.push_back(in_clp(line.upper));
      costs.push_back(-line.gain);
      indices.insert(indices.end(), line.indices.begin(), line.indices.end());
      entries.insert(entries.end(), line.entries.begin(), line.entries.end());
      starts.push_back(static_cast<CoinBigIndex>(indices.size()));
    }
  }
};

}  // namespace

GrowingLp::GrowingLp(const Budget& budget) : clp_(std::make_unique<ClpSimplex>()) {
  clp_->setLogLevel(0);
  clp_->scaling(0);  // The entries are near 1.
  clp_->setPerturbation(tuning::clp_perturbation);
  const BudgetHandler handler(budget);
  clp_->passInEventHandler(&handler);
}

GrowingLp::~GrowingLp() = default;

void GrowingLp::add_rows(const std::vector<LpLine>& rows) {
  if (rows.empty()) return;
  const Packed all(rows);
  clp_->addRows(static_cast<int>(rows.size()), all.lower.data(), all.upper.data(),
                all.starts.data(), all.indices.data(), all.entries.data());
  is_primal_feasible_ = false;
}

void GrowingLp::add_columns(const std::vector<LpLine>& columns) {
  if (columns.empty()) return;
  const Packed all(columns);
  clp_->addColumns(static_cast<int>(columns.size()), all.lower.data(), all.upper.data(),
                   all.costs.data(), all.starts.data(), all.indices.data(), all.entries.data());
}

void GrowingLp::remove_rows(const std::vector<int>& rows) {
  if (!rows.empty()) clp_->deleteRows(static_cast<int>(rows.size()), rows.data());
}

void GrowingLp::remove_columns(const std::vector<int>& columns) {
  if (!columns.empty()) clp_->deleteColumns(static_cast<int>(columns.size()), columns.data());
}

void GrowingLp::set_bounds(int column, double lower, double upper) {
  if (values()[column] < lower || values()[column] > upper) is_primal_feasible_ = false;
  clp_->setColumnBounds(column, lower, in_clp(upper));
}

void GrowingLp::set_gain(int column, double gain) { clp_->setObjectiveCoefficient(column, -gain); }

bool GrowingLp::solve() {
  const auto count_work = [&] {
    work_ += (std::int64_t{clp_->numberIterations()} + 20) *
             ((clp_->getNumElements() / 10) + (2 * std::int64_t{clp_->numberRows()}) + 100) / 2;
  };
  is_primal_feasible_ ? clp_->primal() : clp_->dual();
  count_work();
  if (!clp_->isProvenOptimal() && !is_primal_feasible_) {
    clp_->primal();
    count_work();
  }
  is_primal_feasible_ = clp_->isProvenOptimal();
  return is_primal_feasible_;
}

double GrowingLp::objective() const { return -clp_->objectiveValue(); }

std::span<const double> GrowingLp::values() const {
  return {clp_->primalColumnSolution(), static_cast<std::size_t>(clp_->numberColumns())};
}

double GrowingLp::dual(int row) const { return -clp_->dualRowSolution()[row]; }

double GrowingLp::reduced_gain(int column) const { return -clp_->dualColumnSolution()[column]; }

bool GrowingLp::is_basic(int column) const { return clp_->getStatus(column) == ClpSimplex::basic; }

}  // namespace shiftclass::duties
