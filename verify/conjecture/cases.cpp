#include "verify/conjecture/cases.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "lib/model/fit.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::verify {
namespace {

constexpr std::uint64_t most_cases = 1'000'000'000'000;
constexpr int most_jobs = 100'000;
constexpr int largest_t = 20;

void require_sense(const Hunt& hunt) {
  if (hunt.cases < 1 || hunt.cases > most_cases)
    throw InputError("cases", fmt::format("must be from 1 to {}", most_cases));
  if (hunt.problem == Problem::preemptive_scs || hunt.problem == Problem::arc_colouring)
    throw InputError("problem", "a conjecture is about scs, mscs, scd or n3dm");
  const int most = hunt.problem == Problem::n3dm ? largest_t : most_jobs;
  if (hunt.jobs && (hunt.jobs < 1 || hunt.jobs > most))
    throw InputError("jobs", fmt::format("must be from 1 to {}", most));
  if (hunt.machines && hunt.machines < 1) throw InputError("machines", "must be 1 or more");
  if (hunt.equal_amounts && !has_objective(hunt.problem))
    throw InputError("equal values are for mscs, and equal costs for scd");
  if (hunt.problem == Problem::n3dm) return;
  if (hunt.sets.empty()) throw InputError("a conjecture needs at least one set of shifts");
  for (const ShiftSet& shifts : hunt.sets) {
    Instance probe;
    for (const Interval& shift : shifts) probe.shifts.push_back({"", shift.begin, shift.end});
    validate(probe);
    if (shifts.empty() || shifts.size() > 40)
      throw InputError("a conjecture is about sets of 1 to 40 shifts");
  }
}

}  // namespace

Cases::Cases(Hunt hunt, int format)
    : hunt_(std::make_shared<const Hunt>(std::move(hunt))), format_(format) {
  require_sense(*hunt_);
  for (const ShiftSet& shifts :
       hunt_->problem == Problem::n3dm ? std::vector<ShiftSet>(1) : hunt_->sets)
    sets_.push_back({{*hunt_, shifts}, {*hunt_, shifts}});
}

AnyProblem Cases::at(std::uint64_t number) const {
  const auto& [small, drawn] = sets_[number % sets_.size()];
  const std::uint64_t turn = number / sets_.size();
  Draw draw(hunt_->seed, number);
  AnyProblem instance;
  if (format_ == 1) {
    instance = turn < small.size() ? small.at(turn) : drawn.modest(draw);
  } else if (turn >= 2 * small.size()) {
    instance = drawn.at(draw, turn - small.size());
  } else {
    // Which of a pair comes first is left to chance, so that each shard gets both kinds.
    const bool is_small = Draw(0, turn / 2).below(2) == turn % 2;
    instance = is_small ? small.at(turn / 2) : drawn.at(draw, turn / 2);
  }
  if (auto* scheduling = std::get_if<Instance>(&instance)) name_the_unnamed(*scheduling);
  return instance;
}

std::string Cases::coverage() const {
  const auto reach = [](const OnSet& set) { return set.small.reach(); };
  std::string text = std::ranges::min_element(sets_, {}, reach)->small.coverage();
  if (!text.empty()) text += "; and ";
  if (sets_.size() > 1) text = fmt::format("on each of {} sets, {}", sets_.size(), text);
  if (hunt_->problem == Problem::n3dm) return text + "random yes-instances and near misses";
  return text +
         "random cases, mostly tight, with climbs from near misses, and gadgets where the problem "
         "is hard";
}

}  // namespace shiftclass::verify
