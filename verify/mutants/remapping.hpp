// Ways to make a wrong reduction from a right one.
#pragma once

#include "reductions/lanes.hpp"

namespace shiftclass::verify {

using NamedReductions = std::vector<std::pair<const char*, Reduction>>;

/// The reduction with another map. It loses its maps of solutions, its size bound and its facts,
/// which might give it away, so that only the answers can.
inline Reduction remapped(const std::string& name,
                          const std::function<Instance(const Instance&)>& map) {
  Reduction wrong = reduction_named(name);
  wrong.map = reduction::from<Instance>(map);
  wrong.forward = nullptr;
  wrong.back = nullptr;
  wrong.size_bound = nullptr;
  wrong.facts = nullptr;
  return wrong;
}

/// The same, with the right target changed afterwards.
inline Reduction spoilt(const std::string& name,
                        const std::function<void(const AnyProblem&, Instance&)>& spoil) {
  Reduction wrong = remapped(name, {});
  wrong.map = [spoil, map = reduction_named(name).map](const AnyProblem& source) {
    Instance target = map(source);
    spoil(source, target);
    return target;
  };
  return wrong;
}

template <class Member, class Value>
Reduction with(Reduction reduction, Member member, Value value) {
  reduction.*member = std::move(value);
  return reduction;
}

/// They keep the answer, and land elsewhere than they say, or are wrong only with an argument.
NamedReductions wrong_landings();
NamedReductions wrong_shift_designs();
NamedReductions wrong_equal_values();
/// Two of those, which `prove` also tries: it keeps a clause that has both literals of a variable,
/// and the two lanes of a clause are cut at the same times.
Reduction with_tautologies(reduction::EdgeShape shape);
Reduction with_lanes_cut_together(const std::string& name);
/// All of them. Each has the name of the reduction that it passes for.
NamedReductions wrong_reductions();

}  // namespace shiftclass::verify
