// Each reduction of the table, paired with the templates that it is made of and with its side
// conditions.
#pragma once

#include "proofs/bounded/reduction_proof.hpp"
#include "reductions/shift_design.hpp"
#include "reductions/theorem11.hpp"

namespace shiftclass::proofs {

using Jobs = BasicInstance<Symbolic>;

/// A template on one kind of source as a function of any.
template <class Source = Jobs, class Function>
auto on(Function function) {
  return [function = std::move(function)](const SymbolicInstance& source, const auto&... rest) {
    return function(std::get<Source>(source), rest...);
  };
}

/// The map, with its target changed afterwards by `spoil(source, target)`.
template <class Source = Jobs, class Map, class Spoil>
SymbolicReduction spoilt(Map map, Spoil spoil) {
  return {on<Source>([map = std::move(map), spoil](const Source& source) {
    Jobs target = map(source);
    spoil(source, target);
    return target;
  })};
}

inline void admit_all(const AnyProblem& /*source*/) {}

/// For `spoilt`: takes out the dummy jobs or the probes.
inline void drop_added_jobs(const Jobs& source, Jobs& target) {
  target.jobs.resize(source.jobs.size());
}

/// For a reduction that takes any shifts.
inline std::vector<Extent> on_any_shifts() { return {{4, 2, 2}, {2, 1, 3}}; }

// pairs_of_time.cpp
ReductionProof lemma2_proof(const std::optional<ShiftSet>& superset);
ReductionProof lemma3_proof(const std::optional<ShiftSet>& onto);
ReductionProof lemma4_proof();
ReductionProof cut_proof(const std::optional<Rational>& instant);

// pairs_of_dummies.cpp
ReductionProof lemma6_proof();
ReductionProof lemma8_proof();
ReductionProof lemma9_proof();
ReductionProof theorem11_proof(const reduction::TriangleCase& to);
ReductionProof lemma13_proof();
ReductionProof shift_design_proof(reduction::Costs costs, const std::optional<ShiftSet>& set);

// pairs_of_problems.cpp
ReductionProof lemma7_proof();
ReductionProof lemma12_proof();
ReductionProof machine_sets_proof();
ReductionProof circular_arcs_proof();

}  // namespace shiftclass::proofs
