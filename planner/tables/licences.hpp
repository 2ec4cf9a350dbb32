#pragma once

#include <string>
#include <vector>

#include "shiftclass/instance.hpp"

namespace shiftclass::tables {

/// Takes an instance whose licences are still whole cells, one to a job and one to a shift. It
/// splits them, and matches them whatever their letter case. A job with several needs them all:
/// they become one licence, which the shifts with all of them have.
void resolve_licences(Instance& instance, std::vector<std::string>& notes);

}  // namespace shiftclass::tables
