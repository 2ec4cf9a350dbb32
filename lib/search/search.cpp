// The search as a whole. It merges identical shifts and presolves, which splits the instance into
// independent models. Each model goes to a flow algorithm if it is a polynomial case, and otherwise
// to branch and bound.
#include "lib/search/search.hpp"

#include <atomic>

#include "lib/model/fit.hpp"
#include "lib/model/sorted.hpp"
#include "lib/polynomial/algorithms.hpp"
#include "lib/polynomial/dichotomy.hpp"
#include "lib/ranked/sub_instance.hpp"
#include "lib/runtime/parallel.hpp"
#include "lib/search/invariant.hpp"
#include "lib/search/model/identical_shifts.hpp"
#include "lib/search/progress_reporter.hpp"
#include "lib/search/tree/branch_and_bound.hpp"
#include "lib/search/tuning.hpp"
#include "lib/structure/pieces.hpp"

namespace shiftclass {
namespace search {
namespace {

struct ModelAnswer {
  std::optional<std::vector<std::pair<std::size_t, int>>> placed{};  // Jobs, and their shifts.
  bool finished = false;
  std::optional<Part> proof{};

  [[nodiscard]] bool refutes() const { return finished && !placed; }
};

// A model whose shifts make the problem polynomial goes to the flow algorithms.
std::optional<ModelAnswer> by_flows(const RankedInstance& ranked, const Model& model,
                                    const Budget& budget) {
  if (model.problem == Problem::scd) return std::nullopt;
  std::vector<std::size_t> shifts;
  ShiftSet intervals;
  for (const ModelShift& shift : model.shifts) {
    shifts.push_back(shift.original);
    intervals.push_back(
        {ranked.axis.shifts[shift.original].from, ranked.axis.shifts[shift.original].to});
  }
  const bool valued = model.problem == Problem::mscs;
  const auto is_easy = [&](const Piece& piece) { return !valued && !piece.triangle; };
  if (!for_each_piece(rank_times(intervals), indices(shifts.size()), is_easy)) return std::nullopt;
  const SubInstance sub =
      sub_instance(ranked, jobs_of(model), shifts, {0, ranked.axis.nodes()}, false);
  const bool licensed = uses_licences(sub.instance) && shifts.size() > 1;
  if (licensed && (valued || shifts.size() > 2)) return std::nullopt;

  const RankedInstance part(sub.instance);
  Result found;
  if (valued) {
    found = solve_edgeless(part, budget).value_or(Result{});
  } else {
    found = licensed ? solve_two_classes(part) : solve_by_dichotomy(part, budget, solve_by_search);
  }
  if (found.status == Status::unknown) return std::nullopt;
  ModelAnswer answer{.finished = true};
  if (found.certificate) answer.proof = lift_part(ranked, sub, *found.certificate);
  if (found.schedule) {
    auto& placed = answer.placed.emplace();
    for (const Placement& placement : *found.schedule)
      placed.emplace_back(sub.jobs[placement.job], shifts[placement.shift]);
  }
  return answer;
}

ModelAnswer by_branch_and_bound(const RankedInstance& ranked, const Model& model,
                                const Callbacks& callbacks) {
  SearchResult found = branch_and_bound(ranked, model, callbacks);
  ModelAnswer answer{.finished = found.finished};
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

Result combine(const RankedInstance& ranked, ShiftChoice choice, std::vector<ModelAnswer> answers) {
  bool finished = true;
  bool scheduled = true;
  std::vector<Part> parts;
  for (ModelAnswer& answer : answers) {
    if (answer.refutes() && answer.proof) return infeasible_by(std::move(*answer.proof));
    finished = finished && answer.finished;
    scheduled = scheduled && answer.placed;
    for (std::size_t i = 0; answer.placed && i < answer.placed->size(); ++i)
      choice[(*answer.placed)[i].first] = (*answer.placed)[i].second;
    if (answer.proof) parts.push_back(std::move(*answer.proof));
  }
  Result result = scheduled ? result_of(ranked, choice) : Result{};
  if (!finished) result.status = Status::unknown;
  if (!has_objective(ranked.instance->problem)) return result;
  return certified(std::move(result), std::move(parts));
}

// Hands the models to the threads. Of several models without a solution the first is reported,
// however many threads there are.
//
// Under a time limit, no model may use up the time of those after it. Each first gets a small
// share, and those that need more start again with what is left, which gives the same answer if
// they finish.
class ModelQueue {
 public:
  ModelQueue(const RankedInstance& ranked, Presolved& presolved, const Budget& budget)
      : ranked_(&ranked),
        models_(&presolved.models),
        budget_(&budget),
        progress_(ranked, presolved, budget),
        answers_(models_->size()),
        seconds_had_(answers_.size(), -1),
        first_refuted_(answers_.size()) {}

  std::vector<ModelAnswer> solve() {
    std::vector<std::size_t> open = indices(answers_.size());
    for (const int round : {0, 1, 2}) {
      unfinished_ = unstarted_ = open.size();
      parallel_for(open.size(), budget_->options().threads, [&](std::size_t k) {
        SolveOptions share = budget_->remaining();
        const double others = static_cast<double>(unstarted_--) / share.threads;
        if (share.time_limit && round < 2) *share.time_limit /= std::max(1.0, others);
        if (share.time_limit && round == 0 && open.size() > 1)
          *share.time_limit /= tuning::first_time_share_divisor;
        if (first_refuted_ > open[k]) solve_one(open[k], Budget(share));
        --unfinished_;
      });
      std::erase_if(open,
                    [&](std::size_t m) { return answers_[m].finished || first_refuted_ < m; });
      if (!budget_->options().time_limit || budget_->spent()) break;
    }
    return std::move(answers_);
  }

 private:
  void solve_one(std::size_t m, const Budget& share) {
    Model& model = (*models_)[m];
    SHIFTCLASS_INVARIANT(is_well_formed(model));
    const double seconds = share.options().time_limit.value_or(0);
    const bool is_first_try = seconds_had_[m] < 0;
    if (!is_first_try && seconds <= seconds_had_[m]) return;
    if (auto answer = is_first_try ? by_flows(*ranked_, model, *budget_) : std::nullopt) {
      answers_[m] = std::move(*answer);
      double value = 0;
      for (std::size_t i = 0; answers_[m].placed && i < answers_[m].placed->size(); ++i)
        value += ranked_->instance->jobs[(*answers_[m].placed)[i].first].value.to_double();
      progress_.report(m, {value, value});
    } else {
      if (is_first_try) scale_to_steps(model);
      const auto shown = [&](const std::optional<Rational>& steps) {
        return steps ? std::optional((*steps * model.step).to_double()) : std::nullopt;
      };
      ModelAnswer found = by_branch_and_bound(
          *ranked_, model,
          {[&] { return first_refuted_ < m || share.spent(); },
           [&](const std::optional<Rational>& best, const Rational& bound, std::int64_t nodes) {
             progress_.report(m, {shown(best), shown(bound), nodes});
           },
           [&] { return std::cmp_less(unfinished_.load(), budget_->options().threads); }});
      if (found.finished || share.elapsed() > seconds_had_[m]) answers_[m] = std::move(found);
    }
    seconds_had_[m] = share.elapsed();
    if (answers_[m].refutes()) lower_to(first_refuted_, m);
  }

  const RankedInstance* ranked_;
  std::vector<Model>* models_;
  const Budget* budget_;
  ProgressReporter progress_;
  std::vector<ModelAnswer> answers_;
  std::vector<double> seconds_had_;
  std::atomic<std::size_t> first_refuted_;
  std::atomic<std::size_t> unstarted_ = 0;
  std::atomic<std::size_t> unfinished_ = 0;
};

Result search_models(const RankedInstance& ranked, const Budget& budget) {
  Presolved presolved = presolve(ranked);
  if (presolved.refutation) return infeasible_by(std::move(*presolved.refutation));
  std::vector<ModelAnswer> answers = ModelQueue(ranked, presolved, budget).solve();
  return combine(ranked, std::move(presolved.choice), std::move(answers));
}

}  // namespace
}  // namespace search

Result solve_by_search(const RankedInstance& ranked, const Budget& budget) {
  const std::optional<search::MergedShifts> merged = search::merge_identical_shifts(ranked);
  if (!merged) return search::search_models(ranked, budget);
  return split_merged_shifts(ranked, *merged,
                             search::search_models(RankedInstance(merged->instance), budget));
}

}  // namespace shiftclass
