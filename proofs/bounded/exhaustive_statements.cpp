// By Lemma 3, whether an instance of SCS is feasible depends only on the order of its times. The
// algorithms read nothing else, so that trying every order proves them right up to a size.
#include <unordered_set>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "lib/structure/axis.hpp"
#include "lib/structure/census.hpp"
#include "proofs/bounded/proofs.hpp"
#include "reductions/toolkit.hpp"
#include "shiftclass/solve.hpp"
#include "verify/generators/order_types.hpp"
#include "verify/oracles/oracles.hpp"

namespace shiftclass::proofs {
namespace {

using Decider = std::function<Status(const Instance&)>;

// An answer that leaves out one thing which the algorithm minds.
struct Shortcut {
  std::string condition;
  Decider decide;
};

Status by_counting(const Instance& instance) {
  const auto fits_nowhere = [&](const Job& job) {
    return std::ranges::none_of(instance.shifts, [&](const Shift& shift) {
      return shift.machines > 0 && fits(job, shift);
    });
  };
  if (std::ranges::any_of(instance.jobs, fits_nowhere)) return Status::infeasible;
  Instance preemptive = instance;
  preemptive.problem = Problem::preemptive_scs;
  for (Job& job : preemptive.jobs) job.licence.clear();
  return solve(preemptive).status;
}

Status with_machines_to_spare(Instance instance) {
  for (Shift& shift : instance.shifts) shift.machines *= std::ssize(instance.jobs);
  return solve(instance).status;
}

Status with_endless_shifts(Instance instance) {
  const auto [before, after] = reduction::horizon_of(instance);
  for (Shift& shift : instance.shifts) std::tie(shift.begin, shift.end) = std::pair(before, after);
  return solve(instance).status;
}

std::vector<Shortcut> shortcuts_of(const std::string& method) {
  if (method != "lemma1" && method != "preemptive")
    return {{"it matters which machine is free, and not only how many", by_counting}};
  return {{"no instant has more jobs than machines", with_machines_to_spare},
          {"the machines are on duty", with_endless_shifts}};
}

struct AlgorithmProof {
  std::string name;
  std::string method;
  std::function<std::vector<ShiftSet>(int most_shifts)> sets;
  std::string sets_name;  // If empty, it is "so many shifts".
  int jobs = 3;
  int machines = 1;
  int shifts = 3;
};

// All that an algorithm reads of the times, which is their ranks, and all that the answer depends
// on, which is what overlaps and what fits. Of the orders that agree in both, one is tried.
// Preemption reads the times themselves.
std::string signature(const Instance& instance) {
  const Axis axis = rank_times(instance);
  std::string text;
  for (const auto* spans : {&axis.jobs, &axis.shifts}) {
    for (const Span span : *spans)
      text += {static_cast<char>(span.from), static_cast<char>(span.to)};
  }
  for (const Job& job : instance.jobs) {
    for (const Job& other : instance.jobs) text += job.start < other.finish ? '1' : '0';
    for (const Shift& shift : instance.shifts)
      text += shift.begin <= job.start && job.finish <= shift.end ? '1' : '0';
  }
  return text;
}

// `solve` checks its own schedule or certificate, and the oracle must agree with it.
void try_instance(const Instance& instance, const Decider& decide, ProofRow& row) {
  ++row.cases;
  std::string fault;
  try {
    const Status truth = verify::ask_exhaustive(instance, 1'000'000'000).status;
    if (decide(instance) != truth) fault = fmt::format("the true answer is {}", name_of(truth));
  } catch (const std::logic_error& error) {
    fault = error.what();
  }
  if (!fault.empty())
    row.add({.status = ProofStatus::refuted, .fault = fault, .counterexample = instance});
}

ProofRow try_all_orders(const std::string& method, const Decider& decide, const ShiftSet& shifts,
                        int jobs, int machines, std::size_t share, std::size_t shares) {
  Instance instance{method == "preemptive" ? Problem::preemptive_scs : Problem::scs};
  for (const Interval& shift : shifts)
    instance.shifts.push_back(
        {"", shift.begin, shift.end, 0, 1, {std::to_string(instance.shifts.size() + 1)}});
  const auto counts = all_counts(shifts.size(), machines);
  // In CS each job needs no licence, or that of one shift.
  const auto licences =
      all_counts(jobs, method == "class-flow" ? static_cast<int>(shifts.size()) : 0);
  std::unordered_set<std::string> seen;
  ProofRow row;
  verify::for_each_order_type(shifts, jobs, true, [&](const std::vector<Job>& order) {
    instance.jobs = order;
    if (instance.problem == Problem::scs && !seen.insert(signature(instance)).second) return true;
    for (std::size_t k = share; k < counts.size() * licences.size(); k += shares) {
      for (std::size_t z = 0; z < shifts.size(); ++z)
        instance.shifts[z].machines = counts[k % counts.size()][z];
      for (int j = 0; j < jobs; ++j) {
        const int licence = licences[k / counts.size()][j];
        instance.jobs[j].licence = licence == 0 ? "" : std::to_string(licence);
      }
      try_instance(instance, decide, row);
    }
    return row.status == ProofStatus::proved;
  });
  return row;
}

ProofRow prove_algorithm(const AlgorithmProof& proof, const Decider& decide,
                         const ProofOptions& options) {
  const int jobs = options.jobs.value_or(proof.jobs);
  const int machines = options.machines.value_or(proof.machines);
  const int shifts = options.shifts.value_or(proof.shifts);
  const std::vector<ShiftSet> sets = proof.sets(shifts);
  const std::size_t shares = sets.size() == 1 ? options.threads : 1;
  std::vector<std::function<ProofRow()>> tasks;
  for (int count = 0; count <= jobs; ++count) {
    for (std::size_t k = 0; k < sets.size() * shares; ++k) {
      tasks.emplace_back([&, count, k] {
        return try_all_orders(proof.method, decide, sets[k / shares], count, machines, k % shares,
                              shares);
      });
    }
  }
  return prove_all(
      tasks, options,
      fmt::format("{}, {} a shift, {}", counted(jobs, "job"), counted(machines, "machine"),
                  proof.sets_name.empty() ? counted(shifts, "shift") : proof.sets_name));
}

auto just(std::vector<ShiftSet> sets) {
  return [sets = std::move(sets)](int /*most_shifts*/) { return sets; };
}

auto orders_where(bool (*wanted)(const ShiftSet&)) {
  return [wanted](int most_shifts) {
    std::vector<ShiftSet> sets = all_orders(most_shifts);
    std::erase_if(sets, std::not_fn(wanted));
    return sets;
  };
}

}  // namespace

std::vector<Statement> exhaustive_statements() {
  ShiftSet s6_and_more = paper_set(6);
  s6_and_more.push_back({0, 5});
  const std::vector<AlgorithmProof> proofs = {
      {"solve-fsp", "lemma1", just(all_orders(1)), "1 shift", 5, 4},
      {"solve-cs", "class-flow", just(all_orders(2)), "2 shifts", 3, 2},
      {"solve-lemma9", "lemma9",
       orders_where([](const ShiftSet& set) { return kind_of(set) == SetKind::bipartite; }), ""},
      {"solve-preemptive", "preemptive", all_orders, "", 3, 2, 2},
      {"solve-cut", "cut", just({paper_set(5)}), "S5"},
      {"solve-s6", "dichotomy", just({paper_set(6)}), "S6", 4, 2},
      {"solve-s6-and-one", "dichotomy", just({s6_and_more}), "S6 and (0,5)", 4},
      {"solve-five-shifts", "dichotomy", [](int) { return census_class(5, "other"); }, "16 sets",
       3},
  };
  std::vector<Statement> statements;
  statements.reserve(proofs.size() + 1);
  for (const AlgorithmProof& proof : proofs) {
    const Decider shipped = [method = proof.method](const Instance& instance) {
      return solve(instance, {.method = method}).status;
    };
    std::vector<Weakening> weakenings;
    for (const auto& [condition, decide] : shortcuts_of(proof.method))
      weakenings.push_back({condition, std::bind_front(prove_algorithm, proof, decide)});
    statements.push_back(with_conditions(
        {proof.name, "exhaustive", std::bind_front(prove_algorithm, proof, shipped)},
        std::move(weakenings)));
  }
  statements.push_back(covers_statement());
  return statements;
}

}  // namespace shiftclass::proofs
