// What the outputs say of travel, pauses, and hours against their caps.
#pragma once

#include "planner/report/report.hpp"
#include "planner/rota/duty.hpp"

namespace shiftclass {

/// Such as "the cap on working time".
std::string_view rule_in_words(DutyRule rule);

/// The way to each job of the lane, in the order of its work.
std::vector<Stop> stops_of(const Report& report, const Lane& lane, const TravelTable& travel);

/// The first of the lane's limits that would break if it had this job too.
std::optional<DutyRule> rule_broken_by(const Report& report, const Lane& lane, std::size_t job,
                                       const TravelTable& travel);

/// A lane's hours, in the words of the outputs. Each is empty where it does not apply.
struct LaneHours {
  Rational travel{};
  /// For each length of time that has a cap on work, the fullest such time: "7:30 of 8:00 in a
  /// day".
  std::string against_caps{};
  std::vector<std::string> travel_before{};  ///< For each job: "0:12".
  std::vector<std::string> pause_before{};   ///< The idle time, if it is one that a limit asks for.
};

/// For each of these lanes. The list is empty unless the rota has limits or travel.
std::vector<LaneHours> hours_of(const Report& report, const std::vector<Lane>& lanes);

/// "travel 0:12, pause 0:35", or less, before the lane's k-th job.
std::string between_jobs_text(const LaneHours& hours, std::size_t k);

}  // namespace shiftclass
