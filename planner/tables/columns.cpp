#include "planner/tables/columns.hpp"

#include <algorithm>
#include <cctype>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

struct Headings {
  Role role;
  std::optional<Sheet> only_in;
  std::string_view names;  // Between spaces, the better ones first.
};

constexpr std::array<Headings, 10> known = {{
    {Role::name, Sheet::jobs,
     " id job task inspection name activity flight jobnumber tasknumber flightnumber title "
     "description label "},
    {Role::name, Sheet::shifts,
     " id shift name crew team shiftnumber shiftno title description label "},
    {Role::start, {}, " start begin starts begins beginning starting arrival from in "},
    {Role::finish, {}, " finish end finishes ends ending departure to until till stop due out "},
    {Role::start_date, {}, " startdate begindate arrivaldate fromdate date workdate day "},
    {Role::finish_date, {}, " finishdate enddate departuredate todate "},
    {Role::value, Sheet::jobs,
     " value priority weight profit importance score prio worth revenue points "},
    {Role::machines, Sheet::shifts,
     " machines count engineers people staff workers headcount staffing persons employees "
     "technicians mechanics fte "
     "capacity available size quantity qty number n max maximum limit "},
    {Role::cost, Sheet::shifts, " cost costs price wage wages pay rate salary "},
    {Role::licences,
     {},
     " licence licences license licenses skill skills qualification qualifications certification "
     "certifications rating "
     "ratings requires "},
}};

// Lower-case letters and digits, without a unit in brackets.
std::string squeezed(std::string_view heading) {
  std::string letters = lower_case(heading.substr(0, heading.find_first_of("([", 1)));
  std::erase_if(letters, [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) == 0 && static_cast<unsigned char>(c) < 0x80;
  });
  return letters;
}

// The heading as it is, and then without the words that add nothing, as in "Shift start time".
std::vector<std::string> readings(std::string_view heading) {
  std::vector<std::string> all = {squeezed(heading)};
  for (const std::string_view front :
       {"job", "task", "shift", "inspection", "planned", "scheduled", "required", "hourly",
        "numberof", "noof", "of", "num", "max", "time"}) {
    if (all.back().starts_with(front) && all.back() != front)
      all.push_back(all.back().substr(front.size()));
  }
  for (std::size_t i = 0, fronts = all.size(); i < fronts; ++i) {
    for (const std::string_view back :
         {"datetime", "time",   "at",        "utc",         "name",      "id",         "available",
          "required", "needed", "count",     "perhour",     "1",         "2",          "3",
          "4",        "5",      "perperson", "perengineer", "perworker", "permachine", "perhead"}) {
      if (all[i].ends_with(back) && all[i] != back)
        all.push_back(all[i].substr(0, all[i].size() - back.size()));
    }
  }
  return all;
}

struct Match {
  Role role;
  std::size_t rank;  // Lower is better.
};

std::optional<Match> match_of(std::string_view heading, Sheet sheet) {
  if (heading.size() > 100) return std::nullopt;
  // Of "staff required" and "staff available", the second is what there is.
  std::size_t distance =
      lower_case(heading).ends_with("required") || lower_case(heading).ends_with("needed") ? 50 : 0;
  for (const std::string& reading : readings(heading)) {
    for (const auto& [role, only_in, names] : known) {
      const std::size_t at = names.find(" " + reading + " ");
      if (at != std::string_view::npos && only_in.value_or(sheet) == sheet)
        return Match{role, (100 * at) + distance};
    }
    ++distance;
  }
  return std::nullopt;
}

using Ranked = std::array<std::optional<std::pair<std::size_t, std::size_t>>,
                          9>;  // The best rank, and its column.

Columns best_columns(const std::vector<std::string>& header, Sheet sheet) {
  Ranked best;
  for (std::size_t column = 0; column < header.size(); ++column) {
    const std::optional<Match> match = match_of(header[column], sheet);
    if (!match) continue;
    auto& entry = best.at(static_cast<std::size_t>(match->role));
    if (!entry || match->rank < entry->first) entry = {match->rank, column};
  }
  Columns columns;
  std::ranges::transform(best, columns.by_role.begin(), [](const auto& entry) {
    return entry ? std::optional(entry->second) : std::nullopt;
  });
  // "Start date" and "End date" by themselves hold the whole times.
  const auto slot = [&](Role role) -> auto& {
    return columns.by_role.at(static_cast<std::size_t>(role));
  };
  if (!slot(Role::start) && !slot(Role::finish)) {
    std::swap(slot(Role::start), slot(Role::start_date));
    std::swap(slot(Role::finish), slot(Role::finish_date));
  }
  // A flight leaves and then arrives. An aircraft on the ground arrives and then leaves.
  const auto is = [&](Role role, std::string_view word) {
    return slot(role) && squeezed(header[*slot(role)]).find(word) != std::string::npos;
  };
  if (is(Role::start, "arrival") && is(Role::finish, "departure") &&
      slot(Role::finish) < slot(Role::start)) {
    std::swap(slot(Role::start), slot(Role::finish));
    if (slot(Role::finish_date)) std::swap(slot(Role::start_date), slot(Role::finish_date));
  }
  return columns;
}

}  // namespace

std::size_t known_headings(const std::vector<std::string>& cells, Sheet sheet) {
  const Columns columns = best_columns(cells, sheet);
  if (!columns.of(Role::start) || !columns.of(Role::finish)) return 0;
  return columns.by_role.size() - std::ranges::count(columns.by_role, std::optional<std::size_t>());
}

Columns columns_of(const std::vector<std::string>& header, Sheet sheet, const std::string& place,
                   std::vector<std::string>& notes) {
  Columns columns = best_columns(header, sheet);
  if (const std::string& start = header[columns.of(Role::start).value_or(0)];
      squeezed(start).find("arrival") != std::string::npos ||
      squeezed(start).find("departure") != std::string::npos) {
    notes.push_back(place + ": " + quote(start) +
                    " was taken for the start, since it stands first");
  }
  std::string unused;
  for (std::size_t column = 0; column < header.size(); ++column) {
    if (header[column].empty() || std::ranges::count(columns.by_role, column) > 0) continue;
    if (const auto match = match_of(header[column], sheet);
        match && match->role == Role::licences) {
      columns.more_licences.push_back(column);
      continue;
    }
    for (const auto& used : columns.by_role) {
      if (!used || squeezed(header[*used]) != squeezed(header[column])) continue;
      throw InputError(
          fmt::format("{}, column {}", place, column + 1),
          fmt::format("{} repeats the heading of column {}; rename the one that is not to be used",
                      quote(header[column]), *used + 1));
    }
    if (unused.size() < 200) unused += (unused.empty() ? "" : ", ") + quote(header[column]);
  }
  if (!unused.empty()) notes.push_back(place + ": these columns were not used: " + unused);
  return columns;
}

}  // namespace shiftclass::tables
