#include "verify/conjecture/small_cases.hpp"

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "verify/generators/order_types.hpp"

namespace shiftclass::verify {
namespace {

constexpr std::uint64_t most_order_types = 2'000'000;  // That are held in memory, for all the sets.

// All instances up to a t whose numbers are multiples of 1 / whole.
std::vector<N3dm> matchings_over(int whole, int largest_t) {
  std::vector<N3dm> all;
  const int choices = whole - 1;
  for (int t = 1; t <= largest_t; ++t) {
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

}  // namespace

SmallCases::SmallCases(const Hunt& hunt, ShiftSet shifts)
    : problem_(hunt.problem), equal_amounts_(hunt.equal_amounts), shifts_(std::move(shifts)) {
  problem_ == Problem::n3dm ? list_matchings(hunt) : list_orders(hunt);
}

void SmallCases::list_matchings(const Hunt& hunt) {
  largest_t_ = std::min(largest_t_, hunt.jobs.value_or(largest_t_));
  for (; denominator_ < 8; ++denominator_) {
    const std::vector<N3dm> more = matchings_over(denominator_ + 1, largest_t_);
    if (2 * (matchings_.size() + more.size()) > hunt.cases) break;
    matchings_.insert(matchings_.end(), more.begin(), more.end());
  }
  size_ = matchings_.size();
}

void SmallCases::list_orders(const Hunt& hunt) {
  for (int jobs = 0; jobs < 8 && jobs <= hunt.jobs.value_or(jobs); ++jobs) {
    const std::size_t of_shifts = problem_ == Problem::scd && equal_amounts_ ? 0 : shifts_.size();
    const std::size_t of_jobs = problem_ == Problem::mscs && !equal_amounts_ ? jobs : 0;
    Level level{.settings = std::uint64_t{1} << (of_shifts + of_jobs)};
    const std::uint64_t most =
        std::min(((hunt.cases / 2) - size_) / level.settings, most_order_types / hunt.sets.size());
    const bool whole =
        for_each_order_type(shifts_, jobs, false, [&](const std::vector<Job>& order_type) {
          level.order_types.push_back(order_type);
          return level.order_types.size() <= most;
        });
    if (!whole) break;
    size_ += level.order_types.size() * level.settings;
    levels_.push_back(std::move(level));
  }
}

AnyProblem SmallCases::at(std::uint64_t number) const {
  if (problem_ == Problem::n3dm) return matchings_[number];
  auto level = levels_.begin();
  for (; number >= level->order_types.size() * level->settings; ++level)
    number -= level->order_types.size() * level->settings;
  Instance instance{problem_, {}, level->order_types[number / level->settings]};
  number %= level->settings;
  const auto next_bit = [&] {
    return static_cast<std::int64_t>(std::exchange(number, number / 2) % 2);
  };
  for (const Interval& interval : shifts_) {
    Shift& shift = instance.shifts.emplace_back(Shift{"", interval.begin, interval.end});
    if (problem_ == Problem::scd) {
      shift.cost = 1 + next_bit();
    } else {
      shift.machines = next_bit();
    }
  }
  for (Job& job : instance.jobs) job.value = 1 + next_bit();
  return instance;
}

int SmallCases::reach() const {
  return problem_ == Problem::n3dm ? denominator_ : static_cast<int>(levels_.size()) - 1;
}

std::string SmallCases::coverage() const {
  if (size_ == 0) return {};
  if (problem_ == Problem::n3dm)
    return fmt::format("every instance with t up to {} and a common denominator up to {}",
                       largest_t_, denominator_);
  const char* amounts = equal_amounts_ ? "1" : "1 or 2";
  return fmt::format(
      "every order of up to {} within the span of the shifts, with {}{}", counted(reach(), "job"),
      problem_ == Problem::scd ? fmt::format("costs of {}", amounts) : "0 or 1 machine a shift",
      problem_ == Problem::mscs ? fmt::format(" and values of {}", amounts) : "");
}

}  // namespace shiftclass::verify
