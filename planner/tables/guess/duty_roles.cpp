// A heading gets one of these roles only if every word of it is understood. "Max hours a week" is a
// cap. "Contracted hours" may be a target and "Max night hours" is another rule, so that those stay
// questions. Places count only where a flag asks for travel.
#include "planner/tables/guess/duty_roles.hpp"

#include "lib/model/text.hpp"
#include "planner/tables/formats/lengths.hpp"

namespace shiftclass::tables {
namespace {

using WordLists = std::initializer_list<const char*>;

// It has a word of each list that is needed, and no other words but of those that are allowed.
bool is_made_of(const Candidate& column, WordLists needed, WordLists allowed) {
  const std::vector<std::string> words = words_of(column.full_heading());
  const auto is_known = [&](const std::string& word) {
    const auto has_it = [&](const char* list) { return is_among(word, list); };
    return std::ranges::any_of(needed, has_it) || std::ranges::any_of(allowed, has_it) ||
           has_it("[filler in a limit]");
  };
  return std::ranges::all_of(words, is_known) && std::ranges::all_of(needed, [&](const char* list) {
           return has_word(column.full_heading(), list);
         });
}

bool is_open(const Candidate& column) {
  return !column.given && column.role == Role::unused && !column.is_made_up;
}

Role limit_named_by(const Candidate& column) {
  if (is_made_of(column, {"[at most]", "[unit of hours]"}, {"[a day]", "[a week]", "[in all]"}))
    return Role::most_hours;
  if (is_made_of(column, {"[at most]", "[jobs counted]"}, {"[a day]", "[a week]", "[in all]"}))
    return Role::most_jobs;
  if (is_made_of(column, {"[at most]", "[length of a day]"},
                 {"[a day]", "[unit of hours]", "[term minutes]"}))
    return Role::longest_day;
  if (is_made_of(column, {"[rest]", "[unit of hours]"}, {"[least]", "[a day]"})) return Role::rest;
  return Role::unused;
}

void find_limits(Draft& staff) {
  using enum ColumnFormat::Variant;
  for (std::size_t k = 0; k < staff.columns.size(); ++k) {
    Candidate& column = staff.columns[k];
    const Values values = staff.all_values(k);
    const auto is_amount = [&](std::string_view text) {
      return looks_numeric(text) || read_length(text, *staff.spelling);
    };
    const Role role =
        is_open(column) && all_are(values, is_amount) ? limit_named_by(column) : Role::unused;
    const std::string heading = column.full_heading();
    const bool is_daily = has_word(heading, "[a day]");
    const bool is_weekly = has_word(heading, "[a week]");
    if (role == Role::unused || (is_daily && is_weekly)) continue;
    column.set_role(role);
    column.minutes.reset();
    column.variant = plain;
    if (role > Role::most_jobs) continue;
    if (has_word(heading, "[in all]")) column.variant = in_all;
    if (is_daily || is_weekly) column.variant = is_daily ? daily : weekly;
  }
}

// Without a unit, a 1 may be an hour.
void find_buffer(Draft& jobs) {
  for (std::size_t k = 0; k < jobs.columns.size() && !jobs.has(Role::buffer); ++k) {
    Candidate& column = jobs.columns[k];
    if (!is_open(column) ||
        !is_made_of(column, {"[buffer]"}, {"[term minutes]", "[least]", "[unit of hours]"}))
      continue;
    const bool has_unit =
        words_of(column.full_heading()).size() > 1 && !is_made_of(column, {"[buffer]"}, {});
    const auto is_plain = [&](std::string_view text) {
      return read_length(text, *jobs.spelling) ||
             (looks_numeric(text) &&
              (has_unit || text == "0" || text == "5" ||
               (text.size() > 1 && text.find_first_of(".,") == std::string_view::npos)));
    };
    if (!all_are(jobs.all_values(k), is_plain)) continue;
    column.set_role(Role::buffer);
    column.minutes.reset();
  }
}

// Of rooms or vehicles, and of the parties that must fit into them.
void find_sizes(Draft& jobs, Draft& staff) {
  const auto only_one = [](Draft& table, const char* list) -> Candidate* {
    std::vector<Candidate*> found;
    for (std::size_t k = 0; k < table.columns.size(); ++k) {
      Candidate& column = table.columns[k];
      const bool may_change = is_open(column) || (!column.given && column.role == Role::count);
      if (may_change && is_one_of(column.heading, list) &&
          all_are(table.all_values(k), looks_numeric))
        found.push_back(&column);
    }
    return found.size() == 1 ? found[0] : nullptr;
  };
  if (!staff.of_people || jobs.has(Role::level) || staff.has(Role::level)) return;
  Candidate* room = only_one(staff, "[rule of sizes]");
  Candidate* party = only_one(jobs, "[size of a party]");
  if (room == nullptr || party == nullptr) return;
  room->set_role(Role::level);
  party->set_role(Role::level);
}

void find_places(Draft& jobs) {
  const SheetOptions& options = *jobs.options;
  const bool needs_coordinates = !options.places && !options.duties.speed.empty();
  if (!options.places && !needs_coordinates && options.duties.travel_time.empty()) return;
  std::vector<Candidate*> places;
  for (std::size_t k = 0; k < jobs.columns.size(); ++k) {
    Candidate& column = jobs.columns[k];
    if (!is_open(column) || jobs.values(k, 1).empty()) continue;
    const bool is_latitude = is_one_of(column.heading, "[latitude]");
    if (is_latitude || is_one_of(column.heading, "[longitude]")) {
      if (needs_coordinates) column.set_role(is_latitude ? Role::latitude : Role::longitude);
    } else if (options.places
                   ? most_are(jobs.values(k),
                              [&](auto text) { return options.places->contains(folded(text)); })
                   : is_place(column)) {
      places.push_back(&column);
    }
  }
  if (needs_coordinates || jobs.has(Role::place)) return;
  if (places.size() > 1 &&
      std::ranges::any_of(places, [](const Candidate* own) { return is_place(*own); }))
    std::erase_if(places, [](const Candidate* own) {
      return !is_place(*own) && !has_word(own->heading, "[place at the start]") &&
             !has_word(own->heading, "[place at the end]");
    });
  if (places.size() == 2 && has_word(places[1]->heading, "[place at the start]"))
    std::swap(places[0], places[1]);
  const bool is_a_trip = places.size() == 2 &&
                         has_word(places[0]->heading, "[place at the start]") &&
                         has_word(places[1]->heading, "[place at the end]");
  if (places.size() == 1 || is_a_trip) places[0]->set_role(Role::place);
  if (is_a_trip) places[1]->set_role(Role::end_place);
}

// Also for a role that a flag gave.
void find_units(Draft& table) {
  for (Candidate& column : table.columns) {
    if (column.role > Role::most_jobs) column.variant = ColumnFormat::Variant::plain;
    if (!holds_a_length(column.role)) continue;
    const std::string heading = column.full_heading();
    const bool ends_in_min = !words_of(heading).empty() && words_of(heading).back() == "min" &&
                             words_of(heading).size() > 1;
    column.minutes.reset();
    if (has_word(heading, "[unit of hours]")) column.minutes = 60;
    if (has_word(heading, "[term minutes]") || ends_in_min) column.minutes = 1;
  }
}

}  // namespace

void find_duty_roles(Draft& jobs, Draft& staff) {
  find_limits(staff);
  find_buffer(jobs);
  find_sizes(jobs, staff);
  find_places(jobs);
  find_units(jobs);
  find_units(staff);
}

}  // namespace shiftclass::tables
