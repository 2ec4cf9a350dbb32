#include "planner/tables/guess/advice.hpp"

#include <fmt/core.h>

#include "lib/model/text.hpp"

namespace shiftclass::tables {
namespace {

struct Effect {
  std::string_view role;
  std::string_view on_a_job;  // In both, {} is the cell.
  std::string_view on_staff{};
};

constexpr auto effects = std::to_array<Effect>({
    {"days", "be done on {}", "work only on {}"},
    {"days-off", "", "be away on {}"},
    {"times", "be done at {}", "work {}"},
    {"break", "", "take no job at {}"},
    {"skills", "need the skill {}", "have the skill {}"},
    {"assigned", "have to go to {}"},
    {"allowed", "go to nobody but {}"},
    {"people", "need {} people at once"},
    {"value", "be worth {}"},
    {"priority", "have the priority {}"},
    {"cost", "", "cost {}"},
    {"count", "", "have {} people"},
    {"person-id", "", "have the number {}"},
    {"status", "be left out, for {}", "be left out, for {}"},
});

std::string who_is(const Draft& table, const TableRow& row) {
  for (const Role role : {Role::person, Role::label, Role::name}) {
    if (const Cell name = table.cell(row, role); !name.text.empty())
      return on_one_line(name.text.substr(0, 60));
  }
  return fmt::format("row {}", row.number);
}

}  // namespace

std::string advice(const Draft& table, std::size_t column, std::string_view role,
                   std::string_view then) {
  std::string text = fmt::format("{} {}", table.columns[column].option(role), then);
  const auto* effect = std::ranges::find(effects, role, &Effect::role);
  const auto row = std::ranges::find_if(table.rows, [&](const TableRow& own) {
    const std::string_view cell = table.cell(own, column).text;
    return role == "status" ? means_off(cell) : !is_blank(cell);
  });
  if (effect == effects.end() || row == table.rows.end()) return text;
  const std::string_view what = table.sheet == Sheet::jobs ? effect->on_a_job : effect->on_staff;
  return fmt::format("{} ({} would {})", text, who_is(table, *row),
                     replaced(what, "{}", quote(table.cell(*row, column).text)));
}

}  // namespace shiftclass::tables
