#include <algorithm>

#include <fmt/core.h>

#include "lib/io/text_table.hpp"
#include "lib/model/text.hpp"
#include "planner/report/hours.hpp"

namespace shiftclass {
namespace {

bool same_machine(const Stint& x, const Stint& y) {
  return x.placement.shift == y.placement.shift && x.placement.machine == y.placement.machine;
}

std::string use_of_shifts(const Report& report, const std::vector<Stint>& work) {
  const Instance& instance = report.instance();
  const bool has_remedy = report.explanation != nullptr && report.explanation->remedy;
  std::vector<std::int64_t> extra(instance.shifts.size());
  for (const Addition& addition :
       has_remedy ? report.explanation->remedy->additions : std::vector<Addition>())
    extra[addition.shift] += addition.machines;
  TextRows rows = {{"shift", "time", report.notation->for_planners ? "people" : "machines", "jobs",
                    "busy", has_remedy ? "to add" : ""}};
  auto stint = work.begin();
  for (std::size_t z = 0; z < instance.shifts.size(); ++z) {
    const Shift& shift = instance.shifts[z];
    const auto first = stint;
    std::int64_t used = 0;
    double busy = 0;
    for (; stint != work.end() && stint->placement.shift == z; ++stint) {
      used += stint == first || !same_machine(*stint, *(stint - 1)) ? 1 : 0;
      busy += ((stint->finish - stint->start) / (shift.end - shift.begin)).to_double();
    }
    if (!report.person(z).empty()) continue;
    rows.push_back({on_one_line(shift.id), to_string(report.notation->of_shift(instance, z)),
                    shift.machines == unlimited ? std::to_string(used)
                                                : fmt::format("{} of {}", used, shift.machines),
                    std::to_string(stint - first),
                    used == 0 ? "" : fmt::format("{:.0f}%", 100 * busy / static_cast<double>(used)),
                    extra[z] > 0 ? std::to_string(extra[z]) : ""});
  }
  return rows.size() == 1 ? "" : "\n" + aligned(rows, "llrrrr");
}

// With limits or travel, the machines of shifts are listed too.
std::string use_of_people(const Report& report, const std::vector<Lane>& lanes,
                          const std::vector<LaneHours>& hours) {
  const TimeStyle& style = report.notation->style;
  const bool travels =
      std::ranges::any_of(hours, [](const LaneHours& own) { return own.travel > 0; });
  const bool has_caps =
      std::ranges::any_of(hours, [](const LaneHours& own) { return !own.against_caps.empty(); });
  TextRows rows = {{"person", "jobs", "working time"}};
  if (travels) rows[0].emplace_back("travel");
  if (has_caps) rows[0].emplace_back("nearest to a cap");
  for (std::size_t k = 0; k < lanes.size(); ++k) {
    const Lane& lane = lanes[k];
    if (report.person(lane.shifts.front()).empty() && hours.empty()) continue;
    rows.push_back({on_one_line(lane.name), std::to_string(lane.work.size()),
                    length_text(lane.working_time(), style)});
    if (travels) rows.back().push_back(length_text(hours[k].travel, style));
    if (has_caps) rows.back().push_back(hours[k].against_caps);
  }
  return rows.size() == 1 ? "" : "\n" + aligned(rows, travels ? "lrrr" : "lrr");
}

std::string dropped_text(const Report& report) {
  TextRows rows;
  for (const std::size_t j : report.dropped()) {
    const Job& job = report.instance().jobs[j];
    const bool valued = report.instance().problem == Problem::mscs || job.value != 1;
    rows.push_back({to_string(report.notation->of_job(report.instance(), j)), report.job_name(j),
                    valued ? "value " + number_text(job.value) : "",
                    report.notation->carried_text(j)});
  }
  return rows.empty() ? ""
                      : fmt::format("\nDropped, {}:\n{}", counted(rows.size(), "job"),
                                    aligned(rows, "", "  "));
}

std::string changes_text(const Report& report) {
  if (!report.refinement.continuity || report.refinement.continuity->changes.empty()) return {};
  TextRows rows = {{"time", "job", "was with", "is with"}};
  for (const Change& change : report.refinement.continuity->changes) {
    rows.push_back({change.job ? to_string(report.notation->of_job(report.instance(), *change.job))
                               : "no longer listed",
                    report.job_name(change), holders_text(report, change.from),
                    holders_text(report, change.to)});
  }
  return fmt::format("\nChanged, {}:\n{}", counted(rows.size() - 1, "job"),
                     aligned(rows, "", "  "));
}

std::string jobs_of_lanes(const Report& report, const std::vector<Lane>& lanes,
                          const std::vector<LaneHours>& hours) {
  std::string text;
  for (std::size_t k = 0; k < lanes.size(); ++k) {
    const Lane& lane = lanes[k];
    TextRows rows;
    for (std::size_t i = 0; i < lane.work.size(); ++i) {
      const Stint& stint = lane.work[i];
      if (const std::string between = hours.empty() ? "" : between_jobs_text(hours[k], i);
          !between.empty())
        rows.push_back({"", "(" + between + ")", ""});
      rows.push_back({to_string(report.label_of(stint)), report.job_name(stint.placement.job),
                      report.notation->carried_text(stint.placement.job)});
    }
    if (!rows.empty())
      text += fmt::format("\n{}:\n{}", on_one_line(lane.name), aligned(rows, "", "  "));
  }
  return text;
}

}  // namespace

std::string verdict_text(const Report& report) {
  std::string text = headline(report);
  for (const std::string& caveat : report.notation->caveats) text += caveat + "\n";
  for (const std::string& line : unread_lines(report)) text += "Unread: " + line + "\n";
  return text;
}

std::string explaining_text(const Report& report) {
  std::string text;
  for (const auto& [title, sentence] : explaining_sentences(report))
    text += fmt::format("\n{}: {}\n", title, sentence);
  return text;
}

std::string plan_text(const Report& report) {
  if (report.plan() == nullptr && !report.result->stints) return {};
  const std::vector<Lane> lanes = report.lanes();
  const std::vector<LaneHours> hours = hours_of(report, lanes);
  return use_of_shifts(report, report.work()) + use_of_people(report, lanes, hours) +
         changes_text(report) + dropped_text(report) + jobs_of_lanes(report, lanes, hours);
}

}  // namespace shiftclass
