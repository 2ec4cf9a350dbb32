// Text that lies on a sheet and in none of its cells.
#pragma once

#include "planner/archive/package.hpp"
#include "planner/rota/unread.hpp"

namespace shiftclass::tables {

/// Adds the notes and the threaded comments of the sheet in this part, and the text of its text
/// boxes and shapes. Throws InputError.
void read_annotations(Package& package, const std::string& sheet_part, Unread& comments,
                      Unread& text_boxes);

}  // namespace shiftclass::tables
