#pragma once

#include <mutex>

#include "lib/model/fit.hpp"
#include "lib/runtime/budget.hpp"
#include "lib/search/model/model.hpp"
#include "lib/search/tuning.hpp"

namespace shiftclass::search {

/// Adds up the incumbents and bounds of the models, which are searched at the same time, and passes
/// the totals to the caller's `progress`.
class ProgressReporter {
 public:
  ProgressReporter(const RankedInstance& ranked, const Presolved& presolved, const Budget& budget)
      : budget_(&budget),
        sign_(ranked.instance->problem == Problem::scd ? -1 : 1),
        has_objective_(has_objective(ranked.instance->problem)),
        scores_(presolved.models.size()) {
    if (!budget.options().progress || ranked.instance->problem != Problem::mscs) return;
    for (std::size_t j = 0; j < presolved.choice.size(); ++j) {
      if (presolved.choice[j] != nowhere) settled_ += ranked.instance->jobs[j].value.to_double();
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
    next_report_ = budget_->elapsed() + tuning::seconds_between_reports;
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

}  // namespace shiftclass::search
