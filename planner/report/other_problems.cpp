// The text of an answer to a problem that has no shifts.
#include <fmt/core.h>

#include "lib/io/text_table.hpp"
#include "planner/report/report.hpp"

namespace shiftclass {
namespace {

// What a solution is called.
std::string solution_noun(const AnyProblem& instance) {
  const auto* graph = std::get_if<Graph>(&instance);
  switch (problem_of(instance)) {
    case Problem::n3dm:
      return "matching";
    case Problem::sat:
      return "satisfying assignment";
    case Problem::clique:
      return fmt::format("clique of size {}", graph->k);
    case Problem::independent_set:
      return fmt::format("independent set of size {}", graph->k);
    default:
      return graph != nullptr ? fmt::format("{}-colouring", graph->k) : "colouring";
  }
}

TextRows solution_rows(const AnyProblem& instance, const Result& result) {
  TextRows rows;
  const auto* numbers = std::get_if<N3dm>(&instance);
  for (const auto& [i, j, k] : result.matching.value_or(std::vector<Triple>{})) {
    if (numbers == nullptr) break;
    rows.push_back({fmt::format("a{} + b{} + c{}", i + 1, j + 1, k + 1),
                    fmt::format("= {} + {} + {} = 1", numbers->a[i].str(), numbers->b[j].str(),
                                numbers->c[k].str())});
  }
  const char* coloured = std::holds_alternative<Graph>(instance) ? "vertex" : "arc";
  for (const std::int64_t colour : result.colouring.value_or(std::vector<std::int64_t>{}))
    rows.push_back(
        {fmt::format("{} {}", coloured, rows.size() + 1), fmt::format("colour {}", colour)});
  if (const auto& listed = result.model ? result.model : result.vertices) {
    std::string line;
    for (const std::int64_t number : *listed)
      line += fmt::format("{}{}", line.empty() ? "" : " ", number);
    rows.push_back({result.model ? "true literals:" : "vertices:", line.empty() ? "none" : line});
  }
  return rows;
}

}  // namespace

std::string answer_text(const AnyProblem& instance, const Result& result) {
  const std::string solution = solution_noun(instance);
  if (result.status == Status::infeasible) {
    return fmt::format("infeasible: there is no {}{}\n", solution,
                       result.certificate ? "; proved" : "; there is no certificate of that");
  }
  if (result.status == Status::unknown)
    return fmt::format("unknown: no {} was found, and there may be one\n", solution);
  return fmt::format("feasible: there is {} {}\n{}", solution.starts_with('i') ? "an" : "a",
                     solution, aligned(solution_rows(instance, result), "", "  "));
}

}  // namespace shiftclass
