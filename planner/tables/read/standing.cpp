#include "planner/tables/read/standing.hpp"

#include <algorithm>

namespace shiftclass::tables {
namespace {

Standing standing_in(const Cell& cell) {
  const TableBase& table = *cell.table;
  const Column& column = cell.of_column();
  const Standing away = table.of_people ? Standing::off : Standing::cancelled;
  if (column.role == Role::cancelled) {
    const bool is_time_off = column.variant == ColumnFormat::Variant::absent;
    return !cell.is_ticked() ? Standing::on : is_time_off ? away : Standing::cancelled;
  }
  // The name of a person's row is a status only where the reading says so, as it may of "Holiday".
  if (cell.is_blank() || (column.role == Role::name && !cell.is_off())) return Standing::on;
  if (cell.use().sense == Sense::cancelled) return Standing::cancelled;
  if (cell.sense == Sense::off) return away;
  // Of an absence, a 0 may say that it is not approved, or that the person is not available.
  if (cell.yes_or_no() == false && (!table.of_absences || cell.sense == Sense::no))
    return table.of_absences ? Standing::cancelled : away;
  if (cell.yes_or_no() != true && cell.sense != Sense::all_day && cell.sense != Sense::all)
    cell.ask_meaning("is a status that the reading does not have",
                     table.of_absences ? "off if the person is away, or else cancelled"
                                       : "yes, off or cancelled");
  return Standing::on;
}

}  // namespace

Standing standing_of(const Table& table, const TableRow& row) {
  if (table.left_out.contains(row.number)) return Standing::cancelled;
  Standing worst = table.of_absences ? Standing::off : Standing::on;
  for (std::size_t k = 0; k < row.cells.size(); ++k) {
    const Role role = table.columns[k].role;
    if (role == Role::status || role == Role::cancelled || (role == Role::name && table.of_people))
      worst = std::max(worst, standing_in(table.cell(row, k)));
  }
  return worst;
}

std::size_t rows_off(const Table& table) {
  return std::ranges::count_if(
      table.rows, [&](const TableRow& row) { return standing_of(table, row) != Standing::on; });
}

}  // namespace shiftclass::tables
