#include "verify/oracles/rota_oracle.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <span>

#include "verify/oracles/duty_oracle.hpp"

namespace shiftclass::verify {
namespace {

using Somebody = std::pair<std::string, std::int64_t>;  // A name, and a machine.

class RotaOracle {
 public:
  explicit RotaOracle(Rota rota)
      : instance_(std::move(rota.instance)), rules_(std::move(rota.rules)) {
    name_the_unnamed(instance_);
    rules_.shifts.resize(instance_.shifts.size());
    rules_.jobs.resize(instance_.jobs.size());
  }

  [[nodiscard]] std::optional<Rational> worth(const Schedule& schedule) const {
    for (std::size_t i = 0; i < schedule.size(); ++i) {
      if (!is_possible(schedule[i]) || clashes(schedule[i], std::span(schedule).first(i)))
        return std::nullopt;
    }
    const std::optional<Rational> travel = cost_of_duties(schedule);
    if (!travel) return std::nullopt;
    Rational total = instance_.problem == Problem::scs
                         ? 0
                         : (instance_.problem == Problem::scd ? *travel : -*travel);
    for (std::size_t j = 0; j < instance_.jobs.size(); ++j) {
      if (!has_its_crew(j, schedule)) return std::nullopt;
      if (instance_.problem == Problem::mscs &&
          std::ranges::count(schedule, j, &Placement::job) > 0)
        total += instance_.jobs[j].value;
    }
    std::set<Somebody> paid;
    for (const Placement& placement : schedule) {
      if (instance_.problem == Problem::scd && paid.insert(who(placement)).second)
        total += instance_.shifts[placement.shift].cost;
    }
    return total;
  }

  Answer ask() {
    std::int64_t seats = 0;
    for (const JobRules& job : rules_.jobs) seats += job.people;
    for (std::size_t j = 0; j < instance_.jobs.size(); ++j) {
      std::map<Somebody, Placement> able;
      for (std::size_t z = 0; z < instance_.shifts.size(); ++z) {
        for (std::int64_t machine = 1; machine <= std::min(seats, instance_.shifts[z].machines);
             ++machine) {
          if (is_possible({j, z, machine}))
            able.emplace(who({j, z, machine}), Placement{j, z, machine});
        }
      }
      Schedule& candidates = candidates_.emplace_back();
      for (const auto& [somebody, placement] : able) candidates.push_back(placement);
    }
    staff(0, 0, 0);
    if (!best_) return {Status::infeasible};
    if (instance_.problem == Problem::scs) return {Status::feasible};
    return {Status::optimal, best_};
  }

 private:
  [[nodiscard]] const std::string& name_of_shift(std::size_t z) const {
    return rules_.shifts[z].person.empty() ? instance_.shifts[z].id : rules_.shifts[z].person;
  }
  [[nodiscard]] Somebody who(const Placement& placement) const {
    return {name_of_shift(placement.shift), placement.machine};
  }

  // Just after the instant, the worker is on a shift with the licence, and on no break.
  [[nodiscard]] bool is_free_at(const std::string& name, const Rational& instant,
                                const std::string& licence, const Rational& level) const {
    bool on_duty = false;
    for (std::size_t z = 0; z < instance_.shifts.size(); ++z) {
      if (name_of_shift(z) != name) continue;
      for (const Interval& pause : rules_.shifts[z].breaks) {
        if (pause.begin <= instant && instant < pause.end) return false;
      }
      const Shift& shift = instance_.shifts[z];
      on_duty = on_duty || (shift.machines > 0 && shift.begin <= instant && instant < shift.end &&
                            (licence.empty() || std::ranges::count(shift.licences, licence) > 0) &&
                            rules_.shifts[z].level >= level);
    }
    return on_duty;
  }

  [[nodiscard]] bool is_possible(const Placement& placement) const {
    if (placement.job >= instance_.jobs.size() || placement.shift >= instance_.shifts.size())
      return false;
    const Job& job = instance_.jobs[placement.job];
    const Shift& own = instance_.shifts[placement.shift];
    const std::string& name = name_of_shift(placement.shift);
    const std::int64_t most = rules_.shifts[placement.shift].person.empty()
                                  ? own.machines
                                  : std::min<std::int64_t>(own.machines, 1);
    const std::vector<std::string>& allowed = rules_.jobs[placement.job].allowed;
    if (placement.machine < 1 || placement.machine > most || job.start < own.begin ||
        job.start >= own.end || (!allowed.empty() && std::ranges::count(allowed, name) == 0))
      return false;
    const Rational& level = rules_.jobs[placement.job].level;
    return is_free_for(name, job, job.licence, 0) &&
           (level == 0 || is_free_for(name, job, "", level));
  }

  // Being free stops only where a shift ends or a break begins, so that those instants are enough.
  [[nodiscard]] bool is_free_for(const std::string& name, const Job& job,
                                 const std::string& licence, const Rational& level) const {
    std::vector<Rational> instants = {job.start};
    for (const Shift& shift : instance_.shifts) instants.push_back(shift.end);
    for (const ShiftRules& shift : rules_.shifts) {
      for (const Interval& pause : shift.breaks) instants.push_back(pause.begin);
    }
    return std::ranges::all_of(instants, [&](const Rational& instant) {
      return instant < job.start || instant >= job.finish ||
             is_free_at(name, instant, licence, level);
    });
  }

  [[nodiscard]] bool clashes(const Placement& placement, std::span<const Placement> others) const {
    const Job& job = instance_.jobs[placement.job];
    return std::ranges::any_of(others, [&](const Placement& other) {
      const Job& second = instance_.jobs[other.job];
      return other.machine == placement.machine &&
             name_of_shift(other.shift) == name_of_shift(placement.shift) &&
             std::max(second.start - job.finish, job.start - second.finish) < rules_.gap;
    });
  }

  [[nodiscard]] bool has_its_crew(std::size_t j, const Schedule& schedule) const {
    const JobRules& rules = rules_.jobs[j];
    std::multiset<std::string> crew;
    for (const Placement& placement : schedule) {
      if (placement.job == j) crew.insert(name_of_shift(placement.shift));
    }
    if (crew.empty()) return instance_.problem == Problem::mscs && !rules.required;
    const std::multiset<std::string> assigned(rules.assigned.begin(), rules.assigned.end());
    return std::ssize(crew) == rules.people && std::ranges::includes(crew, assigned) &&
           has_its_skills(j, {crew.begin(), crew.end()});
  }

  // In some order, the first people have the first skill, and so on.
  [[nodiscard]] bool has_its_skills(std::size_t j, std::vector<std::string> crew) const {
    for (bool is_new = true; is_new; is_new = std::ranges::next_permutation(crew).found) {
      auto member = crew.begin();
      bool fits = true;
      for (const auto& [licence, people] : rules_.jobs[j].crew) {
        for (std::int64_t k = 0; k < people; ++k)
          fits = is_free_for(*member++, instance_.jobs[j], licence, 0) && fits;
      }
      if (fits) return true;
    }
    return false;
  }

  [[nodiscard]] std::optional<Rational> cost_of_duties(const Schedule& schedule) const {
    std::map<Somebody, std::vector<std::size_t>> jobs_of;
    for (const Placement& placement : schedule) jobs_of[who(placement)].push_back(placement.job);
    Rational total;
    for (const auto& [somebody, jobs] : jobs_of) {
      std::vector<std::size_t> shifts;
      for (std::size_t z = 0; z < instance_.shifts.size(); ++z) {
        if (name_of_shift(z) == somebody.first) shifts.push_back(z);
      }
      const std::optional<Rational> cost = cost_of_duty(instance_, rules_, shifts, jobs);
      if (!cost) return std::nullopt;
      total += *cost;
    }
    return total;
  }

  // Job j has `seated` of its people, all from the candidates before `next`.
  void staff(std::size_t j, std::size_t next, std::int64_t seated) {
    if (best_ && instance_.problem == Problem::scs) return;
    if (j == instance_.jobs.size()) {
      const std::optional<Rational> found = worth(schedule_);
      if (found &&
          (!best_ || (instance_.problem == Problem::scd ? *found < *best_ : *found > *best_)))
        best_ = found;
      return;
    }
    if (has_its_crew(j, schedule_)) staff(j + 1, 0, 0);
    for (std::size_t k = next; k < candidates_[j].size() && seated < rules_.jobs[j].people; ++k) {
      if (clashes(candidates_[j][k], schedule_)) continue;
      schedule_.push_back(candidates_[j][k]);
      staff(j, k + 1, seated + 1);
      schedule_.pop_back();
    }
  }

  Instance instance_;
  Rules rules_;
  std::vector<Schedule> candidates_;  // For each job.
  Schedule schedule_;
  std::optional<Rational> best_;
};

}  // namespace

std::optional<Rational> worth_in_rota(const Rota& rota, const Schedule& schedule) {
  return RotaOracle(rota).worth(schedule);
}

Answer ask_rota_oracle(const Rota& rota) { return RotaOracle(rota).ask(); }

}  // namespace shiftclass::verify
