#include "lib/search/model/path_model.hpp"

#include <numeric>

#include "lib/search/invariant.hpp"

namespace shiftclass::search {

PathModel::PathModel(const RankedInstance& ranked, const Model& source) : model(&source) {
  shifts_.reserve(source.options.size() + source.forced_jobs.size());
  const auto add_item = [&](std::size_t job, int count, int first_shift) -> Item& {
    return items.emplace_back(Item{.span = ranked.axis.jobs[job],
                                   .tasks = {0, count},
                                   .shifts = {first_shift, static_cast<int>(shifts_.size())},
                                   .job = job});
  };
  for (int c = 0; std::cmp_less(c, source.classes.size()); ++c) {
    const JobClass& job_class = source.classes[c];
    const int first = static_cast<int>(shifts_.size());
    for (int o = job_class.options.first; o < job_class.options.last; ++o) {
      if (source.options[o].shift != nowhere) shifts_.push_back(source.options[o].shift);
    }
    std::sort(shifts_.begin() + first, shifts_.end());
    Item& item = add_item(job_class.jobs.front(), job_class.count(), first);
    item.job_class = c;
    item.value = job_class.value.to_double();
  }
  for (std::size_t k = 0; k < source.forced_jobs.size(); ++k) {
    shifts_.push_back(source.forced_shifts[k]);
    add_item(source.forced_jobs[k], 1, static_cast<int>(shifts_.size()) - 1);
  }
  std::ranges::stable_sort(items, {}, [](const Item& item) { return item.span.from; });
  for (int i = 0; std::cmp_less(i, items.size()); ++i) {
    const int first = static_cast<int>(item_of.size());
    item_of.insert(item_of.end(), items[i].tasks.size(), i);
    items[i].tasks = {first, static_cast<int>(item_of.size())};
  }
  for (const ModelShift& shift : source.shifts) costs.push_back(shift.cost.to_double());
  build_arcs();
}

void PathModel::build_arcs() {
  first_arc_.resize(costs.size() + 2);
  for (const int shift : shifts_) ++first_arc_[shift + 2];
  std::partial_sum(first_arc_.begin(), first_arc_.end(), first_arc_.begin());
  arcs_.resize(shifts_.size());
  for (int i = 0; std::cmp_less(i, items.size()); ++i) {
    for (const int shift : shifts_of(items[i])) arcs_[first_arc_[shift + 1]++].item = i;
  }
  std::vector<int> starts;
  std::vector<int> ending;
  for (int z = 0; z < shifts(); ++z) {
    const std::span<Arc> own(arcs_.data() + first_arc_[z], arcs_of(z).size());
    starts.clear();
    for (const Arc& arc : own) starts.push_back(items[arc.item].span.from);
    ending.assign(own.size() + 1, 0);
    int load = 0;
    int peak = 0;
    for (std::size_t k = 0; k < own.size(); ++k) {
      const Item& item = items[own[k].item];
      own[k].next =
          static_cast<int>(std::ranges::lower_bound(starts, item.span.to) - starts.begin());
      SHIFTCLASS_INVARIANT(std::cmp_greater(own[k].next, k));
      ending[own[k].next] += item.tasks.size();
      peak = std::max(peak, load += item.tasks.size() - ending[k]);
    }
    machines.push_back(std::min(peak, model->shifts[z].machines));
  }
}

Counts PathModel::counts_of(const TaskShifts& shifts) const {
  Counts counts(model->options.size());
  for (std::size_t t = 0; t < shifts.size(); ++t) {
    const Item& item = items[item_of[t]];
    if (item.job_class == nowhere) continue;
    int o = model->classes[item.job_class].options.first;
    while (model->options[o].shift != shifts[t]) ++o;
    ++counts[o];
  }
  return counts;
}

TaskShifts PathModel::tasks_of(const Counts& counts) const {
  TaskShifts shifts;
  for (const Item& item : items) {
    if (item.job_class == nowhere) shifts.push_back(shifts_of(item).front());
    const Range options =
        item.job_class == nowhere ? Range{} : model->classes[item.job_class].options;
    for (int o = options.first; o < options.last; ++o)
      shifts.insert(shifts.end(), counts[o], model->options[o].shift);
  }
  return shifts;
}

double typical_width(const Model& model) {
  std::vector<double> loads(model.rows.size() + 1);
  std::vector<double> shares(model.shifts.size());
  for (const JobClass& job_class : model.classes) {
    const double share = static_cast<double>(job_class.count()) / job_class.options.size();
    for (int o = job_class.options.first; o < job_class.options.last; ++o) {
      const Option& option = model.options[o];
      loads[option.rows.first] += share;
      loads[option.rows.last] -= share;
      if (option.shift != nowhere) shares[option.shift] += 1;
    }
  }
  std::partial_sum(loads.begin(), loads.end(), loads.begin());
  double total = 0;
  for (std::size_t z = 0; z < shares.size(); ++z) {
    const auto& [original, machines, cost, rows] = model.shifts[z];
    const double peak = *std::max_element(loads.begin() + rows.first, loads.begin() + rows.last);
    total += shares[z] * std::min<double>(peak, machines);
  }
  return total / std::max(1.0, std::reduce(shares.begin(), shares.end()));
}

}  // namespace shiftclass::search
