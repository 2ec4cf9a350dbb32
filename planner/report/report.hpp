// A result as people read it: a summary, a reason, a roster, a table or a chart.
#pragma once

#include <string>

#include "lib/io/json_writer.hpp"
#include "planner/report/explain.hpp"
#include "planner/rota/notation.hpp"

namespace shiftclass {

/// It refers to all four. The instance's jobs and shifts have ids.
struct Report {
  const Instance* instance = nullptr;
  const Result* result = nullptr;
  const Notation* notation = nullptr;
  const Explanation* explanation = nullptr;  ///< May be null.

  /// The result's schedule, or else the best partial plan, or else null.
  [[nodiscard]] const Schedule* plan() const;
  /// The plan, or the stints of a preemptive one, in order of shift, machine and time.
  [[nodiscard]] std::vector<Stint> work() const;
  /// A stint begins and ends with its job, or with a shift.
  [[nodiscard]] Label label_of(const Stint& stint) const;
  /// The jobs that `work` does not have.
  [[nodiscard]] std::vector<std::size_t> dropped() const;
};

/// The question, and the answer with how far it is proved.
std::string headline(const Report& report);
/// Why not all jobs fit, the partial plan and the further machines, each under a title.
std::vector<std::pair<const char*, std::string>> explaining_sentences(const Report& report);

/// All of those, the use of each shift, the jobs left out, and the jobs of each machine.
std::string roster_text(const Report& report);
/// For N3DM and arc colouring.
std::string answer_text(const AnyInstance& instance, const Result& result);

/// The explanation, which the report must have, as an object. `instance` holds the report's.
void write_explanation(JsonWriter& json, const Report& report, const AnyInstance& instance);

/// A row for each job. No cell is one that a spreadsheet would run as a formula.
std::string assignment_csv(const Report& report);

std::string gantt_svg(const Report& report);
std::string gantt_html(const Report& report);

}  // namespace shiftclass
