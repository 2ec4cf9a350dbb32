// A model as one machine sees it: the jobs that it could do, in order of start, of which it takes
// some that do not overlap. Whatever is asked of one machine is then a pass along that list,
// however many shifts there are. The searches and bounds for rotas of named people all work on
// this.
#pragma once

#include <span>
#include <vector>

#include "lib/search/model/model.hpp"

namespace shiftclass::engine {

/// For each task its shift, or `nowhere`. The tasks of an item follow one another.
using TaskShifts = std::vector<int>;

class LaneModel {
 public:
  /// A class of the model, or a forced job. Each of its jobs is a task.
  struct Item {
    Span span{};
    Range tasks{};
    Range shifts{};
    int job_class = nowhere;
    double value = 0;
    std::size_t job = 0;  ///< One of them.
  };

  struct Link {
    int item = 0;
    int next = 0;  ///< The first link of the same shift that begins after this one has ended.
  };

  /// It refers to the model, whose values and costs must have at most `lane_bits` binary digits.
  LaneModel(const RankedInstance& ranked, const Model& source);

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
  [[nodiscard]] std::span<const Link> links_of(int shift) const {
    return std::span(links_).subspan(first_link_[shift],
                                     first_link_[shift + 1] - first_link_[shift]);
  }
  [[nodiscard]] int shifts() const { return static_cast<int>(costs.size()); }
  [[nodiscard]] std::int64_t pairs() const { return std::ssize(links_); }

  [[nodiscard]] Counts counts_of(const TaskShifts& shifts) const;
  [[nodiscard]] TaskShifts tasks_of(const Counts& counts) const;

 private:
  void link_shifts();

  std::vector<int> shifts_;
  std::vector<Link> links_;
  std::vector<std::size_t> first_link_;
};

inline constexpr std::int64_t lane_bits = 32;

/// The jobs in progress on a typical shift at its busiest, if each job were shared evenly among its
/// shifts. It is about 1 for named people, and in the tens for a few shifts with many machines.
double typical_width(const Model& model);

}  // namespace shiftclass::engine
