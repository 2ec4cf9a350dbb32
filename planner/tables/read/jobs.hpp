// The jobs of a rota: their ids, and what is shown beside them.
#pragma once

#include <unordered_set>

#include <fmt/core.h>

#include "lib/io/name_index.hpp"
#include "planner/tables/read/read.hpp"
#include "planner/tables/read/timeline.hpp"

namespace shiftclass::tables {

/// It returns what the table calls each job. The licences are left as resolve_licences takes them.
std::vector<std::string_view> read_jobs(const Table& table, std::vector<TimedRow>& rows,
                                        Questions& questions, Spreadsheet& sheet);

/// An id must be unique, and a planner's names need not be: a repeat gets its row added.
template <class Item>
void make_unique(std::vector<Item>& items, const Table& table, const std::vector<TimedRow>& rows,
                 std::vector<std::string>& notes) {
  if (!NameIndex(items).first_repeat()) return;
  if (!table.of_people)
    notes.push_back(table.origin + " has a name more than once; each repeat has its row added");
  std::unordered_set<std::string> taken;
  for (std::size_t i = 0; i < items.size(); ++i) {
    const std::string name = items[i].id;
    const std::size_t row = table.row(rows[i].row).number;
    for (int tries = 1; !taken.insert(items[i].id).second; ++tries)
      items[i].id = tries == 1 ? fmt::format("{} (row {})", name, row)
                               : fmt::format("{} (row {}, {})", name, row, tries);
  }
}

}  // namespace shiftclass::tables
