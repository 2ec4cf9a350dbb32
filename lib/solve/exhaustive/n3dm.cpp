// N3DM by backtracking over the distinct values: always extend the value of a that has the fewest
// partners left.
#include <map>

#include "lib/solve/exhaustive/exhaustive.hpp"

namespace shiftclass {
namespace {

using Stock = std::map<Rational, std::vector<std::size_t>>;  // The unused indices of each value.
using Choice = std::array<std::vector<std::size_t>*, 3>;

Stock stock_of(const std::vector<Rational>& numbers) {
  Stock stock;
  for (std::size_t i = 0; i < numbers.size(); ++i) stock[numbers[i]].push_back(i);
  return stock;
}

std::vector<Choice> fewest_choices(Stock& as, Stock& bs, Stock& cs, const Budget& budget) {
  std::optional<std::vector<Choice>> fewest;
  for (auto& [a, with_a] : as) {
    if (with_a.empty()) continue;
    std::vector<Choice> choices;
    for (auto& [b, with_b] : bs) {
      const auto c = with_b.empty() ? cs.end() : cs.find(1 - a - b);
      if (c != cs.end() && !c->second.empty()) choices.push_back({&with_a, &with_b, &c->second});
    }
    if (!fewest || choices.size() < fewest->size()) fewest = std::move(choices);
    if (fewest->size() <= 1 || budget.spent()) break;
  }
  return fewest.value_or(std::vector<Choice>{});
}

}  // namespace

Result solve_n3dm(const N3dm& numbers, const Budget& budget) {
  Stock as = stock_of(numbers.a);
  Stock bs = stock_of(numbers.b);
  Stock cs = stock_of(numbers.c);
  std::vector<Triple> matching;
  std::vector<std::vector<Choice>> untried;  // The last choice at each depth is the one in force.
  while (matching.size() < numbers.a.size()) {
    if (budget.spent()) return {};
    untried.push_back(fewest_choices(as, bs, cs, budget));
    while (untried.back().empty()) {
      untried.pop_back();
      if (untried.empty()) return {.status = Status::infeasible};
      for (std::size_t list = 0; list < 3; ++list)
        untried.back().back()[list]->push_back(matching.back()[list]);
      untried.back().pop_back();
      matching.pop_back();
    }
    Triple& triple = matching.emplace_back();
    for (std::size_t list = 0; list < 3; ++list) {
      triple[list] = untried.back().back()[list]->back();
      untried.back().back()[list]->pop_back();
    }
  }
  std::ranges::sort(matching);
  return {.status = Status::feasible, .matching = std::move(matching)};
}

}  // namespace shiftclass
