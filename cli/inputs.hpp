// What the verbs read.
#pragma once

#include <string>
#include <vector>

#include "cli/verb.hpp"
#include "planner/planning/source.hpp"
#include "shiftclass/io.hpp"
#include "shiftclass/reduction.hpp"

namespace shiftclass::cli {

/// JSON, DIMACS or a file of the SMPTSP benchmark. Warnings go to standard error.
AnyRota load_any_rota(const std::string& path);
/// The same, but it refuses a rota that has rules. Of a DIMACS graph it asks what the reduction
/// starts from, unless the question says otherwise.
AnyProblem load_source(const std::string& path, const Reduction& reduction,
                       const GraphQuestion& question);

/// --problem, for the verbs that take it only for a graph.
Parameter graph_problem_option(GraphQuestion& question);
Result load_result(const std::string& path, const AnyRota& instance);

void tell_note(const std::string& note);

struct NamedSet {
  ShiftSet shifts{};
  std::vector<std::string> names{};  ///< Printable: the id and the times, or the times alone.
};

/// S1 to S6, a text such as "(0,2),(1,4)", or a file with such a text, an instance or a table of
/// shifts.
NamedSet load_set(std::string_view argument);

/// Its arguments may be files.
Reduction load_reduction(const std::string& name);

}  // namespace shiftclass::cli
