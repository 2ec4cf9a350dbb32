// The sentences that the roster and the chart share.
#include <algorithm>
#include <numeric>

#include <fmt/core.h>

#include "lib/model/fit.hpp"
#include "lib/model/text.hpp"
#include "planner/report/hours.hpp"
#include "planner/report/listed.hpp"
#include "planner/report/report.hpp"

namespace shiftclass {
namespace {

std::string job_text(const Report& report, std::size_t j) {
  return report.job_name(j) + " (" + to_string(report.notation->of_job(report.instance(), j)) + ")";
}

std::string names_of(const Report& report, const std::vector<std::size_t>& jobs) {
  return listed(jobs, [&](std::size_t j) { return report.job_name(j); });
}

// Over several days, one person works many shifts.
bool counts_shifts(const Report& report) {
  const TimeStyle& style = report.notation->style;
  const std::vector<Shift>& shifts = report.instance().shifts;
  return style.kind >= TimeStyle::Kind::week && !shifts.empty() &&
         std::ranges::max(shifts, {}, &Shift::begin).begin -
                 std::ranges::min(shifts, {}, &Shift::begin).begin >=
             minutes_a_day - 60;
}

std::string hired_text(const Report& report) {
  const std::vector<Lane> lanes = report.lanes();
  const std::int64_t hired =
      std::ranges::count_if(lanes, [](const Lane& lane) { return !lane.work.empty(); });
  return counts_shifts(report) && !has_people(report.rota->rules)
             ? counted(hired, "shift") + " worked"
             : report.notation->machines(hired);
}

std::string question(const Report& report) {
  const std::string people = report.notation->for_planners ? "people" : "machines";
  switch (report.instance().problem) {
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
  const std::size_t jobs = report.instance().jobs.size();
  if (result.status == Status::infeasible) {
    return std::string("infeasible: not every ") +
           (report.instance().problem == Problem::mscs ? "required " : "") + "job can be done; " +
           (result.certificate ? "proved" : "this method gives no certificate");
  }
  std::string text(name_of(result.status));
  text += result.status == Status::unknown ? ": a limit was reached first; " : ": ";
  if (!result.schedule && !result.stints) text += "no schedule was found, and there may be one";
  if (result.schedule || result.stints)
    text += fmt::format("{} of {} placed", jobs - report.dropped().size(), counted(jobs, "job"));
  const bool hires = report.instance().problem == Problem::scd;
  if (result.hired) text += " with " + hired_text(report);
  if (result.value) text += (hires ? ", cost " : ", value ") + number_text(*result.value);
  if (result.status == Status::optimal)
    text += result.certificate ? ", proved best" : ", without a certificate";
  if (result.bound)
    text += fmt::format("; it is proved that no plan {} than {}",
                        hires ? "costs less" : "is worth more", number_text(*result.bound));
  return text;
}

std::string uncovered_text(const Report& report, const Reason& found) {
  std::string text = obstacle_text(report, found.jobs.front(), found.obstacle);
  if (found.jobs.size() == 1) return text;
  return text +
         (uses_rules(report.rota->rules) ? " These cannot be staffed either: "
                                         : " No staffed shift can take these either: ") +
         names_of(report, {found.jobs.begin() + 1, found.jobs.end()}) + ".";
}

// With the rules that are its own.
std::string job_and_rules(const Report& report, std::size_t j) {
  const JobRules& rules = rules_of_job(report.rota->rules, j);
  std::string text = job_text(report, j);
  text.pop_back();
  if (rules.people > 1) text += "; needs " + report.notation->machines(rules.people);
  if (uses_rules(report.rota->rules) && !report.instance().jobs[j].licence.empty())
    text += "; needs " + quote(report.instance().jobs[j].licence);
  for (const auto& [licence, people] : rules.crew)
    text += fmt::format("; {} with {}", people, quote(licence));
  if (rules.level != 0) text += "; needs level " + number_text(rules.level);
  if (rules.buffer != 0)
    text += "; then " + length_text(rules.buffer, report.notation->style) + " free";
  if (!rules.place.empty()) text += "; at " + on_one_line(rules.place);
  if (!rules.assigned.empty()) text += "; assigned to " + listed(rules.assigned, on_one_line);
  if (!rules.allowed.empty()) text += "; only for " + listed(rules.allowed, on_one_line);
  return text + ")";
}

std::string overload_text(const Report& report, const Reason& found) {
  const auto& [instance, rules] = *report.rota;
  const std::vector<Job>& jobs = instance.jobs;
  const std::size_t last =
      std::ranges::max(found.jobs, {}, [&](std::size_t j) { return jobs[j].start; });
  const std::string& licence = jobs[last].licence;
  const bool one_licence = !licence.empty() && std::ranges::all_of(found.jobs, [&](std::size_t j) {
    return jobs[j].licence == licence;
  });
  const bool by_gap = std::ranges::any_of(
      found.jobs, [&](std::size_t j) { return jobs[j].finish <= jobs[last].start; });
  std::int64_t seats = 0;
  for (const std::size_t j : found.jobs) seats += rules_of_job(rules, j).people;
  std::string which = by_gap ? (longest_gap(rules) > rules.gap
                                    ? " or within the buffer after them"
                                    : fmt::format(" or less than the gap of {} ago",
                                                  length_text(rules.gap, report.notation->style)))
                             : "";
  if (one_licence) which += " that need " + quote(licence) + ",";
  if (seats > std::ssize(found.jobs))
    which += fmt::format("{} for {} in all,", which.ends_with(',') ? "" : ",",
                         report.notation->machines(seats));
  return fmt::format(
      "At {} there are {} in progress{} and only {} {}: {}.",
      on_one_line(report.notation->of_job(instance, last).from), counted(found.jobs.size(), "job"),
      which, report.notation->machines(found.machines),
      uses_rules(rules) ? "who can do any of them"
      : one_licence     ? "on duty for them"
                        : "on duty",
      listed(found.jobs, [&](std::size_t j) {
        const JobRules& own = rules_of_job(rules, j);
        return own.assigned.empty() && own.allowed.empty() ? report.job_name(j)
                                                           : job_and_rules(report, j);
      }));
}

std::string binding_text(const Reason& found) {
  const char* they = found.jobs.size() == 1 ? "It" : "They";
  if (found.binding.empty())
    return found.is_due_to_duties
               ? fmt::format(
                     " {} could be done without the limits and travel, which bind together.", they)
               : "";
  std::string rules;
  for (const DutyRule rule : found.binding)
    rules += (rules.empty() ? "" : ", or without ") + std::string(rule_in_words(rule));
  return fmt::format(" {} could be done without {}.", they, rules);
}

// Two jobs that nobody can do in turn, since no travel is given between their places.
std::string missing_way_text(const Report& report, const Reason& found) {
  if (std::ranges::count(found.binding, DutyRule::travel) == 0) return {};
  const Rules& rules = report.rota->rules;
  const TravelTable travel(rules);
  for (std::size_t k = 1; k < found.jobs.size(); ++k) {
    const std::size_t first = found.jobs[k - 1];
    const std::size_t next = found.jobs[k];
    if (report.instance().jobs[first].finish <= report.instance().jobs[next].start &&
        !travel.between_jobs(first, next))
      return fmt::format(" No travel is given from {} to {}.",
                         quote(end_place_of(rules.jobs[first])), quote(rules.jobs[next].place));
  }
  return {};
}

std::string conflict_text(const Report& report, const Reason& found) {
  const Rules& rules = report.rota->rules;
  std::string why = fmt::format(", since each must stay with one {} inside one shift",
                                report.notation->for_planners ? "person" : "machine");
  if (uses_rules(rules)) why = " by those who can do them";
  if (rules.gap > 0)
    why += fmt::format(", with {} between one person's jobs",
                       length_text(rules.gap, report.notation->style));
  const std::string more = binding_text(found) + missing_way_text(report, found);
  if (found.jobs.size() == 1)
    return job_and_rules(report, found.jobs[0]) + " cannot be done even by itself." + more;
  return fmt::format("These {} cannot all be done{}{}: {}.{}", counted(found.jobs.size(), "job"),
                     why, found.minimal ? "; without any one of them the others can" : "",
                     listed(found.jobs, [&](std::size_t j) { return job_and_rules(report, j); }),
                     more);
}

std::string reason_text(const Report& report) {
  if (report.explanation == nullptr) return {};
  const Reason& found = report.explanation->reason;
  switch (found.kind) {
    case Reason::Kind::uncovered:
      return uncovered_text(report, found);
    case Reason::Kind::overload:
      return overload_text(report, found);
    case Reason::Kind::conflict:
      return conflict_text(report, found);
    case Reason::Kind::cost:
      return "Every job could be done, but the travel would cost as much as the further jobs are "
             "worth, or more.";
    default:
      return "No short reason was found in the time allowed; --explain-time gives more.";
  }
}

std::string partial_text(const Report& report) {
  if (report.explanation == nullptr || !report.explanation->partial || report.plan() == nullptr)
    return {};
  const Result& partial = *report.explanation->partial;
  const std::size_t placed = report.instance().jobs.size() - report.dropped().size();
  std::string text =
      fmt::format("{} of {} placed", placed, counted(report.instance().jobs.size(), "job"));
  if (partial.value && *partial.value != placed) text += ", value " + number_text(*partial.value);
  return text + (partial.status == Status::optimal ? ", proved best."
                                                   : ", the best found in the time allowed.");
}

std::string addition_text(const Report& report, const Addition& addition) {
  const std::string& person = report.person(addition.shift);
  if (person.empty())
    return fmt::format("{} on {}", addition.machines,
                       on_one_line(report.instance().shifts[addition.shift].id));
  if (addition.is_whole_person ||
      report.notation->of_shift(report.instance(), addition.shift).from == always_there().from)
    return fmt::format("{} like {}", addition.machines, on_one_line(person));
  const bool has_skills = uses_licences(report.instance());
  return fmt::format("{} for {}{}", addition.machines,
                     to_string(report.notation->of_time(addition.time)),
                     has_skills ? " with the skills of " + on_one_line(person) : "");
}

std::string remedy_text(const Report& report) {
  if (report.explanation == nullptr || !report.explanation->remedy) return {};
  const auto& [additions, is_fewest, beyond_help] = *report.explanation->remedy;
  const bool named = has_people(report.rota->rules);
  std::int64_t total = 0;
  for (const Addition& addition : additions) total += addition.machines;
  std::string text;
  if (!additions.empty()) {
    // Among named people, those who are added are given hours that somebody has already.
    text = fmt::format(
        "add {} ({}), {}{}.",
        counts_shifts(report) && !(named && additions.front().is_whole_person)
            ? counted(total, "shift") + (total == 1 ? " for one person" : " for one person each")
            : report.notation->machines(total),
        listed(
            additions, [&](const Addition& own) { return addition_text(report, own); },
            named ? 8 : 20),
        is_fewest ? "proved fewest" : "the fewest found in the time allowed",
        named ? " of those with the hours of somebody here" : "");
  }
  if (beyond_help.empty()) return text;
  return fmt::format("{}{} these {} can take {}.", text,
                     text.empty() ? "no addition to" : " Even then, none of",
                     named ? "hours" : "shifts", names_of(report, beyond_help));
}

std::string continuity_text(const Report& report) {
  if (!report.refinement.continuity) return {};
  const auto& [kept, earlier, is_most, changes] = *report.refinement.continuity;
  const std::string text = fmt::format("{} of {} kept, {}.", kept, counted(earlier, "assignment"),
                                       is_most ? "proved the most" : "the most found");
  if (changes.empty()) return text + " No job has changed hands.";
  return text + " Changed: " +
         listed(changes,
                [&](const Change& change) {
                  if (!change.job) return report.job_name(change) + " (no longer listed)";
                  return fmt::format("{} ({} to {})", report.job_name(change),
                                     holders_text(report, change.from),
                                     holders_text(report, change.to));
                }) +
         ".";
}

std::string spread_text(const Report& report) {
  if (!report.refinement.spread) return {};
  const auto& [least, most, is_least] = *report.refinement.spread;
  const TimeStyle& style = report.notation->style;
  return fmt::format("working time runs from {} to {}, a spread of {}, {}.",
                     length_text(least, style), length_text(most, style),
                     length_text(most - least, style),
                     is_least ? "proved best" : "the least found; a smaller one may exist");
}

}  // namespace

std::string holders_text(const Report& report, const std::vector<Holder>& holders) {
  std::string text;
  for (const auto& [name, machine] : holders) {
    text += (text.empty() ? "" : " and ") +
            on_one_line(machine == 0 ? name : report.notation->machine_name(name, machine));
  }
  return text.empty() ? "nobody" : text;
}

std::string obstacle_text(const Report& report, std::size_t j, const Obstacle& obstacle) {
  using Kind = Obstacle::Kind;
  const std::string job = job_text(report, j);
  const JobRules& rules = rules_of_job(report.rota->rules, j);
  const bool named = has_people(report.rota->rules);
  switch (obstacle.kind) {
    case Kind::hours:
    case Kind::unstaffed:
      if (named)
        return "Nobody is available for " + job +
               " from start to finish. Move the job, or lengthen somebody's hours.";
      if (obstacle.kind == Kind::unstaffed)
        return "The shifts that cover " + job + " have nobody on them. Staff one.";
      return "No shift covers " + job + " from start to finish. Move the job, or lengthen a shift.";
    case Kind::breaks:
      return "Everybody who is on duty for " + job +
             " has a break or time off during it. Move the job, or a break.";
    case Kind::licence:
      return fmt::format("{} {} has the licence {}. Give it to one.",
                         named ? "Nobody who is available for" : "No shift that covers", job,
                         quote(report.instance().jobs[j].licence));
    case Kind::level:
      return fmt::format(
          "{} needs a level or size of {}, and nobody who is free and qualified for it has that.",
          job, number_text(rules.level));
    case Kind::skill:
      return fmt::format("Too few of those who can do {} have the skills that its crew needs.",
                         job);
    case Kind::allowed:
      return fmt::format("Only {} may do {}, and none of them is free and qualified for it.",
                         listed(rules.allowed, on_one_line), job);
    case Kind::assigned:
      return fmt::format("{} is assigned to {}, who is not free, qualified and allowed for it.",
                         job, on_one_line(obstacle.name));
    case Kind::crew:
      return fmt::format("{} needs {}, and only {} can do it.", job,
                         report.notation->machines(rules.people), obstacle.able);
    default:
      return job + " needs more of one shift than it has.";
  }
}

std::string headline(const Report& report) {
  const char* but = report.notation->unread.empty()
                        ? ""
                        : "; this takes no account of what is unread in the tables";
  return question(report) + "\n" + answer(report) + but + "\n";
}

std::vector<std::string> unread_lines(const Report& report) {
  constexpr std::size_t most = 30;
  const std::vector<Unread>& unread = report.notation->unread;
  std::vector<std::string> lines;
  for (std::size_t k = 0; k < std::min(unread.size(), most); ++k)
    lines.push_back(to_string(unread[k]));
  if (unread.size() > most)
    lines.push_back(fmt::format("and {} more, which --xlsx and --json list", unread.size() - most));
  return lines;
}

std::vector<std::pair<const char*, std::string>> explaining_sentences(const Report& report) {
  std::vector<std::pair<const char*, std::string>> sentences = {
      {"Why not all", reason_text(report)},
      {"Best partial plan", partial_text(report)},
      {report.result->status == Status::infeasible && report.instance().problem == Problem::mscs
           ? "To do every required job"
           : "To do every job",
       remedy_text(report)},
      {"Earlier plan", continuity_text(report)},
      {"Balance", spread_text(report)}};
  std::erase_if(sentences, [](const auto& sentence) { return sentence.second.empty(); });
  return sentences;
}

}  // namespace shiftclass
