#include "planner/tables/licences.hpp"

#include <algorithm>
#include <map>
#include <set>

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/columns/links.hpp"
#include "planner/tables/words.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

using Names = std::set<std::string>;  // Folded.

std::vector<std::string_view> names_in(std::string_view cell) {
  if (is_blank(cell)) return {};
  return split(cell, ",;|/\n\r");
}

// "Moving and handling" is one skill, and "hoist and insulin" two, so that either reading will do.
bool holds(const Names& held, const std::string& need) {
  if (held.contains(need)) return true;
  const auto has = [&](std::string_view name) { return held.contains(std::string(name)); };
  return std::ranges::any_of(split_at(need, {" or "}), [&](std::string_view choice) {
    return has(choice) || std::ranges::all_of(split_at(choice, {" and ", " & ", " + "}), has);
  });
}

// What follows the "except" of "all except hoist" or "all (not hoist)".
std::optional<std::string> exceptions_in(const std::string& cell) {
  const std::string spaced = replaced(replaced(folded(cell), "(", " "), ")", " ");
  const std::string opened = replaced(replaced(spaced, ",", ", "), ";", "; ");
  const std::vector<std::string_view> parts = split_at(
      opened, {" but not ", " except for ", " except ", " apart from ", " other than ",
               " excluding ", " excl. ", " excl ", " but ", " bar ", " without ", " not ", " no "});
  if (parts.size() < 2 ||
      !(means_all(parts[0]) || is_among(squeezed(parts[0]), " everything allskills ")))
    return std::nullopt;
  return joined({parts.begin() + 1, parts.end()}, parts.size());
}

// "The hoist" and "hoisting" both name the hoist.
bool speaks_of(std::string_view text, std::string_view name) {
  const auto spaced = [](std::string_view own) {
    std::string all;
    for (const std::string& word : words_of(own)) all += " " + word;
    return all;
  };
  return (spaced(text) + " ")
             .find(spaced(name) + (name.size() < 5 || has_digit(name) ? " " : "")) !=
         std::string::npos;
}

// A need such as "hoist or insulin" is then met by its parts.
Names all_but(std::string_view exceptions, const Names& needed) {
  Names held;
  for (const std::string& need : needed) {
    for (const std::string_view part : split_at(need, {" and ", " & ", " + ", " or "})) {
      if (!speaks_of(exceptions, part)) held.insert(folded(part));
    }
  }
  return held;
}

bool takes_away(std::string_view text) {
  return has_word(text,
                  " no not non cannot without except but exp expired lapsed out revoked suspended "
                  "pending awaiting tbc training trainee student learner assistant ");
}

// A name may hold spaces, as "Boeing 737" does. They separate names only in a cell that no job
// needs as it stands, and that has no other separator and no word that takes a skill away.
Names held_by(const std::string& cell, const Names& needed, bool& is_doubtful) {
  if (const std::optional<std::string> exceptions = exceptions_in(cell)) {
    is_doubtful = true;
    return all_but(*exceptions, needed);
  }
  const std::vector<std::string_view> names = names_in(cell);
  std::string taken_away;
  for (const std::string_view name : names) {
    if (takes_away(name) && !needed.contains(folded(name))) taken_away += "," + std::string(name);
  }
  is_doubtful = !taken_away.empty();
  if (std::ranges::any_of(names,
                          [](auto name) { return means_all(name.substr(0, name.find('('))); })) {
    is_doubtful = is_doubtful || cell.find('(') != std::string::npos;
    return taken_away.empty() ? needed : all_but(taken_away, needed);
  }
  Names held;
  for (const std::string_view name : names) {
    held.insert(folded(name));
    for (const std::string_view part : split_at(name, {" and ", " & ", " + "}))
      held.insert(folded(part));
  }
  if (held.size() != 1 || *held.begin() != folded(cell) || needed.contains(*held.begin()) ||
      is_doubtful)
    return held;
  for (const std::string_view word : split(cell, " ")) {
    held.insert(folded(word));
    is_doubtful = is_doubtful || needed.contains(folded(word));
  }
  return held;
}

}  // namespace

std::string licences_in(const Table& table, const TableRow& row) {
  std::string list;
  for (std::size_t k = 0; k < row.cells.size(); ++k) {
    const Cell cell = table.cell(row, k);
    const Role role = cell.of_column().role;
    if ((role != Role::licences && role != Role::licence_flag) || is_blank(cell.text)) continue;
    if (role == Role::licence_flag && !yes_or_no(cell.text))
      cell.refuse_or_ignore(quote(cell.text) + " is neither yes nor no");
    if (role == Role::licence_flag && yes_or_no(cell.text) == false) continue;
    list += (list.empty() ? "" : ",") +
            (role == Role::licences ? std::string(cell.text) : skill_of_flag(cell.of_column()));
  }
  return list;
}

void resolve_licences(Instance& instance, std::vector<std::string>& notes,
                      std::vector<std::string>& caveats) {
  std::map<Names, std::string> licence_for;
  Names needed;
  for (Job& job : instance.jobs) {
    Names names;
    std::string shown;
    for (const std::string_view name : names_in(job.licence)) {
      if (squeezed(name) != "any" && names.insert(folded(name)).second)
        shown += (shown.empty() ? "" : ", ") + std::string(name);
    }
    needed.insert(names.begin(), names.end());
    job.licence = names.empty() ? "" : licence_for.emplace(std::move(names), shown).first->second;
  }
  if (licence_for.size() * instance.shifts.size() > limits::fitting_pairs)
    throw InputError("licences times shifts is past the limit on pairs");
  std::vector<std::string> readings;
  std::map<std::string, std::vector<std::string>> of_cell;
  for (Shift& shift : instance.shifts) {
    const auto [entry, is_new] = of_cell.try_emplace(shift.licences.front());
    if (is_new) {
      bool is_doubtful = false;
      const Names held = held_by(entry->first, needed, is_doubtful);
      for (const auto& [names, licence] : licence_for) {
        if (std::ranges::all_of(names, [&](const std::string& name) { return holds(held, name); }))
          entry->second.push_back(licence);
      }
      if (is_doubtful && !needed.empty())
        readings.push_back(
            fmt::format("{} gives {}", quote(entry->first),
                        entry->second.empty() ? "none" : quote(joined(entry->second, 4))));
    }
    shift.licences = entry->second;
  }
  if (!readings.empty())
    caveats.push_back(
        fmt::format("Of the skills that jobs need, {}. A plain list with commas leaves no doubt.",
                    joined(readings, 6)));
  if (std::ranges::any_of(licence_for, [](const auto& entry) { return entry.first.size() > 1; }))
    notes.emplace_back(
        "a job that lists several licences needs a shift with all of them; 'A or B' asks for one");
}

}  // namespace shiftclass::tables
