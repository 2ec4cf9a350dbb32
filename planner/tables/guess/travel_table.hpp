// A table of travel: a matrix of places, or a list of pairs.
#pragma once

#include "planner/tables/cells/table_file.hpp"
#include "shiftclass/rota.hpp"

namespace shiftclass::tables {

struct TravelFile {
  std::string origin{};
  /// Their places are folded, and their times are minutes, or kilometres if `has_distances`.
  std::vector<Travel> ways{};
  std::set<std::pair<std::string, std::string>>
      barred{};  ///< Where a cell says that there is no way.
  bool has_distances = false;
  std::vector<std::string> notes{};
  std::vector<Unread> unread{};
  std::set<std::string> places{};  ///< All that it names, folded.
  bool lacks_a_unit = false;
};

/// Throws InputError, with the row and column.
TravelFile read_travel_file(SheetFile file, const std::string& encoding);

}  // namespace shiftclass::tables
