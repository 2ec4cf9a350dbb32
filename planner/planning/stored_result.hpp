// A result that comes from a file, for an instance of any kind.
#pragma once

#include "planner/rota/json.hpp"

namespace shiftclass {

/// Throws InputError.
Result parse_any_result(std::string_view text, const AnyRota& instance, const std::string& origin);

/// A result that is for another instance is not valid. The reason names the parts of the file that
/// were not checked, such as its explanation. Throws InputError if the text is no result at all.
Verdict check_stored(std::string_view text, const AnyRota& instance, const std::string& origin,
                     bool solution_only);

}  // namespace shiftclass
