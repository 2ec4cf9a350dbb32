#include "planner/tables/read/exceptions.hpp"

#include <algorithm>
#include <map>
#include <set>

#include <fmt/core.h>

#include "planner/tables/cells/text.hpp"
#include "planner/tables/read/licences.hpp"

namespace shiftclass::tables {

void take_time_off(std::vector<TimedRow>& rows, const Workers& workers, bool of_people) {
  std::map<std::string, std::vector<TimedRow>> time_off;
  for (const TimedRow& row : rows) {
    if (row.is_off) time_off[workers.name_of(row.row, row.person)].push_back(row);
  }
  for (TimedRow& row : rows) {
    const auto own =
        row.is_off ? time_off.end() : time_off.find(workers.name_of(row.row, row.person));
    for (std::size_t k = 0; own != time_off.end() && k < own->second.size(); ++k) {
      const TimedRow& off = own->second[k];
      if (off.interval.end <= row.interval.begin || row.interval.end <= off.interval.begin)
        continue;
      const bool is_long = row.interval.end - row.interval.begin > minutes_a_day + 60;
      if (off.is_whole_days && !is_long) {
        // Only weekly time off gives way, to hours for fewer days.
        const bool wins =
            off.breadth < row.breadth ||
            (off.row != row.row && (off.breadth == row.breadth || off.dates < most_dates));
        row.is_off = row.is_off || (off.interval.begin <= row.interval.begin && wins);
      } else if (of_people || off.is_whole_days) {
        row.breaks.push_back(off.interval);
      }
    }
  }
  std::erase_if(rows, [](const TimedRow& row) { return row.is_off; });
}

void take_other_hours(const Table& table, std::vector<TimedRow>& rows, const Workers& workers,
                      std::vector<std::string>& caveats) {
  std::map<std::pair<std::string, std::int64_t>, std::vector<TimedRow*>> of_day;
  for (TimedRow& row : rows) {
    if (!row.is_whole_days || row.breadth > 0)
      of_day[{workers.name_of(row.row, row.person), row.day}].push_back(&row);
  }
  const auto skills = [&](const TimedRow* row) {
    return folded(licences_in(table, table.rows[row->row]));
  };
  std::set<std::size_t> replacing;
  std::set<std::size_t> adding;
  for (auto& [who, own] : of_day) {
    const auto days = [](const TimedRow* row) {
      return row->dates * static_cast<std::int64_t>(row->breadth);
    };
    const std::int64_t fewest = days(std::ranges::min(own, {}, days));
    const auto usual = std::ranges::stable_partition(
        own, [&](const TimedRow* row) { return days(row) == fewest; });
    const std::ranges::subrange special(own.begin(), usual.begin());
    if (usual.empty()) continue;
    const bool replaces = std::ranges::any_of(special, [&](const TimedRow* x) {
      return std::ranges::any_of(usual, [&](const TimedRow* y) {
        return x->interval.begin < y->interval.end && y->interval.begin < x->interval.end &&
               (skills(x).empty() || skills(x) == skills(y));
      });
    });
    for (TimedRow* row : usual) row->is_off = replaces;
    for (const TimedRow* row : special) {
      // Weekly rows that do not overlap are just the parts of a split shift.
      if (replaces || row->breadth <= 1 || row->dates < usual.front()->dates)
        (replaces ? replacing : adding).insert(table.row(row->row).number);
    }
  }
  std::erase_if(rows, [](const TimedRow& row) { return row.is_off; });
  const auto tell = [&](const std::set<std::size_t>& numbers, const char* what) {
    std::vector<std::string> words;
    std::ranges::transform(numbers, std::back_inserter(words),
                           [](std::size_t number) { return std::to_string(number); });
    if (!words.empty())
      caveats.push_back(fmt::format("In {}, the hours in row {} {} that person's usual hours.",
                                    table.origin, joined(words), what));
  };
  tell(replacing, "replace");
  tell(adding, "are added to");
}

}  // namespace shiftclass::tables
