// The reductions from and to other problems.
#include "proofs/bounded/pairing.hpp"
#include "reductions/circular_arcs.hpp"
#include "reductions/lemma12.hpp"
#include "reductions/lemma7.hpp"
#include "reductions/machine_sets.hpp"

namespace shiftclass::proofs {
namespace {

using namespace reduction;
using Numbers = BasicN3dm<Symbolic>;
using Arcs = BasicArcColouring<Symbolic>;

// If all the X_ij are one time, a long machine may take any pair.
SideCondition pairs_are_apart(Jobs (*map)(const Numbers&)) {
  return {
      "the times X_ij are all different", spoilt<Numbers>(map, [](const Numbers&, Jobs& target) {
        const auto is_named = [](const auto& job, const char* kind) {
          return job.id.starts_with(kind);
        };
        const Symbolic x = std::ranges::find(target.jobs, "X1,1", &BasicJob<Symbolic>::id)->start;
        for (auto& job : target.jobs) {
          if (is_named(job, "AX") || is_named(job, "BX")) job.finish = x;
          if (is_named(job, "X") || (is_named(job, "F") && target.problem == Problem::scs))
            job.start = x;
          if (target.problem == Problem::mscs) job.value = job.finish - job.start;
        }
      })};
}

}  // namespace

ReductionProof lemma7_proof() {
  return {lemma7(),
          {on<Numbers>(n3dm_to_s1<Symbolic>),
           on<Numbers>([](const Numbers& source) { return Symbolic(busy_value(source.a.size())); }),
           on<Numbers>(lemma7_facts<Symbolic>)},
          {{3}},
          {pairs_are_apart(n3dm_to_s1<Symbolic>)}};
}

ReductionProof lemma12_proof() {
  return {lemma12(),
          {on<Numbers>(n3dm_to_s3<Symbolic>), {}, on<Numbers>(lemma12_facts<Symbolic>)},
          {{3}},
          {pairs_are_apart(n3dm_to_s3<Symbolic>)}};
}

ReductionProof machine_sets_proof() {
  const auto anywhere = [](const Jobs&, Jobs& target) {
    for (auto& job : target.jobs) job.licence.clear();
  };
  return {machine_sets(),
          {on(to_machine_sets<Symbolic>), {}, on(machine_sets_facts<Symbolic>)},
          {{4, 2, 2}},
          {{"a job keeps to the machines of W_j", spoilt(to_machine_sets<Symbolic>, anywhere)}}};
}

ReductionProof circular_arcs_proof() {
  const auto with_all_colours = [](const Arcs&, Jobs& target) {
    target.shifts[0].machines += std::ssize(target.shifts) - 1;
  };
  const auto without_the_uncoloured = [](const Arcs& source, Jobs& target) {
    std::erase_if(target.jobs, [&](const auto& job) {
      return static_cast<bool>(job.finish > source.circumference);
    });
  };
  return {circular_arcs(),
          {on<Arcs>(open_circle<Symbolic>), {}, on<Arcs>(circular_arcs_facts<Symbolic>)},
          {{4, 3}},
          {{"an arc through 0 takes up a colour",
            spoilt<Arcs>(open_circle<Symbolic>, with_all_colours)},
           {"too many arcs through 0 give a no-instance",
            spoilt<Arcs>(open_circle<Symbolic>, without_the_uncoloured)}}};
}

}  // namespace shiftclass::proofs
