// CSV and TSV, in any usual encoding.
#pragma once

#include <string_view>

#include "planner/tables/cells/rows.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {

struct TooManyColumns : InputError {
  explicit TooManyColumns(const InputError& error) : InputError(error) {}
};

/// An empty `encoding` means UTF-8 or UTF-16, or failing those Windows-1252, which adds to `notes`.
/// A file that is UTF-8 is read as that, whatever the encoding.
std::string decoded(std::string bytes, const std::string& origin, const std::string& encoding,
                    std::vector<std::string>& notes);

/// RFC 4180, with any line ends, and with spaces allowed around a quoted cell. It refers to the
/// text.
RowSource csv_rows(std::string_view text, char delimiter, const std::string& origin);

}  // namespace shiftclass::tables
