#include "shiftclass/shift_set.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/sorted.hpp"
#include "lib/model/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {

ShiftSet paper_set(int number) {
  switch (number) {
    case 1:
      return {{0, 6}, {1, 5}};
    case 2:
      return {{0, 6}, {1, 7}};
    case 3:
      return {{0, 12}, {1, 11}, {2, 7}};
    case 4:
      return {{0, 12}, {1, 13}, {2, 14}};
    case 5:
      return {{0, 5}, {0, 8}, {1, 2}, {4, 8}, {6, 7}};
    case 6:
      return {{0, 2}, {0, 4}, {1, 4}, {1, 5}, {3, 5}};
    default:
      throw InputError(fmt::format("S{}", number), "the paper's sets are S1 to S6");
  }
}

ShiftSet shift_set_of(const Instance& instance) {
  ShiftSet shifts;
  for (const Shift& shift : instance.shifts) shifts.push_back({shift.begin, shift.end});
  return shifts;
}

ShiftSet parse_shift_set(std::string_view text) {
  std::string_view rest = trimmed(text);
  if (rest.size() == 2 && (rest[0] == 'S' || rest[0] == 's') && rest[1] >= '0' && rest[1] <= '9') {
    return paper_set(rest[1] - '0');
  }
  if (rest.starts_with('{') && rest.ends_with('}')) rest = trimmed(rest.substr(1, rest.size() - 2));
  ShiftSet shifts;
  do {
    try {
      const std::size_t close = rest.find(')');
      const std::size_t comma = rest.substr(0, close).find(',');
      if (!rest.starts_with('(') || close == std::string_view::npos ||
          comma == std::string_view::npos) {
        throw InputError("expected a shift such as (0,2), and found " + quote(rest));
      }
      if (shifts.size() == limits::shifts) throw InputError("is past the limit on shifts");
      const Interval shift{Rational::parse(rest.substr(1, comma - 1)),
                           Rational::parse(rest.substr(comma + 1, close - comma - 1))};
      if (shift.end <= shift.begin)
        throw InputError(to_string(shift) + " does not end after it begins");
      shifts.push_back(shift);
      rest = trimmed(rest.substr(close + 1));
    } catch (const InputError& error) {
      throw InputError(fmt::format("shift {}", shifts.size() + 1), error.what());
    }
    if (rest.starts_with(',')) rest = trimmed(rest.substr(1));
  } while (!rest.empty());
  return shifts;
}

std::string to_string(const Interval& interval) {
  return "(" + interval.begin.str() + "," + interval.end.str() + ")";
}

std::string to_string(const ShiftSet& shifts) {
  std::string text;
  for (const Interval& shift : shifts) text += (text.empty() ? "" : ",") + to_string(shift);
  return text;
}

ShiftSet canonical_form(const ShiftSet& shifts) {
  const std::vector<Rational> times = endpoints_of(shifts);
  const auto rank = [&](const Rational& time) {
    return Rational(std::ranges::lower_bound(times, time) - times.begin());
  };
  ShiftSet form;
  for (const Interval& shift : shifts) form.push_back({rank(shift.begin), rank(shift.end)});
  return sorted_unique(std::move(form));
}

std::int64_t maximum_overlap(const std::vector<Interval>& intervals) {
  std::vector<std::pair<Rational, int>> changes;
  for (const Interval& interval : intervals) {
    changes.emplace_back(interval.begin, 1);
    changes.emplace_back(interval.end, -1);
  }
  std::ranges::sort(changes);
  std::int64_t overlap = 0;
  std::int64_t most = 0;
  for (const auto& [time, change] : changes) most = std::max(most, overlap += change);
  return most;
}

}  // namespace shiftclass
