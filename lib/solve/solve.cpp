// The table of methods, the choice among them, and the check of every answer.
#include "shiftclass/solve.hpp"

#include <stdexcept>

#include "lib/certificate/checker.hpp"
#include "lib/model/fit.hpp"
#include "lib/model/result.hpp"
#include "lib/model/text.hpp"
#include "lib/polynomial/algorithms.hpp"
#include "lib/polynomial/dichotomy.hpp"
#include "lib/ranked/pools.hpp"
#include "lib/search/search.hpp"
#include "lib/solve/exhaustive/exhaustive.hpp"
#include "lib/structure/pieces.hpp"
#include "lib/structure/shift_graph.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

struct MethodRow {
  std::string_view name;
  std::string_view applies_to;
  bool (*applies)(const RankedInstance&);
  Result (*run)(const RankedInstance&, const Budget&);
};

template <Result (*Algorithm)(const RankedInstance&)>
Result unbudgeted(const RankedInstance& ranked, const Budget& /*budget*/) {
  return Algorithm(ranked);
}

// With no time left, the search gives its greedy schedule and its first bound.
Result by_cheapest_flow(const RankedInstance& ranked, const Budget& budget) {
  std::optional<Result> result = solve_edgeless(ranked, budget);
  return result ? std::move(*result) : solve_by_search(ranked, budget);
}

Result by_dichotomy(const RankedInstance& ranked, const Budget& budget) {
  return solve_by_dichotomy(ranked, budget, solve_by_search);
}

Result by_cutting(const RankedInstance& ranked, const Budget& budget) {
  return solve_by_cutting(ranked, budget, solve_by_search);
}

bool is_plain(const RankedInstance& ranked, Problem problem) {
  return ranked.instance->problem == problem && !uses_licences(*ranked.instance);
}

bool is_plain_scs(const RankedInstance& ranked) { return is_plain(ranked, Problem::scs); }

bool is_not_preemptive(const RankedInstance& ranked) {
  return ranked.instance->problem != Problem::preemptive_scs;
}

// The default method is the first that applies. The search applies to all but preemptive SCS, so
// that the rows after it run only when they are asked for.
constexpr std::array<MethodRow, 9> table = {{
    {"preemptive", "preemptive SCS without licences",
     [](const RankedInstance& ranked) { return is_plain(ranked, Problem::preemptive_scs); },
     unbudgeted<solve_preemptive>},
    {"lemma1", "FSP: SCS with one staffed shift and no licences",
     [](const RankedInstance& ranked) {
       return is_plain_scs(ranked) && ranked.staffed.size() <= 1;
     },
     unbudgeted<solve_fixed_jobs>},
    {"min-cost-flow", "MFSP, and by Lemma 6 MSCS without licences where G(S) has no edge",
     [](const RankedInstance& ranked) {
       return is_plain(ranked, Problem::mscs) &&
              for_each_piece(ranked.axis, ranked.staffed, [](const Piece&) { return false; });
     },
     by_cheapest_flow},
    {"dichotomy", "SCS without licences; only pieces with a triangle go to branch-and-bound",
     is_plain_scs, by_dichotomy},
    {"class-flow", "CS: SCS with two staffed shifts and any licences",
     [](const RankedInstance& ranked) {
       return ranked.instance->problem == Problem::scs && ranked.staffed.size() <= 2;
     },
     unbudgeted<solve_two_classes>},
    {"branch-and-bound", "SCS, MSCS and SCD", is_not_preemptive, solve_by_search},
    {"lemma9", "SCS without licences where G(S) is bipartite",
     [](const RankedInstance& ranked) {
       return is_plain_scs(ranked) && two_colouring(ranked.axis.shifts, ranked.staffed);
     },
     unbudgeted<solve_bipartite>},
    {"cut", "SCS without licences; pieces that are not bipartite go to branch-and-bound",
     is_plain_scs, by_cutting},
    {"dynamic-programme", "SCS, MSCS and SCD with few machines; it gives no certificate",
     is_not_preemptive, solve_by_states},
}};

const MethodRow& choose_method(const RankedInstance& ranked, const std::string& name) {
  if (name == "auto") {
    const auto* row =
        std::ranges::find_if(table, [&](const MethodRow& r) { return r.applies(ranked); });
    if (row == table.end()) throw InputError("preemptive-scs", "is solved without licences only");
    return *row;
  }
  const auto* row = std::ranges::find(table, name, &MethodRow::name);
  if (row == table.end()) {
    std::string names;
    for (const MethodRow& known : table) names += ", " + std::string(known.name);
    throw InputError("method " + quote(name), "is not one of auto" + names);
  }
  if (!row->applies(ranked)) {
    throw InputError("method " + name,
                     "does not apply to this instance. It solves " + std::string(row->applies_to));
  }
  return *row;
}

// At a limit the bound is whatever the certificate proves; an empty one proves the trivial bound.
void add_bound(const Instance& instance, Result& result) {
  if (instance.problem == Problem::mscs && !result.schedule) {
    result.schedule.emplace();
    result.value = 0;
  }
  result.bound = checker::proved_bound(instance, *result.certificate);
  // The limit may have come just before the search would have seen that they meet.
  if (result.value && result.value == result.bound) {
    result.status = Status::optimal;
    result.bound.reset();
  }
}

void require_sound(const Instance& instance, const Result& result, bool certifies) {
  if (!certifies && result.status == Status::infeasible) return;
  const Verdict verdict =
      certifies ? checker::check_valid(instance, result) : check_solution(instance, result);
  if (!verdict.valid)
    throw std::logic_error("the answer of " + result.method +
                           " fails its check: " + verdict.reason);
}

}  // namespace

std::vector<Method> methods() {
  std::vector<Method> list = {{"auto", "the first of these that applies"}};
  for (const MethodRow& row : table)
    list.push_back({std::string(row.name), std::string(row.applies_to)});
  return list;
}

Result solve(const Instance& instance, const SolveOptions& options) {
  const Budget budget(options);
  validate(instance);
  if (options.threads < 1) throw InputError("threads", "must be at least 1");
  const MethodRow* method = nullptr;
  Result result;
  {  // The ranks are freed before the check needs memory.
    const RankedInstance ranked(instance);
    method = &choose_method(ranked, options.method);
    result = method->run(ranked, budget);
    if (result.status == Status::unknown && has_objective(instance.problem) && !result.certificate)
      result = certified(std::move(result), {});
    if (result.certificate)
      result.certificate =
          std::make_shared<const Certificate>(pooled_if_large(ranked, *result.certificate));
  }
  result.method = method->name;
  if (result.status == Status::unknown && has_objective(instance.problem))
    add_bound(instance, result);
  require_sound(instance, result,
                method->run != solve_by_states || result.status == Status::unknown);
  return result;
}

}  // namespace shiftclass
