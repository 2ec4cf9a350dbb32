// A linear programme to which rows and columns come and go: maximise c x, with bounds on A x and on
// x. This is the only file of the layer that calls CLP.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "lib/runtime/budget.hpp"

class ClpSimplex;

namespace shiftclass::duties {

/// A row or a column.
struct LpLine {
  static constexpr double no_bound = 1e30;

  double lower = 0;
  double upper = no_bound;
  double gain = 0;  ///< Of a column.
  std::vector<int> indices{};
  std::vector<double> entries{};

  void add(int index, double entry) {
    if (entry == 0) return;
    indices.push_back(index);
    entries.push_back(entry);
  }
};

class GrowingLp {
 public:
  /// A solve ends early once the budget is spent.
  explicit GrowingLp(const Budget& budget);
  GrowingLp(const GrowingLp&) = delete;
  GrowingLp(GrowingLp&&) = delete;
  GrowingLp& operator=(const GrowingLp&) = delete;
  GrowingLp& operator=(GrowingLp&&) = delete;
  ~GrowingLp();

  void add_rows(const std::vector<LpLine>& rows);
  void add_columns(const std::vector<LpLine>& columns);
  void remove_rows(const std::vector<int>& rows);
  void remove_columns(const std::vector<int>& columns);
  void set_bounds(int column, double lower, double upper);
  void set_gain(int column, double gain);

  /// Returns whether it found an optimum.
  bool solve();

  [[nodiscard]] double objective() const;
  [[nodiscard]] std::span<const double> values() const;
  /// With the reduced gains c - y A.
  [[nodiscard]] double dual(int row) const;
  [[nodiscard]] double reduced_gain(int column) const;
  [[nodiscard]] bool is_basic(int column) const;
  /// An estimate for all solves so far, which is the same on every run.
  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  std::unique_ptr<ClpSimplex> clp_;
  bool is_primal_feasible_ = true;  // As far as is known, of the last basis.
  std::int64_t work_ = 0;
};

}  // namespace shiftclass::duties
