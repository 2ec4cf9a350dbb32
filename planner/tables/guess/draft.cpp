#include "planner/tables/guess/draft.hpp"

#include <unordered_set>

#include "planner/tables/formats/days.hpp"

namespace shiftclass::tables {

void Draft::set_spelling(Spelling::Sources sources) {
  spelling = std::make_shared<Spelling>(std::move(sources));
  is_clock = {LooksLike::Kind::clock, spelling.get()};
  is_days = {LooksLike::Kind::days, spelling.get()};
  is_range = {LooksLike::Kind::range, spelling.get()};
}

Values Draft::values(std::size_t column, std::size_t most) const {
  Values found;
  for (auto own = rows.begin(); own != rows.end() && found.size() < most; ++own) {
    const std::vector<std::string>& cells = own->get().cells;
    if (column < cells.size() && !is_blank(cells[column])) found.emplace_back(cells[column]);
  }
  return found;
}

Values Draft::distinct_values(std::size_t column) const {
  Values found;
  std::unordered_set<std::string_view> seen = {""};
  for (const TableRow& row : rows) {
    if (column < row.cells.size() && seen.insert(row.cells[column]).second)
      found.emplace_back(row.cells[column]);
  }
  return found;
}

std::string_view Draft::decoded(std::string_view text) const {
  for (const Words* words : {&given_words, &codes}) {
    const auto found = words->empty() ? words->end() : words->find(folded(text));
    if (found == words->end()) continue;
    const Word& word = found->second;
    if (word.sense == Sense::text) return word.text;
    return word.sense == Sense::yes || word.sense == Sense::all_day ? "1" : "0";
  }
  return text;
}

Values Draft::decoded_values(std::size_t column) const {
  Values found = values(column);
  for (std::string_view& text : found) text = decoded(text);
  return found;
}

Languages Draft::languages_of_headings() const {
  std::array<int, listed_languages.size()> counts{};
  for (const Candidate& column : columns) {
    for (std::size_t k = 1; k < counts.size() && (column.languages & english).none(); ++k)
      counts.at(k) += column.languages[k] ? 1 : 0;
  }
  Languages most;
  for (std::size_t k = 1; k < counts.size(); ++k)
    most[k] = counts.at(k) > 0 && counts.at(k) == std::ranges::max(counts);
  return most;
}

bool is_bare_name(const Candidate& column) {
  return column.guess == Role::name && is_one_of(column.heading, "[bare name]");
}

bool is_remark(const Column& column) {
  return has_word(column.heading, "[remark]") && !has_word(column.heading, "[no remark]");
}

bool is_place(const Column& column) {
  return has_word(column.heading, "[place]") && !has_word(column.heading, "[mail]");
}

bool has_times(const Draft& table) {
  const auto holds_ranges = [&](std::size_t k) {
    return std::ranges::any_of(table.decoded_values(k), table.is_range);
  };
  return (table.has(Role::start) && (table.has(Role::finish) || table.has(Role::duration))) ||
         table.has(Role::times) || table.has(Role::of_person) || table.has(Role::of_slot) ||
         std::ranges::any_of(table.all(Role::of_day), holds_ranges);
}

bool is_dated(const Draft& table) {
  const auto has_day = [&](std::string_view text) {
    return text.size() > 8 || table.is_days(text);
  };
  const std::optional<std::size_t> start = table.find(Role::start);
  return table.has(Role::date) || table.has(Role::days) || table.has(Role::of_day) ||
         std::ranges::any_of(
             table.columns,
             [](const Column& own) { return own.role == Role::of_slot && !own.day.empty(); }) ||
         (start && most_are(table.values(*start), has_day));
}

bool has_dates(const Draft& table) {
  const auto begins_with_a_date = [&](std::string_view text) {
    const std::string lowered = folded(text);
    Scanner in(lowered, *table.spelling);
    return take_date(in, true) || serial_day(text.substr(0, 5));
  };
  for (std::size_t k = 0; k < table.columns.size(); ++k) {
    const Role role = table.columns[k].role;
    if (!says_when(role)) continue;
    if (begins_with_a_date(table.columns[k].day) ||
        (role <= Role::week && std::ranges::any_of(table.values(k, 20), begins_with_a_date)))
      return true;
  }
  return std::ranges::any_of(table.days, begins_with_a_date);
}

bool has_counts_by_day(const Draft& table) {
  if (table.sheet == Sheet::jobs || table.of_people || table.has(Role::count) ||
      (!table.has(Role::start) && !table.has(Role::times)))
    return false;
  return std::ranges::any_of(table.all(Role::of_day), [&](std::size_t k) {
    return std::ranges::any_of(
        table.all_values(k), [](auto text) { return looks_numeric(text) && !is_yes_or_no(text); });
  });
}

}  // namespace shiftclass::tables
