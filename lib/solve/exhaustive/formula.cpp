// SAT by DPLL: backtracking with unit propagation, on two watched literals a clause. It branches on
// the variables in the order of how often they occur.
#include "lib/model/sorted.hpp"
#include "lib/solve/exhaustive/exhaustive.hpp"

namespace shiftclass {
namespace {

class Dpll {
 public:
  explicit Dpll(const Formula& formula)
      : true_literal_(formula.variables + 1), watchers_((2 * formula.variables) + 2) {
    std::vector<std::int64_t> occurrences(formula.variables);
    for (const auto& given : formula.clauses) {
      const auto& clause = clauses_.emplace_back(sorted_unique(given));
      for (const std::int64_t literal : clause) ++occurrences[std::abs(literal) - 1];
      if (clause.size() < 2) continue;
      for (const std::size_t k : {0, 1}) watchers_of(clause[k]).push_back(clauses_.size() - 1);
    }
    order_ = indices_by(occurrences.size(), [&](std::size_t v) { return -occurrences[v]; });
  }

  Result run(const Budget& budget) {
    for (const auto& clause : clauses_) {
      if (clause.empty() || (clause.size() == 1 && !make_true(clause[0])))
        return {.status = Status::infeasible};
    }
    // The decisions whose other value is still to be tried: where they are in the trail and the
    // order.
    std::vector<std::pair<std::size_t, std::size_t>> open;
    for (std::size_t next = 0; !budget.spent();) {
      if (!propagate()) {
        if (open.empty()) return {.status = Status::infeasible};
        std::tie(propagated_, next) = open.back();
        open.pop_back();
        const std::int64_t decided = trail_[propagated_];
        for (; trail_.size() > propagated_; trail_.pop_back())
          true_literal_[std::abs(trail_.back())] = 0;
        make_true(-decided);
        continue;
      }
      while (next < order_.size() && true_literal_[order_[next] + 1] != 0) ++next;
      if (next == order_.size())
        return {.status = Status::feasible,
                .model = std::vector(true_literal_.begin() + 1, true_literal_.end())};
      open.emplace_back(trail_.size(), next);
      make_true(static_cast<std::int64_t>(order_[next]) + 1);
    }
    return {};
  }

 private:
  std::vector<std::size_t>& watchers_of(std::int64_t literal) {
    return watchers_[(2 * std::abs(literal)) + (literal < 0 ? 1 : 0)];
  }

  [[nodiscard]] bool is_false(std::int64_t literal) const {
    return true_literal_[std::abs(literal)] == -literal;
  }

  // False if it is too late for that.
  bool make_true(std::int64_t literal) {
    if (is_false(literal)) return false;
    if (std::exchange(true_literal_[std::abs(literal)], literal) == 0) trail_.push_back(literal);
    return true;
  }

  // False at a conflict. A clause watches its first two literals.
  bool propagate() {
    while (propagated_ < trail_.size()) {
      const std::int64_t lost = -trail_[propagated_++];
      std::vector<std::size_t>& watchers = watchers_of(lost);
      for (std::size_t k = watchers.size(); k-- > 0;) {
        std::vector<std::int64_t>& clause = clauses_[watchers[k]];
        if (clause[0] == lost) std::swap(clause[0], clause[1]);
        const auto other =
            std::find_if_not(clause.begin() + 2, clause.end(),
                             [&](std::int64_t literal) { return is_false(literal); });
        if (other == clause.end()) {
          if (!make_true(clause[0])) return false;
          continue;
        }
        std::swap(clause[1], *other);
        watchers_of(clause[1]).push_back(watchers[k]);
        watchers[k] = watchers.back();
        watchers.pop_back();
      }
    }
    return true;
  }

  std::vector<std::vector<std::int64_t>> clauses_;
  std::vector<std::int64_t> true_literal_;  // Of each variable, or 0.
  std::vector<std::vector<std::size_t>> watchers_;
  std::vector<std::size_t> order_;
  std::vector<std::int64_t> trail_;
  std::size_t propagated_ = 0;
};

}  // namespace

Result solve_formula(const Formula& formula, const Budget& budget) {
  return Dpll(formula).run(budget);
}

}  // namespace shiftclass
