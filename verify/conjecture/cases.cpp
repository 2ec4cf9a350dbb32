#include "verify/conjecture/cases.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "lib/model/fit.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::verify {
namespace {

constexpr std::uint64_t most_cases = 1'000'000'000'000;
constexpr int most_jobs = 100'000;
constexpr int largest_source = 20;  // As t, variables or vertices.

void require_sense(const Hunt& hunt) {
  if (hunt.cases < 1 || hunt.cases > most_cases)
    throw InputError("cases", fmt::format("must be from 1 to {}", most_cases));
  if (hunt.problem == Problem::preemptive_scs || hunt.problem == Problem::arc_colouring)
    throw InputError(
        "problem",
        "a conjecture is about scs, mscs, scd, n3dm, sat, clique, independent-set or colouring");
  const int most =
      is_about_shifts(hunt.problem) || hunt.problem == Problem::own ? most_jobs : largest_source;
  if (hunt.jobs && (hunt.jobs < 1 || hunt.jobs > most))
    throw InputError("jobs", fmt::format("must be from 1 to {}", most));
  if (hunt.machines && hunt.machines < 1) throw InputError("machines", "must be 1 or more");
  if (hunt.equal_amounts && !has_objective(hunt.problem))
    throw InputError("equal values are for mscs, and equal costs for scd");
  if (hunt.target.equal_values && hunt.target.equal_costs)
    throw InputError("a target cannot be both mscs with equal values and scd with equal costs");
  if (!is_about_shifts(hunt.problem)) return;
  if (hunt.sets.empty()) throw InputError("a conjecture needs at least one set of shifts");
  for (const ShiftSet& shifts : hunt.sets) {
    Instance probe;
    for (const Interval& shift : shifts) probe.shifts.push_back({"", shift.begin, shift.end});
    validate(probe);
    if (shifts.empty() || shifts.size() > 40)
      throw InputError("a conjecture is about sets of 1 to 40 shifts");
  }
}

// Small and drawn cases take turns for as long as there are small ones. It gives whether this one
// is small, and its number among those of its kind.
std::pair<bool, std::uint64_t> kind_at(std::uint64_t turn, std::uint64_t small_cases) {
  if (turn >= 2 * small_cases) return {false, turn - small_cases};
  // Which of a pair comes first is left to chance, so that each shard gets both kinds.
  return {Draw(0, turn / 2).below(2) == turn % 2, turn / 2};
}

}  // namespace

Cases::Cases(Hunt hunt, int format, OwnGenerator generator)
    : hunt_(std::make_shared<const Hunt>(std::move(hunt))),
      format_(format),
      generator_(std::move(generator)) {
  require_sense(*hunt_);
  const Problem problem = hunt_->problem;
  if ((problem == Problem::own) != static_cast<bool>(generator_))
    throw InputError("a problem of one's own needs a generator, and no other problem takes one");
  if (problem == Problem::sat || is_about_a_graph(problem)) sources_.emplace(*hunt_);
  if (sources_ || generator_) return;
  for (const ShiftSet& shifts : problem == Problem::n3dm ? std::vector<ShiftSet>(1) : hunt_->sets)
    sets_.push_back({{*hunt_, shifts}, {*hunt_, shifts, format >= 3}});
}

AnyProblem Cases::at(std::uint64_t number) const {
  Draw draw(hunt_->seed, number);
  if (generator_) {
    // Such a case cannot be shrunk, and so the small sizes come first.
    const auto most =
        static_cast<int>(std::min<std::uint64_t>(1 + (number / 25), DrawnCases::most_of(*hunt_)));
    const int size = draw.between(1, std::max(most, DrawnCases::grown(*hunt_, number)));
    return generator_(draw.below(std::size_t{1} << 31), size);
  }
  if (sources_) {
    const auto [is_small, own] = kind_at(number, sources_->small_count());
    return is_small ? sources_->small(own) : sources_->drawn(draw, own);
  }
  const auto& [small, drawn] = sets_[number % sets_.size()];
  const std::uint64_t turn = number / sets_.size();
  AnyProblem instance;
  if (format_ == 1) {
    instance = turn < small.size() ? small.at(turn) : drawn.modest(draw);
  } else {
    const auto [is_small, own] = kind_at(turn, small.size());
    instance = is_small ? small.at(own) : drawn.at(draw, own);
  }
  if (auto* scheduling = std::get_if<Instance>(&instance)) name_the_unnamed(*scheduling);
  return instance;
}

std::string Cases::coverage() const {
  if (generator_) return "those of the generator, with the decider's answers taken as true";
  if (sources_) return sources_->coverage();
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
