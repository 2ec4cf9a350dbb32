#include "planner/tables/workers.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/words.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {

Workers::Workers(const Table& table, std::vector<std::string>& notes) : table_(&table) {
  for (const std::size_t column : table.all(Role::of_person))
    add(folded(table.columns[column].heading), table.columns[column].heading);
  if (table.has(Role::of_person)) return;
  if (table.of_people) {
    read_people(notes);
    return;
  }
  for (const TableRow& row : table.rows) {
    const std::string_view name = table.cell(row, Role::name).text;
    const std::string shown = name.empty() ? std::to_string(of_row_.size() + 1) : std::string(name);
    of_row_.push_back(add(shown, shown));
  }
}

std::size_t Workers::add(const std::string& key, const std::string& name) {
  const auto [entry, is_new] = by_key_.emplace(key, names_.size());
  if (is_new) names_.push_back(name);
  by_name_[folded(name)].insert(entry->second);
  return entry->second;
}

void Workers::read_people(std::vector<std::string>& notes) {
  const Table& table = *table_;
  if (!table.has(Role::person)) {
    throw InputError(fmt::format("{}: row {}", table.origin, table.header_row),
                     "no column names the people, as 'name' or 'room' would; --column "
                     "'HEADING=person' says which does");
  }
  const auto name_in = [&](const TableRow& row) {
    return std::string(trimmed(fmt::format("{} {}", table.cell(row, Role::person).text,
                                           table.cell(row, Role::surname).text)));
  };
  std::map<std::string, std::set<std::string>> numbers;  // By name.
  for (const TableRow& row : table.rows) {
    if (const Cell id = table.cell(row, Role::person_id); !is_blank(id.text))
      numbers[folded(name_in(row))].insert(folded(id.text));
  }
  for (const TableRow& row : table.rows) {
    const Cell id = table.cell(row, Role::person_id);
    std::string name = name_in(row);
    const std::set<std::string>& own = numbers[folded(name)];
    if (is_blank(id.text) && (name.empty() || own.size() > 1))
      (name.empty() ? table.cell(row, Role::person) : id)
          .refuse("is empty, so that it is unclear who this is");
    const std::string number = !is_blank(id.text) ? folded(id.text)
                               : own.empty()      ? ""
                                                  : *own.begin();
    const std::string shown = name.empty()     ? std::string(id.text)
                              : own.size() > 1 ? fmt::format("{} ({})", name, id.text)
                                               : name;
    const std::size_t worker = of_row_.emplace_back(
        add(number.empty() ? "name " + folded(name) : "number " + number, shown));
    const std::string_view first_name = std::string_view(name).substr(0, name.find(' '));
    for (const std::string_view alias :
         {std::string_view(name), id.text, table.cell(row, Role::name).text, first_name}) {
      if (!alias.empty()) by_alias_[folded(alias)].insert(worker);
    }
  }
  if (std::ranges::any_of(numbers, [](const auto& entry) {
        return !entry.first.empty() && entry.second.size() > 1;
      }))
    notes.push_back(
        fmt::format("{}: rows with one name and different entries under {} are different people",
                    table.origin, quote(table.heading(Role::person_id))));
}

const std::string& Workers::name_of(std::size_t row, const Cell& heading) const {
  return names_[heading.exists() ? by_key_.at(folded(heading.text)) : of_row_[row]];
}

const std::set<std::size_t>* Workers::find(std::string_view name) const {
  for (const auto* index : {&by_name_, &by_alias_}) {
    if (const auto found = index->find(folded(name)); found != index->end()) return &found->second;
  }
  return nullptr;
}

// A name may hold a comma or a space, so that a part is split further only if nobody has it.
std::vector<std::string> Workers::named_in(const Cell& cell, bool allow_unknown) const {
  std::vector<std::string> names;
  const std::function<void(std::string_view, int)> take = [&](std::string_view text, int depth) {
    if (const std::set<std::size_t>* found = find(text)) {
      if (found->size() > 1 && table_->of_people)
        cell.refuse(fmt::format("{} is more than one person in {}", quote(text), table_->origin));
      const std::string& name = names_[*found->begin()];
      if (!table_->of_people || std::ranges::find(names, name) == names.end())
        names.push_back(name);
      return;
    }
    const std::vector<std::string_view> parts =
        depth == 0   ? split(text, ";|\n\r")
        : depth == 1 ? split_at(text, {",", "/", "&", "+", " and ", " or "})
                     : split(text, " ");
    if (depth < 2 ||
        (parts.size() > 1 &&
         std::ranges::all_of(parts, [&](auto part) { return find(part) != nullptr; }))) {
      for (const std::string_view part : parts) take(part, depth + 1);
    } else if (allow_unknown) {
      names.emplace_back(text);
    } else {
      cell.refuse_or_ignore(fmt::format(
          "{} is not in {}; mend the name, or --unknown-as-absent takes such people to be away",
          quote(text), table_->origin));
    }
  };
  const bool is_nobody =
      is_blank(cell.text) || means_all(cell.text) ||
      is_among(squeezed(cell.text), " unassigned unallocated tbc tbd tba open vacant ") ||
      cell.text == "?";
  if (!is_nobody || (!cell.text.empty() && find(cell.text) != nullptr)) take(cell.text, 0);
  return names;
}

}  // namespace shiftclass::tables
