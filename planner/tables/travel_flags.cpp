#include <cmath>
#include <numbers>

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "planner/rota/duty.hpp"
#include "planner/rota/duty_rules.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/duty_flags.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

struct PlaceUse {
  std::string name{};  // As it is first written.
  std::optional<Rational> first_left{};
  std::optional<Rational> last_reached{};
};
using Places = std::map<std::string, PlaceUse>;  // By their folded names.

// Each place also gets one spelling.
Places places_of(Rota& rota) {
  Places places;
  for (std::size_t j = 0; j < rota.rules.jobs.size(); ++j) {
    JobRules& own = rota.rules.jobs[j];
    const Job& job = rota.instance.jobs[j];
    if (own.place.empty()) continue;
    for (std::string* name : {&own.place, &own.end_place}) {
      if (!name->empty())
        *name = places.try_emplace(folded(*name), PlaceUse{*name}).first->second.name;
    }
    std::optional<Rational>& reached = places[folded(own.place)].last_reached;
    std::optional<Rational>& left = places[folded(end_place_of(own))].first_left;
    reached = std::max(reached.value_or(job.start), job.start);
    left = std::min(left.value_or(job.finish), job.finish);
  }
  return places;
}

// In kilometres an hour.
Rational speed_of(const std::string& text) {
  const std::size_t end = std::min(text.size(), text.find_first_not_of("0123456789."));
  const std::string unit = squeezed(text.substr(end));
  try {
    Rational speed = Rational::parse(text.substr(0, end));
    if (speed > 0 && (unit == "kmh" || unit == "kph")) return speed;
    if (speed > 0 && unit == "mph") return speed * Rational(1'609'344, 1'000'000);
  } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): the next message says more.
  }
  throw InputError("--speed", quote(text) + " is not a speed such as 30km/h or 20mph");
}

// Along a great circle, by the haversine formula, and to the nearest metre.
Rational kilometres_between(const std::pair<Rational, Rational>& one,
                            const std::pair<Rational, Rational>& other) {
  constexpr double radius = 6'371'009;
  const auto radians = [](const Rational& degrees) {
    return degrees.to_double() * std::numbers::pi / 180;
  };
  const auto haversine = [&](const Rational& degrees) {
    return std::pow(std::sin(radians(degrees) / 2), 2);
  };
  const double h = haversine(one.first - other.first) +
                   (std::cos(radians(one.first)) * std::cos(radians(other.first)) *
                    haversine(one.second - other.second));
  return {std::llround(2 * radius * std::asin(std::sqrt(std::min(1.0, h)))), 1000};
}

void add_from_coordinates(const Places& places, const Rational& speed, Spreadsheet& sheet) {
  if (sheet.coordinates.empty())
    throw InputError(
        "--speed", "needs columns of latitude and longitude, or a table of distances in --travel");
  if (sheet.coordinates.size() > limits::places_with_coordinates)
    throw InputError("--speed",
                     fmt::format("the jobs are past the limit of {} places with coordinates",
                                 limits::places_with_coordinates));
  for (auto one = sheet.coordinates.begin(); one != sheet.coordinates.end(); ++one) {
    for (auto other = sheet.coordinates.begin(); other != one; ++other) {
      const Rational minutes = (kilometres_between(one->second, other->second) * 60 / speed).ceil();
      sheet.rota.rules.travel.push_back(
          {places.at(one->first).name, places.at(other->first).name, {minutes}});
    }
  }
  sheet.notation.caveats.emplace_back(
      "Travel is reckoned in straight lines, and roads are longer. A lower --speed allows for "
      "that.");
}

void add_from_file(const Places& places, const TravelFile& file, const DutyFlags& flags,
                   Spreadsheet& sheet) {
  if (file.has_distances == flags.speed.empty())
    throw InputError(file.origin, file.has_distances
                                      ? "has distances, and so needs --speed"
                                      : "names no unit of distance, so that --speed has no use; "
                                        "write km or miles in its corner or heading");
  const Rational speed = file.has_distances ? speed_of(flags.speed) : 0;
  const auto add = [&](const std::string& from, const std::string& to, const Trip& trip) {
    if (places.contains(from) && places.contains(to))
      sheet.rota.rules.travel.push_back({places.at(from).name, places.at(to).name, trip});
  };
  for (const auto& [from, to, trip] : file.ways) {
    // Routing programs give fractions of a second, which would only make the unit of time tiny.
    add(from, to,
        {file.has_distances ? (trip.time * 60 / speed).ceil() : (trip.time * 60).ceil() / 60,
         trip.cost});
  }
  // A way that is not listed would hold both ways, or take the time of --travel-time.
  const std::vector<Job>& jobs = sheet.rota.instance.jobs;
  for (const auto& [from, to] : jobs.empty() ? decltype(file.barred)() : file.barred)
    add(from, to,
        {std::ranges::max(jobs, {}, &Job::finish).finish -
         std::ranges::min(jobs, {}, &Job::start).start});
  if (file.lacks_a_unit)
    sheet.notation.caveats.push_back(
        "The numbers of " + file.origin +
        " were taken to be minutes. A unit in its corner or heading says what they are.");
  sheet.notes.insert(sheet.notes.end(), file.notes.begin(), file.notes.end());
  for (const Unread& part : file.unread) {
    sheet.notation.unread.push_back(part);
    if (part.kind == Unread::Kind::column)
      sheet.notes.push_back("this column was not used: " + part.place);
  }
}

void require_all_ways(const Places& places, const std::string& origin, const Rules& rules) {
  constexpr std::size_t most_named = 6;
  const TravelTable travel(rules);
  std::set<std::pair<std::string_view, std::string_view>> missing;
  for (const auto& [key, from] : places) {
    for (auto to = places.begin(); to != places.end() && missing.size() <= most_named; ++to) {
      const auto& [name, left, reached] = to->second;
      if (from.first_left && reached >= from.first_left && !travel.between(from.name, name) &&
          !missing.contains({name, from.name}))
        missing.emplace(from.name, name);
    }
  }
  std::string pairs;
  for (std::size_t k = 0; const auto& [from, to] : missing)
    pairs += k++ < most_named
                 ? fmt::format("{}{} and {}", k > 1 ? "; " : "", quote(from), quote(to))
                 : "; and more";
  if (!pairs.empty())
    throw InputError(origin, "has no travel between " + pairs +
                                 ". Add each such pair, with 'no' where there is no way, or give "
                                 "one time for them all with --travel-time");
}

}  // namespace

void apply_travel(const DutyFlags& flags, const TravelFile* file, Spreadsheet& sheet) {
  Rules& rules = sheet.rota.rules;
  const bool is_asked = file != nullptr || !flags.speed.empty() || !flags.travel_time.empty();
  if (!is_asked) return;
  const Places places = places_of(sheet.rota);
  if (places.empty() && !sheet.rota.instance.jobs.empty() &&
      (file != nullptr || flags.speed.empty()))
    throw InputError(
        "the jobs have no places to travel between; --column 'HEADING=place' names their column");
  if (!flags.travel_time.empty()) {
    rules.other_travel = Trip{length_of_flag("--travel-time", flags.travel_time, 1)};
    sheet.notes.push_back(
        fmt::format("travel between two different places takes {}{}",
                    length_text(rules.other_travel->time, {TimeStyle::Kind::clock}),
                    file != nullptr || !flags.speed.empty() || !rules.travel.empty()
                        ? ", where nothing else is given"
                        : ""));
  }
  if (file != nullptr) {
    rules.travel.clear();
    add_from_file(places, *file, flags, sheet);
  } else if (!flags.speed.empty()) {
    add_from_coordinates(places, speed_of(flags.speed), sheet);
  }
  if (!rules.other_travel)
    require_all_ways(places, file != nullptr ? file->origin : "the table of jobs", rules);
  const auto has_cost = [](const Travel& way) { return way.trip.cost > 0; };
  if (std::ranges::any_of(rules.travel, has_cost) &&
      (!sheet.has_amounts || sheet.rota.instance.problem == Problem::scs)) {
    drop_travel_costs(rules);
    sheet.notation.caveats.emplace_back(
        "The costs of travel play no part. They count against a column of values in mscs, or "
        "beside a column of costs in scd.");
  }
  const auto placeless = std::ranges::count(rules.jobs, "", &JobRules::place);
  if (placeless > 0)
    sheet.notation.caveats.push_back(fmt::format(
        "No travel is allowed for before or after a job with no place, even between two places "
        "that are far apart, and there {}. Give each a place to keep that travel.",
        placeless == 1 ? "is one such job" : fmt::format("are {} such jobs", placeless)));
}

}  // namespace shiftclass::tables
