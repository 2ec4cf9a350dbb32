// The simplex method: maximise c x, with A x = b and bounds on x, in floating point. This is the
// only file that calls CLP. A column's gain is its coefficient in c.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "lib/search/callbacks.hpp"

class ClpSimplex;

namespace shiftclass::search {

struct SparseColumns {
  std::vector<int> first = {0};  ///< Column j has the entries first[j] to first[j + 1] - 1.
  std::vector<int> rows{};
  std::vector<double> entries{};

  [[nodiscard]] int size() const { return static_cast<int>(first.size()) - 1; }
};

class Simplex {
 public:
  enum class Outcome : std::uint8_t { optimal, infeasible, stopped };
  using Basis = std::vector<unsigned char>;
  static constexpr double no_bound = 1e30;

  /// All bounds and gains start at 0. A solve ends early once `terminator` returns true.
  Simplex(const SparseColumns& columns, const std::vector<double>& right_side,
          Terminator terminator);
  Simplex(const Simplex&) = delete;
  Simplex(Simplex&&) = delete;
  Simplex& operator=(const Simplex&) = delete;
  Simplex& operator=(Simplex&&) = delete;
  ~Simplex();

  void set_bounds(int column, double lower, double upper);
  void set_gain(int column, double gain);
  /// One basic column for each row. Those in `at_upper` start at their upper bound.
  void start_from(const std::vector<int>& basic, const std::vector<int>& at_upper);
  [[nodiscard]] Basis basis() const;
  void restore(const Basis& basis);

  /// Solves the rows of each slice by themselves, with the columns that lie wholly in it, and then
  /// ever more slices at once, from the basis that those make together.
  Outcome by_slices(std::vector<int> slice_of_row);
  Outcome after_new_bounds();
  Outcome after_new_gains();

  [[nodiscard]] double value(int column) const;
  [[nodiscard]] int rows() const;
  /// After the columns come the rows' own slacks.
  [[nodiscard]] bool is_basic(int column) const;
  [[nodiscard]] bool can_rise(int column) const;
  [[nodiscard]] bool can_fall(int column) const;
  /// y, with the reduced gains c - y A.
  [[nodiscard]] std::vector<double> duals() const;
  [[nodiscard]] double objective() const;
  /// In all solves so far: a measure of work that is the same on every run.
  [[nodiscard]] std::int64_t pivots() const { return pivots_; }

 private:
  Outcome outcome();
  bool solve_slices(const std::vector<int>& slice_of_row, bool are_joined);

  std::unique_ptr<ClpSimplex> clp_;
  std::int64_t pivots_ = 0;
};

}  // namespace shiftclass::search
