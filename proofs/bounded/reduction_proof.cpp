// The symbolic sources on which a reduction is proved: every shape up to a size.
#include "proofs/bounded/reduction_proof.hpp"

#include <fmt/core.h>

#include "lib/model/sorted.hpp"
#include "lib/model/text.hpp"
#include "shiftclass/error.hpp"
#include "verify/claims/claims.hpp"

namespace shiftclass::proofs {
namespace {

constexpr std::size_t most_sets = 100'000;

// What is fixed in one task. The shifts stand for their order, unless they are kept as they are.
struct Shape {
  Problem problem{};
  int jobs = 0;
  std::size_t count = 0;  // Of the shifts, so that a counterexample has few.
  ShiftSet shifts{};
  std::vector<int> machines{};
  auto operator<=>(const Shape&) const = default;
};

Symbolic variable(const char* kind, std::size_t index) {
  return Explorer::current().real(fmt::format("{}{}", kind, index + 1));
}

SymbolicInstance symbolic_jobs(const Shape& shape, const ReductionProof& proof) {
  const bool symbolic_shifts =
      proof.symbolic_shifts && !proof.sets && proof.shipped.source_shifts.empty();
  const std::vector<Rational> ranks = endpoints_of(shape.shifts);
  const auto time = [&](const Rational& rank) {
    return symbolic_shifts ? variable("t", std::ranges::lower_bound(ranks, rank) - ranks.begin())
                           : Symbolic(rank);
  };
  for (std::size_t k = 1; k < ranks.size(); ++k)
    Explorer::current().solver().add((time(ranks[k - 1]) < time(ranks[k])).term());
  for (std::size_t k = 0; proof.landmark && k < ranks.size(); ++k) {
    const Symbolic own = time(ranks[k]);
    Explorer::current().solver().add(
        (ranks[k] < proof.landmark ? own < *proof.landmark : own > *proof.landmark).term());
  }
  BasicInstance<Symbolic> instance{shape.problem};
  for (std::size_t z = 0; z < shape.shifts.size(); ++z)
    instance.shifts.push_back(
        {"", time(shape.shifts[z].begin), time(shape.shifts[z].end), shape.machines[z]});
  for (int j = 0; j < shape.jobs; ++j) {
    instance.jobs.push_back({"", variable("s", j), variable("f", j),
                             shape.problem == Problem::mscs ? variable("v", j) : 1});
  }
  return instance;
}

SymbolicInstance symbolic_source(const Shape& shape, const ReductionProof& proof) {
  if (shape.problem == Problem::n3dm) {
    BasicN3dm<Symbolic> numbers;
    for (int i = 0; i < shape.jobs; ++i) {
      numbers.a.push_back(variable("a", i));
      numbers.b.push_back(variable("b", i));
      numbers.c.push_back(variable("c", i));
    }
    return numbers;
  }
  if (shape.problem != Problem::arc_colouring) return symbolic_jobs(shape, proof);
  BasicArcColouring<Symbolic> circle{Explorer::current().real("circumference"),
                                     shape.machines.front()};
  for (int i = 0; i < shape.jobs; ++i) circle.arcs.push_back({variable("s", i), variable("f", i)});
  return circle;
}

// Each order with gaps of different lengths, and with the landmark in each of its gaps.
std::vector<ShiftSet> sample_orders(int most, const std::optional<Rational>& landmark) {
  std::vector<ShiftSet> sets;
  for (ShiftSet shifts : all_orders(most)) {
    for (Interval& shift : shifts)
      shift = {shift.begin * shift.begin / 3, shift.end * shift.end / 3};
    if (!landmark) sets.push_back(shifts);
    for (const Rational& before : landmark ? endpoints_of(shifts) : std::vector<Rational>()) {
      const Rational move = *landmark - before - Rational(1, 6);
      for (Interval& shift : sets.emplace_back(shifts))
        shift = {shift.begin + move, shift.end + move};
    }
  }
  return sets;
}

std::vector<ShiftSet> sets_for(const ReductionProof& proof, Problem problem, int most) {
  if (problem == Problem::n3dm) return {{}};
  if (problem == Problem::arc_colouring) return {{{0, 1}}};
  if (!proof.sets && !proof.shipped.source_shifts.empty()) return {proof.shipped.source_shifts};
  std::vector<ShiftSet> sets = proof.sets ? proof.sets(most) : sample_orders(most, proof.landmark);
  std::erase_if(sets, [&](const ShiftSet& shifts) {
    Instance probe{problem};
    for (const Interval& shift : shifts) probe.shifts.push_back({"", shift.begin, shift.end, 1});
    return !verify::in_domain(proof.shipped, probe);
  });
  return sets;
}

std::string scope_of(const ReductionProof& proof, const Extent& extent) {
  const Problem problem = proof.shipped.sources.front();
  if (problem == Problem::n3dm) return fmt::format("t <= {}", extent.jobs);
  if (problem == Problem::arc_colouring)
    return counted(extent.jobs, "arc") + ", " + counted(extent.machines, "colour");
  std::string scope = fmt::format("{}, {} a shift{}", counted(extent.jobs, "job"),
                                  counted(extent.machines, "machine"),
                                  extent.only != nullptr ? " and never 0" : "");
  if (proof.sets)
    return fmt::format("{}, {}", scope,
                       fmt::format(fmt::runtime(proof.scope), counted(extent.shifts, "shift")));
  if (!proof.shipped.source_shifts.empty()) return scope;
  return fmt::format("{}, {}{}{}", scope, counted(extent.shifts, "shift"), extent.only_text,
                     proof.symbolic_shifts ? "" : " at fixed times");
}

void add_shapes(const ReductionProof& proof, const Extent& extent, std::vector<Shape>& shapes) {
  for (const Problem problem : proof.shipped.sources) {
    for (const ShiftSet& shifts : sets_for(proof, problem, extent.shifts)) {
      for (const std::vector<int>& machines : all_counts(shifts.size(), extent.machines)) {
        if (extent.only != nullptr && (!extent.only(shifts) || std::ranges::count(machines, 0) > 0))
          continue;
        for (int jobs = problem == Problem::n3dm ? 1 : 0; jobs <= extent.jobs; ++jobs)
          shapes.push_back({problem, jobs, shifts.size(), shifts, machines});
      }
    }
  }
}

ProofRow prove(const ReductionProof& proof, bool ships, const ProofOptions& options) {
  const bool matches = proof.shipped.sources.front() == Problem::n3dm;
  std::vector<Shape> shapes;
  std::string scopes;
  for (const Extent& usual : proof.extents) {
    const Extent extent{(matches ? options.t : options.jobs).value_or(usual.jobs),
                        options.machines.value_or(usual.machines),
                        std::max(options.shifts.value_or(usual.shifts), proof.fewest_shifts),
                        usual.only, usual.only_text};
    add_shapes(proof, extent, shapes);
    if (const std::string scope = scope_of(proof, extent); scopes.find(scope) == std::string::npos)
      scopes += (scopes.empty() ? "" : "; ") + scope;
  }
  const std::string name = file_stem(proof.shipped.name, 100);
  std::vector<std::function<ProofRow()>> tasks;
  for (const Shape& shape : sorted_unique(shapes)) {
    const std::string stem =
        options.smt2_folder.empty()
            ? ""
            : fmt::format("{}/{}-case{}", options.smt2_folder, name, tasks.size() + 1);
    tasks.emplace_back([&proof, ships, shape, stem] {
      const Explorer explorer;
      return prove_reduction(ships ? &proof.shipped : nullptr, proof.templates,
                             symbolic_source(shape, proof), stem);
    });
  }
  return prove_all(tasks, options, scopes);
}

// Only the answers can refute it, unless the condition comes with facts of its own.
ReductionProof without(const SideCondition& condition, ReductionProof proof) {
  if (condition.without.map) proof.templates.map = condition.without.map;
  if (condition.without.amount) proof.templates.amount = condition.without.amount;
  proof.templates.facts = condition.without.facts;
  if (condition.precondition) proof.shipped.precondition = condition.precondition;
  return proof;
}

}  // namespace

Statement statement_of(const ReductionProof& proof) {
  std::vector<Weakening> weakenings;
  weakenings.reserve(proof.conditions.size());
  for (const SideCondition& condition : proof.conditions)
    weakenings.push_back(
        {condition.text, std::bind_front(prove, without(condition, proof), false)});
  return with_conditions({proof.shipped.name, "Z3", std::bind_front(prove, proof, true)},
                         std::move(weakenings), proof.conditions_may_be_idle);
}

std::vector<ShiftSet> subsets_of(const ShiftSet& shifts, int least, int most) {
  std::vector<ShiftSet> sets = {{}};
  for (const Interval& shift : sorted_unique(shifts)) {
    for (std::size_t k = 0, before = sets.size(); k < before; ++k) {
      if (std::ssize(sets[k]) < most) sets.emplace_back(sets[k]).push_back(shift);
    }
    if (sets.size() > most_sets)
      throw InputError("the set has too many subsets to prove the reduction on each");
  }
  std::erase_if(sets, [&](const ShiftSet& set) { return std::ssize(set) < least; });
  return sets;
}

}  // namespace shiftclass::proofs
