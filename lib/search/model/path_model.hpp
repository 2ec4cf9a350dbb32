// The path formulation, which the Lagrangian bound and the heuristics for narrow models work on.
//
// Each shift has a list of the jobs that fit it, in order of start. One machine goes along that
// list, and either skips a job or takes it and jumps to the first job that starts after its finish.
// So a machine's schedule is a path in an acyclic graph, and the best path, or a sum over all
// paths, takes one pass along the list.
#pragma once

#include <span>
#include <vector>

#include "lib/search/model/model.hpp"

namespace shiftclass::search {

/// For each task its shift, or `nowhere`. The tasks of an item follow one another.
using TaskShifts = std::vector<int>;

class PathModel {
 public:
  /// A class of the model, or a forced job. Its single jobs are called tasks, and are numbered
  /// anew.
  struct Item {
    Span span{};
    Range tasks{};
    Range shifts{};
    int job_class = nowhere;
    double value = 0;
    std::size_t job = 0;  ///< One of them.
  };

  /// Taking one job of an item, on a machine of one shift.
  struct Arc {
    int item = 0;
    int next = 0;  ///< The first arc of the same shift that begins after this one has ended.
  };

  /// It refers to the model, whose values and costs must have at most `tuning::path_objective_bits`
  /// bits.
  PathModel(const RankedInstance& ranked, const Model& source);

  const Model* model;
  std::vector<Item> items;   ///< In order of start.
  std::vector<int> item_of;  ///< For each task.
  std::vector<double> costs;
  std::vector<int> machines;  ///< Of each shift, as far as they can all be busy.

  /// In order.
  [[nodiscard]] std::span<const int> shifts_of(const Item& item) const {
    return std::span(shifts_).subspan(item.shifts.first, item.shifts.size());
  }
  [[nodiscard]] bool fits(const Item& item, int shift) const {
    return std::ranges::binary_search(shifts_of(item), shift);
  }
  [[nodiscard]] std::span<const Arc> arcs_of(int shift) const {
    return std::span(arcs_).subspan(first_arc_[shift], first_arc_[shift + 1] - first_arc_[shift]);
  }
  [[nodiscard]] int shifts() const { return static_cast<int>(costs.size()); }
  [[nodiscard]] std::int64_t pairs() const { return std::ssize(arcs_); }

  [[nodiscard]] Counts counts_of(const TaskShifts& shifts) const;
  [[nodiscard]] TaskShifts tasks_of(const Counts& counts) const;

 private:
  void build_arcs();

  std::vector<int> shifts_;
  std::vector<Arc> arcs_;
  std::vector<std::size_t> first_arc_;
};

/// The jobs in progress on a typical shift at its busiest, if each job were shared evenly among its
/// shifts. It is about 1 for named people, and in the tens for a few shifts with many machines.
double typical_width(const Model& model);

}  // namespace shiftclass::search
