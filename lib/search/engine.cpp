// The search as a whole: presolve, then each independent model by a flow or by branch and bound.
#include <atomic>
#include <mutex>

#include "lib/model/fit.hpp"
#include "lib/model/sorted.hpp"
#include "lib/search/model/twins.hpp"
#include "lib/search/tree/tree_search.hpp"
#include "lib/solve/algorithms.hpp"
#include "lib/solve/parallel.hpp"
#include "lib/solve/sub_instance.hpp"
#include "lib/structure/pieces.hpp"

namespace shiftclass {
namespace engine {
namespace {

struct Answer {
  std::optional<std::vector<std::pair<std::size_t, int>>> placed{};  // Jobs, and their shifts.
  bool finished = false;
  std::optional<Part> proof{};

  [[nodiscard]] bool refutes() const { return finished && !placed; }
};

// Adds up the figures of the models, which are searched at the same time.
class Scoreboard {
 public:
  Scoreboard(const Workload& work, const Presolved& presolved, const Budget& budget)
      : budget_(&budget),
        sign_(work.instance->problem == Problem::scd ? -1 : 1),
        has_objective_(has_objective(work.instance->problem)),
        scores_(presolved.models.size()) {
    if (!budget.options().progress || work.instance->problem != Problem::mscs) return;
    for (std::size_t j = 0; j < presolved.choice.size(); ++j) {
      if (presolved.choice[j] != nowhere) settled_ += work.instance->jobs[j].value.to_double();
    }
    for (std::size_t m = 0; m < scores_.size(); ++m) {
      double all = 0;
      for (const JobClass& job_class : presolved.models[m].classes)
        all += job_class.value.to_double() * job_class.count();
      scores_[m] = {0, all};
    }
  }

  void report(std::size_t model, const Progress& score) {
    if (!budget_->options().progress) return;
    const std::scoped_lock lock(mutex_);
    scores_[model] = score;
    if (budget_->elapsed() < next_report_) return;
    next_report_ = budget_->elapsed() + 0.1;
    Progress total{settled_, settled_};
    for (const Progress& part : scores_) {
      total.value = has_objective_ && total.value && part.value
                        ? std::optional(*total.value + (sign_ * *part.value))
                        : std::nullopt;
      total.bound = has_objective_ && total.bound
                        ? std::optional(*total.bound + (sign_ * part.bound.value_or(0)))
                        : std::nullopt;
      total.nodes += part.nodes;
    }
    budget_->options().progress(total);
  }

 private:
  const Budget* budget_;
  double sign_;
  bool has_objective_;
  std::vector<Progress> scores_;
  double settled_ = 0;
  double next_report_ = 0;
  std::mutex mutex_;
};

// A model whose shifts make the problem polynomial goes to the flow algorithms.
std::optional<Answer> by_flows(const Workload& work, const Model& model, const Budget& budget) {
  if (model.problem == Problem::scd) return std::nullopt;
  std::vector<std::size_t> shifts;
  ShiftSet intervals;
  for (const ModelShift& shift : model.shifts) {
    shifts.push_back(shift.original);
    intervals.push_back(
        {work.axis.shifts[shift.original].from, work.axis.shifts[shift.original].to});
  }
  const bool valued = model.problem == Problem::mscs;
  const auto is_easy = [&](const Piece& piece) { return !valued && !piece.triangle; };
  if (!for_each_piece(rank_times(intervals), indices(shifts.size()), is_easy)) return std::nullopt;
  const SubInstance sub = sub_instance(work, jobs_of(model), shifts, {0, work.axis.nodes()}, false);
  const bool licensed = uses_licences(sub.instance) && shifts.size() > 1;
  if (licensed && (valued || shifts.size() > 2)) return std::nullopt;

  const Workload part(sub.instance);
  Result found;
  if (valued) {
    found = solve_edgeless(part, budget).value_or(Result{});
  } else {
    found = licensed ? solve_two_classes(part) : solve_by_dichotomy(part, budget);
  }
  if (found.status == Status::unknown) return std::nullopt;
  Answer answer{.finished = true};
  if (found.certificate) answer.proof = lift_part(work, sub, *found.certificate);
  if (found.schedule) {
    auto& placed = answer.placed.emplace();
    for (const Placement& placement : *found.schedule)
      placed.emplace_back(sub.jobs[placement.job], shifts[placement.shift]);
  }
  return answer;
}

Answer by_search(const Workload& work, const Model& model, const Watch& watch) {
  Searched found = search(work, model, watch);
  Answer answer{.finished = found.finished};
  if (found.best) {
    auto& placed = answer.placed.emplace();
    for (const JobClass& job_class : model.classes) {
      auto job = job_class.jobs.begin();
      for (int o = job_class.options.first; o < job_class.options.last; ++o) {
        const int shift = model.options[o].shift;
        for (int k = 0; shift != nowhere && k < (*found.best)[o]; ++k)
          placed.emplace_back(*job++, model.shifts[shift].original);
      }
    }
  }
  if (found.tree.empty()) return answer;
  Part& proof = answer.proof.emplace(Part{.jobs = jobs_of(model), .tree = std::move(found.tree)});
  for (const ModelShift& shift : model.shifts) {
    if (shift.cost != 0) proof.costs.push_back({shift.original, shift.cost * model.step});
  }
  return answer;
}

Result combine(const Workload& work, ShiftChoice choice, std::vector<Answer> answers) {
  bool finished = true;
  bool scheduled = true;
  std::vector<Part> parts;
  for (Answer& answer : answers) {
    if (answer.refutes() && answer.proof) return infeasible_by(std::move(*answer.proof));
    finished = finished && answer.finished;
    scheduled = scheduled && answer.placed;
    for (std::size_t i = 0; answer.placed && i < answer.placed->size(); ++i)
      choice[(*answer.placed)[i].first] = (*answer.placed)[i].second;
    if (answer.proof) parts.push_back(std::move(*answer.proof));
  }
  Result result = scheduled ? result_of(work, choice) : Result{};
  if (!finished) result.status = Status::unknown;
  if (!has_objective(work.instance->problem)) return result;
  return certified(std::move(result), std::move(parts));
}

// Of several models without a solution the first is reported, however many threads there are.
Result search_models(const Workload& work, const Budget& budget) {
  Presolved presolved = presolve(work);
  if (presolved.refutation) return infeasible_by(std::move(*presolved.refutation));
  Scoreboard scoreboard(work, presolved, budget);
  std::vector<Answer> answers(presolved.models.size());
  std::atomic<std::size_t> first_refuted = answers.size();
  std::atomic<std::size_t> unfinished = answers.size();
  parallel_for(answers.size(), budget.options().threads, [&](std::size_t m) {
    if (first_refuted < m) return;
    Model& model = presolved.models[m];
    if (auto answer = by_flows(work, model, budget)) {
      answers[m] = std::move(*answer);
      double value = 0;
      for (std::size_t i = 0; answers[m].placed && i < answers[m].placed->size(); ++i) {
        value += work.instance->jobs[(*answers[m].placed)[i].first].value.to_double();
      }
      scoreboard.report(m, {value, value});
    } else {
      scale_to_steps(model);
      const auto shown = [&](const std::optional<Rational>& steps) {
        return steps ? std::optional((*steps * model.step).to_double()) : std::nullopt;
      };
      answers[m] = by_search(
          work, model,
          {[&] { return first_refuted < m || budget.spent(); },
           [&](const std::optional<Rational>& best, const Rational& bound, std::int64_t nodes) {
             scoreboard.report(m, {shown(best), shown(bound), nodes});
           },
           [&] { return std::cmp_less(unfinished.load(), budget.options().threads); }});
    }
    --unfinished;
    if (answers[m].refutes()) lower_to(first_refuted, m);
  });
  return combine(work, std::move(presolved.choice), std::move(answers));
}

}  // namespace
}  // namespace engine

Result solve_by_search(const Workload& work, const Budget& budget) {
  const std::optional<engine::Twins> twins = engine::merge_twins(work);
  if (!twins) return engine::search_models(work, budget);
  return split_twins(work, *twins, engine::search_models(Workload(twins->merged), budget));
}

}  // namespace shiftclass
