// When not all jobs fit: why, the best that can be done, and what it would take to do them all.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "shiftclass/solve.hpp"

namespace shiftclass {

struct Explanation {
  enum class Kind : std::uint8_t {
    uncovered,  ///< These jobs fit no shift that has a machine.
    overload,   ///< These jobs are all in progress when the last of them starts, with too few
                ///< machines.
    conflict,   ///< These jobs cannot all be placed.
    not_found,  ///< Time ran out, or a limit was passed.
  };
  Kind kind = Kind::not_found;
  std::vector<std::size_t> jobs{};
  std::int64_t machines = 0;  ///< Of an overload: on duty, with a licence for one of the jobs.
  bool minimal = false;       ///< Of a conflict: without any one of its jobs, the rest fit.

  /// Where the result has no schedule: one for MSCS. It has the jobs' values if all are positive,
  /// and otherwise places as many jobs as it can.
  std::optional<Result> partial{};

  /// The further machines of each shift with which every job fits that lies in any shift.
  std::optional<std::vector<std::int64_t>> extra{};
  bool extra_is_fewest = false;
  std::vector<std::size_t> beyond_help{};  ///< The jobs that lie in no shift with their licence.
};

/// Nothing if every job is placed, or it is not known that some cannot be. The time limit is for
/// all of the explaining.
std::optional<Explanation> explain(const Instance& instance, const Result& result,
                                   const SolveOptions& options);

/// The jobs that a schedule leaves out.
std::vector<std::size_t> dropped_jobs(const Instance& instance, const Schedule& schedule);

}  // namespace shiftclass
