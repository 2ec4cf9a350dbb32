// Each machine has a variable for each seat that it may take. Where taking a job out of a duty
// cannot break a rule, it is enough to forbid pairs of seats. Otherwise there are variables for
// which seat follows which, as a path.
//
// The spread and the rest use step variables, which say that the machine has begun by some time.
#include "planner/solve/duty_programme.hpp"

#include <span>

#include <fmt/core.h>

#include "lib/model/fit.hpp"
#include "planner/duties/check/model.hpp"

namespace shiftclass {
namespace {

using duties::never;
using duties::Time;
using Terms = std::vector<LinearModel::Term>;

class MachineRows {
 public:
  MachineRows(const duties::Model& model, const duties::Worker& worker, std::int64_t machine,
              LinearModel& programme)
      : model_(&model),
        worker_(&worker),
        programme_(&programme),
        tag_(fmt::format("_{}m{}", worker.shift + 1, machine)),
        hired_(variable("h", 1, -worker.cost)) {
    for (const int s : worker.seats) variable("x" + name_of_seat(s), 1, 0);
  }

  [[nodiscard]] std::size_t hired() const { return hired_; }
  [[nodiscard]] std::size_t taking(std::size_t k) const { return hired_ + 1 + k; }

  void add_rows() {
    add_overlaps();
    model_->is_hereditary ? add_conflicts() : add_path();
    for (const duties::Limit& limit : worker_->limits) {
      const std::size_t first = first_from(limit.begin);
      const std::size_t last = first_from(limit.end);
      if (first == last) continue;
      add_caps(limit, first, last);
      if (limit.spread != never) add_spread(limit, first, last);
      if (limit.rest > 0) add_rest(limit, first, last);
      if (limit.run != never) add_runs(limit, first, last);
    }
  }

 private:
  // The later seat may follow the earlier one directly, which is so where the terms add up to
  // `when`.
  struct Link {
    std::size_t earlier = 0;
    std::size_t later = 0;
    Terms terms{};
    std::int64_t when = 1;
  };

  [[nodiscard]] std::size_t size() const { return worker_->seats.size(); }
  [[nodiscard]] const duties::Seat& seat(std::size_t k) const {
    return model_->seats[worker_->seats[k]];
  }
  [[nodiscard]] duties::Way way(std::size_t a, std::size_t b) const {
    return model_->way(worker_->seats[a], worker_->seats[b]);
  }
  [[nodiscard]] std::size_t first_from(Time time) const {
    return std::ranges::lower_bound(worker_->seats, time, {},
                                    [&](int s) { return model_->seats[s].start; }) -
           worker_->seats.begin();
  }
  [[nodiscard]] std::string name_of_seat(int s) const {
    const int job = model_->seats[s].job;
    const int before = s - model_->jobs[job].seats.front();
    return fmt::format("{}{}", job + 1, before == 0 ? "" : fmt::format("s{}", before + 1));
  }

  std::size_t variable(const std::string& name, std::int64_t most, std::int64_t gain) {
    require_within_pairs(programme_->variables.size() + programme_->constraints.size());
    programme_->variables.push_back({name + tag_, most, model_->in_rota(gain)});
    return programme_->variables.size() - 1;
  }

  void row(const char* kind, Terms terms, std::int64_t right_side, bool is_equation = false) {
    require_within_pairs(programme_->variables.size() + programme_->constraints.size());
    programme_->constraints.push_back(
        {fmt::format("{}{}", kind, programme_->constraints.size() + 1), std::move(terms),
         is_equation, right_side});
  }

  // Of the seats from `first` to `k`, those that hold the machine when the last of them starts.
  [[nodiscard]] Terms running(std::size_t first, std::size_t k) const {
    Terms terms;
    for (std::size_t a = first; a <= k; ++a) {
      if (seat(a).ready > seat(k).start) terms.push_back({taking(a)});
    }
    return terms;
  }

  void add_overlaps() {
    for (std::size_t k = 0; k < size(); ++k) {
      Terms terms = running(0, k);
      const auto has_ended = [&](const LinearModel::Term& term) {
        return seat(term.variable - taking(0)).ready <= seat(k + 1).start;
      };
      if (k + 1 < size() && std::ranges::none_of(terms, has_ended)) continue;
      terms.push_back({hired_, -1});
      row("overlap", std::move(terms), 0);
    }
  }

  void add_conflicts() {
    Time longest_pause = 0;
    for (const duties::Limit& limit : worker_->limits)
      longest_pause = std::max(longest_pause, limit.pause);
    for (std::size_t a = 0; a < size(); ++a) {
      const std::size_t far = first_from(seat(a).ready + longest_pause + model_->worst_way.time);
      for (std::size_t b = first_from(seat(a).ready); b < far; ++b) {
        if (seat(a).ready + way(a, b).time > seat(b).start) {
          row("travel", {{taking(a)}, {taking(b)}}, 1);
        } else {
          links_.push_back({a, b, {{taking(a)}, {taking(b)}}, 2});
        }
      }
    }
  }

  // Each seat has at most one before it and one after it, and all but one have one before.
  void add_path() {
    std::vector<Terms> before(size());
    Terms without_one_before = {{hired_, -1}};
    for (std::size_t a = 0; a < size(); ++a) {
      Terms after = {{taking(a), -1}};
      for (std::size_t b = first_from(seat(a).ready); b < size(); ++b) {
        if (seat(a).ready + way(a, b).time > seat(b).start) continue;
        const std::int64_t cost =
            seat(b).start < worker_->reach(seat(a).start) ? way(a, b).cost : 0;
        const std::size_t follows = variable(fmt::format("z{}to{}", name_of_seat(worker_->seats[a]),
                                                         name_of_seat(worker_->seats[b])),
                                             1, -cost);
        after.push_back({follows});
        before[b].push_back({follows});
        without_one_before.push_back({follows, -1});
        links_.push_back({a, b, {{follows}}});
      }
      before[a].push_back({taking(a), -1});
      without_one_before.push_back({taking(a)});
      row("after", std::move(after), 0);
      row("before", std::move(before[a]), 0);
    }
    row("path", std::move(without_one_before), 0);
  }

  void add_caps(const duties::Limit& limit, std::size_t first, std::size_t last) {
    for (const bool counts_jobs : {false, true}) {
      const std::int64_t cap = counts_jobs ? limit.jobs : limit.work;
      if (cap == never) continue;
      Terms terms;
      for (std::size_t k = first; k < last; ++k)
        terms.push_back({taking(k), counts_jobs ? 1 : seat(k).length()});
      if (cap > 0) terms.push_back({hired_, -cap});
      row(counts_jobs ? "jobs" : "work", std::move(terms), 0);
    }
  }

  // For each of these seats, a variable that is 1 if the machine takes it or an earlier one of
  // them.
  std::vector<std::size_t> steps(std::size_t first, std::size_t last) {
    std::vector<std::size_t> begun;
    for (std::size_t k = first; k < last; ++k) {
      begun.push_back(variable(fmt::format("b{}", programme_->variables.size() + 1), 1, 0));
      Terms terms = running(first, k);
      terms.push_back({begun.back(), -1});
      row("begun", std::move(terms), 0);
      if (k > first) row("begun", {{begun[k - first - 1]}, {begun.back(), -1}}, 0);
    }
    return begun;
  }

  void add_spread(const duties::Limit& limit, std::size_t first, std::size_t last) {
    const auto too_early_for = [&](std::size_t k) {
      return std::clamp(first_from(seat(k).finish - limit.spread), first, last);
    };
    std::size_t needed = first;
    for (std::size_t k = first; k < last; ++k) needed = std::max(needed, too_early_for(k));
    const std::vector<std::size_t> begun = steps(first, needed);
    for (std::size_t k = first; k < last; ++k) {
      if (too_early_for(k) > first)
        row("spread", {{taking(k)}, {begun[too_early_for(k) - first - 1]}}, 1);
    }
  }

  void add_rest(const duties::Limit& limit, std::size_t first, std::size_t last) {
    const auto rested_at = [&](std::size_t k) { return first_from(seat(k).finish + limit.rest); };
    std::size_t needed = last;
    for (std::size_t k = first; k < last; ++k) needed = std::max(needed, rested_at(k));
    const std::vector<std::size_t> begun = steps(last, needed);
    for (std::size_t k = first; k < last; ++k) {
      if (rested_at(k) > last) row("rest", {{taking(k)}, {begun[rested_at(k) - last - 1]}}, 1);
    }
  }

  // r is at least the work since the last pause, up to the end of its seat.
  void add_runs(const duties::Limit& limit, std::size_t first, std::size_t last) {
    const std::size_t first_run = programme_->variables.size();
    for (std::size_t k = first; k < last; ++k) {
      const std::size_t run =
          variable(fmt::format("r{}", programme_->variables.size() + 1), limit.run, 0);
      row("run", {{taking(k), seat(k).length()}, {run, -1}}, 0);
    }
    for (const auto& [a, b, terms, when] : links_) {
      if (a < first || b >= last || seat(b).start - seat(a).finish - way(a, b).time >= limit.pause)
        continue;
      const std::int64_t large = limit.run + seat(b).length();
      Terms all = {{first_run + a - first}, {first_run + b - first, -1}};
      for (const LinearModel::Term& term : terms) all.push_back({term.variable, large});
      row("run", std::move(all), (when * large) - seat(b).length());
    }
  }

  const duties::Model* model_;
  const duties::Worker* worker_;
  LinearModel* programme_;
  std::string tag_;
  std::size_t hired_;
  std::vector<Link> links_;
};

}  // namespace

LinearModel duty_programme(const Rota& rota) {
  const duties::Model model = duties::duty_model(rota);
  LinearModel programme{.maximises = model.problem == Problem::mscs};
  for (std::size_t s = 0; s < model.seats.size(); ++s)
    programme.constraints.push_back({fmt::format("seat{}", s + 1),
                                     {{static_cast<std::size_t>(model.seats[s].job), -1}},
                                     true,
                                     0});
  for (std::size_t j = 0; j < model.jobs.size(); ++j) {
    programme.variables.push_back(
        {fmt::format("y{}", j + 1), 1, model.in_rota(model.jobs[j].value)});
    if (model.jobs[j].is_required)
      programme.constraints.push_back({fmt::format("required{}", j + 1), {{j}}, true, 1});
  }
  for (const duties::Worker& worker : model.workers) {
    std::size_t hired_before = 0;
    for (std::int64_t machine = 1; machine <= worker.machines; ++machine) {
      MachineRows rows(model, worker, machine, programme);
      for (std::size_t k = 0; k < worker.seats.size(); ++k)
        programme.constraints[worker.seats[k]].terms.push_back({rows.taking(k)});
      rows.add_rows();
      if (machine > 1)
        programme.constraints.push_back({fmt::format("order{}", programme.constraints.size() + 1),
                                         {{rows.hired()}, {hired_before, -1}}});
      hired_before = rows.hired();
    }
  }
  return programme;
}

}  // namespace shiftclass
