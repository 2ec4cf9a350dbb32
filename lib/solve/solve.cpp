// The table of methods, the choice among them, and the check of every answer.
#include "shiftclass/solve.hpp"

#include <stdexcept>

#include "lib/certificate/checker.hpp"
#include "lib/model/fit.hpp"
#include "lib/model/result.hpp"
#include "lib/model/text.hpp"
#include "lib/solve/algorithms.hpp"
#include "lib/solve/pools.hpp"
#include "lib/structure/pieces.hpp"
#include "lib/structure/shift_graph.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

struct MethodRow {
  std::string_view name;
  std::string_view applies_to;
  bool (*applies)(const Workload&);
  Result (*run)(const Workload&, const Budget&);
};

template <Result (*Algorithm)(const Workload&)>
Result unbudgeted(const Workload& work, const Budget& /*budget*/) {
  return Algorithm(work);
}

// With no time left, the search gives its greedy schedule and its first bound.
Result by_cheapest_flow(const Workload& work, const Budget& budget) {
  std::optional<Result> result = solve_edgeless(work, budget);
  return result ? std::move(*result) : solve_by_search(work, budget);
}

bool is_plain(const Workload& work, Problem problem) {
  return work.instance->problem == problem && !uses_licences(*work.instance);
}

bool is_plain_scs(const Workload& work) { return is_plain(work, Problem::scs); }

bool is_not_preemptive(const Workload& work) {
  return work.instance->problem != Problem::preemptive_scs;
}

// The default method is the first that applies. The search applies to all but preemptive SCS, so
// that the rows after it run only when they are asked for.
constexpr std::array<MethodRow, 9> table = {{
    {"preemptive", "preemptive SCS without licences",
     [](const Workload& work) { return is_plain(work, Problem::preemptive_scs); },
     unbudgeted<solve_preemptive>},
    {"lemma1", "FSP: SCS with one staffed shift and no licences",
     [](const Workload& work) { return is_plain_scs(work) && work.staffed.size() <= 1; },
     unbudgeted<solve_fixed_jobs>},
    {"min-cost-flow", "MFSP, and by Lemma 6 MSCS without licences where G(S) has no edge",
     [](const Workload& work) {
       return is_plain(work, Problem::mscs) &&
              for_each_piece(work.axis, work.staffed, [](const Piece&) { return false; });
     },
     by_cheapest_flow},
    {"dichotomy", "SCS without licences; only pieces with a triangle go to branch-and-bound",
     is_plain_scs, solve_by_dichotomy},
    {"class-flow", "CS: SCS with two staffed shifts and any licences",
     [](const Workload& work) {
       return work.instance->problem == Problem::scs && work.staffed.size() <= 2;
     },
     unbudgeted<solve_two_classes>},
    {"branch-and-bound", "SCS, MSCS and SCD", is_not_preemptive, solve_by_search},
    {"lemma9", "SCS without licences where G(S) is bipartite",
     [](const Workload& work) {
       return is_plain_scs(work) && two_colouring(work.axis.shifts, work.staffed);
     },
     unbudgeted<solve_bipartite>},
    {"cut", "SCS without licences; pieces that are not bipartite go to branch-and-bound",
     is_plain_scs, solve_by_cutting},
    {"dynamic-programme", "SCS, MSCS and SCD with few machines; it gives no certificate",
     is_not_preemptive, solve_by_states},
}};

const MethodRow& choose_method(const Workload& work, const std::string& name) {
  if (name == "auto") {
    const auto* row =
        std::ranges::find_if(table, [&](const MethodRow& r) { return r.applies(work); });
    if (row == table.end()) throw InputError("preemptive-scs", "is solved without licences only");
    return *row;
  }
  const auto* row = std::ranges::find(table, name, &MethodRow::name);
  if (row == table.end()) {
    std::string names;
    for (const MethodRow& known : table) names += ", " + std::string(known.name);
    throw InputError("method " + quote(name), "is not one of auto" + names);
  }
  if (!row->applies(work)) {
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
    const Workload work(instance);
    method = &choose_method(work, options.method);
    result = method->run(work, budget);
    if (result.status == Status::unknown && has_objective(instance.problem) && !result.certificate)
      result = certified(std::move(result), {});
    if (result.certificate)
      result.certificate =
          std::make_shared<const Certificate>(pooled_if_large(work, *result.certificate));
  }
  result.method = method->name;
  if (result.status == Status::unknown && has_objective(instance.problem))
    add_bound(instance, result);
  require_sound(instance, result,
                method->run != solve_by_states || result.status == Status::unknown);
  return result;
}

}  // namespace shiftclass
