// The DIMACS formats for formulas and graphs, as they are written in practice.
#pragma once

#include "shiftclass/io.hpp"

namespace shiftclass {

/// Whether the first line that is no comment is a header such as "p cnf 3 2", or the file's name
/// ends as such files do and the text is no JSON.
bool is_dimacs(std::string_view text, const std::string& origin);

/// A Formula or a Graph. Throws InputError, with the line.
AnyProblem parse_dimacs(std::string_view text, const std::string& origin,
                        std::vector<std::string>* warnings, const GraphQuestion& question);

}  // namespace shiftclass
