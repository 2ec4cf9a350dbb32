// The symbolic sources on which a reduction is proved: every shape up to a size.
#include "proofs/reduction_proof.hpp"

#include <fmt/core.h>

#include "lib/model/sorted.hpp"
#include "lib/model/text.hpp"
#include "verify/claims/claims.hpp"

namespace shiftclass::proofs {
namespace {

// What is fixed in one task. The shifts stand for their order, unless they are kept as they are.
struct Shape {
  Problem problem{};
  int jobs = 0;
  ShiftSet shifts{};
  std::vector<int> machines{};
  auto operator<=>(const Shape&) const = default;
};

Symbolic variable(const char* kind, std::size_t index) {
  return Explorer::current().real(fmt::format("{}{}", kind, index + 1));
}

SymbolicInstance symbolic_jobs(const Shape& shape, bool symbolic_shifts) {
  const std::vector<Rational> ranks = endpoints_of(shape.shifts);
  const auto time = [&](const Rational& rank) {
    return symbolic_shifts ? variable("t", std::ranges::lower_bound(ranks, rank) - ranks.begin())
                           : Symbolic(rank);
  };
  for (std::size_t k = 1; k < ranks.size(); ++k)
    Explorer::current().solver().add((time(ranks[k - 1]) < time(ranks[k])).term());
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

SymbolicInstance symbolic_source(const Shape& shape, bool symbolic_shifts) {
  if (shape.problem == Problem::n3dm) {
    BasicN3dm<Symbolic> numbers;
    for (int i = 0; i < shape.jobs; ++i) {
      numbers.a.push_back(variable("a", i));
      numbers.b.push_back(variable("b", i));
      numbers.c.push_back(variable("c", i));
    }
    return numbers;
  }
  if (shape.problem != Problem::arc_colouring) return symbolic_jobs(shape, symbolic_shifts);
  BasicArcColouring<Symbolic> circle{Explorer::current().real("circumference"),
                                     shape.machines.front()};
  for (int i = 0; i < shape.jobs; ++i) circle.arcs.push_back({variable("s", i), variable("f", i)});
  return circle;
}

std::vector<ShiftSet> sets_for(const ReductionProof& proof, Problem problem, int most) {
  if (problem == Problem::n3dm) return {{}};
  if (problem == Problem::arc_colouring) return {{{0, 1}}};
  if (!proof.shipped.source_shifts.empty()) return {proof.shipped.source_shifts};
  std::vector<ShiftSet> sets = all_orders(most);
  std::erase_if(sets, [&](ShiftSet& shifts) {
    Instance probe{problem};
    for (Interval& shift : shifts) {
      shift = {shift.begin * shift.begin / 3,
               shift.end * shift.end / 3};  // Gaps of different lengths.
      probe.shifts.push_back({"", shift.begin, shift.end, 1});
    }
    return !verify::in_domain(proof.shipped, probe);
  });
  return sets;
}

std::string scope_of(const ReductionProof& proof, const Extent& extent) {
  const Problem problem = proof.shipped.sources.front();
  if (problem == Problem::n3dm) return fmt::format("t <= {}", extent.jobs);
  if (problem == Problem::arc_colouring)
    return counted(extent.jobs, "arc") + ", " + counted(extent.machines, "colour");
  std::string scope = fmt::format("{}, {} a shift", counted(extent.jobs, "job"),
                                  counted(extent.machines, "machine"));
  if (!proof.shipped.source_shifts.empty()) return scope;
  return fmt::format("{}, {}{}", scope, counted(extent.shifts, "shift"),
                     proof.symbolic_shifts ? "" : " at fixed times");
}

void add_shapes(const ReductionProof& proof, const Extent& extent, std::vector<Shape>& shapes) {
  for (const Problem problem : proof.shipped.sources) {
    for (const ShiftSet& shifts : sets_for(proof, problem, extent.shifts)) {
      for (const std::vector<int>& machines : all_counts(shifts.size(), extent.machines)) {
        for (int jobs = problem == Problem::n3dm ? 1 : 0; jobs <= extent.jobs; ++jobs)
          shapes.push_back({problem, jobs, shifts, machines});
      }
    }
  }
}

ProofRow prove(const ReductionProof& proof, const ProofOptions& options) {
  const bool matches = proof.shipped.sources.front() == Problem::n3dm;
  std::vector<Shape> shapes;
  std::string scopes;
  for (const Extent& usual : proof.extents) {
    const Extent extent{(matches ? options.t : options.jobs).value_or(usual.jobs),
                        options.machines.value_or(usual.machines),
                        options.shifts.value_or(usual.shifts)};
    add_shapes(proof, extent, shapes);
    if (const std::string scope = scope_of(proof, extent); scopes != scope)
      scopes += (scopes.empty() ? "" : "; ") + scope;
  }
  std::vector<std::function<ProofRow()>> tasks;
  for (const Shape& shape : sorted_unique(shapes)) {
    const std::string stem = options.smt2_folder.empty()
                                 ? ""
                                 : fmt::format("{}/{}-case{}", options.smt2_folder,
                                               proof.shipped.name, tasks.size() + 1);
    tasks.emplace_back([&proof, shape, stem] {
      const Explorer explorer;
      return prove_reduction(
          proof.shipped, proof.map,
          symbolic_source(shape, proof.symbolic_shifts && proof.shipped.source_shifts.empty()),
          stem);
    });
  }
  return prove_all(tasks, options.threads, scopes);
}

}  // namespace

Statement statement_of(const ReductionProof& proof) {
  return {proof.shipped.name, "Z3",
          [proof](const ProofOptions& options) { return prove(proof, options); }};
}

}  // namespace shiftclass::proofs
