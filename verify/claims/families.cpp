#include "verify/claims/families.hpp"

#include "lib/structure/census.hpp"
#include "shiftclass/classify.hpp"
#include "shiftclass/solve.hpp"
#include "verify/generators/generators.hpp"

namespace shiftclass::verify {
namespace {

Problem any_problem(Draw& draw) { return draw.one_of({Problem::scs, Problem::mscs, Problem::scd}); }

Generator small(Problem problem, bool licences) {
  return balanced(
      [=](Draw& draw, std::size_t) { return small_instance(draw, {problem, {}, licences}); });
}

Generator small_of_any_problem() {
  return balanced(
      [](Draw& draw, std::size_t) { return small_instance(draw, {any_problem(draw), {}, true}); });
}

// Small instances whose shifts pass the test.
Generator where(Problem problem, bool licences, bool (*wanted)(const ShiftSet&)) {
  return balanced([=](Draw& draw, std::size_t) {
    for (int tries = 0; tries < 1'000; ++tries) {
      Instance instance = small_instance(draw, {problem, {}, licences});
      if (wanted(shift_set_of(instance))) return instance;
    }
    return Instance{problem};
  });
}

// Each set in turn gets a yes-instance and a no-instance, if the draws find one.
Generator tight_on(ShiftSet (*set_of)(Draw&, std::size_t)) {
  return balanced([=](Draw& draw, std::size_t index) {
    return small_tight_instance(draw, set_of(draw, index));
  });
}

template <int Shifts>
ShiftSet beyond_the_paper(Draw& /*draw*/, std::size_t index) {
  static const std::vector<ShiftSet> sets = census_class(Shifts, "other");
  return sets[index % sets.size()];
}

Generator near_misses(Problem problem, int largest) {
  return balanced([=](Draw& draw, std::size_t) {
    return near_miss_source(draw, problem, draw.between(0, largest));
  });
}

// Two cases in three are drawn until the linear relaxation is not tight.
AnyProblem knotted(Draw& draw, std::size_t index) {
  const Problem problem = any_problem(draw);
  for (int tries = 1;; ++tries) {
    Instance instance = knotted_instance(draw, problem);
    if (index % 3 == 2 || tries == 1'000 || has_branch(solve(instance))) return instance;
  }
}

}  // namespace

Instance small_tight_instance(Draw& draw, const ShiftSet& shifts) {
  TightShape shape{shifts, {}, draw.between(2, 3), draw.between(0, 3), draw.between(1, 3)};
  for (std::size_t z = 0; z < shifts.size(); ++z)
    shape.machines.push_back(draw.one_of({1, 1, 1, 2}));
  Instance instance = tight_instance(draw, shape);
  if (draw.percent(30)) instance.jobs.resize(draw.below(instance.jobs.size()) + 1);
  return instance;
}

const std::vector<Family>& families() {
  using enum Problem;
  const auto one_shift = [](const ShiftSet& shifts) { return shifts.size() == 1; };
  static const std::vector<Family> all = {
      {"fsp", "lemma1", where(scs, false, one_shift)},
      {"mfsp", "min-cost-flow", where(mscs, false, one_shift), 100},
      {"cs", "class-flow",
       where(scs, true, [](const ShiftSet& shifts) { return shifts.size() == 2; })},
      {"lemma6", "min-cost-flow",
       where(mscs, false, [](const ShiftSet& shifts) { return !classify(shifts).edge; })},
      {"lemma9", "lemma9",
       where(scs, false,
             [](const ShiftSet& shifts) { return kind_of(shifts) == SetKind::bipartite; })},
      {"corollary10", "lemma9",
       where(scs, false, [](const ShiftSet& shifts) { return maximum_overlap(shifts) == 2; }), 100},
      {"cut", "cut",
       tight_on([](Draw& draw, std::size_t) { return random_shifts(draw, draw.between(4, 7)); })},
      {"preemptive", "preemptive", small(preemptive_scs, false), 100},
      {"dynamic-programme", "dynamic-programme", small_of_any_problem()},
      {"n3dm", "backtracking", balanced([](Draw& draw, std::size_t) {
         return random_n3dm(draw, draw.between(1, 6), true);
       }),
       100},
      {"arc-colouring", "auto", balanced([](Draw& draw, std::size_t) { return random_arcs(draw); }),
       100},
      {"sat", "backtracking", near_misses(sat, 14), 100},
      {"clique", "backtracking", near_misses(clique, 12), 100},
      {"independent-set", "backtracking", near_misses(independent_set, 12), 100},
      {"colouring", "backtracking", near_misses(colouring, 8), 100},
      {"s5", "auto", tight_on([](Draw&, std::size_t) { return paper_set(5); })},
      {"s6", "auto", tight_on([](Draw&, std::size_t) { return paper_set(6); })},
      {"five-shifts", "auto", tight_on(beyond_the_paper<5>), 16 * 8},
      {"six-shifts", "auto", tight_on(beyond_the_paper<6>), 312 * 2},
      {"triangle-free", "auto", tight_on([](Draw& draw, std::size_t) {
         return triangle_free_shifts(draw, draw.between(7, 10));
       })},
      {"scs", "auto", small(scs, true)},
      {"mscs", "auto", small(mscs, true)},
      {"scd", "auto", small(scd, true)},
      {"search", "branch-and-bound", small_of_any_problem()},
      {"branching", "branch-and-bound", knotted, 150, {"branching"}},
  };
  return all;
}

std::vector<Piece> pieces_of(const Axis& axis, const std::vector<std::size_t>& chosen) {
  std::vector<Piece> pieces;
  for_each_piece(axis, chosen, [&](const Piece& piece) {
    pieces.push_back(piece);
    return true;
  });
  return pieces;
}

}  // namespace shiftclass::verify
