#include "verify/conjecture/cases.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "shiftclass/error.hpp"
#include "verify/generators/generators.hpp"
#include "verify/generators/order_types.hpp"

namespace shiftclass::verify {
namespace {

constexpr std::uint64_t most_cases = 1'000'000'000'000;
constexpr std::uint64_t most_order_types = 2'000'000;  // That are held in memory, for all the sets.

// All instances with t = 1 or 2 whose numbers are multiples of 1 / whole.
std::vector<N3dm> matchings_over(int whole) {
  std::vector<N3dm> all;
  const int choices = whole - 1;
  for (const int t : {1, 2}) {
    int settings = 1;
    for (int k = 0; k < 3 * t; ++k) settings *= choices;
    for (int setting = 0; setting < settings; ++setting) {
      N3dm numbers;
      int total = 0;
      for (int k = 0, rest = setting; k < 3 * t; ++k, rest /= choices) {
        std::array{&numbers.a, &numbers.b, &numbers.c}.at(k % 3)->emplace_back(1 + (rest % choices),
                                                                               whole);
        total += 1 + (rest % choices);
      }
      if (total == t * whole) all.push_back(std::move(numbers));
    }
  }
  return all;
}

Instance random_case(Draw& draw, Problem problem, const ShiftSet& shifts) {
  if (draw.percent(30)) {
    Instance instance = small_instance(draw, {problem, shifts});
    instance.shifts.resize(shifts.size());  // It may have repeated one.
    return instance;
  }
  TightShape shape{shifts, {}, draw.between(2, 4), draw.between(0, 4), draw.between(1, 3)};
  for (std::size_t z = 0; z < shifts.size(); ++z)
    shape.machines.push_back(draw.one_of({1, 1, 1, 2, 2, 3}));
  Instance instance = posed_as(draw, problem, tight_instance(draw, shape));
  if (draw.percent(30)) instance.jobs.resize(draw.below(instance.jobs.size()) + 1);
  return instance;
}

}  // namespace

Cases::Cases(Hunt hunt) : hunt_(std::move(hunt)) {
  if (hunt_.problem == Problem::n3dm) hunt_.sets.clear();
  if (hunt_.cases < 1 || hunt_.cases > most_cases)
    throw InputError("cases", fmt::format("must be from 1 to {}", most_cases));
  if (hunt_.problem == Problem::preemptive_scs || hunt_.problem == Problem::arc_colouring) {
    throw InputError("problem", "a conjecture is about scs, mscs, scd or n3dm");
  }
  if (hunt_.problem != Problem::n3dm && hunt_.sets.empty())
    throw InputError("a conjecture needs at least one set of shifts");
  for (const ShiftSet& shifts : hunt_.sets) {
    Instance probe;
    for (const Interval& shift : shifts) probe.shifts.push_back({"", shift.begin, shift.end});
    validate(probe);
    if (shifts.empty() || shifts.size() > 40)
      throw InputError("a conjecture is about sets of 1 to 40 shifts");
    levels_.push_back(levels_of(shifts));
  }
  for (; hunt_.problem == Problem::n3dm && denominator_ < 8; ++denominator_) {
    const std::vector<N3dm> more = matchings_over(denominator_ + 1);
    if (2 * (small_matchings_.size() + more.size()) > hunt_.cases) break;
    small_matchings_.insert(small_matchings_.end(), more.begin(), more.end());
  }
}

// As many whole levels as fit into half of the cases.
std::vector<Cases::Level> Cases::levels_of(const ShiftSet& shifts) const {
  std::vector<Level> levels;
  std::uint64_t room = hunt_.cases / 2;
  for (int jobs = 0; jobs < 8; ++jobs) {
    Level level{.settings = std::uint64_t{1}
                            << (shifts.size() + (hunt_.problem == Problem::mscs ? jobs : 0))};
    const std::uint64_t most =
        std::min(room / level.settings, most_order_types / hunt_.sets.size());
    const bool whole =
        for_each_order_type(shifts, jobs, false, [&](const std::vector<Job>& order_type) {
          level.order_types.push_back(order_type);
          return level.order_types.size() <= most;
        });
    if (!whole) break;
    room -= level.order_types.size() * level.settings;
    levels.push_back(std::move(level));
  }
  return levels;
}

Instance Cases::small_case(const ShiftSet& shifts, const Level& level, std::uint64_t number) const {
  Instance instance{hunt_.problem, {}, level.order_types[number / level.settings]};
  const auto next_bit = [&] {
    return static_cast<std::int64_t>(std::exchange(number, number / 2) % 2);
  };
  for (const Interval& interval : shifts) {
    Shift& shift = instance.shifts.emplace_back(Shift{"", interval.begin, interval.end});
    if (hunt_.problem == Problem::scd) {
      shift.cost = 1 + next_bit();
    } else {
      shift.machines = next_bit();
    }
  }
  for (Job& job : instance.jobs) job.value = hunt_.problem == Problem::mscs ? 1 + next_bit() : 1;
  return instance;
}

AnyInstance Cases::at(std::uint64_t number) const {
  Draw draw(hunt_.seed, number);
  if (hunt_.problem == Problem::n3dm) {
    return number < small_matchings_.size()
               ? small_matchings_[number]
               : random_n3dm(draw, draw.between(2, 4), draw.percent(60));
  }
  const std::size_t set = number % hunt_.sets.size();
  std::uint64_t turn = number / hunt_.sets.size();
  auto level = levels_[set].begin();
  for (; level != levels_[set].end() && turn >= level->order_types.size() * level->settings;
       ++level)
    turn -= level->order_types.size() * level->settings;
  Instance instance = level != levels_[set].end()
                          ? small_case(hunt_.sets[set], *level, turn)
                          : random_case(draw, hunt_.problem, hunt_.sets[set]);
  name_the_unnamed(instance);
  return instance;
}

std::string Cases::coverage() const {
  if (hunt_.problem == Problem::n3dm) {
    const std::string random = "random yes-instances and near misses with t from 2 to 4";
    return small_matchings_.empty()
               ? random
               : fmt::format(
                     "every instance with t up to 2 and a common denominator up to {}, then {}",
                     denominator_, random);
  }
  const std::size_t levels = std::ranges::min_element(levels_, {}, [](const auto& of_set) {
                               return of_set.size();
                             })->size();
  const std::string where =
      hunt_.sets.size() == 1 ? "" : fmt::format("on each of {} sets, ", hunt_.sets.size());
  const std::string random = "random cases, mostly tight, with up to 3 machines a shift";
  if (levels == 0) return where + random;
  const char* settings =
      hunt_.problem == Problem::scd ? "costs of 1 or 2" : "0 or 1 machine a shift";
  return fmt::format("{}every order of up to {} within the span of the shifts, with {}{}; then {}",
                     where, counted(levels - 1, "job"), settings,
                     hunt_.problem == Problem::mscs ? " and values of 1 or 2" : "", random);
}

}  // namespace shiftclass::verify
