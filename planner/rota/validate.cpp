#include <algorithm>
#include <set>
#include <unordered_map>
#include <unordered_set>

#include <fmt/core.h>

#include "lib/model/fit.hpp"
#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "planner/rota/rota.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

void require_not_negative(const char* key, const std::optional<Rational>& amount) {
  if (amount && *amount < 0) throw InputError(fmt::format("{} must not be negative", key));
}

void validate_limit(const WorkLimit& limit) {
  if (limit.begin && limit.end && *limit.end <= *limit.begin)
    throw InputError("it does not end after it begins");
  if (limit.run.has_value() != limit.pause.has_value())
    throw InputError(
        "run and pause go together: the most work, and the idle time that must follow it");
  require_not_negative("work", limit.work);
  require_not_negative("jobs", limit.jobs.value_or(0));
  require_not_negative("spread", limit.spread);
  require_not_negative("run", limit.run);
  require_not_negative("pause", limit.pause);
  require_not_negative("rest", limit.rest);
}

void validate_travel(const Rules& rules) {
  const auto validate_trip = [](const Trip& trip, const auto& place) {
    if (trip.time < 0 || trip.cost < 0)
      throw InputError(place(), "time and cost must not be negative");
  };
  if (rules.other_travel) validate_trip(*rules.other_travel, [] { return "other_travel"; });
  std::map<std::pair<std::string_view, std::string_view>, const Trip*> seen;
  for (std::size_t k = 0; k < rules.travel.size(); ++k) {
    const auto& [from, to, trip] = rules.travel[k];
    const auto place = [k] { return fmt::format("travel[{}]", k); };
    validate_trip(trip, place);
    if (from.empty() || to.empty()) throw InputError(place(), "a place needs a name");
    if (*seen.try_emplace({from, to}, &trip).first->second != trip)
      throw InputError(
          place(), fmt::format("the way from {} to {} is listed before, with another time or cost",
                               quote(from), quote(to)));
  }
}

void validate_shifts(const Rota& rota) {
  const std::vector<Shift>& shifts = rota.instance.shifts;
  const std::vector<std::size_t> first = first_shifts(rota);
  for (std::size_t z = 0; z < rota.rules.shifts.size(); ++z) {
    const auto& [person, breaks, work_limits, level] = rota.rules.shifts[z];
    const auto refusal = [&](const std::string& cause) {
      return InputError(place_of("shifts", z, shifts[z].id), cause);
    };
    for (const Interval& pause : breaks) {
      if (pause.end <= pause.begin)
        throw refusal("the break " + to_string(pause) + " does not end after it begins");
    }
    if (level < 0) throw refusal("level must not be negative");
    for (std::size_t k = 0; k < work_limits.size(); ++k) {
      try {
        validate_limit(work_limits[k]);
      } catch (const InputError& error) {
        throw refusal(fmt::format("limits[{}]: {}", k, error.what()));
      }
    }
    if (person.empty()) continue;
    if (shifts[z].machines > 1 && shifts[z].machines != unlimited)
      throw refusal(fmt::format("{} is one person, and not {}", quote(person), shifts[z].machines));
    if (rota.instance.problem == Problem::scd && shifts[z].cost != shifts[first[z]].cost) {
      throw refusal(fmt::format("{} is paid once, and costs {} here and {} in shifts[{}]",
                                quote(person), shifts[z].cost.str(), shifts[first[z]].cost.str(),
                                first[z]));
    }
  }
}

class Names {
 public:
  explicit Names(const Rota& rota) : people_(rota.rules.absent.begin(), rota.rules.absent.end()) {
    for (std::size_t z = 0; z < rota.instance.shifts.size(); ++z) {
      if (const std::string& person = rules_of_shift(rota.rules, z).person; person.empty()) {
        ++shifts_[worker_name(rota, z)];
      } else {
        people_.insert(person);
      }
    }
  }

  [[nodiscard]] bool is_person(const std::string& name) const { return people_.contains(name); }

  void require_one_meaning(const std::string& name) const {
    const auto shift = shifts_.find(name);
    const int meanings = (is_person(name) ? 1 : 0) + (shift == shifts_.end() ? 0 : shift->second);
    if (meanings == 0)
      throw InputError(quote(name) + " is no person, and no id of a shift without a person");
    if (meanings > 1) throw InputError(quote(name) + " names more than one person or shift");
  }

 private:
  std::unordered_set<std::string> people_;
  std::unordered_map<std::string, int> shifts_;
};

// Somebody who is assigned, and could stand for either of two skills, leaves open which skills the
// others need. Seats cannot express that.
void validate_crew(const Rota& rota, const JobRules& job) {
  std::int64_t skilled = 0;
  std::set<std::string_view> skills;
  for (const auto& [licence, people] : job.crew) {
    if (licence.empty() || !skills.insert(licence).second)
      throw InputError("each skill of its crew needs a name of its own");
    if (people < 1) throw InputError("each skill of its crew needs at least one person");
    if (people > job.people - skilled)
      throw InputError(
          fmt::format("the skills of its crew need more than its {} people", job.people));
    skilled += people;
  }
  if (skills.size() < 2) return;
  for (const std::string& name : job.assigned) {
    std::set<std::string_view> held;
    for (std::size_t z = 0; z < rota.instance.shifts.size(); ++z) {
      if (worker_name(rota, z) != name) continue;
      for (const std::string& licence : rota.instance.shifts[z].licences) {
        if (skills.contains(licence)) held.insert(licence);
      }
    }
    if (held.size() > 1) {
      throw InputError(
          fmt::format("{} is assigned to it, and could be its {} or its {}. Take the one that is "
                      "meant out of the crew's skills",
                      quote(name), quote(*held.begin()), quote(*held.rbegin())));
    }
  }
}

void validate_job(const JobRules& job, const Names& names) {
  if (job.people < 1 || std::cmp_greater(job.people, limits::jobs))
    throw InputError(fmt::format("people must be from 1 to {}", limits::jobs));
  if (std::ssize(job.assigned) > job.people)
    throw InputError(
        fmt::format("is assigned to {}, and needs {}", job.assigned.size(), job.people));
  require_not_negative("buffer", job.buffer);
  require_not_negative("level", job.level);
  if (job.place.empty() && !job.end_place.empty())
    throw InputError("has an end_place, and no place");
  for (const std::string& name : job.allowed) names.require_one_meaning(name);
  std::unordered_set<std::string_view> seen;
  for (const std::string& name : job.assigned) {
    names.require_one_meaning(name);
    if (names.is_person(name) && !seen.insert(name).second)
      throw InputError("is assigned to " + quote(name) + " twice");
  }
}

}  // namespace

void validate_rota(const Rota& rota) {
  const auto& [instance, rules] = rota;
  validate(instance);
  if (rules.shifts.size() > instance.shifts.size() || rules.jobs.size() > instance.jobs.size())
    throw InputError("rules", "are given for more jobs or shifts than there are");
  if (!uses_rules(rules)) return;
  if (instance.problem == Problem::preemptive_scs) {
    throw InputError(
        "preemptive-scs",
        "takes no named people, breaks, crews, lists of people, gap, limits or travel; scs does");
  }
  if (rules.gap < 0) throw InputError("gap", "must not be negative");
  validate_shifts(rota);
  validate_travel(rules);
  const Names names(rota);
  for (std::size_t j = 0; j < rules.jobs.size(); ++j) {
    try {
      validate_job(rules.jobs[j], names);
      validate_crew(rota, rules.jobs[j]);
    } catch (const InputError& error) {
      throw InputError(place_of("jobs", j, instance.jobs[j].id), error.what());
    }
  }
}

}  // namespace shiftclass
