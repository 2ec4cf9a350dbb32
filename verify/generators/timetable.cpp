#include <array>

#include "verify/generators/generators.hpp"

namespace shiftclass::verify {
namespace {

constexpr int day = 24 * 60;
constexpr int first_begin = 4 * 60;

// Departures in each hour from 06:00, as a share.
constexpr std::array<int, 18> departures = {9, 10, 9, 7, 6, 6, 7, 6, 6, 6, 7, 8, 8, 6, 4, 3, 2, 1};

int random_departure(Draw& draw) {
  int hour = draw.between(0, 17);
  for (int tries = 0; tries < 50 && !draw.percent(10 * departures.at(hour)); ++tries)
    hour = draw.between(0, 17);
  return (60 * (6 + hour)) + (draw.percent(70) ? 5 * draw.between(0, 11) : draw.between(0, 59));
}

// The day shifts begin evenly from 04:00 to 15:00, and overlap enough for every job to fit one.
// The last shift is the night's.
std::vector<std::pair<int, int>> roster_of(Draw& draw, int count) {
  std::vector<std::pair<int, int>> roster;
  const int by_day = std::max(1, count - 1);
  for (int k = 0; k < by_day; ++k) {
    const int begin = first_begin + (by_day == 1 ? 0 : 30 * (22 * k / (by_day - 1)));
    const int length = std::max(60 * draw.between(6, 9), (11 * 60 / std::max(1, by_day - 1)) + 120);
    roster.emplace_back(begin, k + 1 < by_day ? begin + length : day);
  }
  if (count > 1) roster.emplace_back(21 * 60, day + (7 * 60));
  return roster;
}

}  // namespace

Instance timetable(Draw& draw, const TimetableShape& shape) {
  const std::vector<std::pair<int, int>> roster = roster_of(draw, shape.shifts_per_day);
  const auto licence = [](int k) { return "type-" + std::to_string(k + 1); };
  // A job takes 45 minutes on average. MSCS is short of machines, so that it has a choice to make.
  const int staff_percent = shape.problem == Problem::mscs ? 105 : 380;
  Instance instance{shape.problem};
  for (int d = 0; d < shape.days; ++d) {
    for (std::size_t k = 0; k < roster.size(); ++k) {
      const auto [begin, end] = roster[k];
      Shift shift{"", (d * day) + begin, (d * day) + end};
      shift.cost =
          shape.problem == Problem::scd ? 2 + ((end - begin) / 60) + (end >= day ? 3 : 0) : 1;
      const int weight = k == 0 ? 150 : 100;
      const std::int64_t share =
          std::int64_t{shape.jobs_per_day} * 45 * staff_percent * weight / 10'000 / (end - begin);
      if (shape.problem != Problem::scd) shift.machines = 1 + (share / shape.shifts_per_day);
      for (int l = 0; l < shape.licences; ++l) {
        if (roster.size() <= 4 || k == 0 || k + 2 >= roster.size() || (k + l) % 3 != 0)
          shift.licences.push_back(licence(l));
      }
      instance.shifts.push_back(std::move(shift));
    }
    for (int j = 0; j < shape.jobs_per_day; ++j) {
      const int finish = (d * day) + random_departure(draw);
      const int size = draw.one_of({0, 1, 1, 1, 2, 2, 3, 4, 5, 7, 9});
      Job& job = instance.jobs.emplace_back(Job{"", finish - 30 - (5 * size), finish});
      if (shape.problem == Problem::mscs) job.value = 2 + size + draw.between(0, 3);
      if (shape.licences > 0) job.licence = licence(draw.between(0, shape.licences - 1));
    }
  }
  return instance;
}

}  // namespace shiftclass::verify
