#pragma once

#include <span>
#include <vector>

#include "lib/ranked/ranked_instance.hpp"

namespace shiftclass {

/// Jobs that no schedule can tell apart, with the staffed shifts that they fit.
class JobClasses {
 public:
  /// In MSCS, jobs without a positive value are left out. Throws InputError past the limit on
  /// pairs.
  explicit JobClasses(const RankedInstance& ranked);

  /// The classes are in order of start.
  [[nodiscard]] std::size_t size() const { return spans_.size(); }
  [[nodiscard]] Span span(std::size_t c) const { return spans_[c]; }
  [[nodiscard]] std::span<const std::size_t> jobs(std::size_t c) const {
    return std::span(jobs_).subspan(first_job_[c], first_job_[c + 1] - first_job_[c]);
  }
  [[nodiscard]] std::span<const int> shifts(std::size_t c) const {
    return std::span(shifts_).subspan(first_shift_[c], first_shift_[c + 1] - first_shift_[c]);
  }

 private:
  void list_shifts(const RankedInstance& ranked);

  std::vector<Span> spans_;
  std::vector<std::size_t> jobs_, first_job_;
  std::vector<int> shifts_;
  std::vector<std::size_t> first_shift_;
};

}  // namespace shiftclass
