// A result as people read it: a summary, a reason and a roster. files/ and page/ write it.
#pragma once

#include <string>

#include "planner/refine/refine.hpp"
#include "planner/report/explain/explain.hpp"
#include "planner/rota/notation.hpp"
#include "planner/rota/rota.hpp"

namespace shiftclass {

/// The work of one person, or of one machine of a shift.
struct Lane {
  std::string name{};                 ///< "Ana", or "early, person 2".
  std::vector<std::size_t> shifts{};  ///< In order of begin.
  std::int64_t machine = 1;
  std::vector<Stint> work{};  ///< In order of time.

  [[nodiscard]] Rational working_time() const;
};

/// It refers to its parts. The rota's jobs and shifts have ids.
struct Report {
  const Rota* rota = nullptr;
  const Result* result = nullptr;
  const Notation* notation = nullptr;
  const Explanation* explanation = nullptr;  ///< May be null.
  Refinement refinement{};                   ///< Of the plan.

  [[nodiscard]] const Instance& instance() const { return rota->instance; }
  /// What people call a job, fit for a terminal: its label, or else its id.
  [[nodiscard]] std::string job_name(std::size_t j) const {
    return on_one_line(notation->job_name(instance(), j));
  }
  [[nodiscard]] std::string job_name(const Change& change) const {
    return change.job ? job_name(*change.job) : on_one_line(change.name);
  }
  /// Empty for a shift that has none.
  [[nodiscard]] const std::string& person(std::size_t shift) const {
    return rules_of_shift(rota->rules, shift).person;
  }
  /// The result's schedule, or else the best partial plan, or else null.
  [[nodiscard]] const Schedule* plan() const;
  /// The plan, or the stints of a preemptive one, in order of shift, machine and time.
  [[nodiscard]] std::vector<Stint> work() const;
  /// Each named person, and each other machine that has work, in the order of the shifts.
  [[nodiscard]] std::vector<Lane> lanes() const;
  /// A stint begins and ends with its job, or with a shift.
  [[nodiscard]] Label label_of(const Stint& stint) const;
  /// The jobs that `work` does not have.
  [[nodiscard]] std::vector<std::size_t> dropped() const;
};

/// The question, and the answer with how far it is proved.
std::string headline(const Report& report);
/// A line for each part of the tables that the answer takes no account of, cut short if they are
/// many.
std::vector<std::string> unread_lines(const Report& report);
/// Why a job cannot be done even by itself.
std::string obstacle_text(const Report& report, std::size_t job, const Obstacle& obstacle);
/// Each under a title: why not all jobs fit, the partial plan and the further machines; and then
/// what is kept of an earlier plan, and the spread of the working time.
std::vector<std::pair<const char*, std::string>> explaining_sentences(const Report& report);
/// For each of the report's dropped jobs, why it has no place.
std::vector<std::string> reasons_for_dropping(const Report& report);
/// "Ana and Ben", or "nobody".
std::string holders_text(const Report& report, const std::vector<Holder>& holders);

// The three parts of the text.
/// The headline, the readings of a table that could be meant otherwise, and what is unread.
std::string verdict_text(const Report& report);
std::string explaining_text(const Report& report);
/// The use of each shift, the changes, the jobs left out, and the jobs of each machine.
std::string plan_text(const Report& report);

inline std::string roster_text(const Report& report) {
  return verdict_text(report) + explaining_text(report) + plan_text(report);
}
/// For the problems that have no shifts.
std::string answer_text(const AnyProblem& instance, const Result& result);

}  // namespace shiftclass
