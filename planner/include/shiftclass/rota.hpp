// A rota is an instance with a planner's rules: named people, breaks, crews, lists of who may do a
// job, jobs that must be done, and a gap between jobs. It is solved by reducing it to the paper's
// model. docs/rules.md states each rule.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "shiftclass/check.hpp"
#include "shiftclass/shift_set.hpp"
#include "shiftclass/solve.hpp"

namespace shiftclass {

struct ShiftRules {
  /// If not empty, the shift is a time when this person is available. All such shifts of one person
  /// are one machine, whose cost they all state and which is paid once. A job may run across those
  /// that touch, if each has its licence. `machines` is 1, or left as it is; 0 means not available.
  std::string person{};
  /// No job overlaps these: no job of the shift, or of its person.
  std::vector<Interval> breaks{};
  bool operator==(const ShiftRules&) const = default;
};

/// A name is that of a person, or the id of a shift that has no person.
struct JobRules {
  std::int64_t people = 1;              ///< It gets all of them or none, and its value counts once.
  std::vector<std::string> assigned{};  ///< If it is done, these are among those who do it.
  std::vector<std::string> allowed{};   ///< If not empty, nobody else may do it.
  bool required = false;                ///< MSCS may not drop it.
  bool operator==(const JobRules&) const = default;
};

struct Rules {
  /// In the order of the instance. Where a list is shorter, the rest have no rules.
  std::vector<ShiftRules> shifts{};
  std::vector<JobRules> jobs{};
  Rational gap{};                     ///< The least time between two jobs of one person or machine.
  std::vector<std::string> absent{};  ///< People without a shift, whom jobs may name all the same.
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

/// As in io.hpp. A rota that uses a rule, and its result, are written in format 2, and any other in
/// format 1.
Rota parse_rota(std::string_view json, const std::string& origin = "rota",
                std::vector<std::string>* warnings = nullptr);
Result parse_rota_result(std::string_view json, const Rota& rota,
                         const std::string& origin = "result");
std::string rota_to_json(const Rota& rota);
std::string rota_result_to_json(const Result& result, const Rota& rota);

}  // namespace shiftclass
