#include "planner/tables/licences.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

using Names = std::set<std::string>;  // In lower case.

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> parts;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find_first_of(separators), text.size());
    if (const std::string_view part = trimmed(text.substr(0, end)); !part.empty())
      parts.push_back(part);
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return parts;
}

std::vector<std::string_view> names_in(std::string_view cell) {
  const std::string lowered = lower_case(cell);
  if (lowered == "-" || lowered == "none" || lowered == "n/a") return {};
  return split(cell, ",;|/\n\r");
}

// A name may hold spaces, as "Boeing 737" does. They separate names only in a cell that no job
// needs as it stands, and that has no other separator.
Names held_by(const std::string& cell, const Names& needed) {
  Names held;
  for (const std::string_view name : names_in(cell)) held.insert(lower_case(name));
  if (held.contains("all") || held.contains("any") || held.contains("*")) return needed;
  if (held.size() != 1 || *held.begin() != lower_case(cell) || needed.contains(*held.begin()))
    return held;
  for (const std::string_view word : split(cell, " ")) held.insert(lower_case(word));
  return held;
}

}  // namespace

void resolve_licences(Instance& instance, std::vector<std::string>& notes) {
  std::map<Names, std::string> licence_for;
  Names needed;
  for (Job& job : instance.jobs) {
    Names names;
    std::string shown;
    for (const std::string_view name : names_in(job.licence)) {
      if (names.insert(lower_case(name)).second)
        shown += (shown.empty() ? "" : ", ") + std::string(name);
    }
    needed.insert(names.begin(), names.end());
    job.licence = names.empty() ? "" : licence_for.emplace(std::move(names), shown).first->second;
  }
  if (licence_for.size() * instance.shifts.size() > limits::fitting_pairs)
    throw InputError("licences times shifts is past the limit on pairs");
  bool by_words = false;
  for (Shift& shift : instance.shifts) {
    const std::string cell = std::exchange(shift.licences, {}).front();
    const Names held = held_by(cell, needed);
    for (const auto& [names, licence] : licence_for) {
      if (std::ranges::all_of(names, [&](const std::string& name) { return held.contains(name); }))
        shift.licences.push_back(licence);
    }
    by_words = by_words || (cell.find(' ') != std::string::npos &&
                            held.size() > names_in(cell).size() && !shift.licences.empty());
  }
  if (by_words)
    notes.emplace_back(
        "spaces were taken to separate a shift's licences; a comma or semicolon after a name keeps "
        "it whole");
  if (std::ranges::any_of(licence_for, [](const auto& entry) { return entry.first.size() > 1; })) {
    notes.emplace_back("a job that lists several licences needs a shift with all of them");
  }
}

}  // namespace shiftclass::tables
