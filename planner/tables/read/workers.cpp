#include "planner/tables/read/workers.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/cells/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {

namespace {

std::string name_in(const Table& table, const TableRow& row) {
  return std::string(trimmed(fmt::format("{} {}", table.cell(row, Role::person).text,
                                         table.cell(row, Role::surname).text)));
}

void enter_names(const Table& table, const TableRow& row) {
  for (const Role role : {Role::person, Role::surname, Role::person_id})
    table.cell(row, role).use();
}

}  // namespace

Workers::Workers(const Table& table, std::vector<std::string>& notes) : table_(&table) {
  for (const std::size_t column : table.people_across())
    add(folded(table.columns[column].heading), table.columns[column].heading);
  if (table.has_people_across()) return;
  if (table.of_people) {
    read_people(notes);
    return;
  }
  for (const TableRow& row : table.rows) {
    const std::string_view name = table.cell(row, Role::name).use().text;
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

  std::map<std::string, std::set<std::string>> numbers;  // By name.
  for (const TableRow& row : table.rows) {
    if (const Cell id = table.cell(row, Role::person_id); !id.is_blank())
      numbers[folded(name_in(table, row))].insert(folded(id.text));
  }
  for (const TableRow& row : table.rows) {
    const Cell id = table.cell(row, Role::person_id);
    const std::string name = name_in(table, row);
    enter_names(table, row);
    const std::set<std::string>& own = numbers[folded(name)];
    if (id.is_blank() && (name.empty() || own.size() > 1))
      (name.empty() ? table.cell(row, Role::person) : id)
          .refuse("is empty, so that it is unclear who this is");
    const std::string number = !id.is_blank() ? folded(id.text) : own.empty() ? "" : *own.begin();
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
    other_names_.insert(folded(table.cell(row, Role::name).text));
    // A job may have both in one cell, as in "Ida Moss (k1)" or "k1 - Ida Moss".
    if (id.is_blank() || name.empty()) continue;
    for (const char* both : {"{0} ({1})", "{1} - {0}", "{0} - {1}", "{1} {0}", "{0} {1}"})
      by_alias_[folded(fmt::format(fmt::runtime(both), name, id.text))].insert(worker);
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
    if (const auto found = index->find(folded(name)); found != index->end()) {
      has_used_other_names_ =
          has_used_other_names_ || (index == &by_alias_ && other_names_.contains(found->first));
      return &found->second;
    }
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
    std::vector<std::string_view> parts = split(text, depth == 0   ? ";|\n\r"
                                                      : depth == 1 ? ",/&+"
                                                                   : " ");
    for (const Term term : {Term::also, Term::either}) {
      if (depth != 1) break;
      for (const std::string_view part : std::exchange(parts, {}))
        std::ranges::copy(split_at_term(part, cell.spelling(), term), std::back_inserter(parts));
    }
    if (depth < 2 ||
        (parts.size() > 1 &&
         std::ranges::all_of(parts, [&](auto part) { return find(part) != nullptr; }))) {
      for (const std::string_view part : parts) take(part, depth + 1);
    } else if (parts.size() > 1 && begins_in_lower_case(text) &&
               find(text.substr(parts[0].size() + 1)) != nullptr) {
      cell.refuse_or_ignore(
          quote(text) +
          " says more than a name; to keep somebody from a job, list the others under 'allowed'");
    } else if (allow_unknown) {
      names.emplace_back(text);
    } else {
      cell.refuse_or_ignore(fmt::format(
          "{} is not in {}; mend the name, or --unknown-as-absent takes such people to be away",
          quote(text), table_->origin));
    }
  };
  const bool is_nobody = cell.use().sense != Sense::text;
  if (!is_nobody || (!cell.text.empty() && find(cell.text) != nullptr)) take(cell.text, 0);
  return names;
}

bool Workers::is_called(const std::string& worker, std::string_view text) const {
  const std::set<std::size_t>* found = find(text);
  return found != nullptr &&
         std::ranges::any_of(*found, [&](std::size_t k) { return names_[k] == worker; });
}

std::vector<std::string> Workers::named_by(const Table& table, std::size_t row) const {
  if (&table == table_) return table.has_people_across() ? names_ : std::vector{name_of(row)};
  const Cell id = table.cell(table.row(row), Role::person_id);
  const std::set<std::size_t>* by_id = id.is_blank() ? nullptr : find(id.text);
  const std::set<std::size_t>* by_name = find(name_in(table, table.row(row)));
  const std::set<std::size_t>* found = by_id != nullptr ? by_id : by_name;
  if (found == nullptr) return {};
  const Cell name = table.cell(table.row(row), Role::person);
  if (found->size() > 1 && table_->of_people)
    name.refuse("is more than one person in " + table_->origin);
  if (by_name != nullptr && !by_name->contains(*found->begin()))
    name.refuse(quote(name.text) + " is not the same person as " + id.cited());
  if (by_id != nullptr) id.use();
  if (by_name != nullptr) name.use(), table.cell(table.row(row), Role::surname).use();
  return {names_[*found->begin()]};
}

}  // namespace shiftclass::tables
