// Sparse Gaussian elimination in rationals, with pivots chosen as by Markowitz (Management Science
// 3, 1957): the shortest equation first, and in it the unknown that the fewest others have. A basis
// is nearly a forest, so that most equations have one unknown left when their turn comes.
#include "lib/search/bounds/exact_duals.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace shiftclass::search {
namespace {

struct Equation {
  std::map<int, Rational> terms{};
  Rational right_side{};
};

class Elimination {
 public:
  Elimination(std::vector<Equation> equations, int unknowns)
      : equations_(std::move(equations)), holding_(unknowns) {
    for (int e = 0; std::cmp_less(e, equations_.size()); ++e) enter(e);
  }

  std::optional<std::vector<Rational>> solve(const Terminator& terminator) {
    std::vector<std::pair<int, int>> pivots;  // An equation, and the unknown that it gives.
    while (!waiting_.empty()) {
      const int e = waiting_.begin()->second;
      leave(e);
      if (equations_[e].terms.empty() || terminator()) return std::nullopt;
      const int unknown = std::ranges::min_element(equations_[e].terms, {}, [&](const auto& term) {
                            return holding_[term.first].size();
                          })->first;
      pivots.emplace_back(e, unknown);
      while (!holding_[unknown].empty())
        eliminate(*holding_[unknown].begin(), equations_[e], unknown);
    }
    std::vector<Rational> values(holding_.size());
    std::ranges::reverse(pivots);
    for (const auto& [e, unknown] : pivots) {
      Rational rest = equations_[e].right_side;
      for (const auto& [other, factor] : equations_[e].terms) rest -= factor * values[other];
      values[unknown] = rest / equations_[e].terms[unknown];
    }
    return values;
  }

 private:
  void enter(int e) {
    waiting_.emplace(equations_[e].terms.size(), e);
    for (const auto& term : equations_[e].terms) holding_[term.first].insert(e);
  }

  void leave(int e) {
    waiting_.erase({equations_[e].terms.size(), e});
    for (const auto& term : equations_[e].terms) holding_[term.first].erase(e);
  }

  void eliminate(int e, const Equation& pivot, int unknown) {
    leave(e);
    Equation& equation = equations_[e];
    const Rational multiple = equation.terms[unknown] / pivot.terms.at(unknown);
    for (const auto& [other, factor] : pivot.terms) {
      if ((equation.terms[other] -= multiple * factor) == 0) equation.terms.erase(other);
    }
    equation.right_side -= multiple * pivot.right_side;
    enter(e);
  }

  std::vector<Equation> equations_;
  std::vector<std::set<int>> holding_;  // For each unknown, the waiting equations that have it.
  std::set<std::pair<std::size_t, int>> waiting_;
};

}  // namespace

std::optional<std::vector<Rational>> exact_duals(const Simplex& simplex,
                                                 const SparseColumns& columns,
                                                 const std::vector<Rational>& gains,
                                                 const Terminator& terminator) {
  std::vector<Equation> equations;
  for (int column = 0; column < columns.size(); ++column) {
    if (!simplex.is_basic(column)) continue;
    Equation& equation = equations.emplace_back(Equation{.right_side = gains[column]});
    for (int k = columns.first[column]; k < columns.first[column + 1]; ++k)
      equation.terms[columns.rows[k]] = columns.entries[k] > 0 ? 1 : -1;
  }
  for (int row = 0; row < simplex.rows(); ++row) {
    if (simplex.is_basic(columns.size() + row)) equations.push_back({{{row, 1}}});
  }
  return Elimination(std::move(equations), simplex.rows()).solve(terminator);
}

}  // namespace shiftclass::search
