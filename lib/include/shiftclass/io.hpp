// Instances and results as JSON, and DIMACS files. docs/formats.md describes them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "shiftclass/instance.hpp"
#include "shiftclass/result.hpp"

namespace shiftclass {

/// What is asked of a graph. A DIMACS file does not say, and in JSON this replaces what is said.
struct GraphQuestion {
  std::optional<Problem> problem{};
  std::optional<std::int64_t> k{};
};

/// All three throw InputError, whose place begins with `origin`, such as a file name.
/// What was passed over is described in `warnings`. The first takes JSON or DIMACS.
AnyProblem parse_problem(std::string_view text, const std::string& origin = "instance",
                         std::vector<std::string>* warnings = nullptr,
                         const GraphQuestion& question = {});
AnyInstance parse_instance(std::string_view json, const std::string& origin = "instance",
                           std::vector<std::string>* warnings = nullptr);
Result parse_result(std::string_view json, const AnyProblem& instance,
                    const std::string& origin = "result");

/// One line, without its line end.
std::string to_json(const AnyProblem& instance);
std::string to_json(const Result& result, const AnyProblem& instance);

}  // namespace shiftclass
