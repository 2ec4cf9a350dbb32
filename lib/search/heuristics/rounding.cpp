#include "lib/search/heuristics/rounding.hpp"

#include <cmath>
#include <limits>
#include <numeric>

#include "lib/search/tuning.hpp"

namespace shiftclass::search {
namespace {

class Packing {
 public:
  Packing(const Model& model, Counts counts)
      : model_(&model), counts_(std::move(counts)), loads_(loads_of(model, counts_)) {
    for (const ModelShift& shift : model.shifts) machines_.push_back(shift.machines);
  }

  void limit_machines(int shift, int machines) { machines_[shift] = machines; }

  [[nodiscard]] int room(int o) const {
    const Option& option = model_->options[o];
    return machines_[option.shift] -
           *std::max_element(loads_.begin() + option.rows.first, loads_.begin() + option.rows.last);
  }

  [[nodiscard]] int waiting(const JobClass& job_class) const {
    return job_class.count() - std::reduce(counts_.begin() + job_class.options.first,
                                           counts_.begin() + job_class.options.last);
  }

  void add(int o, int jobs) {
    counts_[o] += jobs;
    for (int r = model_->options[o].rows.first; r < model_->options[o].rows.last; ++r)
      loads_[r] += jobs;
  }

  void place_rest(const JobClass& job_class, bool may_drop) {
    const int placing = job_class.options.last - (model_->problem == Problem::mscs ? 1 : 0);
    for (int left = waiting(job_class); left > 0;) {
      std::pair best(std::numeric_limits<int>::min(), 0);
      for (int o = job_class.options.first; o < placing; ++o) best = std::max(best, {room(o), o});
      const bool drops = may_drop && best.first <= 0;
      // A large class goes in lots, so that the work does not grow with its size.
      const int lot = drops ? left
                            : std::max(1, std::min(left / tuning::rounding_lot_divisor,
                                                   may_drop ? best.first : left));
      add(drops ? placing : best.second, lot);
      left -= lot;
    }
  }

  Counts take() { return std::move(counts_); }

 private:
  const Model* model_;
  Counts counts_;
  std::vector<int> loads_;
  std::vector<int> machines_;
};

}  // namespace

int machines_near(const Model& model, const std::vector<double>& values, int shift) {
  const int most = model.shifts[shift].machines;
  if (model.problem != Problem::scd) return most;
  return static_cast<int>(std::clamp<double>(
      std::ceil(values[model.machines_variable(shift)] - tuning::integrality_tolerance), 0, most));
}

Counts round_values(const Model& model, const std::vector<double>& values) {
  Counts counts(model.options.size());
  std::vector<std::pair<double, int>> fractions;
  std::vector<int> unfinished;
  for (int c = 0; std::cmp_less(c, model.classes.size()); ++c) {
    int left = model.classes[c].count();
    for (int o = model.classes[c].options.first; o < model.classes[c].options.last; ++o) {
      const double whole = std::clamp(std::floor(values[o] + tuning::integrality_tolerance), 0.0,
                                      static_cast<double>(left));
      counts[o] = static_cast<int>(whole);
      left -= counts[o];
      if (values[o] - whole > tuning::integrality_tolerance && model.options[o].shift != nowhere)
        fractions.emplace_back(whole - values[o], o);
    }
    if (left > 0) unfinished.push_back(c);
  }
  if (unfinished.empty()) return counts;
  Packing packing(model, std::move(counts));
  for (int z = 0; std::cmp_less(z, model.shifts.size()); ++z) {
    packing.limit_machines(z, machines_near(model, values, z));
  }
  std::ranges::sort(fractions);
  for (const auto& [fraction, o] : fractions) {
    if (packing.waiting(model.classes[model.options[o].job_class]) > 0 && packing.room(o) > 0)
      packing.add(o, 1);
  }
  std::ranges::stable_sort(unfinished, std::greater(),
                           [&](int c) { return model.classes[c].value; });
  for (const int c : unfinished)
    packing.place_rest(model.classes[c], model.problem == Problem::mscs);
  return packing.take();
}

Counts spread_evenly(const Model& model) {
  Packing packing(model, Counts(model.options.size()));
  for (const JobClass& job_class : model.classes) packing.place_rest(job_class, false);
  return packing.take();
}

}  // namespace shiftclass::search
