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

void validate_shifts(const Rota& rota) {
  const std::vector<Shift>& shifts = rota.instance.shifts;
  const std::vector<std::size_t> first = first_shifts(rota);
  for (std::size_t z = 0; z < rota.rules.shifts.size(); ++z) {
    const auto& [person, breaks] = rota.rules.shifts[z];
    const auto refusal = [&](const std::string& cause) {
      return InputError(place_of("shifts", z, shifts[z].id), cause);
    };
    for (const Interval& pause : breaks) {
      if (pause.end <= pause.begin)
        throw refusal("the break " + to_string(pause) + " does not end after it begins");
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

void validate_job(const JobRules& job, const Names& names) {
  if (job.people < 1 || std::cmp_greater(job.people, limits::jobs))
    throw InputError(fmt::format("people must be from 1 to {}", limits::jobs));
  if (std::ssize(job.assigned) > job.people)
    throw InputError(
        fmt::format("is assigned to {}, and needs {}", job.assigned.size(), job.people));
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
    throw InputError("preemptive-scs",
                     "takes no named people, breaks, crews, lists of people or gap; scs does");
  }
  if (rules.gap < 0) throw InputError("gap", "must not be negative");
  validate_shifts(rota);
  const Names names(rota);
  for (std::size_t j = 0; j < rules.jobs.size(); ++j) {
    try {
      validate_job(rules.jobs[j], names);
    } catch (const InputError& error) {
      throw InputError(place_of("jobs", j, instance.jobs[j].id), error.what());
    }
  }
}

}  // namespace shiftclass
