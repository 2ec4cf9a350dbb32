// A rota is an instance with a planner's rules, such as named people, breaks, crews, caps on
// working time, and travel between places. docs/rules.md states each rule.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "shiftclass/check.hpp"
#include "shiftclass/shift_set.hpp"
#include "shiftclass/solve.hpp"

namespace shiftclass {

/// It speaks of the jobs of one machine that start at or after `begin` and before `end`.
struct WorkLimit {
  std::optional<Rational> begin{};
  std::optional<Rational> end{};
  std::optional<Rational> work{};      ///< The most that their lengths add up to.
  std::optional<std::int64_t> jobs{};  ///< The most of them.
  std::optional<Rational> spread{};    ///< The most time from the first start to the last finish.
  /// The most work between two idle times of at least `pause`. Travel is not idle time.
  std::optional<Rational> run{};
  std::optional<Rational> pause{};
  /// No job that starts at or after `end` starts sooner than this after the last of them finishes.
  std::optional<Rational> rest{};
  bool operator==(const WorkLimit&) const = default;
};

struct Trip {
  Rational time{};
  Rational cost{};  ///< It counts where one shift holds the starts of both jobs.
  bool operator==(const Trip&) const = default;
};

/// It holds both ways, unless the other way is listed too.
struct Travel {
  std::string from{};
  std::string to{};
  Trip trip{};
  bool operator==(const Travel&) const = default;
};

/// So many of a job's people have this licence. Nobody counts for two of a job's skills.
struct CrewSkill {
  std::string licence{};
  std::int64_t people = 1;
  bool operator==(const CrewSkill&) const = default;
};

struct ShiftRules {
  /// If not empty, the shift is a time when this person is available. All such shifts of one person
  /// are one machine, whose cost they all state and which is paid once. A job may run across those
  /// that touch, if each has its licence. `machines` is 1, or left as it is; 0 means not available.
  std::string person{};
  /// No job overlaps these: no job of the shift, or of its person.
  std::vector<Interval> breaks{};
  std::vector<WorkLimit> limits{};  ///< For each machine of the shift, or for its person.
  Rational level{};                 ///< A grade, or a size such as the seats of a room.
  bool operator==(const ShiftRules&) const = default;
};

/// A name is that of a person, or the id of a shift that has no person.
struct JobRules {
  std::int64_t people = 1;              ///< It gets all of them or none, and its value counts once.
  std::vector<std::string> assigned{};  ///< If it is done, these are among those who do it.
  std::vector<std::string> allowed{};   ///< If not empty, nobody else may do it.
  bool required = false;                ///< MSCS may not drop it.
  std::string place{};      ///< Where it starts. Without one, it needs no travel before or after.
  std::string end_place{};  ///< Where it ends, if that is elsewhere.
  Rational buffer{};        ///< It replaces the gap after this job, if it is longer.
  Rational level{};         ///< The least level of a shift that does it.
  std::vector<CrewSkill> crew{};
  bool operator==(const JobRules&) const = default;
};

struct Rules {
  /// In the order of the instance. Where a list is shorter, the rest have no rules.
  std::vector<ShiftRules> shifts{};
  std::vector<JobRules> jobs{};
  Rational gap{};                     ///< The least time between two jobs of one person or machine.
  std::vector<std::string> absent{};  ///< People without a shift, whom jobs may name all the same.
  std::vector<Travel> travel{};
  /// Between two different places that `travel` does not list. Without it, there is no such trip.
  std::optional<Trip> other_travel{};
  bool operator==(const Rules&) const = default;
};

struct Rota {
  Instance instance{};
  Rules rules{};
  bool operator==(const Rota&) const = default;
};

/// Throws InputError unless the rota is well formed. The functions below call it.
void validate_rota(const Rota& rota);

/// As solve. A job has a placement for each of its people. A person's placement is on machine 1 of
/// a shift of theirs in which the job starts.
Result solve_rota(const Rota& rota, const SolveOptions& options = {});

/// As check_solution: the schedule is held against each rule directly.
Verdict check_rota_solution(const Rota& rota, const Result& result);
/// As check. The certificate speaks of the reduced rota, so that this trusts the reduction.
Verdict check_rota(const Rota& rota, const Result& result);

/// As in io.hpp. A rota and its result are written in the oldest format that has all its rules.
Rota parse_rota(std::string_view json, const std::string& origin = "rota",
                std::vector<std::string>* warnings = nullptr);
Result parse_rota_result(std::string_view json, const Rota& rota,
                         const std::string& origin = "result");
std::string rota_to_json(const Rota& rota);
std::string rota_result_to_json(const Result& result, const Rota& rota);

}  // namespace shiftclass
