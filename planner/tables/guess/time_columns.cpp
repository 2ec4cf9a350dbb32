#include "planner/tables/guess/time_columns.hpp"

#include <map>

#include "planner/tables/cells/text.hpp"
#include "planner/tables/formats/written_time.hpp"
#include "planner/tables/guess/contents.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

constexpr std::string_view arrivals = "[arrival]";
constexpr std::string_view departures = "[departure]";

// Codes count under a heading such as "Shift", where they can be nothing else.
bool holds_ranges(const Draft& table, std::size_t position) {
  const Candidate& column = table.columns[position];
  const bool may_hold_codes = column.role == Role::unused || column.role == Role::start ||
                              has_word(column.heading, "[holds codes]");
  const Values values = may_hold_codes ? table.decoded_values(position) : table.values(position);
  return std::ranges::any_of(values, table.is_range) && most_are(values, [&](auto text) {
           return means_off(text) || table.is_range(text) || means_all(text) ||
                  squeezed(text) == "allday" || text == "24/7" || text == "0";
         });
}

// "Time" and "Break" are several things, and "Days" may be a length.
void settle_by_cells(Draft& table, std::size_t position) {
  Candidate& column = table.columns[position];
  const Values values = table.values(position);
  // Over ticks, "Till" is a job, and no end.
  if ((column.role == Role::start || column.role == Role::finish) && column.day.empty() &&
      all_are(values, is_yes_or_no) && std::ranges::any_of(values, has_letter))
    column.set_role(Role::unused);
  if (column.role == Role::start && column.is_weak) {
    if (holds_ranges(table, position)) column.set_role(Role::times);
    if (most_are(values, table.is_days)) column.set_role(Role::date);
    if (column.role == Role::start && !values.empty() && !most_are(values, has_digit))
      column.set_role(Role::unused);
  }
  if (column.role == Role::days && is_among(column.word, "[term days]") && column.word != "day" &&
      all_are(values, [&](auto text) { return looks_numeric(text) && text.size() < 4; }))
    column.set_role(Role::duration);
  if ((column.role == Role::date || (column.role == Role::start && !table.has(Role::finish))) &&
      holds_ranges(table, position))
    column.set_role(Role::times);
  if (column.role == Role::break_times && !values.empty() &&
      !std::ranges::any_of(values, table.is_range)) {
    const bool has_length = std::ranges::any_of(table.columns, [&](const Candidate& other) {
      return other.guess == Role::break_length && other.set == column.set;
    });
    column.set_role(has_length && most_are(values, table.is_clock) ? Role::break_start
                    : most_are(values, has_digit)                  ? Role::break_length
                                                                   : Role::unused);
  }
}

// Ranges may as well say when somebody is not there. So beside a person's hours, a further column
// must say by its heading that it has more of those.
bool may_give_times(const Draft& table, const Candidate& column, bool has_names) {
  if (has_word(column.heading, "[not times of duty]")) return false;
  if (table.sheet == Sheet::jobs)
    return !table.has(Role::times) || !has_word(column.heading, "[break]");
  if (means_off(column.heading) || has_word(column.heading, "[times away]")) return false;
  return !has_names || !table.has(Role::times) || column.role != Role::unused ||
         has_word(column.heading, "[more hours]");
}

// Where nothing else gives the times, any column of ranges does. Beside a column of days, and with
// no names, each such column is a person.
void find_ranges(Draft& table) {
  const auto has_own_times = [&](std::size_t k) {
    return !std::ranges::all_of(
        table.values(k), [](auto text) { return is_an_answer(text) || looks_numeric(text); });
  };
  if (table.has(Role::start) || table.has(Role::of_slot) ||
      std::ranges::any_of(table.all(Role::of_day), has_own_times))
    return;
  const bool has_names = table.has(Role::name) || table.has(Role::person) ||
                         table.has(Role::person_id) || table.has(Role::times);
  std::vector<Candidate*> unknown;
  std::vector<Candidate*> always_off;
  for (std::size_t position = 0; position < table.columns.size(); ++position) {
    Candidate& column = table.columns[position];
    const bool is_free = column.role == Role::unused || column.role == Role::duration ||
                         column.role == Role::count ||
                         (column.role == Role::assigned && column.is_weak) ||
                         is_among(column.word, "[kind of duty]");
    // Beside a grid of ticks, ranges may as well be a break or a wish.
    if (column.given || !is_free ||
        (table.has(Role::of_day) && !is_one_of(column.heading, "[hours of a day]")))
      continue;
    const Values values = table.values(position);
    if (column.role == Role::unused && !column.heading.empty() &&
        std::ranges::all_of(values, means_off))
      always_off.push_back(&column);
    if (!holds_ranges(table, position) || !may_give_times(table, column, has_names)) continue;
    if (column.role == Role::unused && !has_word(column.heading, "[part of a day]"))
      unknown.push_back(&column);
    column.is_heading_unread = column.word.empty() && !has_word(column.heading, "[more hours]") &&
                               !has_word(column.heading, "[holds codes]");
    column.set_role(Role::times);
  }
  const bool has_days =
      table.has(Role::date) || table.has(Role::days) || most_are(table.values(0), table.is_days);
  if (table.sheet == Sheet::jobs || has_names || !has_days ||
      unknown.size() < (table.options->people ? 1 : 2))
    return;
  if (!table.has(Role::date) && !table.has(Role::days)) table.columns[0].set_role(Role::date);
  unknown.insert(unknown.end(), always_off.begin(), always_off.end());
  for (Candidate* column : unknown) column->set_role(Role::of_person);
}

// The columns for one end of the times, the best first. "From" and "To" may hold places, or dates.
std::vector<std::size_t> candidates(Draft& table, std::vector<std::size_t> found, Role dated) {
  std::map<std::size_t, int> penalty;
  for (const std::size_t position : found) {
    const Values values = table.values(position);
    if (table.columns[position].given) continue;
    penalty[position] = most_are(values, table.is_days) ? 2
                        : !values.empty() && !most_are(values,
                                                       [&](auto text) {
                                                         return has_digit(text.substr(0, 2)) ||
                                                                table.is_clock(text) ||
                                                                means_off(text);
                                                       })
                            ? 3
                            : 1;
  }
  std::ranges::stable_sort(found, {}, [&](std::size_t position) {
    return std::pair(penalty[position], table.columns[position].rank);
  });
  if (found.empty()) return found;
  const bool has_clock = penalty[found[0]] < 2 || table.has(Role::times) ||
                         table.has(Role::of_day) || table.has(Role::of_slot);
  const bool has_better = penalty[found[0]] < 3 || table.has(Role::times) || table.has(dated);
  std::erase_if(found, [&](std::size_t position) {
    Candidate& column = table.columns[position];
    if (penalty[position] == 2 && has_clock) column.set_role(dated);
    if (penalty[position] == 3 && has_better) column.set_role(Role::unused);
    return column.role != Role::start && column.role != Role::finish;
  });
  return found;
}

// The minutes from one cell to the other, where that is clear by itself.
std::optional<Rational> minutes_between(std::string_view from, std::string_view to,
                                        const Spelling& spelling) try {
  const std::optional<WrittenTime> first = read_time(from, spelling);
  const std::optional<WrittenTime> last = read_time(to, spelling);
  if (!first || !last || first->date.has_value() != last->date.has_value()) return std::nullopt;
  Rational apart = last->clock.value_or(0) - first->clock.value_or(0);
  if (!first->date || !last->date) return apart < 0 ? apart + minutes_a_day : apart;
  if (first->date->fields == last->date->fields) return apart;
  if (!first->date->order || !last->date->order) return std::nullopt;
  return apart + (minutes_a_day * (day_of(*last->date, *last->date->order) -
                                   day_of(*first->date, *first->date->order)));
} catch (const InputError&) {
  return std::nullopt;
}

// The one that stands first is the start, unless that makes most rows end before they begin, or
// last from 20 to 24 hours by the clock alone.
void order_arrival_and_departure(Draft& table, std::size_t arrival, std::size_t departure) {
  const bool has_dates = table.has(Role::end_date);
  std::ptrdiff_t against = 0;
  for (std::size_t r = 0; r < std::min<std::size_t>(table.rows.size(), 200); ++r) {
    const auto whole = [&](std::size_t column) {
      const Cell date = table.cell(table.rows[r], column == arrival ? Role::date : Role::end_date);
      return (has_dates ? std::string(date.text) + " " : "") +
             std::string(table.cell(table.rows[r], column).text);
    };
    const std::string first = whole(std::min(arrival, departure));
    const std::optional<Rational> length =
        minutes_between(first, whole(std::max(arrival, departure)), *table.spelling);
    if (length)
      against +=
          *length < 0 || (*length >= 20 * 60 && minutes_between(first, "0:00", *table.spelling))
              ? 1
              : -1;
  }
  if ((departure < arrival) == (against > 0)) return;
  table.columns[departure].set_role(Role::start);
  table.columns[arrival].set_role(Role::finish);
  for (Candidate& column : table.columns) {
    if (column.role == Role::date && has_dates && is_arrival_or_departure(column)) {
      column.set_role(Role::end_date);
    } else if (column.role == Role::end_date && is_arrival_or_departure(column)) {
      column.set_role(Role::date);
    }
  }
}

void pair_up(Draft& table, std::vector<std::size_t> starts, std::vector<std::size_t> finishes,
             bool is_main) {
  starts = candidates(table, std::move(starts), Role::date);
  finishes = candidates(table, std::move(finishes), Role::end_date);
  // "Departure" with "Return" or a duration is a start, and "Arrival" with "Pickup" an end.
  const auto move = [&](std::vector<std::size_t>& from, std::vector<std::size_t>& to,
                        std::string_view words, Role role) {
    const auto found = std::ranges::find_if(from, [&](std::size_t k) {
      return !table.columns[k].given && is_among(table.columns[k].word, words);
    });
    if (found == from.end()) return;
    table.columns[to.emplace_back(*found)].set_role(role);
    from.erase(found);
  };
  if (starts.empty() && (finishes.size() > 1 || table.has(Role::duration)))
    move(finishes, starts, departures, Role::start);
  if (finishes.empty() && starts.size() > 1) move(starts, finishes, arrivals, Role::finish);
  const bool is_whole = is_main || (!starts.empty() && !finishes.empty());
  for (const std::vector<std::size_t>* list : {&starts, &finishes}) {
    for (std::size_t k = is_whole ? 1 : 0; k < list->size(); ++k)
      table.columns[(*list)[k]].role = Role::unused;
  }
}

// "Start date" and "End date" by themselves hold the whole times.
void let_dates_be_times(Draft& table) {
  if (table.has(Role::times) || table.is_grid()) return;
  const auto promote = [&](Role from, Role to) {
    const std::vector<std::size_t> found = table.all(from);
    if (found.empty()) return;
    table.columns[std::ranges::min(found, {}, [&](std::size_t k) { return table.columns[k].rank; })]
        .set_role(to);
  };
  const bool has_end = table.has(Role::finish) || table.has(Role::end_date) ||
                       (table.has(Role::duration) && table.sheet == Sheet::jobs);
  const bool ends_by_clock =
      table.has(Role::finish) && !most_are(table.values(table.all(Role::finish)[0]), table.is_days);
  if (!table.has(Role::start) && has_end && !ends_by_clock) promote(Role::date, Role::start);
  if (table.has(Role::start) && !table.has(Role::finish)) promote(Role::end_date, Role::finish);
}

}  // namespace

bool is_arrival_or_departure(const Candidate& column) {
  return !column.given && (is_among(column.word, arrivals) || is_among(column.word, departures));
}

void settle_time_columns(Draft& table) {
  std::map<std::string, std::array<std::vector<std::size_t>, 2>> sets;
  for (std::size_t position = 0; position < table.columns.size(); ++position) {
    const Candidate& column = table.columns[position];
    if (!column.given) settle_by_cells(table, position);
    if (column.role == Role::start || column.role == Role::finish)
      sets[column.set].at(column.role == Role::start ? 0 : 1).push_back(position);
  }
  for (auto& [set, ends] : sets)
    pair_up(table, std::move(ends[0]), std::move(ends[1]), set.empty());
  find_ranges(table);
  let_dates_be_times(table);
  const std::optional<std::size_t> start = table.find(Role::start);
  const std::optional<std::size_t> finish = table.find(Role::finish);
  if (!start || !finish || table.columns[*start].given || table.columns[*finish].given) return;
  if (is_among(table.columns[*start].word, arrivals) &&
      is_among(table.columns[*finish].word, departures))
    order_arrival_and_departure(table, *start, *finish);
}

}  // namespace shiftclass::tables
