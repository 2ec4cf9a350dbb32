// From a rota to the paper's model, one rule at a time, and from its answer back.
//
// While the steps run, each job of the target has a list of the shifts that it may use. The last
// step turns those lists into licences, as the sets W_j of Arkin and Silverberg are.
//
// A stored certificate names the target's jobs and shifts by position. So their order and their
// numbers are part of format 2, and must not change.
#pragma once

#include <functional>
#include <limits>
#include <vector>

#include "planner/rota/rota.hpp"

namespace shiftclass::rules {

/// A person, or a shift that has no person.
struct Worker {
  std::vector<std::size_t> shifts{};  ///< All of the rota's, in order of begin.
  std::vector<Interval> duty{};       ///< When a job may be done: in order, and apart.
  std::int64_t machines = 1;
};

/// As a job's or a shift's origin: it is there only to make a rule hold.
inline constexpr std::size_t helper = std::numeric_limits<std::size_t>::max();

/// A certificate's `via`: it speaks of the reduced rota, or of the reduced `required_jobs`.
inline constexpr const char* via_rules = "rules";
inline constexpr const char* via_required = "required-jobs+rules";

using Options = std::vector<std::uint32_t>;

/// It refers to the rota.
struct Reduced {
  const Rota* rota = nullptr;
  std::vector<Worker> workers{};
  Instance target{};
  std::vector<std::size_t> worker_of{};  ///< For each shift of the target.
  /// For each job of the target, the rota's. A job of the rota has one seat for each of its people,
  /// and they follow one another. Helpers come last.
  std::vector<std::size_t> job_of{};
  std::vector<Options> options{};  ///< For each job of the target, in order.
  Rational offset{};               ///< The target's optimum, less the rota's.

  [[nodiscard]] std::string name_of_shift(std::size_t shift) const {
    return worker_name(*rota, workers[worker_of[shift]].shifts.front());
  }
};

// The steps, in their order.
void join_people(Reduced& reduced);
void take_breaks(Reduced& reduced);
void lay_out_shifts(Reduced& reduced);
void keep_allowed(Reduced& reduced);
void keep_levels(Reduced& reduced);
void seat_crews(Reduced& reduced);
void add_gap(Reduced& reduced);
void reward_required(Reduced& reduced);
void link_crews(Reduced& reduced);
void write_licences(Reduced& reduced);

struct Step {
  std::string name{};
  std::function<void(Reduced&)> apply{};
};

const std::vector<Step>& steps();
std::vector<Step> steps_before(std::string_view name);

/// The target has a schedule exactly when the rota has one, and their optima differ by the offset.
/// In MSCS that holds only if the required jobs can be done, which `required_jobs` decides; the
/// target's optimum is a bound in any case. The rota must be valid. Throws InputError past a limit.
Reduced reduce_rota(const Rota& rota, const std::vector<Step>& through = steps());

/// SCS on the required jobs alone, and their indices in the rota.
std::pair<Rota, std::vector<std::size_t>> required_jobs(const Rota& rota);

/// The jobs that have all their seats on real shifts.
Schedule lift_schedule(const Reduced& reduced, const Schedule& schedule);

/// The shift of the rota in which the job starts, if it is on this shift of the target.
std::size_t shift_at(const Reduced& reduced, std::size_t shift, const Rational& start);

/// Whether the worker of this shift of the target is, throughout the job, on shifts of the rota
/// that are suited.
bool is_covered(const Reduced& reduced, std::size_t shift, const Job& job,
                const std::function<bool(std::size_t)>& is_suited);

/// The jobs in runs, each in order of start, such that no two of different runs overlap.
std::vector<std::vector<std::size_t>> runs_of(const std::vector<Job>& jobs);

/// Calls `visit(job, holders)` for each job, with the indices of the intervals that it lies in.
void for_each_job_within(
    const std::vector<Job>& jobs, const std::vector<Interval>& intervals,
    const std::function<void(std::size_t, const std::vector<std::uint32_t>&)>& visit);

}  // namespace shiftclass::rules
