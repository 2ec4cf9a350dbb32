// Diving with backtracking (Sadykov and others, INFORMS Journal on Computing 31, 2019). It fixes
// columns with large values, and prices again around them. It aims at the objective that the master
// has at first. Where a step loses that, it is taken back and a smaller one is tried. After several
// such failures the aim is lowered.
#include "planner/duties/tree/diving.hpp"

#include "planner/duties/tuning.hpp"

namespace shiftclass::duties {
namespace {

// The columns to fix next, the most promising first. Nothing if all have whole values.
std::vector<std::size_t> candidates(const Master& master, const std::vector<std::size_t>& fixed,
                                    Random& random) {
  std::vector<bool> is_fixed(master.columns().size());
  for (const std::size_t c : fixed) is_fixed[c] = true;
  std::vector<std::pair<double, std::size_t>> ranked;
  double total = 0;
  for (std::size_t c = 0; c < is_fixed.size(); ++c) total += master.value(c);
  const bool is_late = static_cast<double>(fixed.size()) > tuning::late_part_of_a_dive * total;
  bool is_whole = true;
  for (std::size_t c = 0; c < is_fixed.size(); ++c) {
    const double value = master.value(c);
    if (is_fixed[c] || value < tuning::broken_row_tolerance) continue;
    is_whole &= value > 1 - tuning::broken_row_tolerance;
    // Fixing whole columns makes the master small, and leaving them free keeps a way out at the
    // end.
    if (value > 1 - tuning::broken_row_tolerance && is_late &&
        random.fraction() > tuning::chance_to_fix_a_whole_column)
      continue;
    ranked.emplace_back(value + (tuning::noise_in_diving * random.fraction()), c);
  }
  std::ranges::sort(ranked, std::greater());
  std::vector<std::size_t> columns;
  for (std::size_t k = 0; k < ranked.size() && !is_whole; ++k) columns.push_back(ranked[k].second);
  return columns;
}

}  // namespace

Plan dive_for_plan(Master& master, ColumnGeneration& generation, std::vector<std::size_t> fixed,
                   double least, Random& random) {
  double aim = ColumnGeneration::rounded(master.objective());
  Plan partial;
  while (true) {
    partial = master.whole_columns();
    const std::vector<std::size_t> next = candidates(master, fixed, random);
    if (next.empty()) break;
    // Columns whose values are over a half do not conflict. The step must change the solution.
    std::size_t count = 0;
    for (std::size_t left = 1 + (next.size() / tuning::columns_for_a_fixing);
         left > 0 && count < next.size() && master.value(next[count]) > 0.51; ++count)
      left -= master.value(next[count]) < 1 - tuning::broken_row_tolerance ? 1 : 0;
    std::vector<std::vector<std::size_t>> steps;
    if (count > 1)
      steps.emplace_back(next.begin(), next.begin() + static_cast<std::ptrdiff_t>(count));
    for (std::size_t k = 0; k < next.size() && steps.size() < tuning::tries_in_a_dive; ++k) {
      if (master.value(next[k]) < 1 - tuning::broken_row_tolerance) steps.push_back({next[k]});
    }
    const auto take = [&](const std::vector<std::size_t>& step, double enough) {
      std::vector<std::size_t> all = fixed;
      all.insert(all.end(), step.begin(), step.end());
      master.fix(all);
      return generation.improve_master(enough) ? ColumnGeneration::rounded(master.objective())
                                               : forbidden;
    };
    std::pair<double, const std::vector<std::size_t>*> best = {forbidden, nullptr};
    for (const std::vector<std::size_t>& step : steps) {
      if (const double reached = take(step, aim); reached > best.first) best = {reached, &step};
      if (best.first >= aim) break;
    }
    if (best.second == nullptr || best.first < least) break;
    if (best.first < aim && take(*best.second, aim = best.first) <= forbidden) break;
    fixed.insert(fixed.end(), best.second->begin(), best.second->end());
  }
  return partial;
}

}  // namespace shiftclass::duties
