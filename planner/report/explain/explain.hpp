// When not all jobs fit: why, the best that can be done, and what it would take to do them all.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "lib/runtime/budget.hpp"
#include "planner/report/explain/obstacles.hpp"
#include "planner/rota/duty_rules.hpp"

namespace shiftclass {

struct Reason {
  enum class Kind : std::uint8_t {
    uncovered,  ///< None of these jobs could be done even by itself.
    overload,   ///< These jobs all hold their machines when the last of them starts, with too few
                ///< machines.
    conflict,   ///< These jobs cannot all be placed.
    not_found,  ///< Time ran out, or a limit was passed.
    cost,       ///< The jobs all fit, and some are not worth what travel to them costs.
  };
  Kind kind = Kind::not_found;
  std::vector<std::size_t> jobs{};
  Obstacle obstacle{};        ///< Of the first job that is uncovered.
  std::int64_t machines = 0;  ///< Of an overload: on duty, with a licence for one of the jobs.
  bool minimal = false;       ///< Of a conflict: without any one of its jobs, the rest fit.
  /// Of a conflict: its jobs fit without any one of these rules.
  std::vector<DutyRule> binding{};
  bool is_due_to_duties = false;  ///< Of a conflict: its jobs fit without all such rules.
};

/// Further machines, like those of a shift. For a person they have the hours of one stretch of
/// duty.
struct Addition {
  std::size_t shift = 0;
  std::int64_t machines = 0;
  Interval time{};
  bool is_whole_person = false;  ///< Then they have all the hours and limits of that person.
};

struct Remedy {
  std::vector<Addition> additions{};  ///< With these every job fits that is not beyond help.
  bool is_fewest = false;
  std::vector<std::size_t> beyond_help{};  ///< The jobs that no such machines can do.
};

struct Explanation {
  Reason reason{};
  /// Where the result has no schedule: one for MSCS. It has the jobs' values if all are positive,
  /// and otherwise places as many jobs as it can. It has the required jobs if any schedule has.
  std::optional<Result> partial{};
  std::optional<Remedy> remedy{};
  Rota partial_rota{};  ///< What `partial` is the result of.
};

/// Not if every job is placed, or it is not known that some cannot be.
bool needs_explaining(const Rota& rota, const Result& result);

/// Nothing unless it needs one. The time limit is for all of the explaining.
std::optional<Explanation> explain(const Rota& rota, const Result& result,
                                   const SolveOptions& options);

/// The two parts of that, for these jobs. Both throw InputError past a limit.
Reason find_reason(const Rota& rota, const std::vector<std::size_t>& wanted,
                   const SolveOptions& options);
std::optional<Remedy> find_remedy(const Rota& rota, const std::vector<std::size_t>& wanted,
                                  const SolveOptions& options);

/// The same for a rota with limits or travel. The conflict begins as all the wanted jobs.
Reason find_duty_conflict(const Rota& rota, const std::vector<std::size_t>& wanted,
                          const SolveOptions& options);
std::optional<Remedy> find_duty_remedy(const Rota& rota, const std::vector<std::size_t>& wanted,
                                       const SolveOptions& options);

/// Leaves out ever smaller runs of the reason's jobs. `refutes` is given the rest, and replaces the
/// reason's jobs if they cannot all be placed. Returns whether it came to the end.
bool shrink_conflict(const Reason& found,
                     const std::function<bool(const std::vector<std::size_t>&)>& refutes,
                     const Budget& budget);

/// The jobs that a schedule leaves out.
std::vector<std::size_t> dropped_jobs(const Instance& instance, const Schedule& schedule);

}  // namespace shiftclass
