// The format of the benchmarks for the shift minimisation personnel task scheduling problem.
#pragma once

#include <string>
#include <string_view>

#include "shiftclass/instance.hpp"

namespace shiftclass {

/// Whether the text begins as such a file does, with a comment or a keyword.
bool is_smptsp(std::string_view text);

/// SCD with a shift of one machine and cost 1 for each worker, and a licence for each task. Both
/// have their numbers from 0 as ids. Throws InputError, with the line.
Instance parse_smptsp(std::string_view text, const std::string& origin);

}  // namespace shiftclass
