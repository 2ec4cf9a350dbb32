// A duty is all that one person or machine does in a plan. This file measures duties, for the check
// of a schedule and for the reports.
#pragma once

#include <map>
#include <span>

#include "planner/rota/rota.hpp"

namespace shiftclass {

/// It refers to the rules.
class TravelTable {
 public:
  explicit TravelTable(const Rules& rules);

  /// Nothing if the way cannot be travelled.
  [[nodiscard]] std::optional<Trip> between(std::string_view from, std::string_view to) const;
  [[nodiscard]] std::optional<Trip> between_jobs(std::size_t first, std::size_t next) const;

 private:
  const Rules* rules_;
  std::map<std::pair<std::string_view, std::string_view>, const Trip*> listed_;
};

inline const std::string& end_place_of(const JobRules& job) {
  return job.end_place.empty() ? job.place : job.end_place;
}

/// A job in a duty, and the way to it from the job before.
struct Stop {
  std::size_t job = 0;
  std::optional<Trip>
      trip{};       ///< Nothing if there is no way. The cost is 0 where it does not count.
  Rational idle{};  ///< The time since the job before, less the travel.
};

struct Duty {
  std::vector<std::size_t> shifts{};  ///< All of its person's, or its one shift.
  std::int64_t machine = 1;
  std::vector<Stop> stops{};  ///< In order of start.
};

/// Of each person or machine that has a job, in the order of their first shifts.
std::vector<Duty> duties_of(const Rota& rota, const Schedule& schedule);

Rational travel_cost(const Rota& rota, const Schedule& schedule);

/// The limits on any of these shifts, each once.
std::vector<WorkLimit> limits_of(const Rules& rules, std::span<const std::size_t> shifts);

/// What a duty has of each thing that a limit can bound, in the time that the limit speaks of.
struct Usage {
  Rational work{};
  std::int64_t jobs = 0;
  Rational spread{};
  Rational run{};                  ///< The longest.
  std::optional<Rational> rest{};  ///< Nothing unless there is a job in that time, and one after.
};

Usage usage_of(const Instance& instance, std::span<const Stop> stops, const WorkLimit& limit);

}  // namespace shiftclass
