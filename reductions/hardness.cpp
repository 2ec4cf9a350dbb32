// From N3DM to any hard set: to the paper's set of the same shape as an edge or a triangle of G(S),
// onto those very shifts by Lemma 3, and into the whole set by Lemma 2.
#include "reductions/lemma12.hpp"
#include "reductions/lemma2.hpp"
#include "reductions/lemma3.hpp"
#include "reductions/lemma7.hpp"
#include "reductions/lemma8.hpp"
#include "reductions/theorem11.hpp"
#include "shiftclass/classify.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {

Reduction hardness_chain(Problem problem, const ShiftSet& shifts) {
  using namespace reduction;
  const Classification found = classify(shifts);
  ShiftSet core;
  std::vector<Reduction> steps;
  if (problem == Problem::mscs && found.edge) {
    for (const std::size_t z : *found.edge) core.push_back(shifts[z]);
    steps.push_back(lemma7());
    if (canonical_form(core) == canonical_form(paper_set(2))) steps.push_back(lemma8());
  } else if (problem == Problem::scs && found.triangle) {
    for (const std::size_t z : *found.triangle) core.push_back(shifts[z]);
    steps.push_back(lemma12());
    for (std::size_t k = 1; k < triangle_cases.size(); ++k) {
      if (canonical_form(core) != canonical_form(shifts_of(triangle_cases.at(k)))) continue;
      steps.push_back(k + 1 == triangle_cases.size() ? lemma13() : theorem11(triangle_cases.at(k)));
    }
  } else {
    throw InputError("no reduction from N3DM is known to " + std::string(name_of(problem)) +
                     " on this set: SCS needs a triangle in G(S), and MSCS an edge");
  }
  steps.push_back(lemma3(sorted_unique(core)));
  if (shifts.size() > core.size()) steps.push_back(lemma2(shifts));
  return compose(std::move(steps));
}

}  // namespace shiftclass
