// The reductions that add dummy jobs or probes.
#include "proofs/bounded/pairing.hpp"
#include "reductions/lemma6.hpp"
#include "reductions/lemma8.hpp"
#include "reductions/lemma9.hpp"
#include "shiftclass/classify.hpp"

namespace shiftclass::proofs {
namespace {

using namespace reduction;

// V is 1 and the sum of all the values, as the paper has it.
SideCondition value_is_large(const std::function<Jobs(const Jobs&)>& map) {
  const auto plain_sum = [](const Jobs& source) {
    Symbolic total = 1;
    for (const auto& job : source.jobs) total = total + job.value;
    return total;
  };
  SymbolicReduction without = spoilt(map, [=](const Jobs& source, Jobs& target) {
    for (std::size_t j = source.jobs.size(); j < target.jobs.size(); ++j)
      target.jobs[j].value = plain_sum(source);
  });
  without.amount = on([=](const Jobs& source) {
    return plain_sum(source) * (map(source).jobs.size() - source.jobs.size());
  });
  return {"V exceeds the sum of the positive values", without};
}

// Where there are no two classes without an edge, the first shift is one of them.
Jobs to_any_two_classes(const Jobs& source) {
  if (!classify(Endpoints(source).ranks).triangle) return to_class_scheduling(source);
  Classes classes{std::vector<std::size_t>(source.shifts.size(), 1), 2};
  classes.of_shift[0] = 0;
  return bracket_shifts(separate_touching_shifts(source), classes, Symbolic(1));
}

}  // namespace

ReductionProof lemma6_proof() {
  const auto unseparated = [](const Jobs& source) {
    return bracket_shifts(source, one_class(source), dummy_value(source));
  };
  return {lemma6(),
          {on(to_mfsp<Symbolic>), on(mfsp_offset<Symbolic>), on(lemma6_facts<Symbolic>)},
          on_any_shifts(),
          {{"G(S) has no edge", {}, admit_all},
           {"Lemma 4 comes first", {on(unseparated)}},
           value_is_large(to_mfsp<Symbolic>)}};
}

ReductionProof lemma8_proof() {
  return {lemma8(),
          {on(lengthen_to_s2<Symbolic>), on(s2_offset<Symbolic>), on(lemma8_facts<Symbolic>)},
          {{4, 2}},
          {value_is_large(lengthen_to_s2<Symbolic>)}};
}

ReductionProof lemma9_proof() {
  const auto unseparated = [](const Jobs& source) {
    return bracket_shifts(source, two_classes(Endpoints(source).ranks), Symbolic(1));
  };
  const auto unlicensed = [](const Jobs&, Jobs& target) {
    for (auto& job : target.jobs) job.licence.clear();
  };
  return {
      lemma9(),
      {on(to_class_scheduling<Symbolic>), {}, on(lemma9_facts<Symbolic>)},
      on_any_shifts(),
      {{"G(S) is bipartite", {on(to_any_two_classes)}, admit_all},
       {"Lemma 4 comes first", {on(unseparated)}},
       {"the dummy jobs keep to their class", spoilt(to_class_scheduling<Symbolic>, unlicensed)}}};
}

ReductionProof theorem11_proof(const TriangleCase& to) {
  const auto map = [to](const Jobs& source) { return lengthen_s3(source, to); };
  ReductionProof proof{theorem11(to),
                       {on(map), {}, on([to](const Jobs& source, const Jobs& target) {
                          return theorem11_facts(source, target, to);
                        })},
                       {{4, 2}}};
  if (shifts_of(to) == paper_set(3)) return proof;
  // A dummy job that finishes at 23/2 fits the first shift too.
  std::vector<Rational> ends(to.ends.begin(), to.ends.end());
  ends.at(ends[2] == 7 ? 1 : 2) = Rational(23, 2);
  const auto unforced = [ends](const Jobs& source) {
    return lengthen(source, new_ends(paper_set(3), ends), Symbolic(1));
  };
  proof.conditions = {{"dummy jobs fill the added time", spoilt(map, drop_added_jobs)},
                      {"each dummy job is forced onto its own shift", {on(unforced)}}};
  return proof;
}

ReductionProof lemma13_proof() {
  ReductionProof proof = theorem11_proof(triangle_cases.back());
  proof.shipped = lemma13();
  proof.templates.facts = on(lemma13_facts<Symbolic>);
  return proof;
}

ReductionProof shift_design_proof(Costs costs, const std::optional<ShiftSet>& set) {
  const auto map = [=](const Jobs& source) { return to_shift_design(source, costs, set); };
  const auto probed = [=](const Jobs& source) { return with_probes(source, costs, set); };
  ReductionProof proof{
      shift_design(costs, set),
      {on(map), on([=](const Jobs& source) { return Symbolic(budget_of(source, costs)); }),
       on([=](const Jobs& source, const Jobs& target) {
         return shift_design_facts(source, target, costs, set);
       })},
      {{2, 1, 3}, {1, 2, 3}},
      {{"probes take up the idle machines", spoilt(probed, drop_added_jobs)}}};
  proof.fewest_shifts = 3;
  const auto at_cost_one = [](const Jobs&, Jobs& target) {
    for (auto& shift : target.shifts) shift.cost = 1;
  };
  if (costs == Costs::equal) {
    proof.conditions.push_back(
        {"there are probes before the ends too",
         spoilt([=](const Jobs& source) { return with_probes(source, Costs::chosen, set); },
                at_cost_one)});
  }
  if (!set && costs == Costs::equal)
    proof.conditions.push_back(
        {"no shift lies in another", {}, shift_design(Costs::chosen, {}).precondition});
  if (!set) return proof;
  proof.sets = [=](int) { return subsets_of(*set, 3, 3); };
  if (costs == Costs::equal) proof.extents = {{2, 1, 3}};
  proof.scope = "each triangle of the set that is allowed";
  if (costs == Costs::chosen && set->size() > 3) {
    const auto cheaply = [](const Jobs& source, Jobs& target) {
      for (std::size_t z = source.shifts.size(); z < target.shifts.size(); ++z)
        target.shifts[z].cost = 1;
    };
    proof.conditions.push_back({"the other shifts cost more than K", spoilt(probed, cheaply)});
  }
  if (costs == Costs::equal && set->size() > 3) {
    proof.conditions.push_back({"the three lie in no other shift of the set",
                                {},
                                shift_design(Costs::chosen, {}).precondition});
  }
  return proof;
}

}  // namespace shiftclass::proofs
