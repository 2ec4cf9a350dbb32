#include "proofs/bounded/proofs.hpp"

#include <algorithm>
#include <array>
#include <atomic>

#include "lib/model/sorted.hpp"
#include "lib/runtime/parallel.hpp"
#include "reductions/toolkit.hpp"
#include "verify/generators/order_types.hpp"

namespace shiftclass::proofs {

std::string_view name_of(ProofStatus status) {
  constexpr std::array<std::string_view, 4> names = {"proved", "refuted", "vacuous", "undecided"};
  return names.at(static_cast<std::size_t>(status));
}

void ProofRow::add(ProofRow other) {
  cases += other.cases;
  empty_cases += other.empty_cases;
  obligations += other.obligations;
  if (status == ProofStatus::refuted || other.status == ProofStatus::proved) return;
  status = other.status;
  fault = std::move(other.fault);
  counterexample = std::move(other.counterexample);
}

Statement with_conditions(Statement statement, std::vector<Weakening> weakenings,
                          bool may_be_idle) {
  statement.prove = [may_be_idle, whole = std::move(statement.prove),
                     weakenings = std::move(weakenings)](ProofOptions options) {
    ProofRow row = whole(options);
    if (row.status != ProofStatus::proved) return row;
    options.smt2_folder.clear();

    for (const auto& [condition, prove] : weakenings) {
      ProofRow without = prove(options);
      const bool is_needed = without.status == ProofStatus::refuted;
      row.conditions.push_back({condition, is_needed, std::move(without.counterexample)});
      if (!is_needed && !options.is_resized() && !may_be_idle)
        row.add({.status = without.status == ProofStatus::undecided ? ProofStatus::undecided
                                                                    : ProofStatus::vacuous,
                 .fault = "it is not refuted without the condition that " + condition});
    }
    return row;
  };
  return statement;
}

ProofRow prove_all(const std::vector<std::function<ProofRow()>>& tasks, const ProofOptions& options,
                   std::string scope) {
  std::vector<ProofRow> rows(tasks.size());
  std::atomic<std::size_t> first_refuted = tasks.size();
  SharedProgress progress(options.progress, tasks.size());
  parallel_for(tasks.size(), options.threads, [&](std::size_t i) {
    if (i < first_refuted) rows[i] = tasks[i]();
    if (rows[i].status == ProofStatus::refuted) lower_to(first_refuted, i);
    progress.add_one();
  });
  ProofRow total{.scope = std::move(scope)};
  for (std::size_t i = 0; i < rows.size() && i <= first_refuted; ++i) total.add(std::move(rows[i]));
  if (total.status == ProofStatus::proved && total.cases == 0) total.status = ProofStatus::vacuous;
  return total;
}

std::vector<ShiftSet> all_orders(int most) {
  std::vector<ShiftSet> orders;
  for (int count = 1; count <= most; ++count) {
    verify::for_each_order_type({{0, 1}}, count, false, [&](const std::vector<Job>& intervals) {
      Instance instance;
      for (const Job& interval : intervals)
        instance.shifts.push_back({"", interval.start, interval.finish});
      std::ranges::sort(orders.emplace_back(reduction::Endpoints(instance).ranks));
      return true;
    });
  }
  return sorted_unique(std::move(orders));
}

std::vector<std::vector<int>> all_counts(std::size_t count, int most) {
  std::vector<std::vector<int>> all = {{}};
  for (std::size_t k = 0; k < count; ++k) {
    for (const std::vector<int>& shorter : std::exchange(all, {})) {
      for (int last = 0; last <= most; ++last) all.emplace_back(shorter).push_back(last);
    }
  }
  return all;
}

}  // namespace shiftclass::proofs
