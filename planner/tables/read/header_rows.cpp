#include "planner/tables/read/header_rows.hpp"

#include <map>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/cells/table_file.hpp"
#include "planner/tables/formats/ranges.hpp"
#include "planner/tables/formats/written_time.hpp"
#include "planner/tables/read/dated_headings.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

std::string joined_by_space(const std::string& x, const std::string& y) { return x + " " + y; }

// Whether the heading fits the pattern. What stands for {day} and {times} is put in the column.
bool fits_pattern(std::string_view heading, std::string_view pattern, const ColumnRule& rule,
                  const Spelling& spelling, Column& column) {
  const std::size_t open = pattern.find('{');
  const std::size_t close = pattern.find('}', open);
  const auto is_same = [](std::string_view x, std::string_view y) {
    return x.size() == y.size() &&
           lower_case("." + std::string(x) + ".") == lower_case("." + std::string(y) + ".");
  };
  if (close == std::string_view::npos) return is_same(heading, pattern);
  if (!is_same(heading.substr(0, open), pattern.substr(0, open))) return false;
  const std::string_view kind = pattern.substr(open + 1, close - open - 1);
  const std::string_view rest = pattern.substr(close + 1);
  if (kind == "any" && rest.empty()) return heading.size() > open;
  for (std::size_t end = heading.size(); end > open && heading.size() <= 200; --end) {
    if (!is_same(heading.substr(end, 1), rest.substr(0, 1)) && !rest.starts_with('{')) continue;
    const std::string_view part = heading.substr(open, end - open);
    const bool fits = kind == "any" || (kind == "day" && is_day_heading(part, spelling)) ||
                      (kind == "times" &&
                       (rule.words.contains(folded(part)) || !read_ranges(part, spelling).empty()));
    if (!fits || !fits_pattern(heading.substr(end), rest, rule, spelling, column)) continue;
    if (kind == "day") column.set = column.day = part;
    if (kind == "times") column.slot = part;
    return true;
  }
  return false;
}

void follow_rule(Column& column, const ColumnRule& rule) {
  column.take_format(rule);
  column.words = &rule.words;
}

// For a rule that has a heading, and whose role needs a day or a slot from it.
void take_heading_apart(Column& column, const ColumnRule& rule, const Spelling& spelling) {
  if (column.role == Role::of_day && column.day.empty()) column.day = column.heading;
  if (column.role != Role::of_slot ||
      fits_pattern(column.heading, "{day} {times}", rule, spelling, column))
    return;
  const bool has_day = !column.day.empty() && column.heading.starts_with(column.day);
  column.slot = trimmed(std::string_view(column.heading).substr(has_day ? column.day.size() : 0));
}

class HeaderBinder {
 public:
  HeaderBinder(std::span<const TableRow> rows, const TableReading& reading,
               const Spelling& spelling)
      : rows_(rows), reading_(&reading), spelling_(&spelling) {
    for (const ColumnRule& rule : reading.columns) {
      if (!rule.heading.empty()) by_heading_[folded(rule.heading)].push_back(&rule);
      if (!rule.pattern.empty()) patterns_.push_back(&rule);
    }
  }

  [[nodiscard]] BoundHeader bind(std::size_t index) const {
    BoundHeader header{index, std::min(index + (reading_->has_units ? 2 : 1), rows_.size())};
    const std::vector<std::string> headings = reading_->header_rows == 2
                                                  ? headings_of_two_rows(rows_, index, *spelling_)
                                                  : headings_in(rows_, index, *spelling_);
    std::vector<std::string> units;
    if (header.first_data > index + 1) units = rows_[index + 1].cells;
    units.resize(headings.size());
    std::map<std::string, std::size_t> seen;
    for (std::size_t k = 0; k < headings.size(); ++k) {
      if (headings[k].empty()) {
        add_column(header, *reading_);
        continue;
      }
      Column& column = header.columns.emplace_back();
      column.heading = headings[k];
      if (units[k] != headings[k]) column.unit = units[k];
      const std::string key = folded(column.full_heading());
      header.rules.push_back(rule_for(column, key, seen[key]++));
    }
    return header;
  }

  // The rules that have a role, and no column.
  [[nodiscard]] std::vector<const ColumnRule*> missing(const BoundHeader& header) const {
    const std::set<const ColumnRule*> found(header.rules.begin(), header.rules.end());
    std::set<Role> roles;
    for (const Column& column : header.columns) roles.insert(column.role);
    std::vector<const ColumnRule*> rules;
    for (const ColumnRule& rule : reading_->columns) {
      // The columns of a grid come and go, so long as it has some.
      const bool is_of_a_grid =
          std::ranges::count(std::array{Role::of_day, Role::of_slot, Role::of_person, Role::of_job,
                                        Role::can_do, Role::may_do, Role::does},
                             rule.role) > 0;
      if (rule.position == 0 && !is_idle(rule.role) && !found.contains(&rule) &&
          (!is_of_a_grid || !roles.contains(rule.role)))
        rules.push_back(&rule);
    }
    return rules;
  }

 private:
  const ColumnRule* rule_for(Column& column, const std::string& key, std::size_t earlier) const {
    if (const auto named = by_heading_.find(key); named != by_heading_.end()) {
      if (earlier >= named->second.size()) return nullptr;
      follow_rule(column, *named->second[earlier]);
      take_heading_apart(column, *named->second[earlier], *spelling_);
      return named->second[earlier];
    }
    for (const ColumnRule* rule : patterns_) {
      Column trial = column;
      follow_rule(trial, *rule);
      if (!fits_pattern(column.full_heading(), rule->pattern, *rule, *spelling_, trial)) continue;
      column = std::move(trial);
      return rule;
    }
    return nullptr;
  }

  std::span<const TableRow> rows_;
  const TableReading* reading_;
  const Spelling* spelling_;
  std::map<std::string, std::vector<const ColumnRule*>> by_heading_;
  std::vector<const ColumnRule*> patterns_;
};

}  // namespace

std::vector<std::string> headings_of_two_rows(std::span<const TableRow> rows, std::size_t index,
                                              const Spelling& spelling) {
  std::vector<std::string> headings = headings_in(rows, index, spelling);
  if (index == 0 || rows[index - 1].number + 1 != rows[index].number) return headings;
  const TableRow upper{.cells = headings_in(rows, index - 1, spelling),
                       .is_banner = rows[index - 1].is_banner};
  std::map<std::string, int> times_used;
  for (const std::string& heading : headings) ++times_used[folded(heading)];
  const auto is_day = [&](const std::string& text) { return is_day_heading(text, spelling); };
  const auto is_slot = [&](const std::string& text) {
    return !read_ranges(text, spelling).empty() || is_clock_time(text, spelling);
  };
  const auto needs_upper = [&](const std::string& heading) {
    return !heading.empty() && (times_used[folded(heading)] > 1 || is_day(heading));
  };
  const bool has_slots =
      std::ranges::any_of(headings, is_slot) && std::ranges::any_of(upper.cells, is_day);
  if (!has_slots &&
      (upper.is_banner || filled_cells(upper) < 2 || std::ranges::none_of(headings, needs_upper)))
    return headings;
  std::string group;
  for (std::size_t k = 0; k < headings.size(); ++k) {
    const std::string above = k < upper.cells.size() ? upper.cells[k] : "";
    if (!above.empty()) group = above;
    std::string& own = headings[k];
    if (own.empty()) {
      own = above;
    } else if (is_day(own)) {
      const std::string both =
          has_digit(own) ? joined_by_space(above, own) : joined_by_space(own, above);
      if (is_day(above) && has_digit(above) != has_digit(own) && is_day(both)) own = both;
    } else if (is_slot(own) ? is_day(group) : needs_upper(own) && !group.empty() && group != own) {
      own = joined_by_space(group, own);
    }
  }
  return headings;
}

BoundHeader bind_header(std::span<const TableRow> rows, const TableReading& reading,
                        const Spelling& spelling, const std::string& origin, bool is_lenient) {
  if (reading.header_rows == 0) return {};
  if (rows.empty()) throw InputError(origin, "is empty");
  const HeaderBinder binder(rows, reading, spelling);
  std::vector<std::size_t> order;
  for (std::size_t index = 0; index < std::min(rows.size(), most_title_rows); ++index)
    order.insert(rows[index].number == reading.header_row ? order.begin() : order.end(), index);
  std::optional<BoundHeader> best;
  for (const std::size_t index : order) {
    BoundHeader header = binder.bind(index);
    if (binder.missing(header).empty()) return header;
    if (!best || binder.missing(header).size() < binder.missing(*best).size())
      best = std::move(header);
  }
  if (is_lenient) return std::move(*best);
  std::vector<std::string> lacking;
  for (const ColumnRule* rule : binder.missing(*best))
    lacking.push_back(quote(rule->heading + rule->pattern));
  throw InputError(origin, fmt::format("has no header with all the columns that the reading names; "
                                       "row {} is the nearest, and lacks {}",
                                       rows[best->index].number, joined(lacking)));
}

void add_column(BoundHeader& header, const TableReading& reading) {
  Column& column = header.columns.emplace_back();
  const auto rule =
      std::ranges::find(reading.columns, header.columns.size(), &ColumnRule::position);
  header.rules.push_back(rule == reading.columns.end() ? nullptr : &*rule);
  if (rule != reading.columns.end()) follow_rule(column, *rule);
}

}  // namespace shiftclass::tables
