// A result as people read it: a summary, a reason, a roster, a table or a chart.
#pragma once

#include <string>

#include "lib/io/json_writer.hpp"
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

/// It refers to all four. The rota's jobs and shifts have ids.
struct Report {
  const Rota* rota = nullptr;
  const Result* result = nullptr;
  const Notation* notation = nullptr;
  const Explanation* explanation = nullptr;  ///< May be null.

  [[nodiscard]] const Instance& instance() const { return rota->instance; }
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
/// Why a job cannot be done even by itself.
std::string obstacle_text(const Report& report, std::size_t job, const Obstacle& obstacle);
/// Why not all jobs fit, the partial plan and the further machines, each under a title.
std::vector<std::pair<const char*, std::string>> explaining_sentences(const Report& report);

/// All of those, the use of each shift, the jobs left out, and the jobs of each machine.
std::string roster_text(const Report& report);
/// For N3DM and arc colouring.
std::string answer_text(const AnyInstance& instance, const Result& result);

/// The explanation, which the report must have, as an object.
void write_explanation(JsonWriter& json, const Report& report);

/// A row for each job. No cell is one that a spreadsheet would run as a formula.
std::string assignment_csv(const Report& report);

std::string gantt_svg(const Report& report);
std::string gantt_html(const Report& report);

}  // namespace shiftclass
