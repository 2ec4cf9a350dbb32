// Instances and results as JSON. docs/formats.md describes both.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "shiftclass/instance.hpp"
#include "shiftclass/result.hpp"

namespace shiftclass {

/// Both throw InputError, whose place begins with `origin`, such as a file name.
/// Keys that were passed over are described in `warnings`.
AnyInstance parse_instance(std::string_view json, const std::string& origin = "instance",
                           std::vector<std::string>* warnings = nullptr);
Result parse_result(std::string_view json, const AnyInstance& instance,
                    const std::string& origin = "result");

/// One line, without its line end.
std::string to_json(const AnyInstance& instance);
std::string to_json(const Result& result, const AnyInstance& instance);

}  // namespace shiftclass
