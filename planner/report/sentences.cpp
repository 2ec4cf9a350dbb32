// The sentences that the roster and the chart share.
#include <algorithm>
#include <numeric>

#include <fmt/core.h>

#include "lib/model/fit.hpp"
#include "lib/model/text.hpp"
#include "planner/report/report.hpp"

namespace shiftclass {
namespace {

constexpr std::size_t most_listed = 20;

std::string job_text(const Report& report, std::size_t j) {
  return printable(report.instance->jobs[j].id) + " (" +
         to_string(report.notation->of_job(*report.instance, j)) + ")";
}

template <class Text>
std::string listed(const std::vector<std::size_t>& items, Text text_of) {
  std::string text;
  for (std::size_t k = 0; k < std::min(items.size(), most_listed); ++k)
    text += (k == 0 ? "" : ", ") + text_of(items[k]);
  return items.size() > most_listed
             ? fmt::format("{} and {} more", text, items.size() - most_listed)
             : text;
}

std::string names_of(const Report& report, const std::vector<std::size_t>& jobs) {
  return listed(jobs, [&](std::size_t j) { return printable(report.instance->jobs[j].id); });
}

std::string question(const Report& report) {
  const std::string people = report.notation->for_planners ? "people" : "machines";
  switch (report.instance->problem) {
    case Problem::mscs:
      return "Which jobs give the greatest total value? (mscs)";
    case Problem::scd:
      return "Which " + people + " do every job at the least cost? (scd)";
    case Problem::preemptive_scs:
      return "Can every job be done, with handovers when shifts end? (preemptive-scs)";
    default:
      return "Can every job be done? (scs)";
  }
}

std::string answer(const Report& report) {
  const Result& result = *report.result;
  const std::size_t jobs = report.instance->jobs.size();
  if (result.status == Status::infeasible) {
    return std::string("infeasible: not every job can be done; ") +
           (result.certificate ? "proved" : "this method gives no certificate");
  }
  std::string text(name_of(result.status));
  text += result.status == Status::unknown ? ": a limit was reached first; " : ": ";
  if (!result.schedule && !result.stints) text += "no schedule was found, and there may be one";
  if (result.schedule || result.stints)
    text += fmt::format("{} of {} placed", jobs - report.dropped().size(), counted(jobs, "job"));
  const bool hires = report.instance->problem == Problem::scd;
  if (result.hired)
    text += " with " +
            report.notation->machines(std::reduce(result.hired->begin(), result.hired->end()));
  if (result.value) text += (hires ? ", cost " : ", value ") + number_text(*result.value);
  if (result.status == Status::optimal)
    text += result.certificate ? ", proved best" : ", without a certificate";
  if (result.bound)
    text += fmt::format("; it is proved that no plan {} than {}",
                        hires ? "costs less" : "is worth more", number_text(*result.bound));
  return text;
}

std::string uncovered_text(const Report& report, const std::vector<std::size_t>& jobs) {
  const Job& job = report.instance->jobs[jobs.front()];
  const auto any_shift = [&](auto test) {
    return std::ranges::any_of(report.instance->shifts, test);
  };
  std::string text = "No shift covers " + job_text(report, jobs.front()) +
                     " from start to finish. Move the job, or lengthen a shift.";
  if (any_shift([&](const Shift& shift) { return fits(job, shift); })) {
    text = "The shifts that cover " + job_text(report, jobs.front()) +
           " have nobody on them. Staff one.";
  } else if (any_shift([&](const Shift& shift) {
               return shift.begin <= job.start && job.finish <= shift.end;
             })) {
    text = "No shift that covers " + job_text(report, jobs.front()) + " has the licence " +
           quote(job.licence) + ". Give it to one.";
  }
  if (jobs.size() > 1)
    text += " No staffed shift can take these either: " +
            names_of(report, {jobs.begin() + 1, jobs.end()}) + ".";
  return text;
}

std::string overload_text(const Report& report, const Explanation& found) {
  const std::vector<Job>& jobs = report.instance->jobs;
  const std::size_t last =
      std::ranges::max(found.jobs, {}, [&](std::size_t j) { return jobs[j].start; });
  const std::string& licence = jobs[last].licence;
  const bool one_licence = !licence.empty() && std::ranges::all_of(found.jobs, [&](std::size_t j) {
    return jobs[j].licence == licence;
  });
  return fmt::format("At {} there are {} in progress{} and only {} on duty{}: {}.",
                     printable(report.notation->of_job(*report.instance, last).from),
                     counted(found.jobs.size(), "job"),
                     one_licence ? " that need " + quote(licence) + "," : "",
                     report.notation->machines(found.machines), one_licence ? " for them" : "",
                     names_of(report, found.jobs));
}

std::string reason_text(const Report& report) {
  if (report.explanation == nullptr) return {};
  const Explanation& found = *report.explanation;
  switch (found.kind) {
    case Explanation::Kind::uncovered:
      return uncovered_text(report, found.jobs);
    case Explanation::Kind::overload:
      return overload_text(report, found);
    case Explanation::Kind::conflict:
      return fmt::format(
          "These {} cannot all be done, since each must stay with one {} inside one shift{}: {}.",
          counted(found.jobs.size(), "job"), report.notation->for_planners ? "person" : "machine",
          found.minimal ? "; without any one of them the others can" : "",
          listed(found.jobs, [&](std::size_t j) { return job_text(report, j); }));
    default:
      return "No short reason was found in the time allowed; --explain-time gives more.";
  }
}

std::string partial_text(const Report& report) {
  if (report.explanation == nullptr || !report.explanation->partial || report.plan() == nullptr)
    return {};
  const Result& partial = *report.explanation->partial;
  std::string text = fmt::format("{} of {} placed", report.plan()->size(),
                                 counted(report.instance->jobs.size(), "job"));
  if (partial.value && *partial.value != report.plan()->size())
    text += ", value " + number_text(*partial.value);
  return text + (partial.status == Status::optimal ? ", proved best."
                                                   : ", the best found in the time allowed.");
}

std::string extra_text(const Report& report) {
  if (report.explanation == nullptr || !report.explanation->extra) return {};
  const Explanation& found = *report.explanation;
  const std::vector<std::int64_t>& extra = *report.explanation->extra;
  std::vector<std::size_t> shifts;
  for (std::size_t z = 0; z < extra.size(); ++z) {
    if (extra[z] > 0) shifts.push_back(z);
  }
  std::string text;
  if (!shifts.empty()) {
    text = fmt::format(
        "add {} ({}), {}.", report.notation->machines(std::reduce(extra.begin(), extra.end())),
        listed(shifts,
               [&](std::size_t z) {
                 return fmt::format("{} on {}", extra[z], printable(report.instance->shifts[z].id));
               }),
        found.extra_is_fewest ? "proved fewest" : "the fewest found in the time allowed");
  }
  if (found.beyond_help.empty()) return text;
  return fmt::format("{}{} these shifts can take {}.", text,
                     text.empty() ? "no addition to" : " Even then, none of",
                     names_of(report, found.beyond_help));
}

}  // namespace

std::string headline(const Report& report) {
  return question(report) + "\n" + answer(report) + "\n";
}

std::vector<std::pair<const char*, std::string>> explaining_sentences(const Report& report) {
  std::vector<std::pair<const char*, std::string>> sentences = {
      {"Why not all", reason_text(report)},
      {"Best partial plan", partial_text(report)},
      {"To do every job", extra_text(report)}};
  std::erase_if(sentences, [](const auto& sentence) { return sentence.second.empty(); });
  return sentences;
}

}  // namespace shiftclass
