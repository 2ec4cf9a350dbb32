#include "planner/tables/read/cell_numbers.hpp"

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/formats/numbers.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {

Rational cell_number(const Cell& cell) {
  if (cell.text.empty()) cell.refuse("is empty");
  // Nobody writes 1.000 for one machine, so that a count does not go by the delimiter.
  const Role role = cell.of_column().role;
  std::optional<char> usual;
  if (role != Role::count && role != Role::crew && cell.table->delimiter == ',') usual = '.';
  if (role != Role::count && role != Role::crew && cell.table->delimiter == ';') usual = ',';
  try {
    Rational number =
        read_number(cell.text, cell.typed ? '.' : cell.table->reading->decimal_mark, usual);
    cell.use();
    return number;
  } catch (const InputError& error) {
    if (std::string_view(error.what()).find("--decimal") != std::string_view::npos)
      cell.ask("--decimal", error.what());
    if (holds_times(role)) cell.refuse(error.what());
    cell.refuse_or_ignore(error.what());
  }
}

std::int64_t cell_count(const Cell& cell, std::int64_t least, std::int64_t most) {
  const std::optional<std::int64_t> count = cell_number(cell).to_integer();
  if (!count || *count < least || *count > most)
    cell.refuse_or_ignore(
        fmt::format("{} is not a whole number from {} to {}", quote(cell.text), least, most));
  return *count;
}

}  // namespace shiftclass::tables
